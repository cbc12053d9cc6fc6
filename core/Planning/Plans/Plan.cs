using BotPlanner.Planning.Hours;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Weather;
using NodaTime;

namespace BotPlanner.Planning.Plans;

internal enum Engine
{
    Hybrid,
    Paper,
}

internal enum StopKind
{
    Visit,
    Meal,
    Rest,
    Booking,
    End,
}

/// <summary>What a meal or a rest is for.</summary>
internal enum Purpose
{
    Lunch,
    Dinner,
    Rest,
    Shelter,
    DropBags,
    CollectBags,
}

internal enum Access
{
    Yes,
    Limited,
    No,
    Unknown,
}

/// <param name="Place">Null means "where you are".</param>
/// <param name="Travel">The leg that leads here.</param>
internal sealed record Stop(StopKind Kind, Spot? Place, int Start, int End, Leg Travel)
{
    public bool Indoor { get; init; }
    public bool HoursAssumed { get; init; }
    public Purpose? Purpose { get; init; }

    /// <summary>An eatery near a meal.</summary>
    public Spot? Idea { get; init; }

    /// <summary>Set on step-free trips.</summary>
    public Access? Access { get; init; }

    public int Minutes => End - Start;

    public static Stop Visit(City city, Place place, int start, int end, Leg travel, bool stepFree = false) =>
        new(StopKind.Visit, city.SpotOf(place), start, end, travel)
        {
            Indoor = place.Indoor,
            HoursAssumed = city.HasAssumedHours(place),
            Access = !stepFree
                ? null
                : place.Wheelchair switch
                {
                    Wheelchair.Yes => Plans.Access.Yes,
                    Wheelchair.Limited => Plans.Access.Limited,
                    Wheelchair.No => Plans.Access.No,
                    _ => Plans.Access.Unknown,
                },
        };

    public static Stop EndAt(Spot place, int departure, Leg travel) =>
        new(StopKind.End, place, departure + travel.Minutes, departure + travel.Minutes, travel);
}

/// <summary>The last stop is always the day's end.</summary>
internal sealed record PlanDay(LocalDate Date, TimeRange Hours, Spot From, IReadOnlyList<Stop> Stops, DayOutlook Weather)
{
    /// <summary>Minutes kept for formalities after an arrival.</summary>
    public int ArrivalMinutes { get; init; }

    /// <summary>Minutes kept for formalities before a departure.</summary>
    public int DepartureMinutes { get; init; }
    public DayTheme? Theme { get; init; }

    public IEnumerable<Stop> Visits => Stops.Where(stop => stop.Kind == StopKind.Visit);

    /// <summary>Where the traveller is on setting out for the stop with that index.</summary>
    public Spot PlaceBefore(int stop) => Stops.Take(stop).LastOrDefault(earlier => earlier.Place is not null)?.Place ?? From;
}

/// <summary>A must-visit or booking that is not in the plan, and what stood in its way.</summary>
internal sealed record Unplaced(Spot Place, IReadOnlyList<Obstacle> Obstacles);

/// <summary>The stops that a member asked for or likes, must-sees first.</summary>
internal sealed record Share(string Name, IReadOnlyList<Spot> Stops);

internal sealed record Plan(
    Engine Engine,
    int Seed,
    IReadOnlyList<PlanDay> Days,
    IReadOnlyList<Unplaced> Unplaced,
    IReadOnlyList<Warning> Warnings
)
{
    /// <summary>One for each member, in their order.</summary>
    public IReadOnlyList<Share> Shares { get; init; } = [];

    public IEnumerable<Stop> Visits => Days.SelectMany(day => day.Visits);

    public int TravelMinutes => Days.Sum(day => day.Stops.Sum(stop => stop.Travel.Minutes));

    public bool Includes(string placeId) =>
        Days.Any(day => day.Stops.Any(stop => stop.Kind is StopKind.Visit or StopKind.Booking && stop.Place?.Id == placeId));
}
