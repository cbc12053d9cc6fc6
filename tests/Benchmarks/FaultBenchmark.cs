using System.CommandLine;
using BotPlanner.Fakes;

namespace BotPlanner.Benchmarks;

internal static class FaultBenchmark
{
    public static Command Command()
    {
        Option<int> faults = new("--faults") { DefaultValueFactory = _ => 504 },
            seed = new("--seed") { DefaultValueFactory = _ => 1 };
        Command command = new(
            "faults",
            "Conversations on both platforms while processes, the database and outside services fail."
        )
        {
            faults,
            seed,
        };
        command.SetAction(
            async (parsed, _) =>
            {
                await using var run = new FaultRun(parsed.GetValue(seed));
                await run.RunAsync(parsed.GetValue(faults), atOnce: 9);
                Console.WriteLine(
                    $"Faults: {string.Join(", ", run.Struck.OrderBy(kind => kind.Key).Select(kind => $"{kind.Key} {kind.Value}"))}"
                );
                Console.WriteLine(
                    $"{run.Trips} trips, {run.Losses.Count} losses, longest wait {run.LongestWait.TotalSeconds:0} s"
                );
                Console.WriteLine(
                    $"Repeated messages: Telegram {run.Repeats(onDiscord: false)}, Discord {run.Repeats(onDiscord: true)}"
                );
                run.Losses.ToList().ForEach(Console.WriteLine);
                return run.Losses.IsEmpty ? 0 : 1;
            }
        );
        return command;
    }
}
