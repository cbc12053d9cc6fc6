using BotPlanner.Planning.Cities;
using BotPlanner.Planning.Geometry;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Requests;
using BotPlanner.Planning.Travel;
using NodaTime;

namespace BotPlanner.Planning.Hybrid;

/// <summary>Ideas for meals: well known, a short walk away, likely to be open, and a new one each time.</summary>
internal sealed class Eateries(City city, TripRequest trip)
{
    private const int WalkMetres = 600;

    /// <summary>The walk there and back comes out of the meal's own time.</summary>
    private const int ThereAndBackMinutes = 16;
    private const double MetresForATier = 120;

    private readonly List<Place> all =
    [
        .. city.Places.Where(place =>
            place.Kind == PlaceKind.Food && !trip.Refuses(place) && !trip.Insists(place) && trip.Style.Suits(place)
        ),
    ];
    private readonly HashSet<string> suggested = [];

    /// <summary>Where a city lists no eatery at all, nowhere counts as short of one.</summary>
    public bool IsShortOf(GeoPoint point) => all.Count > 0 && !all.Any(place => IsNear(place, point));

    public Spot? Suggest(Spot from, LocalDate date, int start)
    {
        var point = from.Point;
        // One that takes under 45 minutes is a snack, and comes second.
        var idea = all.Where(place =>
                IsNear(place, point)
                && city.DoorsOn(place, date).EarliestStart(start, MealTime.ShortestMinutes)
                    <= start + MealTime.ShortestMinutes
            )
            .OrderBy(place => suggested.Contains(place.Id))
            .ThenBy(place => place.VisitMax < 45)
            .ThenByDescending(place => place.Popularity - (place.Point.MetresTo(point) / MetresForATier))
            .FirstOrDefault(place => IsEasyWalk(from, city.SpotOf(place)));
        suggested.Add(idea?.Id ?? "");
        return idea is null ? null : city.SpotOf(idea);
    }

    private bool IsEasyWalk(Spot from, Spot to)
    {
        var walking = city.TravelFor(trip.Style.Mobility).By(TravelMode.Walk);
        return !city.Infrastructure.HasStreets
            || walking.Typical(from, to).Minutes + walking.Typical(to, from).Minutes <= ThereAndBackMinutes;
    }

    private static bool IsNear(Place place, GeoPoint point) => place.Point.MetresTo(point) <= WalkMetres;
}
