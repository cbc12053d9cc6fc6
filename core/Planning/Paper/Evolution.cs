using BotPlanner.Planning.Requests;

namespace BotPlanner.Planning.Paper;

/// <param name="Population">The last generation, fittest first.</param>
/// <param name="BestByGeneration">The best fitness of the first population and of each one bred from it.</param>
internal sealed record Evolved(IReadOnlyList<Individual> Population, IReadOnlyList<double> BestByGeneration);

/// <summary>The paper's genetic algorithm (section 3.5), with its parameters.</summary>
internal sealed class Evolution(Operators operators, Wishes wishes, Random random)
{
    private const int PopulationSize = 50;
    private const int MostGenerations = 100;
    private const int Elites = 10;
    private const int TournamentSize = 5;
    private const double CrossoverRate = 0.8;
    private const double MutationRate = 0.1;
    private const int StallGenerations = 20;
    private const double StallGain = 0.001;

    public Evolved Run()
    {
        var population = Rank(
            Enumerable.Range(0, PopulationSize).Select(_ => new Individual(operators.Create(), wishes))
        );
        List<double> best = [population[0].Fitness];
        while (best.Count <= MostGenerations && !HasStalled(best))
        {
            population = Rank([.. population.Take(Elites), .. Offspring(population).Take(PopulationSize - Elites)]);
            best.Add(population[0].Fitness);
        }

        return new(population, best);
    }

    private static List<Individual> Rank(IEnumerable<Individual> individuals) =>
        [.. individuals.OrderByDescending(individual => individual.Fitness)];

    private static bool HasStalled(List<double> best) =>
        best.Count > StallGenerations && best[^1] - best[^(StallGenerations + 1)] < StallGain;

    private IEnumerable<Individual> Offspring(List<Individual> ranked)
    {
        while (true)
        {
            var first = Tournament(ranked).Days;
            var second = Tournament(ranked).Days;
            if (random.NextDouble() < CrossoverRate)
            {
                (first, second) = operators.Cross(first, second);
            }

            yield return new(operators.Mutate(first, MutationRate), wishes);
            yield return new(operators.Mutate(second, MutationRate), wishes);
        }
    }

    private Individual Tournament(List<Individual> ranked) =>
        ranked[Enumerable.Range(0, TournamentSize).Min(_ => random.Next(ranked.Count))];
}
