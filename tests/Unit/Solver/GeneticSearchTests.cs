using BotPlanner.Solver;

namespace BotPlanner.Unit.Solver;

public class GeneticSearchTests
{
    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, 30)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void It_finds_the_optimum_that_trying_everything_finds(int seed)
    {
        var problem = RandomProblem(new(seed), items: 7, scale: seed % 2 == 0 ? 1 : 97);

        var result = GeneticSearch.Solve(problem, seed, Budgets.Steps(8000));

        Assert.Equal(
            result.Worth,
            Worth(problem, [.. result.Routes.Select(route => route.Select(taken => taken.Option).ToList())])
        );
        Assert.Equal(
            Best(
                problem,
                [
                    [],
                    [],
                ],
                route: 0
            ),
            result.Worth
        );
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Rewired_routes_keep_every_rule_and_their_true_worth(int seed)
    {
        var problem = RandomProblem(new(seed), items: 40, scale: 1, shortcuts: seed % 2 == 0);
        var tuning = Tuning.ShortRoutes with { RewireRate = 0.7, Population = 2, Children = 3 };

        var result = GeneticSearch.Solve(problem, seed, Budgets.Steps(1500), tuning);

        Assert.Equal(
            Worth(problem, [.. result.Routes.Select(route => route.Select(taken => taken.Option).ToList())]),
            result.Worth
        );
    }

    [Fact]
    public void One_seed_and_count_of_steps_give_one_result_and_the_best_is_never_lost()
    {
        var problem = RandomProblem(new(1), items: 60, scale: 1);
        Result Solve() => GeneticSearch.Solve(problem, seed: 3, Budgets.Steps(3000));

        Assert.Equal(Solve().Routes.SelectMany(route => route), Solve().Routes.SelectMany(route => route));
        Assert.Equal(Solve().Progress.Order(), Solve().Progress);
    }

    [Fact]
    public void More_steps_allocate_no_more_memory()
    {
        var problem = RandomProblem(new(1), items: 60, scale: 1);
        long Allocated(int steps)
        {
            var before = GC.GetAllocatedBytesForCurrentThread();
            GeneticSearch.Solve(problem, seed: 1, Budgets.Steps(steps));
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        // The first search lays the problem out.
        Allocated(1);
        Assert.InRange(Allocated(40_000) - Allocated(4000) + 100_000, 0, 136_000);
    }

    [Fact]
    public void A_problem_without_items_has_empty_routes() =>
        Assert.Empty(
            Assert.Single(GeneticSearch.Solve(new([], [new(0, 0, 0, 10)], [], [0]), seed: 1, Budgets.Steps(100)).Routes)
        );

    // Item 0 is a pause, and item 1 has a priority. All items count towards one capped tally.
    // With shortcuts, a detour may be quicker than the direct way.
    private static Problem RandomProblem(Random random, int items, int scale, bool shortcuts = false)
    {
        var points = Enumerable.Range(0, items + 1).Select(_ => (X: random.Next(30), Y: random.Next(30))).ToList();
        int[] distance = [.. from a in points from b in points select Math.Abs(a.X - b.X) + Math.Abs(a.Y - b.Y)];
        var options =
            from item in Enumerable.Range(0, items)
            from route in Enumerable.Range(0, 2)
            from open in Enumerable.Range(0, random.Next(3)).Select(_ => random.Next(120))
            select new Option(
                item,
                route,
                open * scale,
                (open + random.Next(60)) * scale,
                random.Next(5, 30) * scale,
                random.Next(30, 100) + (item < 2 ? 1000 : 0)
            )
            {
                Counts = [new(0, 1 + (item % 2))],
            };
        return new(
            [new(1, IsPause: true), new(1), .. new Item[items - 2]],
            [new(items, items, 0, 150 * scale), new(items, items, 0, 120 * scale)],
            [.. options],
            [.. distance.Select(one => shortcuts && random.Next(3) == 0 ? one / 8 : one * scale)]
        )
        {
            LegCost = [.. distance.Select(one => one / 2)],
            PauseCost = [.. points.Select(_ => random.Next(20))],
            WaitCost = scale == 1 ? 1 : 0,
            Tallies = [new([.. Enumerable.Range(0, items + 1).Select(count => 5 * Math.Min(count, 3))], IsCap: true)],
        };
    }

    private static long Best(Problem problem, List<Option>[] routes, int route)
    {
        var best = Math.Max(
            Worth(problem, routes) ?? long.MinValue,
            route == 0 ? Best(problem, routes, 1) : long.MinValue
        );
        var free = Enumerable
            .Range(0, problem.Items.Length)
            .Except(routes.SelectMany(stops => stops).Select(option => option.Item))
            .ToList();
        foreach (var option in free.SelectMany(item => problem.OptionsOf(item, route)))
        {
            routes[route].Add(option);
            best = Worth(problem, routes) is null ? best : Math.Max(best, Best(problem, routes, route));
            routes[route].RemoveAt(routes[route].Count - 1);
        }

        return best;
    }

    /// <summary>Null where a rule is broken.</summary>
    private static long? Worth(Problem problem, List<Option>[] routes)
    {
        var (all, tally) = (routes.SelectMany(stops => stops).ToList(), problem.Tallies[0].Totals);
        var units = all.Sum(option => option.Counts[0].Units);
        long? worth =
            units < tally.Length && all.DistinctBy(option => option.Item).Count() == all.Count ? tally[units] : null;
        foreach (var (shift, stops) in problem.Shifts.Zip(routes))
        {
            var (site, time) = (shift.StartSite, shift.Start);
            foreach (var option in stops.Append(new(shift.EndSite, 0, 0, shift.End, 0, 0)))
            {
                var next = option.Item == 0 ? site : option.Item;
                var arrival = time + problem.Travel[(site * problem.Sites) + next];
                var start = Math.Max(arrival, option.Earliest);
                var cost =
                    (option.Item == 0 ? problem.PauseCost[site] : problem.LegCost[(site * problem.Sites) + next])
                    + (problem.WaitCost * (start - arrival));
                (site, time, worth) = (
                    next,
                    start + option.Duration,
                    start > option.Latest ? null : worth + option.Value - cost
                );
            }
        }

        return worth;
    }
}
