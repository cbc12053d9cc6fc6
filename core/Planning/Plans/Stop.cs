using System.Text.Json.Serialization;
using BotPlanner.Planning.Cities;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Requests;
using BotPlanner.Planning.Text;
using BotPlanner.Planning.Time;
using BotPlanner.Planning.Travel;

namespace BotPlanner.Planning.Plans;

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

    /// <summary>See <see cref="OwnStop"/>.</summary>
    Own,

    /// <summary>In a member's own day, a stop that they skip.</summary>
    SitOut,
}

internal enum Access
{
    Yes,
    Limited,
    No,
    Unknown,
}

/// <summary>When the travellers want a stop, for how long, or both. Repairs keep to it while it can be met.</summary>
internal sealed record OwnTimes(int? Start, int? Minutes)
{
    public OwnTimes? WithoutStart() => Minutes is null ? null : new(null, Minutes);

    public bool AreMetBy(Stop stop) => (Start ?? stop.Start) == stop.Start && (Minutes ?? stop.Minutes) == stop.Minutes;
}

/// <param name="Travel">The leg that leads here.</param>
[JsonPolymorphic(TypeDiscriminatorPropertyName = "kind")]
[JsonDerivedType(typeof(Visit), "visit")]
[JsonDerivedType(typeof(Meal), "meal")]
[JsonDerivedType(typeof(Rest), "rest")]
[JsonDerivedType(typeof(BookedStop), "booking")]
[JsonDerivedType(typeof(DayEnd), "end")]
[JsonDerivedType(typeof(OwnStop), "own")]
internal abstract record Stop(int Start, int End, Leg Travel)
{
    public abstract StopKind Kind { get; }

    /// <summary>
    /// Says what the stop is, not when, so it survives re-planning. See <see cref="PlanDay.StopIds"/>.
    /// </summary>
    public abstract string Id { get; }

    /// <summary>Null means "where you are".</summary>
    public abstract Spot? Place { get; }

    public Purpose? Purpose { get; init; }

    public OwnTimes? Wished { get; init; }

    public int Minutes => End - Start;
    public TimeRange Hours => new(Start, End);

    /// <summary>The same sight, meal or booking of a day, whatever its times.</summary>
    public bool IsSameAs(Stop other) =>
        Kind == other.Kind
        && Purpose == other.Purpose
        && (Kind == StopKind.Meal || Place?.Id == other.Place?.Id)
        && (Purpose != Plans.Purpose.Own || Id == other.Id)
        && (
            Kind != StopKind.Booking && Purpose is not (Plans.Purpose.Shelter or Plans.Purpose.Rest) || End == other.End
        );
}

internal sealed record Visit(Spot Place, int Start, int End, Leg Travel) : Stop(Start, End, Travel)
{
    public override StopKind Kind => StopKind.Visit;
    public override string Id => $"visit:{SightId}";
    public override Spot Place { get; } = Place;
    public string SightId { get; } = Place.Id ?? throw new ArgumentException("A pin is no sight.", nameof(Place));
    public bool Indoor { get; init; }
    public bool HoursAssumed { get; init; }

    /// <summary>Set on step-free trips.</summary>
    public Access? Access { get; init; }

    /// <summary>Set for a snack, where someone has a diet.</summary>
    public DietFit? Diets { get; init; }

    /// <summary>A repair leaves it where it is, for as long as it can be made.</summary>
    public bool Locked { get; init; }

    public static Visit To(City city, Place place, int start, int end, Leg travel, TripRequest? trip = null) =>
        new(city.SpotOf(place), start, end, travel)
        {
            Indoor = place.Indoor,
            HoursAssumed = city.HasAssumedHours(place),
            Access = trip is { Style.StepFree: true } ? AccessTo(place) : null,
            Diets = place.Kind == PlaceKind.Food && trip?.Diets is [_, ..] diets ? DietFit.Of(place, diets) : null,
        };

    private static Access AccessTo(Place place) =>
        place.Wheelchair switch
        {
            Wheelchair.Yes => Plans.Access.Yes,
            Wheelchair.Limited => Plans.Access.Limited,
            Wheelchair.No => Plans.Access.No,
            _ => Plans.Access.Unknown,
        };
}

/// <summary>Why a meal has no eatery. Stored by name.</summary>
internal enum Lack
{
    NoneNear,
    NoneOpen,
    NoTime,
}

internal sealed record Meal(int Start, int End, Leg Travel) : Stop(Start, End, Travel)
{
    public override StopKind Kind => StopKind.Meal;
    public override string Id => $"meal:{Purpose}";
    public override Spot? Place => Eatery;

    public Spot? Eatery { get; init; }

    /// <summary>The travellers picked the eatery themselves, so repairs keep it while they can.</summary>
    public bool IsChosen { get; init; }
    public bool HoursAssumed { get; init; }
    public string? Cuisine { get; init; }
    public int? PriceLevel { get; init; }

    public DietFit Diets { get; init; } = new([], []);

    public Lack? Lack { get; init; }

    /// <summary>In plans from before meals had eateries: one nearby, with no travel counted.</summary>
    public Spot? Idea { get; init; }
}

/// <summary>A break, shelter from danger, or a call at the hotel for bags.</summary>
internal sealed record Rest(Spot? Place, int Start, int End, Leg Travel) : Stop(Start, End, Travel)
{
    public override StopKind Kind => StopKind.Rest;
    public override string Id => $"rest:{Purpose}";
    public override Spot? Place { get; } = Place;
}

/// <summary>A place that the travellers have added themselves or, without one, their free time.</summary>
/// <param name="Number">Tells it from the others of its day.</param>
internal sealed record OwnStop(int Number, Spot? Place, int Start, int End, Leg Travel) : Stop(Start, End, Travel)
{
    public override StopKind Kind => StopKind.Rest;

    public override string Id => StableKey.Join("own", Number);

    public override Spot? Place { get; } = Place;
}

internal sealed record BookedStop(Spot Place, int Start, int End, Leg Travel) : Stop(Start, End, Travel)
{
    public override StopKind Kind => StopKind.Booking;
    public override string Id => StableKey.Join("booking", Start);
    public override Spot Place { get; } = Place;
}

/// <summary>The return to the hotel, or the arrival at a gateway.</summary>
internal sealed record DayEnd(Spot Place, int Start, int End, Leg Travel) : Stop(Start, End, Travel)
{
    public override StopKind Kind => StopKind.End;
    public override string Id => "end";
    public override Spot Place { get; } = Place;

    public static DayEnd After(Leg travel, Spot place) => new(place, travel.Arrives, travel.Arrives, travel);
}
