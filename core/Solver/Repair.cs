namespace BotPlanner.Solver;

/// <summary>Improves given routes by annealing alone. The result is never worth less than what fits of them.</summary>
internal static class Repair
{
    private const int Rounds = 4;
    private const double Heat = 0.15;

    /// <summary>There is no second parent to make up for what one step overlooks.</summary>
    private static readonly Tuning Thorough = Tuning.ShortRoutes with
    {
        FinalHeat = 0.005,
        StringShare = 0.5,
        LeastPatience = 8,
        ElsewhereRate = 1,
    };

    /// <param name="start">
    /// Each route's items in order. One that no longer fits after those before it is left out.
    /// </param>
    public static Result Solve(Problem problem, IEnumerable<IEnumerable<int>> start, int seed, Budget budget)
    {
        var best = new Solution(problem);
        var random = new Rng(seed);
        if (problem.Items.Length == 0)
        {
            return Result.Of(best, 0, []);
        }

        var placer = new Placer(problem, random);
        foreach (var (route, items) in start.Index())
        {
            foreach (var item in items)
            {
                placer.TryAppend(best, route, item);
            }
        }

        var annealer = new Annealer(problem, Thorough, random, budget);
        for (var round = 1; round <= Rounds; round++)
        {
            annealer.Improve(best, Heat, until: round / (double)Rounds);
        }

        return Result.Of(best, annealer.Steps, []);
    }
}
