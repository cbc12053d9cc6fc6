using System.CommandLine;
using System.Diagnostics;
using BotPlanner.Fakes;
using NodaTime;

namespace BotPlanner.Benchmarks;

/// <summary>Times taps and plans from outside real processes, as Telegram would see them.</summary>
internal static class ChatBenchmark
{
    private const int Travellers = 30;

    // Slower than the bot's own limit of 27 calls a second, which stays on.
    private static readonly TimeSpan Thumb = TimeSpan.FromMilliseconds(120);
    private static readonly string[] Taps =
    [
        "Tomorrow",
        "3 days",
        "Interests",
        "Museums",
        "Back",
        "More",
        "Priorities",
        "+ Top sights",
        "− Less travel",
        "Back",
    ];

    public static Command Command()
    {
        var command = new Command("chat", "Tap and plan times, and memory, over Telegram.");
        command.SetAction(
            async (_, cancel) =>
            {
                await using var postgres = await TestPostgres.StartAsync();
                Console.WriteLine(
                    Markdown.Header(
                        "Processes",
                        "Tap, median",
                        "Tap, p95",
                        "First day, median",
                        "First day, slowest",
                        "Peak memory"
                    )
                );
                await RunAsync(postgres, ["all"], cancel);
                await RunAsync(postgres, ["bot", "worker"], cancel);
            }
        );
        return command;
    }

    private static async Task RunAsync(TestPostgres postgres, string[] roles, CancellationToken cancel)
    {
        await using var telegram = new FakeTelegram { EnforceRates = true };
        await using var weather = new FakeWeather(SystemClock.Instance);
        Dictionary<string, string> settings = new()
        {
            ["ConnectionStrings__BotPlanner"] = await postgres.CreateDatabaseAsync(),
            ["Telegram__Token"] = FakeTelegram.Token,
            ["Telegram__BaseUrl"] = telegram.Url,
            ["Weather__BaseUrl"] = weather.Url,
        };
        var processes = roles.Select(role => Child.BotPlanner(settings, "serve", "--role", role)).ToList();
        try
        {
            await Wait.UntilAsync(() =>
                processes.All(process => process.Errors.Contains("Serving", StringComparison.Ordinal))
            );
            List<double> taps = [],
                plans = [];
            for (var traveller = 1; traveller <= Travellers; traveller++)
            {
                var phone = new Phone(telegram, traveller);
                await TimeAsync(telegram, () => phone.Type("/plan"), "sendMessage");
                foreach (var label in Taps)
                {
                    await Task.Delay(Thumb, cancel);
                    taps.Add(
                        await TimeAsync(telegram, () => phone.Tap(label), "answerCallbackQuery", "editMessageText")
                    );
                }

                await Task.Delay(Thumb, cancel);
                plans.Add(await TimeAsync(telegram, () => phone.Tap("Plan now"), "sendMessage"));
                await Wait.UntilAsync(() => phone.Last.Text.Contains("Day 3 of 3", StringComparison.Ordinal));
            }

            var memory = string.Join(
                " + ",
                processes.Select(child => $"{child.Process.PeakWorkingSet64 / 1_000_000} MB")
            );
            Console.WriteLine(
                $"| {string.Join(" + ", roles)} | {taps.Percentile(50):0} ms | {taps.Percentile(95):0} ms | {plans.Percentile(50):0} ms | {plans.Max():0} ms | {memory} |"
            );
        }
        finally
        {
            await Task.WhenAll(processes.Select(process => process.DisposeAsync().AsTask()));
        }
    }

    /// <returns>Milliseconds until the API has had each of the calls.</returns>
    private static async Task<double> TimeAsync(FakeTelegram telegram, Action act, params string[] methods)
    {
        telegram.Calls.Clear();
        var start = Stopwatch.GetTimestamp();
        act();
        await Wait.UntilAsync(() => methods.All(method => telegram.Calls.Any(call => call.Method == method)));
        return methods.Max(method =>
            Stopwatch.GetElapsedTime(start, telegram.Calls.First(call => call.Method == method).At).TotalMilliseconds
        );
    }
}
