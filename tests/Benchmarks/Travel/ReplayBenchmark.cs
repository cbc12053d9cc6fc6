using System.CommandLine;
using System.Text.Json;
using BotPlanner.Bot.Cli;
using BotPlanner.Fakes;
using BotPlanner.Planning;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Weather;

namespace BotPlanner.Benchmarks.Travel;

/// <summary>Lives seeded Macao days with replay.py, whose buses come at random within their headways.</summary>
internal static class ReplayBenchmark
{
    private const int DaysATrip = 2;

    /// <summary>It prints each leg, where the tool's own command prints only a day's worst.</summary>
    private const string Driver = """
        import json, sys
        sys.path.insert(0, sys.argv[1])
        import replay
        for seed, line in enumerate(open(sys.argv[2], encoding="utf-8"), 1):
            for day in replay.live(*json.loads(line), seed):
                rides = [stop["travel"]["minutes"] - stop["took"] for stop in day if stop["took"] is not None and stop["travel"]["mode"] == "bus"]
                print(json.dumps([max(stop["late"] for stop in day), sum(stop["kind"] == "visit" for stop in day), *rides]))
            replay.timetable.cache_clear()
        """;

    public static Command Command()
    {
        Option<int> count = new("--days") { DefaultValueFactory = _ => 200 };
        Command command = new("replay", "How late seeded Macao days run on the real streets and timetables.") { count };
        command.SetAction(
            async (parsed, cancel) =>
            {
                using var scratch = new Scratch();
                var trips = Enumerable
                    .Range(1, parsed.GetValue(count) / DaysATrip)
                    .AsParallel()
                    .AsOrdered()
                    .Select(Trip);
                await using var python = new Child(
                    "python3",
                    [
                        "-B",
                        "-c",
                        Driver,
                        Path.Combine(Repository.Shared, "tools"),
                        scratch.Write("trips.jsonl", string.Join('\n', trips)),
                    ],
                    new Dictionary<string, string>()
                );

                // It takes longer than a child is usually given.
                await python.Process.WaitForExitAsync(cancel);
                var lived = await python.FinishAsync();
                List<double[]> days =
                    lived.Code == 0
                        ?
                        [
                            .. lived
                                .Output.Split('\n', StringSplitOptions.RemoveEmptyEntries)
                                .Select(line => JsonSerializer.Deserialize<double[]>(line) ?? []),
                        ]
                        : throw new InvalidOperationException(lived.Errors);
                List<double> spare = [.. days.SelectMany(day => day[2..])];
                Console.WriteLine(
                    Markdown.Header(
                        "Days",
                        "Ever over 10 min late",
                        "Worst",
                        "Rides",
                        "Their median spare",
                        "Over 10 min too short",
                        "Sights a day"
                    )
                );
                Console.WriteLine(
                    Markdown.Row(
                        $"{days.Count}",
                        $"{days.Count(day => day[0] > 10) / (double)days.Count:0.0%}",
                        $"{days.Max(day => day[0]):0} min",
                        $"{spare.Count}",
                        $"{spare.Percentile(50):0.0} min",
                        $"{spare.Count(minutes => minutes < -10) / (double)spare.Count:0.0%}",
                        $"{days.Average(day => day[1]):0.0}"
                    )
                );
            }
        );
        return command;
    }

    // The tool knows walks only between sights, so the days start at one.
    private static string Trip(int seed)
    {
        var random = new Random(seed);
        var first = Trips.Date("2027-01-04").PlusDays(random.Next(360));
        var from = Trips.Macao.Sights[random.Next(60)].Id;
        var request = JsonSerializer.Serialize(
            new
            {
                days = Enumerable
                    .Range(0, DaysATrip)
                    .Select(day => new { date = Trips.Iso(first.PlusDays(day)), from }),
                interested = random.GetItems([.. Trips.Macao.Categories], random.Next(3)).Distinct(),
            }
        );
        var plan = PlanJson.Write(
            Planner.Plan(Engine.Hybrid, Trips.Macao, Trips.Request(request), Forecast.None, seed),
            Trips.Macao
        );
        return $"[{request}, {plan.ReplaceLineEndings("")}]";
    }
}
