using System.Numerics;
using System.Runtime.CompilerServices;

namespace BotPlanner.Solver;

/// <summary>Fills a ruined solution greedily, in an order that differs each time.</summary>
internal sealed class Recreate(Problem problem, Tuning tuning, Rng random)
{
    /// <summary>
    /// How often the first insertion may lose worth: the first stop of a distant cluster always does.
    /// </summary>
    private const double VentureRate = 0.2;

    /// <summary>
    /// How often urgent items take their shortest options, which may be the only way that all of them fit.
    /// </summary>
    private const double HasteRate = 0.25;
    private const double HastePrice = 1e7;

    private readonly Placer placer = new(problem, random);
    private readonly InsertionFilter filter = new(problem);
    private readonly int[] urgent =
    [
        .. Enumerable.Range(0, problem.Items.Length).Where(item => problem.Items[item].Priority > 0),
    ];
    private readonly bool[] filtered = new bool[problem.Shifts.Length];

    /// <summary>Each entry is a rank whose lowest bits are an item. Zeros follow the last.</summary>
    private readonly int[] queue = new int[problem.Items.Length + Vector<int>.Count];
    private readonly int itemBits = (int)BitOperations.RoundUpToPowerOf2((uint)problem.Items.Length) - 1;

    /// <param name="worthOfTime">What a unit of time earns in a typical solution.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Apply(Solution solution, Damage damage, double worthOfTime, bool mayVenture)
    {
        placer.TimePrice = worthOfTime * random.Unit();
        placer.WaitShare = random.Chance(tuning.WaitShare) ? random.Unit() : 0;
        placer.Blink = tuning.Blink;
        PlaceUrgent(solution, damage);
        var style = new Style(
            random.Chance(tuning.ThriftRate),
            random.Chance(tuning.NewcomerRate),
            (float)(tuning.Noise * random.Unit())
        );
        var venture = mayVenture && random.Chance(VentureRate);
        for (
            int waiting = Rank(solution, damage, style, venture), failures = 0;
            waiting > 0 && failures < tuning.Patience;

        )
        {
            var item = TakeFirst(ref waiting);
            if (!TryPlace(solution, damage, item, damage.Removed[item], venture))
            {
                failures++;
                continue;
            }

            if ((venture && problem.LegCost is not null) || random.Chance(tuning.RerankRate))
            {
                waiting = Rank(solution, damage, style, venture: false);
            }

            venture = false;
            failures = 0;
        }
    }

    // Positive floats sort as their bits do.
    private int Entry(float rank, int item) => (BitConverter.SingleToInt32Bits(rank) & ~itemBits) | item;

    private void PlaceUrgent(Solution solution, Damage damage)
    {
        var waiting = 0;
        foreach (var item in urgent)
        {
            if (solution.RouteOf[item] == Solution.Absent)
            {
                queue[waiting++] = Entry(problem.Items[item].Priority + (0.99f * (float)random.Unit()), item);
            }
        }

        queue.AsSpan(waiting, Vector<int>.Count).Clear();
        var price = placer.TimePrice;
        placer.TimePrice = waiting > 1 && random.Chance(HasteRate) ? HastePrice : price;
        while (waiting > 0)
        {
            TryPlace(solution, damage, TakeFirst(ref waiting), anywhere: true, atALoss: false);
        }

        placer.TimePrice = price;
    }

    // Routes that were not touched are as full as before, so only the items just removed are tried there.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Rank(Solution solution, Damage damage, Style style, bool venture)
    {
        filter.Reset();
        for (var route = 0; route < filtered.Length; route++)
        {
            if (filtered[route] = damage.Touched[route])
            {
                filter.Add(solution.Routes[route], route);
            }
        }

        // Gathered without a branch, which would be mispredicted for every other item.
        var waiting = 0;
        var least = filter.LeastTime.AsSpan(0, problem.Items.Length);
        for (var item = 0; item < least.Length; item++)
        {
            queue[waiting] = item;
            waiting += (least[item] != InsertionFilter.NoFit) & (solution.RouteOf[item] == Solution.Absent) ? 1 : 0;
        }

        var ranked = 0;
        foreach (var item in queue.AsSpan(0, waiting))
        {
            var gain = problem.LegCost is null ? problem.BestValue[item] : Prospect(solution, item, venture);
            var value = gain * (1 - (style.Noise * (float)random.Unit()));
            var rank = style.Thrifty ? value * value / Math.Max((int)least[item], 1) : value;
            queue[ranked] = Entry(style.NewcomersFirst & damage.Removed[item] ? rank * 1e-6f : rank, item);
            ranked += gain > 0 ? 1 : 0;
        }

        queue.AsSpan(ranked, Vector<int>.Count).Clear();
        return ranked;
    }

    /// <summary>
    /// About what the item would gain where it is cheapest. A venture overlooks the cost of getting there.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long Prospect(Solution solution, int item, bool venture)
    {
        var option = problem.OptionsOf(item, filter.CheapestRoute[item])[^1];
        var tallyGain = solution.TallyGain(option);
        return tallyGain == Solution.Forbidden
            ? 0
            : problem.BestValue[item] + (venture ? 0 : tallyGain - filter.LeastCost[item]);
    }

    // Queues are short and entries distinct, so a vector scan for the greatest beats sorting.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int TakeFirst(ref int waiting)
    {
        var greatest = Vector<int>.Zero;
        for (var at = 0; at < waiting; at += Vector<int>.Count)
        {
            greatest = Vector.Max(greatest, new(queue, at));
        }

        var first = 0;
        for (var lane = 0; lane < Vector<int>.Count; lane++)
        {
            first = Math.Max(first, greatest[lane]);
        }

        queue[queue.AsSpan(0, waiting).IndexOf(first)] = queue[--waiting];
        queue[waiting] = 0;
        return first & itemBits;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryPlace(Solution solution, Damage damage, int item, bool anywhere, bool atALoss)
    {
        var best = Placement.None;
        var isUrgent = problem.Items[item].Priority > 0;
        for (var route = 0; route < filtered.Length; route++)
        {
            var stops = solution.Routes[route].Count;
            var (first, last) =
                filtered[route] && !isUrgent ? filter.Positions(item, route, stops) : (1, anywhere ? stops + 1 : 0);
            if (first <= last)
            {
                placer.Search(solution, item, route, first, last, ref best);
            }
        }

        if (!best.Exists || (best.Gain <= 0 && !atALoss))
        {
            return false;
        }

        solution.Insert(item, best);
        damage.Touched[best.Route] = true;
        return true;
    }

    private readonly record struct Style(bool Thrifty, bool NewcomersFirst, float Noise);
}
