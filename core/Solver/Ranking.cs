using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace BotPlanner.Solver;

/// <param name="Thrifty">Items are ranked by value for time, and not by value alone.</param>
/// <param name="Noise">How far chance may lower an item's rank.</param>
internal readonly record struct RankStyle(bool Thrifty, float Noise);

/// <summary>The order in which the items that may fit are tried.</summary>
internal sealed class Ranking
{
    public const int None = -1;

    private const int NoiseOffsets = 1024;

    private readonly Problem problem;
    private readonly InsertionFilter filter;
    private readonly Rng random;
    private readonly int itemBits;
    private readonly float[] bestValue;
    private readonly float[] prospect;

    /// <summary>By route and item: the counts of its last option there, which is usually the shortest.</summary>
    private readonly int[] counts;

    /// <summary>Read from a random offset, which is far cheaper than a number for each item.</summary>
    private readonly float[] noise;

    /// <summary>By item: zero, or a rank whose lowest bits are the item. Such floats sort as their bits.</summary>
    private readonly int[] entries;

    public Ranking(Problem problem, InsertionFilter filter, Rng random)
    {
        this.problem = problem;
        this.filter = filter;
        this.random = random;
        itemBits = (int)BitOperations.RoundUpToPowerOf2((uint)problem.Width) - 1;
        bestValue = new float[problem.Width];
        counts = new int[problem.Shifts.Length * problem.Width];
        foreach (var (option, choice) in problem.Layout.Options.Zip(problem.Layout.Choices))
        {
            bestValue[option.Item] = Math.Max(bestValue[option.Item], option.Value);
            counts[(option.Route * problem.Width) + option.Item] = choice.Counts;
        }

        prospect = [.. bestValue];
        noise = [.. Enumerable.Range(0, NoiseOffsets + problem.Width).Select(_ => (float)random.Unit())];
        entries = new int[problem.Width];
    }

    /// <param name="venture">Overlooks the cost of getting there.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Rank(Solution solution, RankStyle style, bool venture)
    {
        if (problem.LegCost is not null)
        {
            WeighProspects(solution, venture);
        }

        var offset = random.Below(NoiseOffsets);
        for (var first = 0; first < entries.Length; first += Vector<short>.Count)
        {
            Vector.Widen(new Vector<short>(filter.LeastTime, first), out var low, out var high);
            Enter(solution, style, first, low, offset);
            Enter(solution, style, first + Vector<int>.Count, high, offset);
        }
    }

    /// <summary>Takes the best item out, or gives <see cref="None"/>. Few are taken, so a scan beats sorting.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int TakeFirst()
    {
        var greatest = Vector<int>.Zero;
        foreach (var some in MemoryMarshal.Cast<int, Vector<int>>(entries))
        {
            greatest = Vector.Max(greatest, some);
        }

        var first = Greatest(greatest);
        entries[first & itemBits] = 0;
        return first == 0 ? None : first & itemBits;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Greatest(Vector<int> lanes)
    {
        var quads = MemoryMarshal.Cast<Vector<int>, Vector128<int>>(new ReadOnlySpan<Vector<int>>(in lanes));
        var four = quads[0];
        foreach (var quad in quads[1..])
        {
            four = Vector128.Max(four, quad);
        }

        four = Vector128.Max(four, Vector128.Shuffle(four, Vector128.Create(2, 3, 0, 1)));
        return Vector128.Max(four, Vector128.Shuffle(four, Vector128.Create(1, 0, 3, 2))).ToScalar();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Enter(Solution solution, RankStyle style, int first, Vector<int> time, int offset)
    {
        var gain = new Vector<float>(prospect, first);
        var value = gain * (Vector<float>.One - (new Vector<float>(noise, offset + first) * style.Noise));
        var rank = style.Thrifty ? value * value / Vector.ConvertToSingle(Vector.Max(time, Vector<int>.One)) : value;
        var isWaiting =
            Vector.GreaterThan(gain, Vector<float>.Zero)
            & Vector.LessThan(time, new(InsertionFilter.NoFit))
            & Vector.Equals(new Vector<int>(solution.RouteOf, first), new(Solution.Absent));
        var item = Vector<int>.Indices + new Vector<int>(first);
        (isWaiting & Vector.ConditionalSelect(new(itemBits), item, Vector.AsVectorInt32(rank))).CopyTo(entries, first);
    }

    /// <summary>About what each item would gain where it is cheapest.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void WeighProspects(Solution solution, bool venture)
    {
        var tallies = solution.Tallies;
        var width = problem.Width;
        for (var first = 0; first < width; first += Vector128<short>.Count)
        {
            var routes = Vector128.Narrow(
                Vector128.Create(solution.RouteOf, first),
                Vector128.Create(solution.RouteOf, first + Vector128<int>.Count)
            );

            // Only an absent item has a negative route.
            var isWaiting =
                Vector128.LessThan(Vector128.Create(filter.LeastTime, first), Vector128.Create(InsertionFilter.NoFit))
                & routes;
            for (var bits = isWaiting.ExtractMostSignificantBits(); bits != 0; bits &= bits - 1)
            {
                var item = first + BitOperations.TrailingZeroCount(bits);
                var gain = tallies.GainOf(counts[(filter.CheapestRoute[item] * width) + item]);
                prospect[item] =
                    bestValue[item] + (venture && !Tallies.IsForbidden(gain) ? 0 : gain - filter.LeastCost[item]);
            }
        }
    }
}
