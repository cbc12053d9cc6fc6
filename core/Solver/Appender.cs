namespace BotPlanner.Solver;

/// <summary>Carries stops over to the end of a route, in their order, as far as they are free and fit.</summary>
internal sealed class Appender(Problem problem, Rng random)
{
    private readonly Placer placer = new(problem, random) { TimePrice = 1e-3, WaitShare = 1 };
    private readonly int[] pauses =
    [
        .. Enumerable.Range(0, problem.Items.Length).Where(item => problem.Items[item].IsPause),
    ];

    public void Append(Solution solution, int route, in Node stop)
    {
        // A longer stay would be worth more here, and push out the stops that are still to come.
        placer.LongestStay = stop.Duration;
        if (TryAppend(solution, route, stop.Item) || !stop.IsPause)
        {
            return;
        }

        // A pause belongs to its route, so another route's own takes its place.
        foreach (var pause in pauses)
        {
            if (TryAppend(solution, route, pause))
            {
                return;
            }
        }
    }

    private bool TryAppend(Solution solution, int route, int item)
    {
        var place = Placement.None;
        var end = solution.Routes[route].Count + 1;
        if (solution.RouteOf[item] == Solution.Absent)
        {
            placer.Search(solution, item, route, end, end, ref place);
        }

        if (place.Exists)
        {
            solution.Insert(item, place);
        }

        return place.Exists;
    }
}
