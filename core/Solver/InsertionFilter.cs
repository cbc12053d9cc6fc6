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
        width = problem.Width;
        timeFrom = Rows(problem.Layout.From, hop => Coarse(hop.Time));
        timeTo = Rows(problem.Layout.To, hop => Coarse(hop.Time));
        costFrom = problem.LegCost is null ? [0] : Rows(problem.Layout.From, hop => Capped(hop.Cost));
        costTo = problem.LegCost is null ? [0] : Rows(problem.Layout.To, hop => Capped(hop.Cost));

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
        gaps = new Gap[problem.Layout.MostStops.Max() + 1];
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
        ref var fromCosts = ref costFrom[0];
        ref var toCosts = ref costTo[0];
        for (var first = 0; first < width; first += Vector<short>.Count)
        {
            Vector<short> opens = new(earliest[index], first),
                closes = new(latest[index], first),
                stay = new(duration[index], first);
            Vector<short> time = new(LeastTime, first),
                cost = never,
                lowest = never,
                highest = Vector<short>.Zero;
            foreach (ref readonly var gap in open)
            {
                var there = Vector.LoadUnsafe(ref fromTimes, (nuint)(gap.FromRow + first));
                var rest = stay + Vector.LoadUnsafe(ref toTimes, (nuint)(gap.ToRow + first));
                var start = Vector.Max(gap.Departure + there, opens);
                var late = Vector.GreaterThan(start, Vector.Min(closes, gap.ArriveBy - rest));

                // A late lane is all ones: -1, or shifted, NoFit.
                var floor = late >>> 1;
                time = Vector.Min(time, Vector.Max(floor, there + rest - gap.Time));
                lowest = Vector.Min(lowest, floor | gap.Position);
                highest = Vector.Max(highest, late | gap.Position);
                if (hasCosts)
                {
                    var added =
                        Vector.LoadUnsafe(ref fromCosts, (nuint)(gap.FromRow + first))
                        + Vector.LoadUnsafe(ref toCosts, (nuint)(gap.ToRow + first));
                    cost = Vector.Min(cost, Vector.ConditionalSelect(late, never, added - gap.Cost));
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

    private short[] Rows(Hop[] hops, Func<Hop, short> narrow)
    {
        var rows = new short[problem.Sites * width];
        for (var site = 0; site < problem.Sites; site++)
        {
            for (var item = 0; item < problem.Items.Length; item++)
            {
                rows[(site * width) + item] = narrow(hops[(site * problem.Sites) + item]);
            }
        }

        return rows;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static short Capped(int cost) => (short)Branchless.Min(Branchless.Max(cost, -Largest), Largest);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private short Coarse(int time) => (short)Math.Min(time >> coarseness, Largest + 1);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Span<Gap> GapsOf(Route route)
    {
        var hops = problem.Layout.From;
        var open = gaps.AsSpan(0, route.Count + 1);
        for (var gap = 0; gap < open.Length; gap++)
        {
            ref var before = ref route.Nodes[gap];
            ref var after = ref route.Nodes[gap + 1];
            var direct = hops[(before.Site * problem.Sites) + after.NextSite];
            ref var one = ref open[gap];
            one.FromRow = before.Site * width;
            one.ToRow = after.NextSite * width;
            one.Position = new((short)(gap + 1));
            one.Departure = new(Coarse(before.Departure));
            one.ArriveBy = new(Coarse(after.ArriveBy - after.PauseLength));
            one.Time = new(Coarse(direct.Time));
            one.Cost = new(Capped(direct.Cost));
        }

        return open;
    }

    /// <summary>Its time and cost are those of the hop that an insertion would replace.</summary>
    private struct Gap
    {
        public Vector<short> Position,
            Departure,
            ArriveBy,
            Time,
            Cost;
        public int FromRow,
            ToRow;
    }
}
