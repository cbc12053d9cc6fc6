using BotPlanner.Planning.Places;
using BotPlanner.Planning.Plans;

namespace BotPlanner.Fakes;

/// <summary>Judges a day in Macao by the map alone, not by the planner's own idea of it.</summary>
internal static class PlanGeography
{
    /// <summary>The bridges run across this latitude, and no land does.</summary>
    private const double Channel = 22.172;

    extension(PlanDay day)
    {
        public int Crossings =>
            day
                .Stops.Select(stop => stop.Place)
                .OfType<Spot>()
                .Prepend(day.From)
                .Select(spot => spot.Point.Lat > Channel)
                .ToList()
                is var north
                ? north.Zip(north.Skip(1)).Count(pair => pair.First != pair.Second)
                : 0;
    }
}
