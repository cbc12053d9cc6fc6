using System.Numerics;
using System.Runtime.CompilerServices;

namespace BotPlanner.Solver;

/// <summary>
/// Tests all items against all gaps of a route at once, in vectors of 16-bit numbers. It rounds in the items'
/// favour, so it rules out only what cannot fit, which is most; <see cref="Placer"/> decides the rest exactly.
/// </summary>
internal sealed class InsertionFilter
{
    public const short NoFit = short.MaxValue;

    /// <summary>Four numbers of up to this can be added without overflow.</summary>
    private const int Largest = 8000;

    /// <summary>Rows are padded to the widest vector that there is.</summary>
    private const int Padding = 32;

    private readonly Problem problem;
    private readonly int coarseness;
    private readonly int width;
    private readonly short[] timeFrom,
        timeTo,
        costFrom,
        costTo;
    private readonly short[][] earliest,
        latest,
        duration,
        firstFit,
        lastFit;
    private readonly int[] stopsSurveyed;
    private readonly Gap[] gaps;

    public InsertionFilter(Problem problem)
    {
        this.problem = problem;
        while (problem.Shifts.Max(shift => shift.End) >> coarseness > Largest)
        {
            coarseness++;
        }

        var items = problem.Items.Length;
        var sites = problem.Sites;
        width = (items + Padding - 1) / Padding * Padding;
        short[] Rows(int[]? matrix, bool reversed, Func<int, short> narrow) =>
            [
                .. Enumerable
                    .Range(0, matrix is null ? 1 : sites * width)
                    .Select(at => Math.DivRem(at, width))
                    .Select(cell =>
                        matrix is null || cell.Remainder >= items
                            ? default
                            : narrow(
                                matrix[
                                    reversed
                                        ? (cell.Remainder * sites) + cell.Quotient
                                        : (cell.Quotient * sites) + cell.Remainder
                                ]
                            )
                    ),
            ];
        timeFrom = Rows(problem.Travel, reversed: false, Coarse);
        timeTo = Rows(problem.Travel, reversed: true, Coarse);
        costFrom = Rows(problem.LegCost, reversed: false, Capped);
        costTo = Rows(problem.LegCost, reversed: true, Capped);

        // One window that spans all of an item's options. Items with a priority are always tried, so they are left out.
        short[][] Envelope(Func<Option[], int> bound) =>
            [
                .. problem.Shifts.Select(
                    (_, route) =>
                        Enumerable
                            .Range(0, width)
                            .Select(item =>
                                item < items
                                && problem.Items[item].Priority == 0
                                && problem.OptionsOf(item, route) is [_, ..] options
                                    ? Coarse(bound(options))
                                    : (short)-1
                            )
                            .ToArray()
                ),
            ];
        earliest = Envelope(options => options.Min(option => option.Earliest));
        latest = Envelope(options => options.Max(option => option.Latest));
        duration = Envelope(options => options.Min(option => option.Duration));
        firstFit = [.. problem.Shifts.Select(_ => new short[width])];
        lastFit = [.. problem.Shifts.Select(_ => new short[width])];
        stopsSurveyed = new int[problem.Shifts.Length];
        gaps = new Gap[items + 1];
        LeastTime = new short[width];
        LeastCost = new short[width];
        CheapestRoute = new short[width];
    }

    /// <summary>For each item the least time that it would add to any filtered route, or <see cref="NoFit"/>.</summary>
    public short[] LeastTime { get; }

    /// <summary>Likewise for the cost of its legs, in a problem that has costs.</summary>
    public short[] LeastCost { get; }
    public short[] CheapestRoute { get; }

    /// <summary>
    /// The positions between which the item may fit, allowing for stops inserted since. First is past last where it
    /// cannot.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (int First, int Last) Positions(int item, int route, int stopsNow) =>
        (firstFit[route][item], lastFit[route][item] + stopsNow - stopsSurveyed[route]);

    public void Reset()
    {
        LeastTime.AsSpan().Fill(NoFit);
        LeastCost.AsSpan().Fill(NoFit);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(Route route, int index)
    {
        var open = GapsOf(route);
        stopsSurveyed[index] = route.Count;
        var never = new Vector<short>(NoFit);
        var hasCosts = problem.LegCost is not null;
        ref var fromTimes = ref timeFrom[0];
        ref var toTimes = ref timeTo[0];
        for (var first = 0; first < width; first += Vector<short>.Count)
        {
            Vector<short> opens = new(earliest[index], first),
                closes = new(latest[index], first),
                stay = new(duration[index], first);
            Vector<short> time = new(LeastTime, first),
                cost = never,
                lowest = never,
                highest = Vector<short>.Zero,
                position = Vector<short>.Zero;
            foreach (ref readonly var gap in open)
            {
                var there = Vector.LoadUnsafe(ref fromTimes, (nuint)(gap.FromRow + first));
                var rest = stay + Vector.LoadUnsafe(ref toTimes, (nuint)(gap.ToRow + first));
                var start = Vector.Max(new Vector<short>(gap.Departure) + there, opens);
                var late = Vector.GreaterThan(start, Vector.Min(closes, new Vector<short>(gap.ArriveBy) - rest));
                time = Vector.Min(
                    time,
                    Vector.ConditionalSelect(late, never, there + rest - new Vector<short>(gap.Time))
                );
                position += Vector<short>.One;
                lowest = Vector.Min(lowest, Vector.ConditionalSelect(late, never, position));
                highest = Vector.ConditionalSelect(late, highest, position);
                if (hasCosts)
                {
                    var added =
                        new Vector<short>(costFrom, gap.FromRow + first)
                        + new Vector<short>(costTo, gap.ToRow + first)
                        - new Vector<short>(gap.Cost);
                    cost = Vector.Min(cost, Vector.ConditionalSelect(late, never, added));
                }
            }

            time.CopyTo(LeastTime, first);
            lowest.CopyTo(firstFit[index], first);
            highest.CopyTo(lastFit[index], first);
            if (hasCosts)
            {
                Vector
                    .ConditionalSelect(
                        Vector.LessThan(cost, new(LeastCost, first)),
                        new((short)index),
                        new Vector<short>(CheapestRoute, first)
                    )
                    .CopyTo(CheapestRoute, first);
                Vector.Min(cost, new(LeastCost, first)).CopyTo(LeastCost, first);
            }
        }
    }

    private static short Capped(int cost) => (short)Math.Clamp(cost, -Largest, Largest);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private short Coarse(int time) => (short)Math.Min(time >> coarseness, Largest + 1);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Span<Gap> GapsOf(Route route)
    {
        var open = gaps.AsSpan(0, route.Count + 1);
        for (var gap = 0; gap < open.Length; gap++)
        {
            ref var before = ref route.Nodes[gap];
            ref var after = ref route.Nodes[gap + 1];
            var direct = (before.Site * problem.Sites) + after.NextSite;
            open[gap] = new(
                before.Site * width,
                after.NextSite * width,
                Coarse(before.Departure),
                Coarse(after.ArriveBy - after.PauseLength),
                Coarse(problem.Travel[direct]),
                Capped(problem.LegCost?[direct] ?? 0)
            );
        }

        return open;
    }

    /// <param name="Time">Of the leg that an insertion would replace.</param>
    private readonly record struct Gap(int FromRow, int ToRow, short Departure, short ArriveBy, short Time, short Cost);
}
