using System.Runtime.CompilerServices;

namespace BotPlanner.Solver;

/// <summary>
/// SplitMix64: several times faster than a seeded <see cref="Random"/>, and the same on every runtime.
/// </summary>
internal sealed class Rng(int seed)
{
    private ulong state = (ulong)seed;

    /// <summary>From 0 up to, but without, <paramref name="bound"/>.</summary>
    public int Below(int bound) => (int)(((Next() >> 32) * (ulong)bound) >> 32);

    /// <summary>Above 0, up to 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Unit() => ((long)(Next() >> 11) + 1) * (1.0 / (1L << 53));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Chance(double probability) => Unit() <= probability;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong Next()
    {
        var bits = state += 0x9E3779B97F4A7C15;
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }
}
