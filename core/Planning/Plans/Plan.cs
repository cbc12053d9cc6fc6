using BotPlanner.Planning.Places;
using BotPlanner.Planning.Text;
using BotPlanner.Planning.Time;
using BotPlanner.Planning.Weather;
using NodaTime;

namespace BotPlanner.Planning.Plans;

internal enum Engine
{
    Hybrid,
    Paper,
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

    /// <summary>The meals that the travellers do without.</summary>
    public IReadOnlyList<Purpose> Skipped { get; init; } = [];

    public SideTrip? SideTrip { get; init; }

    public Split? Split => Split.Of(this);

    /// <summary>Those of both parties.</summary>
    public IEnumerable<Stop> EveryStop => SideTrip is null ? Stops : Stops.Concat(SideTrip.Own);

    public IEnumerable<Visit> Visits => Stops.OfType<Visit>();

    public DayEnd Ending => (DayEnd)Stops[^1];

    /// <summary>Each stop's id. One that comes again, as a second spell of shelter does, is numbered.</summary>
    public IEnumerable<string> StopIds =>
        Stops.Select(
            (stop, index) =>
                Stops.Take(index).Count(earlier => earlier.Id == stop.Id) is > 0 and var repeats
                    ? StableKey.Join(stop.Id, repeats + 1)
                    : stop.Id
        );

    /// <summary>With the stops of that member's party as its own. Null is the main party.</summary>
    public PlanDay SeenBy(string? member) =>
        Split is { } split && split.Side.IsTurned != split.Side.Members.Contains(member) ? split.Turned() : this;

    /// <summary>With one stop in the place of another, for the same people.</summary>
    public PlanDay WithStandIn(Stop gone, Stop standIn)
    {
        string[] Renamed(IEnumerable<string> ids) => [.. ids.Select(id => id == gone.Id ? standIn.Id : id)];
        return WithEachStop(stop => stop == gone ? standIn : stop) with
        {
            SideTrip = SideTrip is { } side
                ? side with
                {
                    Before = Renamed(side.Before),
                    After = Renamed(side.After),
                }
                : null,
        };
    }

    public PlanDay WithEachStop(Func<Stop, Stop> change) => this with { Stops = [.. Stops.Select(change)] };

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
    public IEnumerable<Visit> Visits => Days.SelectMany(day => day.Visits);

    public IEnumerable<Stop> Stops => Days.SelectMany(day => day.Stops);

    public int TravelMinutes => Days.Sum(day => day.Stops.Sum(stop => stop.Travel.Minutes));

    public bool IsSplit => Days.Any(day => day.SideTrip is not null);

    /// <inheritdoc cref="PlanDay.SeenBy"/>
    public Plan SeenBy(string? member) =>
        IsSplit ? this with { Days = [.. Days.Select(day => day.SeenBy(member))] } : this;

    /// <summary>Without those who have left. Nobody is sent off alone by that: the last one stays with the main party.</summary>
    public Plan WithSideTripsOf(Func<string, bool> isMember) =>
        this with
        {
            Days =
            [
                .. Days.Select(day =>
                    day.SideTrip?.Members.Where(isMember).ToList() switch
                    {
                        null => day,
                        var left when left.Count == day.SideTrip.Members.Count => day,
                        { Count: < 2 } => day.SeenBy(null) with { SideTrip = null },
                        var left => day with { SideTrip = day.SideTrip with { Members = left } },
                    }
                ),
            ],
        };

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
                            stop is Visit visit && visit.SightId == placeId ? visit with { Locked = locked } : stop
                        ),
                    ],
                }
            )
            : this;

    public PlanDay? DayOf(string placeId) =>
        Days.FirstOrDefault(day => day.Visits.Any(stop => stop.Place.Id == placeId));

    public bool Includes(string placeId) =>
        Days.Any(day =>
            day.EveryStop.Any(stop => stop.Kind is StopKind.Visit or StopKind.Booking && stop.Place?.Id == placeId)
        );
}
