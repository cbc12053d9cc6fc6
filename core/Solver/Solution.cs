using System.Runtime.CompilerServices;

namespace BotPlanner.Solver;

/// <summary>Routes that break no rule. Mutable, and reused by copying, so that the search allocates nothing.</summary>
internal sealed class Solution(Problem problem)
{
    public const int Absent = -1;
    public const long Forbidden = long.MinValue;

    private const long OverCap = -(1L << 50);

    /// <summary>What each tally would gain by one more unit, and by two.</summary>
    private readonly long[] nextGain =
    [
        .. problem.Tallies.SelectMany(tally =>
            Enumerable.Range(1, Count.MostUnits).Select(units => Gain(tally, 0, units))
        ),
    ];
    private readonly int[] counts = new int[problem.Tallies.Length];
    private long tallied = problem.Tallies.Sum(tally => (long)tally.At(0));

    public Route[] Routes { get; } =
    [.. Enumerable.Range(0, problem.Shifts.Length).Select(index => new Route(problem, index))];

    /// <summary>For each item its route, or <see cref="Absent"/>.</summary>
    public int[] RouteOf { get; } = [.. Enumerable.Repeat(Absent, problem.Items.Length)];
    public int Stops { get; private set; }

    /// <summary>The objective.</summary>
    public long Worth
    {
        get
        {
            var worth = tallied;
            foreach (var route in Routes)
            {
                worth += route.Worth;
            }

            return worth;
        }
    }

    public long Travelled
    {
        get
        {
            long travelled = 0;
            foreach (var route in Routes)
            {
                travelled += route.Travelled;
            }

            return travelled;
        }
    }

    /// <summary>What the tallies would gain by the option, or <see cref="Forbidden"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long TallyGain(Option option)
    {
        long gain = 0;
        foreach (var (index, units) in option.Counts)
        {
            gain += nextGain[(index * Count.MostUnits) + units - 1];
        }

        return gain <= OverCap / 2 ? Forbidden : gain;
    }

    public void Insert(int item, in Placement at)
    {
        var option = problem.OptionsOf(item, at.Route)[at.Choice];
        Routes[at.Route].Insert(at.Position, option, at.Choice);
        RouteOf[item] = at.Route;
        Stops++;
        AddToTallies(option, 1);
    }

    /// <summary>Leaves the route's times stale, until it is retimed.</summary>
    public void Remove(int route, int position, int length)
    {
        for (var stop = position; stop < position + length; stop++)
        {
            RouteOf[Routes[route].Nodes[stop].Item] = Absent;
            if (counts.Length > 0)
            {
                AddToTallies(Routes[route].OptionAt(stop), -1);
            }
        }

        Routes[route].Remove(position, length);
        Stops -= length;
    }

    public void Clear(int route)
    {
        Remove(route, 1, Routes[route].Count);
        Routes[route].Clear();
    }

    /// <param name="differing">Marks the routes in which the two may differ; null for all.</param>
    public void CopyFrom(Solution other, bool[]? differing = null)
    {
        for (var route = 0; route < Routes.Length; route++)
        {
            if (differing is null || differing[route])
            {
                Routes[route].CopyFrom(other.Routes[route]);
            }
        }

        other.RouteOf.AsSpan().CopyTo(RouteOf);
        other.counts.AsSpan().CopyTo(counts);
        other.nextGain.AsSpan().CopyTo(nextGain);
        tallied = other.tallied;
        Stops = other.Stops;
    }

    private static long Gain(Tally tally, int count, int units) =>
        tally.IsCap && count + units >= tally.Totals.Length ? OverCap : tally.At(count + units) - tally.At(count);

    private void AddToTallies(Option option, int sign)
    {
        foreach (var (index, units) in option.Counts)
        {
            var before = counts[index];
            counts[index] += sign * units;
            tallied += problem.Tallies[index].At(counts[index]) - problem.Tallies[index].At(before);
            for (var more = 1; more <= Count.MostUnits; more++)
            {
                nextGain[(index * Count.MostUnits) + more - 1] = Gain(problem.Tallies[index], counts[index], more);
            }
        }
    }
}
