using System.Runtime.CompilerServices;

namespace BotPlanner.Solver;

/// <param name="Gain">In worth, leaving aside any change in later waits.</param>
/// <param name="Appeal">The gain, less a price for the time that it takes.</param>
internal readonly record struct Placement(int Route, int Position, int Choice, long Gain, double Appeal)
{
    public static readonly Placement None = new(-1, 0, 0, 0, double.NegativeInfinity);

    public bool Exists => Route >= 0;
}

/// <summary>Finds the best place for an item, testing each position in constant time.</summary>
internal sealed class Placer(Problem problem, Rng random)
{
    private readonly int[] travelTo = Transpose(problem.Travel, problem.Sites);

    /// <summary>Worth for each unit of time used.</summary>
    public double TimePrice { get; set; }

    /// <summary>How much a wait counts as time used, from 0 to 1.</summary>
    public double WaitShare { get; set; }

    /// <summary>The chance of overlooking a position, which keeps greed from repeating itself.</summary>
    public double Blink { get; set; }

    /// <summary>Improves on <paramref name="best"/> if the route can, between the two positions.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Search(Solution solution, int item, int route, int firstPosition, int lastPosition, ref Placement best)
    {
        var options = problem.OptionsOf(item, route);
        var sites = problem.Sites;
        var isPause = problem.Items[item].IsPause;
        var nodes = solution.Routes[route].Nodes.AsSpan(0, lastPosition + 1);
        ReadOnlySpan<int> toItem = travelTo.AsSpan(item * sites, sites),
            fromItem = problem.Travel.AsSpan(item * sites, sites);
        for (var choice = 0; choice < options.Length; choice++)
        {
            var option = options[choice];
            long? tallyGain = null;
            var earliest = option.Earliest;
            var latest = option.Latest;
            var duration = option.Duration;
            for (var position = firstPosition; position < nodes.Length; position++)
            {
                ref var before = ref nodes[position - 1];
                ref var after = ref nodes[position];
                if (before.Departure > latest)
                {
                    break;
                }

                var there = isPause ? 0 : toItem[before.Site];
                var onward = isPause
                    ? problem.Travel[(before.Site * sites) + after.NextSite]
                    : fromItem[after.NextSite];
                var start = Math.Max(before.Departure + there, earliest);
                var end = start + duration;
                if (
                    (Math.Max(end + after.PauseLength, after.PauseFirstEnd) + onward > after.ArriveBy)
                    | (start > latest)
                    | (end > after.PauseLastStart)
                )
                {
                    continue;
                }

                if ((tallyGain ??= option.Counts.Length == 0 ? 0 : solution.TallyGain(option)) == Solution.Forbidden)
                {
                    break;
                }

                var wait = start - before.Departure - there;
                var gain =
                    option.Value
                    + tallyGain.Value
                    - (problem.LegCost is null ? 0 : AddedCost(item, isPause, before.Site, after));
                var detour = there + onward - problem.Travel[(before.Site * sites) + after.NextSite];
                var appeal = gain - (TimePrice * (detour + duration + (WaitShare * wait)));
                if (appeal > best.Appeal && !(Blink > 0 && random.Chance(Blink)))
                {
                    best = new(route, position, choice, gain, appeal);
                }
            }
        }
    }

    private static int[] Transpose(int[] matrix, int size) =>
        [.. Enumerable.Range(0, matrix.Length).Select(cell => matrix[(cell % size * size) + (cell / size)])];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int AddedCost(int item, bool isPause, int from, in Node after)
    {
        var cost = problem.LegCost!;
        var pauseCost = problem.PauseCost;
        var sites = problem.Sites;
        if (isPause)
        {
            return pauseCost?[from] ?? 0;
        }

        var movedPause = after.IsPause && pauseCost is not null ? pauseCost[item] - pauseCost[from] : 0;
        return cost[(from * sites) + item]
            + cost[(item * sites) + after.NextSite]
            - cost[(from * sites) + after.NextSite]
            + movedPause;
    }
}
