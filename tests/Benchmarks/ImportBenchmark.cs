using System.CommandLine;
using System.Diagnostics;
using BotPlanner.Fakes;
using BotPlanner.Planning;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Weather;
using BotPlanner.Storage.Cities;

namespace BotPlanner.Benchmarks;

/// <summary>
/// Imports Porto, and ten copies of it side by side, each in a fresh process, and plans three days there.
/// </summary>
internal static class ImportBenchmark
{
    public static Command Command()
    {
        var command = new Command("import", "Time and memory of importing Porto, and ten times as much.");
        command.SetAction(
            async (_, cancel) =>
            {
                await using var stage = await Stage.StartAsync();
                using var scratch = new Scratch();
                var porto = await File.ReadAllBytesAsync(
                    Path.Combine(Repository.Shared, "cities/osm/porto-centre.osm.pbf"),
                    cancel
                );
                Console.WriteLine(Markdown.Header("Data", "Sights", "Import", "Peak memory", "Three days, warm"));
                foreach (var copies in new[] { 1, 10 })
                {
                    var file = Path.Combine(scratch.Folder, "city.pbf");
                    await File.WriteAllBytesAsync(
                        file,
                        copies == 1
                            ? porto
                            : PbfFile.Write(new OsmSharp.Streams.PBFOsmStreamSource(new MemoryStream(porto)), copies),
                        cancel
                    );
                    var (time, peak) = (Stopwatch.StartNew(), 0L);
                    await using var import = Child.BotPlanner(
                        stage.Settings,
                        "import",
                        file,
                        "--city",
                        $"porto-{copies}",
                        "--zone",
                        "Europe/Lisbon"
                    );
                    for (; !import.Process.HasExited; await Task.Delay(50, cancel))
                    {
                        peak = Math.Max(peak, import.PeakMegabytes);
                    }

                    var (seconds, city) = (
                        time.Elapsed.TotalSeconds,
                        await new CityStore(stage.Database).GetAsync($"porto-{copies}", cancel)
                    );
                    var request = Trips.Request(
                        """{"days": [{"date": "2027-05-11"}, {"date": "2027-05-12"}, {"date": "2027-05-13"}]}""",
                        city
                    );
                    List<double> plans =
                    [
                        .. Enumerable
                            .Range(1, 9)
                            .Select(seed =>
                            {
                                time.Restart();
                                Planner.Plan(Engine.Hybrid, city, request, Forecast.None, seed);
                                return time.Elapsed.TotalMilliseconds;
                            }),
                    ];
                    Console.WriteLine(
                        Markdown.Row(
                            $"Porto × {copies}",
                            $"{city.Sights.Count}",
                            $"{seconds:0.0} s",
                            $"{peak} MB",
                            $"{plans.Percentile(50):0} ms"
                        )
                    );
                }
            }
        );
        return command;
    }
}
