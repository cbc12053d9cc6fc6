using BotPlanner.Planning.Cities;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Requests;
using BotPlanner.Planning.Weather;

namespace BotPlanner.Planning.Paper;

/// <summary>The published method with the smallest repairs. docs/paper.md lists them.</summary>
internal static class PaperEngine
{
    private const int MostPrepared = 200;

    public static Plan Plan(City city, TripRequest request, Forecast forecast, int seed)
    {
        var chosen = Choose(Evolve(city, request, forecast, seed).Population, request.Style.Diversity);
        var days = CategoryGuarantee
            .Apply(chosen.Days, request.Wishes.Interested, capacityIsHard: request.Style.MaxStopsPerDay is not null)
            .Select(route => PaperTimetable.Of(city, route))
            .ToList();
        var routes = days.ConvertAll(day => day.Route);
        var visited = routes.SelectMany(route => route.Sights).Select(sight => sight.Place.Id);
        var closedDoors =
            from route in routes
            from visit in route.Visits
            where !visit.Open
            select new Warning.NotOpen(
                route.Day.Request.Date,
                city.SpotOf(visit.Sight.Place),
                new(visit.Start, visit.End)
            );
        return new(
            Engine.Paper,
            seed,
            [.. days.Select(day => day.Day)],
            [
                .. request
                    .Wishes.MustVisit.Except(visited)
                    .Select(city.Find)
                    .OfType<Place>()
                    .Select(place => Explain(city, request, place)),
                .. request.Bookings.Select(booking => new Unplaced(booking.Place, [new Obstacle.NotPlannedByEngine()])),
            ],
            [.. IgnoredFields(request).Select(field => new Warning.FieldIgnored(Engine.Paper, field)), .. closedDoors]
        );
    }

    public static Evolved Evolve(City city, TripRequest request, Forecast forecast, int seed)
    {
        var random = new Random(seed);
        var operators = new Operators(
            MustVisitAllocation.Allocate(Days(city, request, forecast)),
            request.Style.Diversity,
            random
        );
        return new Evolution(operators, request.Wishes, random).Run();
    }

    public static IReadOnlyList<PaperDay> Days(City city, TripRequest request, Forecast forecast)
    {
        var places = city
            .Sights.Union(request.Wishes.MustVisit.Select(city.Find).OfType<Place>())
            .Where(place => !request.Wishes.Refuses(place))
            .ToList();
        List<Spot> likely =
        [
            .. places.Take(MostPrepared).Select(city.SpotOf),
            .. request.Days.SelectMany(day => new[] { day.From, day.To }).Distinct(),
        ];
        PaperDay.TravelIn(city, request).Prepare(likely, likely);
        return [.. request.Days.Select(day => new PaperDay(city, request, day, forecast, places))];
    }

    private static Unplaced Explain(City city, TripRequest request, Place place) =>
        Obstacles.Explain(
            city,
            request with
            {
                Members = [],
            },
            place,
            request.Days.Select(day =>
                Obstacles.On(
                    day,
                    city,
                    place,
                    PaperDay.TravelIn(city, request).Typical(day.From, city.SpotOf(place)).Minutes,
                    PaperDay.TravelIn(city, request).Typical(city.SpotOf(place), day.To).Minutes
                )
            ),
            new Obstacle.NoRoom()
        );

    private static Individual Choose(IReadOnlyList<Individual> fittestFirst, bool diversity)
    {
        var valid = fittestFirst.Where(individual => individual.Days.All(day => day.KeepsOpeningHours)).ToList();
        var choices = valid.Count > 0 ? valid : fittestFirst;
        return choices.FirstOrDefault(individual => diversity && individual.Days.All(day => day.IsDiverse))
            ?? choices[0];
    }

    private static IEnumerable<string> IgnoredFields(TripRequest request) =>
        new (string Field, bool Asked)[]
        {
            ("pace", request.Style.Pace is not null),
            ("meals", request.Style.Meals == true),
            ("rest", request.Style.Rest is not null),
            ("stepFree", request.Style.StepFree),
            ("children", request.Style.Children),
            ("budget", request.Style.Budget is not null),
            ("diet", request.Wishes.Diets.Count > 0),
            ("cuisines", request.Wishes.Cuisines.Count > 0),
            ("avoidCrowds", request.Style.AvoidCrowds),
            ("areas", request.Style.Areas.Count > 0 || request.Days.Any(day => day.Area is not null)),
            ("bookings", request.Bookings.Count > 0),
            ("members", request.Members.Count > 0),
            ("ideas", request.Ideas.Count > 0),
        }
            .Where(entry => entry.Asked)
            .Select(entry => entry.Field);
}
