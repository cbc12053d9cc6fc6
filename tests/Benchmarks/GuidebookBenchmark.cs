using System.CommandLine;
using BotPlanner.Bot.Cli;
using BotPlanner.Fakes;
using BotPlanner.Planning;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Requests;
using BotPlanner.Planning.Weather;

namespace BotPlanner.Benchmarks;

/// <summary>
/// Whether plans hold what a guidebook would, from hotels drawn at random and starting on each weekday.
/// </summary>
internal static class GuidebookBenchmark
{
    private const int HotelsASide = 7;

    public static Command Command()
    {
        var command = new Command("guidebook", "The quality of plans in Macao.");
        command.SetAction(_ =>
        {
            var random = new Random(1);
            List<Start> Side(Func<Place, bool> holds) =>
                [
                    .. Trips
                        .Macao.Places.Where(place => place.Kind == PlaceKind.Hotel && holds(place))
                        .OrderBy(_ => random.Next())
                        .Take(HotelsASide)
                        .Select((hotel, index) => new Start(hotel.Id, index)),
                ];
            var sides = new[]
            {
                Side(hotel => hotel.Area is not ("cotai" or "taipa" or "coloane")),
                Side(hotel => hotel.Area == "cotai"),
            }
                .Select(Measure)
                .ToList();
            Console.WriteLine(Markdown.Header("Case", "From the peninsula", "From Cotai"));
            sides[0]
                .Zip(sides[1])
                .ToList()
                .ForEach(row => Console.WriteLine(Markdown.Row(row.First.Case, row.First.Figure, row.Second.Figure)));
        });
        return command;
    }

    private static List<(string Case, string Figure)> Measure(List<Start> starts)
    {
        List<Plan> Plans(int days, Func<TripRequest, Forecast> sky, string more = "") =>
            [.. starts.AsParallel().AsOrdered().Select(start => start.Plan(days, sky, more))];
        List<Plan> Interests(int quality, int travel, int preference) =>
            [
                .. Trips
                    .Macao.Categories.Index()
                    .AsParallel()
                    .AsOrdered()
                    .Select(category =>
                        starts[category.Index % starts.Count]
                            .Plan(
                                2,
                                Skies.Clear,
                                $$""" "interested": ["{{category.Item}}"], "weights": {"quality": {{quality}}, "travel": {{travel}}, "preference": {{preference}}} """
                            )
                    ),
            ];
        static string Range(IEnumerable<int> values) =>
            values.ToList() is var all && all.Min() == all.Max() ? $"{all[0]}" : $"{all.Min()} to {all.Max()}";
        static List<int> Liked(List<Plan> plans) =>
            [
                .. plans.Zip(Trips.Macao.Categories, (plan, category) =>
                    plan.Sights.Count(sight => sight.Category == category)
                ),
            ];
        static string Change(double from, double to) => $"{from:0.0} to {to:0.0} ({(to / from) - 1:+0%;-0%})";

        var (clear, rain, storm) = (
            Plans(3, Skies.Clear),
            Plans(2, Skies.RainFromTwo),
            Plans(2, _ => Forecast.Always(Condition.ExtremeWeather))
        );
        var unchanged = Plans(2, Skies.Clear)
            .Zip(Plans(2, trip => Skies.Hourly(trip, (_, hour) => hour == 3 ? Condition.ShowerRain : Condition.Clear)))
            .Count(pair => PlanJson.Write(pair.First, Trips.Macao) == PlanJson.Write(pair.Second, Trips.Macao));
        var (balanced, famous, compact, personal) = (
            Interests(4, 3, 3),
            Interests(8, 1, 1),
            Interests(1, 8, 1),
            Interests(1, 1, 8)
        );
        return
        [
            ("Three clear days: of the 6 top sights", Range(clear.Select(plan => plan.Famous(10)))),
            ("… of the 16 at popularity 9 or more", Range(clear.Select(plan => plan.Famous(9)))),
            (
                "… days with lunch",
                Range(
                    clear.Select(plan => plan.Days.Count(day => day.Stops.Any(stop => stop.Purpose == Purpose.Lunch)))
                )
            ),
            ("… minutes of travel", Range(clear.Select(plan => plan.TravelMinutes))),
            (
                "… most days in one quarter",
                Range(
                    clear.Select(plan =>
                        plan.Days.SelectMany(day =>
                                day.Visits.Select(stop => Trips.Macao[stop.Place!.Id!].Area).Distinct()
                            )
                            .CountBy(area => area)
                            .Max(area => area.Value)
                    )
                )
            ),
            (
                "Two days, rain from 14:00: outdoor minutes in it",
                Range(rain.Select(plan => plan.OutdoorMinutes(14, 24)))
            ),
            ("… of the 6 top sights", Range(rain.Select(plan => plan.Famous(10)))),
            ("Thunderstorms: outdoor stops", Range(storm.Select(plan => plan.Visits.Count(stop => !stop.Indoor)))),
            ("… stops a day", Range(storm.SelectMany(plan => plan.Days).Select(day => day.Visits.Count()))),
            ("A shower at 03:00: plans unchanged", $"{unchanged} of {starts.Count}"),
            ("One interest: such stops in two days", $"{Liked(balanced).Average():0.0} ({Range(Liked(balanced))})"),
            (
                "8:1:1: sights at 9 or more",
                Change(balanced.Average(plan => plan.Famous(9)), famous.Average(plan => plan.Famous(9)))
            ),
            (
                "1:8:1: minutes of travel",
                Change(balanced.Average(plan => plan.TravelMinutes), compact.Average(plan => plan.TravelMinutes))
            ),
            ("1:1:8: liked stops", Change(Liked(balanced).Average(), Liked(personal).Average())),
            (
                "Any of these sliders: stops a day",
                Range(
                    new[] { balanced, famous, compact, personal }
                        .SelectMany(plans => plans)
                        .SelectMany(plan => plan.Days)
                        .Select(day => day.Visits.Count())
                )
            ),
        ];
    }

    private sealed record Start(string Hotel, int Index)
    {
        public Plan Plan(int days, Func<TripRequest, Forecast> sky, string more)
        {
            var trip = Trips.Days(days, more, Trips.Iso(Trips.Date("2027-03-15").PlusDays(Index)), Hotel);
            return Planner.Plan(Engine.Hybrid, Trips.Macao, trip, sky(trip), seed: Index + 1);
        }
    }
}
