using System.CommandLine;
using System.Diagnostics;
using BotPlanner.Fakes;
using BotPlanner.Fakes.Journeys;
using BotPlanner.Planning;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Time;
using BotPlanner.Planning.Weather;
using BotPlanner.Storage.Cities;

namespace BotPlanner.Benchmarks;

/// <summary>Imports Porto and ten times as much, each in a fresh process, and plans three days there.</summary>
internal static class ImportBenchmark
{
    private const int Copies = 10;

    public static Command Command()
    {
        var command = new Command("import", "Time and memory of importing Porto, and ten times as much.");
        command.SetAction(
            async (_, cancel) =>
            {
                await using var stage = await Stage.StartAsync();
                using var scratch = new Scratch();
                var porto = References.PathOf("../cities/osm/porto-centre.osm.pbf");
                var wider = Path.Combine(scratch.Folder, "city.pbf");
                await using (var source = File.OpenRead(porto))
                {
                    await File.WriteAllBytesAsync(
                        wider,
                        PbfFile.Write(new OsmSharp.Streams.PBFOsmStreamSource(source), Copies),
                        cancel
                    );
                }

                var feeds = References.PortoFeeds.Select(References.PathOf).ToList();
                var busier = feeds.ConvertAll(path =>
                    Busier(FeedFile.Unpack(path)).WriteTo(scratch, Path.GetFileName(path))
                );
                Console.WriteLine(
                    Markdown.Header("Data", "Sights", "Import", "Peak memory", "First plan", "Three days, warm")
                );
                await MeasureAsync(stage, "Porto", porto, [], cancel);
                await MeasureAsync(stage, $"Porto × {Copies}", wider, [], cancel);
                await MeasureAsync(stage, "Porto with both feeds", porto, feeds, cancel);
                await MeasureAsync(stage, $"… with {Copies} times the calls", porto, busier, cancel);
            }
        );
        return command;
    }

    private static async Task MeasureAsync(
        Stage stage,
        string name,
        string map,
        List<string> feeds,
        CancellationToken cancel
    )
    {
        var (id, time, peak) = ($"porto-{Guid.NewGuid():N}"[..14], Stopwatch.StartNew(), 0L);
        await using var import = Child.BotPlanner(
            stage.Settings,
            [
                "import",
                map,
                "--city",
                id,
                "--zone",
                "Europe/Lisbon",
                .. feeds.SelectMany(feed => new[] { "--transit", feed }),
            ]
        );
        for (; !import.Process.HasExited; await Task.Delay(50, cancel))
        {
            peak = Math.Max(peak, import.PeakMegabytes);
        }

        var (seconds, city) = (time.Elapsed.TotalSeconds, await new CityStore(stage.Database).GetAsync(id, cancel));
        var request = Trips.Request(
            """{"days": [{"date": "2027-05-11"}, {"date": "2027-05-12"}, {"date": "2027-05-13"}]}""",
            city
        );
        var plans = Enumerable
            .Range(1, 9)
            .Select(seed =>
                SpeedBenchmark.Milliseconds(() => Planner.Plan(Engine.Hybrid, city, request, Forecast.None, seed))
            )
            .ToList();
        Console.WriteLine(
            Markdown.Row(
                name,
                $"{city.Sights.Count}",
                $"{seconds:0.0} s",
                $"{peak} MB",
                $"{plans[0]:0} ms",
                $"{plans.Percentile(50):0} ms"
            )
        );
    }

    /// <summary>Each trip again and again, a minute later each time. No cell of these tables is quoted.</summary>
    private static FeedFile Busier(FeedFile feed)
    {
        static string Later(string time, int minutes) =>
            time.Split(':') is [var hour, var minute, var second]
                ? $"{ClockTime.Format((60 * int.Parse(hour, null)) + int.Parse(minute, null) + minutes)}:{second}"
                : time;
        string Repeated(string table)
        {
            var rows = feed.Tables[table].Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
            var header = rows[0].Split(',');
            var copies =
                from copy in Enumerable.Range(0, Copies)
                from row in rows.Skip(1)
                select string.Join(
                    ',',
                    row.Split(',')
                        .Zip(header, (cell, column) => column == "trip_id" ? $"{cell}-{copy}" : Later(cell, copy))
                );
            return string.Join('\n', copies.Prepend(rows[0]));
        }

        return feed.With("trips.txt", Repeated("trips.txt")).With("stop_times.txt", Repeated("stop_times.txt"));
    }
}
