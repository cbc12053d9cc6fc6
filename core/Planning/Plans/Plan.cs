using BotPlanner.Planning.Hours;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Weather;
using NodaTime;

namespace BotPlanner.Planning.Plans;

internal enum Engine { Paper }

internal enum StopKind { Visit, End }

/// <param name="Place">Null means "where you are".</param>
/// <param name="Travel">The leg that leads here.</param>
internal sealed record Stop(StopKind Kind, Spot? Place, int Start, int End, Leg Travel)
{
    public bool Indoor { get; init; }
    public bool HoursAssumed { get; init; }

    public int Minutes => End - Start;

    public static Stop Visit(City city, Place place, int start, int end, Leg travel) =>
        new(StopKind.Visit, city.SpotOf(place), start, end, travel) { Indoor = place.Indoor, HoursAssumed = city.HasAssumedHours(place) };

    public static Stop EndAt(Spot place, int departure, Leg travel) =>
        new(StopKind.End, place, departure + travel.Minutes, departure + travel.Minutes, travel);
}

/// <summary>The last stop is always the day's end.</summary>
internal sealed record PlanDay(LocalDate Date, TimeRange Hours, Spot From, IReadOnlyList<Stop> Stops, DayOutlook Weather)
{
    public IEnumerable<Stop> Visits => Stops.Where(stop => stop.Kind == StopKind.Visit);

    /// <summary>Where the traveller is on setting out for the stop with that index.</summary>
    public Spot PlaceBefore(int stop) => Stops.Take(stop).LastOrDefault(earlier => earlier.Place is not null)?.Place ?? From;
}

/// <summary>A must-visit or booking that is not in the plan, and what stood in its way.</summary>
internal sealed record Unplaced(Spot Place, IReadOnlyList<Obstacle> Obstacles);

internal sealed record Plan(Engine Engine, int Seed, IReadOnlyList<PlanDay> Days, IReadOnlyList<Unplaced> Unplaced, IReadOnlyList<Warning> Warnings)
{
    public bool Includes(string placeId) => Days.Any(day => day.Stops.Any(stop => stop.Kind != StopKind.End && stop.Place?.Id == placeId));
}
