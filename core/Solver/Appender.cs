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
        if (placer.TryAppend(solution, route, stop.Item) || !stop.IsPause)
        {
            return;
        }

        // A pause belongs to its route, so another route's own takes its place.
        foreach (var pause in pauses)
        {
            if (placer.TryAppend(solution, route, pause))
            {
                return;
            }
        }
    }
}
