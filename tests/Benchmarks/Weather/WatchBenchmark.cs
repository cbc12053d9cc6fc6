using System.CommandLine;
using System.Diagnostics;
using BotPlanner.Bot.Cli;
using BotPlanner.Fakes;
using BotPlanner.Storage.Jobs;
using Microsoft.Extensions.DependencyInjection;

namespace BotPlanner.Benchmarks.Weather;

/// <summary>One pass of the watch over 10,000 trips under way, and the delivery of what it queues.</summary>
internal static class WatchBenchmark
{
    private const int TripCount = 10_000;

    public static Command Command()
    {
        var command = new Command("watch", "Time a pass of the weather watch over 10,000 trips.");
        command.SetAction(
            async (_, cancel) =>
            {
                await using var stage = await Stage.StartAsync();
                await using var smg = new FakeSmg();
                stage.Settings["Weather__WarningsUrl"] = smg.Url + "/{kind}";
                await stage.StoreTripsAsync(TripCount, "2027-03-14");
                using var host = stage.Compose(Role.Worker);
                Console.WriteLine(Markdown.Header("Pass", "Time", "Messages waiting"));
                foreach (
                    var (name, time, signal) in new[]
                    {
                        ("Morning briefings", "08:00", null),
                        ("Nothing new", "08:05", null),
                        ("Typhoon signal 8", "10:00", "8NE"),
                    }
                )
                {
                    smg.Signal = signal;
                    stage.Clock.Set($"2027-03-14T{time}");
                    var watch = Stopwatch.StartNew();
                    await host.Services.GetRequiredService<IWeatherWatch>().RunAsync(cancel);
                    Console.WriteLine(
                        Markdown.Row(name, $"{watch.Elapsed.TotalSeconds:0.0} s", $"{await stage.CountAsync("outbox")}")
                    );
                }

                await using var bot = stage.Serve("bot");
                List<ApiCall> Sent() => [.. stage.Telegram.Calls.Where(call => call.Method == "sendMessage")];
                await Wait.UntilAsync(() => stage.Telegram.Calls.Count >= 1000);
                var sent = Sent();
                Console.WriteLine(
                    $"\n{sent.Count(call => $"{call.Body["text"]}".Contains("Stay inside", StringComparison.Ordinal))} of the first {sent.Count} sent were the warning, at {sent.Count / Stopwatch.GetElapsedTime(sent[0].At, sent[^1].At).TotalSeconds:0.0} a second."
                );
            }
        );
        return command;
    }
}
