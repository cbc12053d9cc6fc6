using System.CommandLine;
using System.Diagnostics;
using BotPlanner.Fakes;
using BotPlanner.Planning;
using BotPlanner.Planning.Hybrid;
using BotPlanner.Planning.Plans;

namespace BotPlanner.Benchmarks;

internal static class SpeedBenchmark
{
    private const int Seeds = 10;

    public static Command Command()
    {
        var command = new Command(
            "speed",
            "Three Macao days: the time, and the value against a search of 100 times the steps."
        );
        command.SetAction(_ =>
        {
            (string Name, Planning.Requests.TripRequest Trip, bool Rain)[] cases =
            [
                ("Default, from Hotel Lisboa", Trips.Days(3), false),
                ("Default, from Cotai", Trips.Days(3, from: "venetian"), false),
                (
                    "Museums, over a Monday, rain from 14:00",
                    Trips.Days(3, """ "interested": ["museum"] """, "2027-03-13"),
                    true
                ),
            ];
            Enumerable
                .Range(0, 10)
                .ToList()
                .ForEach(seed =>
                    Planner.Plan(
                        Engine.Hybrid,
                        seed % 2 == 0 ? Trips.Macao : Trips.MacaoAlone,
                        Trips.Days(2),
                        Planning.Weather.Forecast.None,
                        seed
                    )
                );
            Console.WriteLine(
                Markdown.Header(
                    "Three days",
                    "Median",
                    "Slowest",
                    "Against straight lines",
                    "Value short, mean",
                    "Value short, worst"
                )
            );
            foreach (var (name, trip, rain) in cases)
            {
                var forecast = rain ? Skies.RainFromTwo(trip) : Skies.Clear(trip);
                double Time(Planning.Cities.City city, int seed) =>
                    Milliseconds(() => Planner.Plan(Engine.Hybrid, city, trip, forecast, seed));

                // In turn, so that both meet the same machine.
                var pairs = Enumerable
                    .Range(1, Seeds)
                    .Select(seed => (Real: Time(Trips.Macao, seed), Straight: Time(Trips.MacaoAlone, seed)))
                    .ToList();
                var times = pairs.ConvertAll(pair => pair.Real);
                var model = new TripModel(Trips.Macao, trip, forecast);
                double Value(int seed, int effort) => model.ValueOf(HybridEngine.Search(model, seed, effort));
                var reference = Value(seed: 0, effort: 100);
                var gaps = Enumerable.Range(1, Seeds).Select(seed => 1 - (Value(seed, effort: 1) / reference)).ToList();
                Console.WriteLine(
                    Markdown.Row(
                        name,
                        $"{times.Percentile(50):0} ms",
                        $"{times.Max():0} ms",
                        $"{pairs.ConvertAll(pair => pair.Real / pair.Straight).Percentile(50):0.00} times",
                        $"{gaps.Average():0.00%}",
                        $"{gaps.Max():0.00%}"
                    )
                );
            }
        });
        return command;
    }

    public static double Milliseconds(Action work)
    {
        var start = Stopwatch.GetTimestamp();
        work();
        return Stopwatch.GetElapsedTime(start).TotalMilliseconds;
    }
}
