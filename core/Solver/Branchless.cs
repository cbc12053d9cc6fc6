using System.Runtime.CompilerServices;

namespace BotPlanner.Solver;

/// <summary>
/// Inside a loop the JIT compiles <see cref="Math.Max(int, int)"/> to a branch, which times make unpredictable. The
/// two numbers' difference must fit their type.
/// </summary>
internal static class Branchless
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Max(int one, int other) => one - Shortfall(one - other);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Min(int one, int other) => other + Shortfall(one - other);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Max(long one, long other) => one - ((one - other) & ((one - other) >> 63));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Shortfall(int difference) => difference & (difference >> 31);
}
