using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Requests;
using BotPlanner.Planning.Time;
using BotPlanner.Planning.Travel;
using BotPlanner.Planning.Weather;

namespace BotPlanner.Planning.Replanning;

/// <summary>Where a plan meets weather that it should dodge.</summary>
internal static class Wetness
{
    /// <summary>Drizzle is not worth a change of plan.</summary>
    public static bool Meets(Stop stop, IEnumerable<Exposure> exposures) => Minutes(stop, exposures) > 0;

    public static int Minutes(Stop stop, IEnumerable<Exposure> exposures) =>
        stop is Visit { Indoor: false } ? During(stop.Hours, exposures) : 0;

    /// <summary>Those of the visit, and those spent walking and waiting on the way to it.</summary>
    public static int MinutesWithWay(Stop stop, IReadOnlyList<Exposure> exposures) =>
        Minutes(stop, exposures)
        + stop.Travel.Timed()
            .Sum(step =>
                During(
                    new(
                        step.Leaves - step.Segment.Wait,
                        step.Leaves + (step.Segment.Mode == TravelMode.Walk ? step.Segment.Minutes : 0)
                    ),
                    exposures
                )
            );

    public static IReadOnlyList<Exposure> Of(DayOutlook outlook, PlanDay day, TripStyle style) =>
        Exposure.Of(outlook, day.Hours, day.Hours, style.WeatherSensitive);

    private static int During(TimeRange hours, IEnumerable<Exposure> exposures) =>
        exposures
            .Where(exposure => exposure.Condition > Condition.Drizzle)
            .Sum(exposure => Math.Max(0, exposure.Hours.Intersect(hours).Minutes));
}
