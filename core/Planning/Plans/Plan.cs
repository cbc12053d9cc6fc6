using BotPlanner.Planning.Cities;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Time;
using BotPlanner.Planning.Travel;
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

    /// <summary>A repair leaves it where it is, for as long as it can be made.</summary>
    public bool Locked { get; init; }
    public int Minutes => End - Start;
    public TimeRange Hours => new(Start, End);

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

    /// <summary>The same sight, meal or booking of a day, whatever its times.</summary>
    public bool IsSameAs(Stop other) =>
        Kind == other.Kind
        && Purpose == other.Purpose
        && Place?.Id == other.Place?.Id
        && (
            Kind != StopKind.Booking && Purpose is not (Plans.Purpose.Shelter or Plans.Purpose.Rest) || End == other.End
        );

    public static Stop EndAt(Spot place, int departure, Leg travel) =>
        new(StopKind.End, place, departure + travel.Minutes, departure + travel.Minutes, travel);
}

/// <summary>The last stop is always the day's end.</summary>
internal sealed record PlanDay(
    LocalDate Date,
    TimeRange Hours,
    Spot From,
    IReadOnlyList<Stop> Stops,
    DayOutlook Weather
)
{
    /// <summary>Minutes kept for formalities after an arrival.</summary>
    public int ArrivalMinutes { get; init; }

    /// <summary>Minutes kept for formalities before a departure.</summary>
    public int DepartureMinutes { get; init; }
    public DayTheme? Theme { get; init; }

    /// <summary>For someone who is tired, the minute by which sightseeing ends.</summary>
    public int? EasyFrom { get; init; }

    public IEnumerable<Stop> Visits => Stops.Where(stop => stop.Kind == StopKind.Visit);

    /// <summary>Where the traveller is on setting out for the stop with that index.</summary>
    public Spot PlaceBefore(int stop) =>
        Stops.Take(stop).LastOrDefault(earlier => earlier.Place is not null)?.Place ?? From;
}

/// <summary>A must-visit or booking that is not in the plan, and what stood in its way.</summary>
internal sealed record Unplaced(Spot Place, IReadOnlyList<Obstacle> Obstacles);

/// <summary>The stops that a member asked for or likes, must-sees first.</summary>
internal sealed record Share(string Name, IReadOnlyList<Spot> Stops, string? Id = null);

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

    /// <summary>It shows data from OpenStreetMap, which must be credited.</summary>
    public bool UsesOpenStreetMap { get; init; }

    /// <summary>Sights that weather or time has cost. A favourite among them returns when there is room.</summary>
    public IReadOnlyList<string> Missed { get; init; } = [];

    /// <summary>Sights that the travellers took out, and that no repair brings back.</summary>
    public IReadOnlyList<string> Declined { get; init; } = [];
    public IEnumerable<Stop> Visits => Days.SelectMany(day => day.Visits);

    public int TravelMinutes => Days.Sum(day => day.Stops.Sum(stop => stop.Travel.Minutes));

    public PlanDay? On(LocalDate date) => Days.FirstOrDefault(day => day.Date == date);

    public Plan With(PlanDay changed) =>
        this with
        {
            Days = [.. Days.Select(day => day.Date == changed.Date ? changed : day)],
        };

    public Plan WithLock(string placeId, bool locked) =>
        DayOf(placeId) is { } day
            ? With(
                day with
                {
                    Stops =
                    [
                        .. day.Stops.Select(stop =>
                            stop.Kind == StopKind.Visit && stop.Place!.Id == placeId
                                ? stop with
                                {
                                    Locked = locked,
                                }
                                : stop
                        ),
                    ],
                }
            )
            : this;

    public PlanDay? DayOf(string placeId) =>
        Days.FirstOrDefault(day => day.Visits.Any(stop => stop.Place!.Id == placeId));

    public bool Includes(string placeId) =>
        Days.Any(day =>
            day.Stops.Any(stop => stop.Kind is StopKind.Visit or StopKind.Booking && stop.Place?.Id == placeId)
        );
}
