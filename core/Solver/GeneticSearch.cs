namespace BotPlanner.Solver;

/// <summary>
/// A hybrid genetic search: a small population, whose every child is improved by annealing. See docs/planner.md.
/// </summary>
internal static class GeneticSearch
{
    public static Result Solve(Problem problem, int seed, Budget budget, Tuning? tuning = null)
    {
        tuning ??= new();
        var child = new Solution(problem);
        if (problem.Items.Length == 0)
        {
            return Result.Of(child, 0, []);
        }

        var random = new Rng(seed);
        var annealer = new Annealer(problem, tuning, random, budget);
        var crossover = new Crossover(problem, random);
        var population = new Population(problem, tuning, random);
        List<long> progress = [];

        for (var founder = 1; founder <= tuning.Population; founder++)
        {
            child = new(problem);
            annealer.Improve(child, tuning.FounderHeat, until: tuning.FoundingShare * founder / tuning.Population);
            population.Offer(child, tuning.Kinship);
            progress.Add(population.Best.Worth);
        }

        for (var born = 1; born <= tuning.Children; born++)
        {
            var (mother, father) = population.Parents();
            if (random.Chance(tuning.CrossoverRate))
            {
                crossover.Breed(mother, father, child);
            }
            else
            {
                crossover.Trade(mother, child);
            }

            var share = born / (double)tuning.Children;
            annealer.Improve(
                child,
                tuning.ChildHeat,
                until: tuning.FoundingShare + ((1 - tuning.FoundingShare) * share)
            );

            // Variety matters less as the end nears.
            population.Offer(child, tuning.Kinship * (1 - share));
            progress.Add(population.Best.Worth);
        }

        return Result.Of(population.Best, annealer.Steps, progress);
    }
}
