using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Requests;
using BotPlanner.Planning.Weather;

namespace BotPlanner.Planning.Replanning;

/// <summary>Where a plan meets weather that it should dodge.</summary>
internal static class Wetness
{
    /// <summary>Drizzle is not worth a change of plan.</summary>
    public static bool Meets(Stop stop, IEnumerable<Exposure> exposures) => Minutes(stop, exposures) > 0;

    public static int Minutes(Stop stop, IEnumerable<Exposure> exposures) =>
        stop is Visit { Indoor: false }
            ? exposures
                .Where(exposure => exposure.Condition > Condition.Drizzle)
                .Sum(exposure => Math.Max(0, exposure.Hours.Intersect(stop.Hours).Minutes))
            : 0;

    public static IReadOnlyList<Exposure> Of(DayOutlook outlook, PlanDay day, TripStyle style) =>
        Exposure.Of(outlook, day.Hours, day.Hours, style.WeatherSensitive);
}
