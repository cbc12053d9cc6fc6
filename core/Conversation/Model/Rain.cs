using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Replanning;
using BotPlanner.Planning.Weather;

namespace BotPlanner.Conversation.Model;

/// <summary>Where a trip's plan meets rain.</summary>
internal static class Rain
{
    public const int LeastWetMinutes = 10;

    public static IReadOnlyList<Exposure> Exposures(Context context, Trip trip, PlanDay day, Forecast forecast) =>
        Wetness.Of(
            DayOutlook.Of(forecast.Observed(context.Now), context.City.Zone, day.Date, day.Hours),
            day,
            trip.Request.Style
        );

    /// <summary>Whatever rain the plan was made for is no news.</summary>
    public static PlannedTrip Accepted(PlannedTrip trip) =>
        trip.With(progress =>
            progress with
            {
                RainKnown =
                [
                    .. trip
                        .Plan.Days.SelectMany(day => Wet(day, Wetness.Of(day.Weather, day, trip.Request.Style)))
                        .Select(stop => stop.SightId),
                ],
            }
        );

    public static IEnumerable<Visit> Wet(PlanDay day, IReadOnlyList<Exposure> exposures) =>
        day.Visits.Where(stop => Wetness.Minutes(stop, exposures) >= LeastWetMinutes);
}
