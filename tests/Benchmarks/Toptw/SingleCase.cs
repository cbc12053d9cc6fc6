using System.CommandLine;
using System.Diagnostics;
using System.Text.Json;
using BotPlanner.Solver;

namespace BotPlanner.Benchmarks.Toptw;

internal sealed record Tours(long Score, int[][] Routes)
{
    public string ToJson() => JsonSerializer.Serialize(this, JsonSerializerOptions.Web);
}

internal static class SingleCase
{
    public static Command Command()
    {
        Argument<string> file = new("FILE");
        Option<int> tours = new("--tours") { Required = true },
            seed = new("--seed") { DefaultValueFactory = _ => 1 };
        Option<double> seconds = new("--seconds") { DefaultValueFactory = _ => 1 };
        Command command = new("toptw", "Solve one team orienteering instance on one thread.")
        {
            file,
            tours,
            seconds,
            seed,
        };
        command.SetAction(parsed =>
        {
            try
            {
                var instance =
                    parsed.GetValue(tours) is < 1 or > 100 || parsed.GetValue(seconds) is not (> 0 and <= 86_400)
                        ? throw new FormatException("--tours must be from 1 to 100, and --seconds above 0")
                        : Instance.Read(parsed.GetRequiredValue(file));
                WarmUp();
                Console.WriteLine(
                    Solve(instance, parsed.GetValue(tours), parsed.GetValue(seconds), parsed.GetValue(seed)).ToJson()
                );
                return 0;
            }
            catch (Exception fault)
                when (fault is IOException or FormatException or UnauthorizedAccessException or OverflowException)
            {
                Console.Error.WriteLine($"{parsed.GetValue(file)}: {fault.Message}");
                return 2;
            }
        });
        return command;
    }

    /// <summary>Lets the runtime compile the search, on other data.</summary>
    public static void WarmUp() => Solve(Instance.MadeUp(), tours: 2, seconds: 0.35, seed: 1);

    /// <summary>The time includes building the problem.</summary>
    public static Tours Solve(Instance instance, int tours, double seconds, int seed, Tuning? tuning = null)
    {
        var clock = Stopwatch.StartNew();
        var problem = instance.ToProblem(tours);
        var result = GeneticSearch.Solve(problem, seed, _ => clock.Elapsed.TotalSeconds / seconds, tuning);
        return new(
            result.Worth,
            [.. result.Routes.Select(route => route.Select(taken => taken.Option.Item + 1).ToArray())]
        );
    }
}
