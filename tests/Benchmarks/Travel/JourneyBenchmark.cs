using System.CommandLine;
using BotPlanner.Fakes.Journeys;

namespace BotPlanner.Benchmarks.Travel;

internal static class JourneyBenchmark
{
    public static Command Command()
    {
        var command = new Command("journeys", "Walks and rides against their references, and the time of one journey.");
        command.SetAction(_ =>
        {
            var porto = References.Porto();
            Console.WriteLine(Markdown.Header("Check", "Cases", "Result"));
            Walks("Walks in Porto", References.PortoWalks(porto));
            Walks("Walks in Macao", References.MacaoWalks());
            Arrivals(
                "Stop to stop in Porto",
                References.StopToStop("porto/oracle-stop-to-stop.csv", References.PortoFeeds)
            );
            Arrivals(
                "Stop to stop in São Paulo",
                References.StopToStop("sao-paulo/oracle-stop-to-stop.csv", "sao-paulo/sptrans.gtfs.zip")
            );
            var cases = Mmri.Run().ToList();
            Console.WriteLine(
                Markdown.Row(
                    "MMRI",
                    $"{cases.Count + Mmri.Listed.Count}",
                    $"{cases.Count(one => one.Found == one.Expected)} pass, {Mmri.Listed.Count} are listed"
                )
            );
            cases.FindAll(one => one.Found != one.Expected).ForEach(one => Console.Error.WriteLine(one));
            foreach (
                var (name, city) in new[]
                {
                    ("Door to door in Porto", porto),
                    ("… with hills, which the reference lacks", References.Porto(withHills: true)),
                }
            )
            {
                var journeys = References.DoorToDoor(city);
                var spare = journeys.ConvertAll(journey => journey.Ask().Minutes - journey.Least);
                var times = journeys.ConvertAll(journey => SpeedBenchmark.Milliseconds(() => journey.Ask()));
                Console.WriteLine(
                    Markdown.Row(
                        name,
                        $"{spare.Count}",
                        $"{spare.Count(minutes => minutes < -3) / (double)spare.Count:0.0%} over 3 min too little; spare {spare.Percentile(50):0.0} min, p90 {spare.Percentile(90):0.0}; "
                            + $"{times.Percentile(50):0.00} ms a journey, p99 {times.Percentile(99):0.0}"
                    )
                );
            }
        });
        return command;
    }

    private static void Walks(string name, List<double> shares) =>
        Console.WriteLine(
            Markdown.Row(
                name,
                $"{shares.Count}",
                $"Differ by {shares.ConvertAll(Math.Abs).Percentile(50):0.0%}, p90 {shares.ConvertAll(Math.Abs).Percentile(90):0.0%}"
            )
        );

    private static void Arrivals(string name, List<double> later) =>
        Console.WriteLine(
            Markdown.Row(
                name,
                $"{later.Count}",
                $"{later.Count(seconds => seconds == 0) / (double)later.Count:0.0%} equal"
            )
        );
}
