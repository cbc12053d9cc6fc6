using System.CommandLine;
using System.Diagnostics;
using BotPlanner.Fakes;
using BotPlanner.Planning;
using BotPlanner.Planning.Cities;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Requests;
using BotPlanner.Planning.Weather;

namespace BotPlanner.Benchmarks;

internal static class ScaleBenchmark
{
    public static Command Command()
    {
        var command = new Command("scale", "Time and memory as days and sights grow, in a synthetic city.");
        command.SetAction(_ =>
        {
            Console.WriteLine(Markdown.Header("Sights", "Days", "Time", "Peak memory so far"));
            Time(sights: 200, days: 2);
            foreach (var (sights, days) in new[] { (500, 7), (2000, 3), (2000, 7), (8000, 7), (2000, 14), (2000, 30) })
            {
                Console.WriteLine(
                    Markdown.Row(
                        $"{sights}",
                        $"{days}",
                        $"{Time(sights, days):0} ms",
                        $"{Process.GetCurrentProcess().PeakWorkingSet64 / 1_000_000} MB"
                    )
                );
            }
        });
        return command;
    }

    // Copies of Macao's sights, scattered over 11 by 10 km in 25 quarters.
    private static double Time(int sights, int days)
    {
        var random = new Random(1);
        var places = Enumerable
            .Range(0, sights)
            .Select(number =>
            {
                var (north, east, model) = (
                    random.NextDouble(),
                    random.NextDouble(),
                    Trips.Macao.Sights[number % Trips.Macao.Sights.Count]
                );
                return model with
                {
                    Id = $"s{number}",
                    PartOf = null,
                    Point = new(22.1 + (north / 10), 113.5 + (east / 10)),
                    Area = $"{(int)(north * 5)}-{(int)(east * 5)}",
                };
            });
        var city = new City(new("synthetic", "Synthetic", Trips.Macao.Zone), places, Trips.Macao.Holidays);
        var trip = new TripRequest([
            .. Enumerable
                .Range(0, days)
                .Select(day => new DayRequest(
                    Trips.Date("2027-03-15").PlusDays(day),
                    DayRequest.DefaultHours,
                    city.DefaultStart,
                    city.DefaultStart
                )),
        ]);
        return SpeedBenchmark.Milliseconds(() =>
            Planner.Plan(Engine.Hybrid, city, trip, Forecast.Always(Condition.Clear), seed: 1)
        );
    }
}
