using System.CommandLine;
using BotPlanner.Fakes;
using BotPlanner.Planning;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Replanning;
using BotPlanner.Planning.Requests;
using BotPlanner.Planning.Time;
using BotPlanner.Planning.Travel;
using BotPlanner.Planning.Weather;
using NodaTime;

namespace BotPlanner.Benchmarks.Weather;

/// <summary>Lives each of 200 trips four times, from the same plan and in the same weather.</summary>
internal static class AdaptationBenchmark
{
    private const int TripCount = 200;

    public static Command Command()
    {
        Option<int> first = new("--first-seed") { DefaultValueFactory = _ => 1 };
        var command = new Command(
            "adaptation",
            "Minutes in the rain and value seen, with no adaptation, the paper's swap, and ours."
        )
        {
            first,
        };
        command.SetAction(parsed =>
        {
            var trips = Enumerable.Range(parsed.GetValue(first), TripCount).Select(Live).ToList();
            Console.WriteLine(
                Markdown.Header(
                    "Adaptation",
                    "Minutes outdoors in rain",
                    "… at sights",
                    "… walking and waiting",
                    "Base scores seen",
                    "Scores in the weather met"
                )
            );
            foreach (
                var (way, name) in new[]
                {
                    "None",
                    "The paper's next-stop swap",
                    "Ours, without taxis",
                    "Ours, taking the taxi where it is advised",
                }.Index()
            )
            {
                double Mean(Func<Lived, double> figure) => trips.Average(trip => figure(trip.Ways[way]));
                Console.WriteLine(
                    Markdown.Row(
                        name,
                        $"{Mean(one => one.AtSights + one.Walking):0.0}",
                        $"{Mean(one => one.AtSights):0.0}",
                        $"{Mean(one => one.Walking):0.0}",
                        $"{Mean(one => one.BaseValue):0.00}",
                        $"{Mean(one => one.WeatherValue):0.00}"
                    )
                );
            }

            List<double> repairs = [.. trips.SelectMany(trip => trip.Repairs)];
            Console.WriteLine(
                $"\n{repairs.Count} repairs: median {repairs.Percentile(50):0} ms, p95 {repairs.Percentile(95):0} ms, slowest {repairs.Max():0} ms"
            );
        });
        return command;
    }

    private static (Lived[] Ways, List<double> Repairs) Live(int seed)
    {
        var random = new Random(seed);
        var hotel = random.GetItems([.. Trips.Macao.Places.Where(place => place.Kind == PlaceKind.Hotel)], 1)[0];
        var request = Trips.Days(
            random.Next(1, 5),
            $"\"interested\": [\"{random.GetItems([.. Trips.Macao.Categories], 1)[0]}\"]",
            Trips.Iso(Trips.Date("2027-03-01").PlusDays(random.Next(200))),
            hotel.Id
        );
        var weather = new FickleWeather(request, random);
        var plan = Planner.Plan(
            Engine.Hybrid,
            Trips.Macao,
            request,
            weather.ForecastAt(Skies.At(request.Days[0].Date, -4)),
            seed
        );
        var ours = new Voyage(request, plan);
        var lived = request.Days.SelectMany(day => Ours(ours, day, weather, takesTaxis: false)).ToList();
        var riding = new Voyage(request, plan);
        return (
            [
                Measure(Stops(plan), weather),
                Measure(Stops(Papers(request, plan, weather)), weather),
                Measure(lived, weather),
                Measure(request.Days.SelectMany(day => Ours(riding, day, weather, takesTaxis: true)), weather),
            ],
            ours.Repairs
        );
    }

    private static IEnumerable<(LocalDate, Stop)> Stops(Plan plan) =>
        plan.Days.SelectMany(day => day.Stops.Select(stop => (day.Date, stop)));

    // On leaving each stop, and the hotel: if it rains and the next is outdoors, take the best indoor place instead.
    private static Plan Papers(TripRequest request, Plan plan, FickleWeather weather)
    {
        foreach (var date in request.Days.Select(day => day.Date))
        {
            for (var next = 0; plan.On(date) is { } day && next < day.Stops.Count; next++)
            {
                var minute = next == 0 ? day.Hours.Start : day.Stops[next - 1].End;
                if (
                    day.Stops[next] is Visit { Indoor: false }
                    && weather.At(ClockTime.InstantOf(date, minute, Trips.Macao.Zone)).IsBad
                    && IndoorSwaps
                        .Find(
                            Trips.Macao,
                            request,
                            plan,
                            new(date, [.. day.Stops.Take(next)], day.PlaceBefore(next), minute)
                        )
                        .FirstOrDefault()
                        is { } swap
                )
                {
                    plan = plan.With(swap.Day);
                }
            }
        }

        return plan;
    }

    // The traveller keeps to the plan, sends /done on leaving each stop, and accepts every offer.
    private static IEnumerable<(LocalDate, Stop)> Ours(
        Voyage trip,
        DayRequest day,
        FickleWeather weather,
        bool takesTaxis
    )
    {
        for (var minute = 7 * 60; minute <= day.Hours.End + 60; minute++)
        {
            trip.SetClock(day.Date, minute);
            var next = trip.Today!.Next;
            var leaves = next.Kind != StopKind.End && minute >= next.End;
            if (!leaves && minute % 5 != 0)
            {
                continue;
            }

            trip.Forecast = weather.ForecastAt(trip.Now);
            if (leaves)
            {
                trip.Type("/done");
            }
            else
            {
                trip.Watch();
            }

            if (leaves || trip.TryTap("Move on"))
            {
                yield return (day.Date, next with { End = minute });
            }

            Array.ForEach(["Swap", "Show a better plan", "Rearrange", "Apply", "Apply"], label => trip.TryTap(label));
            if (takesTaxis && trip.TryTaxi())
            {
                trip.TryTap("Apply");
            }
        }

        yield return (day.Date, trip.Today!.Day.Stops[^1]);
    }

    private static Lived Measure(IEnumerable<(LocalDate Date, Stop Stop)> stops, FickleWeather weather)
    {
        var lived = new Lived(0, 0, 0, 0);
        foreach (var (date, stop) in stops)
        {
            List<Condition> Minutes(int start, int count) =>
                [
                    .. Enumerable
                        .Range(start, count)
                        .Select(minute => weather.At(ClockTime.InstantOf(date, minute, Trips.Macao.Zone))),
                ];
            var (there, sight) = (
                Minutes(stop.Start, stop.Minutes),
                stop.Kind == StopKind.Visit ? Trips.Macao[stop.Place!.Id!] : null
            );

            // A visit that is cut short of its shortest stay counts in part.
            var share = sight is null ? 0 : Math.Min(1, stop.Minutes / (double)sight.VisitMin);
            lived = new(
                lived.AtSights + (sight is { Indoor: false } ? there.Count(condition => condition.IsBad) : 0),
                lived.Walking
                    + stop.Travel.Timed()
                        .SelectMany(step =>
                            Minutes(
                                step.Leaves - step.Segment.Wait,
                                step.Segment.Mode == TravelMode.Walk ? step.Segment.Minutes : step.Segment.Wait
                            )
                        )
                        .Count(condition => condition.IsBad),
                lived.BaseValue + (sight is null ? 0 : share * Trips.Macao.Scores.Base(sight)),
                lived.WeatherValue
                    + (
                        share == 0
                            ? 0
                            : share
                                * there.Average(condition =>
                                    Trips.Macao.Scores.Clipped(sight!, condition, interested: false)
                                )
                    )
            );
        }

        return lived;
    }

    private sealed record Lived(double AtSights, double Walking, double BaseValue, double WeatherValue);
}
