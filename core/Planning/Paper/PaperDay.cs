using BotPlanner.Planning.Cities;
using BotPlanner.Planning.Hours;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Requests;
using BotPlanner.Planning.Travel;
using BotPlanner.Planning.Weather;

namespace BotPlanner.Planning.Paper;

/// <summary>A sight as one day's candidate pool holds it.</summary>
/// <param name="Index">The same for this sight on every day.</param>
internal sealed record Candidate(
    int Index,
    Place Place,
    Spot Spot,
    double Score,
    int Stay,
    Doors Doors,
    bool Liked,
    bool Required
);

/// <summary>One day's time budget, weather and ranked candidate pool.</summary>
internal sealed class PaperDay
{
    private const int DefaultCapacity = 6;

    public PaperDay(City city, TripRequest trip, DayRequest request, Forecast forecast, IReadOnlyList<Place> places)
    {
        Request = request;
        Travel = TravelIn(city, trip);
        Capacity = trip.Style.MaxStopsPerDay ?? DefaultCapacity;
        Weather = DayOutlook.Of(forecast, city.Zone, request.Date, request.Hours);
        Condition = Weather.AsOneCondition().FeltBy(trip.Style.WeatherSensitive);
        Pool =
        [
            .. places
                .Select(
                    (place, index) =>
                    {
                        var liked = trip.Wishes.Likes(place);
                        var required = trip.Wishes.Insists(place);
                        var stay = liked || required ? place.VisitMax : place.VisitMin;
                        return new Candidate(
                            index,
                            place,
                            city.SpotOf(place),
                            city.Scores.Clipped(place, Condition, liked),
                            stay,
                            city.DoorsOn(place, request.Date),
                            liked,
                            required
                        );
                    }
                )
                .Where(candidate => candidate.Doors.Open.Any(request.Hours.Overlaps))
                .OrderByDescending(candidate => candidate.Score),
        ];
    }

    public DayRequest Request { get; }
    public ITravel Travel { get; }
    public int Capacity { get; }
    public DayOutlook Weather { get; }
    public Condition Condition { get; }

    /// <summary>What is open that day and not avoided, best first.</summary>
    public IReadOnlyList<Candidate> Pool { get; }

    public int Budget => Request.Hours.Minutes;

    /// <summary>What must-visits and the category guarantee leave free.</summary>
    public double Buffer => Math.Min(30, 0.1 * Budget);

    /// <summary>Where nothing better is known, the paper's own estimate, which knows no outings.</summary>
    public static ITravel TravelIn(City city, TripRequest trip) =>
        new Mobility(AvoidsSteps: false, IsGentle: false, trip.Style.Transport) is var mobility
        && city.Infrastructure.IsEmpty
            ? new EstimatedTravel(_ => null, mobility)
            : city.TravelFor(mobility);
}
