using System.Collections.Concurrent;
using System.CommandLine;
using System.Diagnostics;
using BotPlanner.Fakes;

namespace BotPlanner.Benchmarks;

/// <summary>
/// Real processes under load from Telegram. A tap is timed from its update to the edit that answers it.
/// </summary>
internal sealed class LoadBenchmark(Stage stage)
{
    private const int Tappers = 1000;
    private const int FirstTapper = 10_000;

    private readonly ConcurrentDictionary<long, long> tappedAt = [];
    private readonly ConcurrentQueue<double> latencies = [];

    public static Command Command()
    {
        Argument<string> part = new Argument<string>("part").AcceptOnlyFromAmong("taps", "burst", "limits");
        Option<int> seconds = new("--seconds") { DefaultValueFactory = _ => 600 },
            stored = new("--stored") { DefaultValueFactory = _ => 1 },
            plans = new("--plans") { DefaultValueFactory = _ => 1000 };
        Command command = new("load", "Steady taps, a burst of plans, or Telegram's rate limits.")
        {
            part,
            seconds,
            stored,
            plans,
        };
        command.SetAction(
            async (parsed, _) =>
            {
                await using var stage = await Stage.StartAsync();
                stage.Settings["Telegram__Throttle"] = "false";
                stage.Settings["Limits__UpdatesPerMinute"] = "0";
                stage.Settings["Clock__StartAt"] = "2027-03-14T10:00:00+08:00";
                await stage.StoreTripsAsync(parsed.GetValue(stored), "2027-06-01");
                var load = new LoadBenchmark(stage);
                await (
                    parsed.GetValue(part) switch
                    {
                        "taps" => load.SteadyAsync(parsed.GetValue(seconds)),
                        "burst" => load.BurstAsync(parsed.GetValue(plans)),
                        _ => load.LimitsAsync(parsed.GetValue(plans)),
                    }
                );
            }
        );
        return command;
    }

    private static string Spread(IEnumerable<double> milliseconds) =>
        milliseconds.Order().ToList() is var all
            ? $"{all.Count}, median {all[all.Count / 2]:0} ms, p95 {all[all.Count * 95 / 100]:0} ms"
            : "";

    private async Task SteadyAsync(int seconds)
    {
        await using var serve = stage.Serve("all");
        var phones = await OpenAsync(FirstTapper, Tappers, "/settings");
        List<long> memory = [];
        for (var tenth = 0; tenth < 10; tenth++)
        {
            var until = Task.Delay(TimeSpan.FromSeconds(seconds / 10.0));
            var before = latencies.Count;
            await TapAsync(phones, perSecond: 200, until);
            Console.WriteLine($"Tenth {tenth + 1}: {Spread(latencies.Skip(before))}");
            memory.Add(serve.Megabytes);
        }

        Console.WriteLine(
            $"Taps: {Spread(latencies)}. Memory by tenths: {string.Join(", ", memory)} MB, peak {serve.PeakMegabytes} MB"
        );
    }

    private async Task BurstAsync(int plans)
    {
        await using var serve = stage.Serve("all");
        var tappers = await OpenAsync(FirstTapper, 100, "/settings");
        var walkers = await OpenAsync(20_000, 10, "/plan today 1");
        await PlanAsync(walkers);
        var planners = await OpenAsync(30_000, plans, "/plan tomorrow 3");
        var wanted = await RequestPlansAsync(planners);
        var watch = Stopwatch.StartNew();
        var planned = PlansAsync(wanted);

        // Updates are handled in turn. Mixed with the later taps, this wait would show or not by the run's length.
        await OpenAsync(40_000, 1, "/help");
        var backlog = watch.Elapsed;
        var tapping = TapAsync(tappers, perSecond: 20, planned);
        List<double> ticks = [];
        foreach (var walker in walkers)
        {
            await Task.Delay(TimeSpan.FromSeconds(3));
            var (before, start) = (walker.Messages.Count, Stopwatch.GetTimestamp());
            walker.Type("/done");
            await Wait.UntilAsync(() => walker.Messages.Skip(before).Any(message => message.Buttons.Count > 0));
            ticks.Add(Stopwatch.GetElapsedTime(start).TotalMilliseconds);
        }

        await Task.WhenAll(planned, tapping);
        Console.WriteLine(
            $"{plans} plans in {watch.Elapsed.TotalSeconds:0} s, peak {serve.PeakMegabytes} MB. "
                + $"A command right behind them: {backlog.TotalSeconds:0.0} s. "
                + $"Taps after it: {Spread(latencies)}. /done: {Spread(ticks)}"
        );
    }

    private async Task LimitsAsync(int plans)
    {
        (stage.Settings["Telegram__Throttle"], stage.Telegram.EnforceRates) = ("true", true);
        await using var serve = stage.Serve("all");
        await PlanAsync(await OpenAsync(30_000, plans, "/plan tomorrow 3"));
        await Wait.UntilAsync(async () => await stage.CountAsync("outbox WHERE urgency > 0") == 0);
        Console.WriteLine(
            $"{stage.Telegram.Calls.Count(call => call.Method == "sendMessage")} messages, {stage.Telegram.Calls.Count(call => call.Refusal?.Code == 429)} answered 429"
        );
    }

    private async Task<List<Phone>> OpenAsync(int firstId, int count, string command)
    {
        List<Phone> phones = [.. Enumerable.Range(firstId, count).Select(id => new Phone(stage.Telegram, id))];
        phones.ForEach(phone => phone.Type(command));
        await Wait.UntilAsync(() => phones.All(phone => phone.Messages.Count > 0));
        return phones;
    }

    private async Task PlanAsync(List<Phone> phones) => await PlansAsync(await RequestPlansAsync(phones));

    /// <returns>How many plans there will be.</returns>
    private async Task<long> RequestPlansAsync(List<Phone> phones)
    {
        var wanted = await stage.CountAsync("plans") + phones.Count;
        phones.ForEach(phone => phone.Tap("Plan now"));
        return wanted;
    }

    private async Task PlansAsync(long wanted)
    {
        while (await stage.CountAsync("plans") < wanted)
        {
            await Task.Delay(500);
        }
    }

    // Taps go out on schedule whether or not earlier ones were answered, so that a stall shows in the figures.
    private async Task TapAsync(List<Phone> phones, int perSecond, Task until)
    {
        var (watch, sent) = (Stopwatch.StartNew(), 0);
        while (
            !until.IsCompleted
            || (!tappedAt.IsEmpty && tappedAt.Values.Any(at => Stopwatch.GetElapsedTime(at).TotalSeconds < 30))
        )
        {
            for (; !until.IsCompleted && sent < watch.Elapsed.TotalSeconds * perSecond; sent++)
            {
                if (tappedAt.TryAdd(FirstTapper + (sent % phones.Count), Stopwatch.GetTimestamp()))
                {
                    phones[sent % phones.Count].Tap("Rain ahead");
                }
            }

            while (stage.Telegram.Calls.TryDequeue(out var call))
            {
                if (call.Method == "editMessageText" && tappedAt.TryRemove((long)call.Body["chat_id"]!, out var at))
                {
                    latencies.Enqueue(Stopwatch.GetElapsedTime(at, call.At).TotalMilliseconds);
                }
            }

            stage.Telegram.Files.Clear();
            await Task.Delay(4);
        }

        if (!tappedAt.IsEmpty)
        {
            throw new TimeoutException($"{tappedAt.Count} taps were never answered.");
        }
    }
}
