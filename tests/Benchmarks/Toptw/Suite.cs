using System.CommandLine;
using System.Globalization;
using BotPlanner.Fakes;
using BotPlanner.Solver;

namespace BotPlanner.Benchmarks.Toptw;

/// <summary>Mean gaps to the best known scores, with every solution checked.</summary>
internal static class Suite
{
    private static readonly string[] Listed =
        "c104/4 c109/1 c204/2 pr02/3 pr04/1 pr10/4 pr11/3 pr13/2 r104/3 r105/1 r107/2 r112/4 r202/2 rc104/3 rc107/4 rc204/1".Split(
            ' '
        );

    private static readonly Dictionary<string, Func<Instance, int, double, int, Tours>> Solvers = new()
    {
        ["ours"] = (instance, tours, seconds, seed) => SingleCase.Solve(instance, tours, seconds, seed),
        ["no-crossover"] = Variant(new() { CrossoverRate = 0 }),
        ["no-population"] = Variant(
            new()
            {
                Population = 1,
                FoundingShare = 1,
                Children = 0,
            }
        ),
        ["or-tools"] = (instance, tours, seconds, _) => OrToolsPeer.Solve(instance, tours, seconds),
    };

    public static Command Command()
    {
        Option<double> seconds = new("--seconds") { DefaultValueFactory = _ => 1 };
        Option<int[]> seeds = new("--seeds") { DefaultValueFactory = _ => [1], AllowMultipleArgumentsPerToken = true };
        Option<string[]> solvers = new("--solvers")
        {
            DefaultValueFactory = _ => ["ours"],
            AllowMultipleArgumentsPerToken = true,
        };
        Option<bool> listed = new("--listed") { Description = "Only the 16 cases on which peers were measured." };
        solvers.AcceptOnlyFromAmong([.. Solvers.Keys]);
        Command command = new("toptw-suite", "Solve all 304 cases, one after another on one thread.")
        {
            seconds,
            seeds,
            solvers,
            listed,
        };
        command.SetAction(
            async (parsed, _) =>
            {
                var cases = Cases().Where(one => !parsed.GetValue(listed) || one.IsListed).ToList();
                SingleCase.WarmUp();
                Console.WriteLine(
                    $"{cases.Count} cases at {parsed.GetValue(seconds)} s\n{Markdown.Header("Solver", "Mean gap", "By seed", "Solomon", "Cordeau", "Not fitted on", "At or above target")}"
                );
                foreach (var solver in parsed.GetRequiredValue(solvers))
                {
                    await ReportAsync(
                        solver,
                        cases,
                        parsed.GetValue(seconds),
                        solver == "or-tools" ? [0] : parsed.GetRequiredValue(seeds)
                    );
                }
            }
        );
        return command;
    }

    private static Func<Instance, int, double, int, Tours> Variant(Tuning tuning) =>
        (instance, tours, seconds, seed) => SingleCase.Solve(instance, tours, seconds, seed, tuning);

    private static IEnumerable<Case> Cases() =>
        File.ReadLines(Path.Combine(Repository.Shared, "toptw/targets.csv"))
            .Skip(1)
            .Select(line => line.Split(','))
            .Select(cells => new Case(
                cells[0],
                int.Parse(cells[1], CultureInfo.InvariantCulture),
                int.Parse(cells[2], CultureInfo.InvariantCulture),
                int.Parse(cells[^1], CultureInfo.InvariantCulture)
            ));

    private static async Task ReportAsync(string solver, List<Case> cases, double seconds, int[] seeds)
    {
        using var scratch = new Scratch();
        List<(Case Case, int Seed, double Gap)> runs = [];
        foreach (var (one, seed) in cases.SelectMany(one => seeds.Select(seed => (one, seed))))
        {
            var tours = Solvers[solver](Instance.Read(one.File), one.Tours, seconds, seed);
            var check = await Checkers.RunAsync(
                "check_toptw.py",
                one.File,
                $"{one.Tours}",
                scratch.Write("solution.json", tours.ToJson())
            );
            runs.Add(
                check.Code == 0
                    ? (one, seed, 100.0 * (one.Target - tours.Score) / one.Target)
                    : throw new InvalidOperationException($"{solver} on {one}: {check.Output}{check.Errors}")
            );
        }

        string Mean(Func<(Case Case, int Seed, double Gap), bool> among) =>
            $"{runs.Where(among).Average(run => run.Gap):0.00}%";
        Console.WriteLine(
            Markdown.Row(
                solver,
                Mean(_ => true),
                string.Join(", ", seeds.Select(seed => Mean(run => run.Seed == seed))),
                Mean(run => !run.Case.IsCordeau),
                Mean(run => run.Case.IsCordeau),
                Mean(run => !run.Case.WasFittedOn),
                $"{runs.Count(run => run.Gap <= 0)} of {runs.Count}"
            )
        );
    }

    /// <param name="PeerScore">That of SISR in a second.</param>
    private sealed record Case(string Name, int Tours, int Target, int PeerScore)
    {
        public bool IsListed => Listed.Contains($"{Name}/{Tours}");

        public bool WasFittedOn => Target - PeerScore > 0.004 * Target && !IsListed;

        public bool IsCordeau => Name.StartsWith("pr", StringComparison.Ordinal);

        public string File =>
            Path.Combine(Repository.Shared, "toptw", IsCordeau ? "cordeau" : "solomon", $"{Name}.txt");
    }
}
