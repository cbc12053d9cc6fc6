using System.Text.Json.Serialization;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Time;
using BotPlanner.Planning.Transit;
using NodaTime;

namespace BotPlanner.Planning.Plans;

/// <summary>Why a wish could not be met. Data, not words, so that each reader gets it in their own.</summary>
[JsonDerivedType(typeof(Vetoed), "vetoed")]
[JsonDerivedType(typeof(Closed), "closed")]
[JsonDerivedType(typeof(ClosesTooEarly), "closes-too-early")]
[JsonDerivedType(typeof(DayEndsTooEarly), "day-ends-too-early")]
[JsonDerivedType(typeof(DayStartsTooLate), "day-starts-too-late")]
[JsonDerivedType(typeof(NotATripDay), "not-a-trip-day")]
[JsonDerivedType(typeof(Clash), "clash")]
[JsonDerivedType(typeof(Storm), "storm")]
[JsonDerivedType(typeof(Dark), "dark")]
[JsonDerivedType(typeof(StopLimit), "stop-limit")]
[JsonDerivedType(typeof(NoRoom), "no-room")]
[JsonDerivedType(typeof(TooDear), "too-dear")]
[JsonDerivedType(typeof(Away), "away")]
[JsonDerivedType(typeof(NotPlannedByEngine), "not-planned-by-engine")]
internal abstract record Obstacle(LocalDate? Date)
{
    /// <summary>Whose no it was is not recorded, so that it cannot be shown.</summary>
    public sealed record Vetoed(bool InGroup) : Obstacle(Date: null);

    /// <param name="Weekly">It is closed on this weekday as a rule.</param>
    public sealed record Closed(LocalDate? Date, bool Weekly, string? Holiday, LocalDate? NextOpen) : Obstacle(Date);

    /// <param name="StartBy">The day's start that would make it fit; null if none would.</param>
    public sealed record ClosesTooEarly(LocalDate? Date, TimeRange Open, int? StartBy) : Obstacle(Date);

    /// <param name="Opens">Set where the traveller would have to wait for the doors.</param>
    public sealed record DayEndsTooEarly(LocalDate? Date, int DayEnd, int NeededEnd, int? Opens) : Obstacle(Date);

    public sealed record DayStartsTooLate(LocalDate? Date, int DayStart, int StartBy) : Obstacle(Date);

    public sealed record NotATripDay(LocalDate? Date) : Obstacle(Date);

    /// <summary>One cannot be at both bookings.</summary>
    public sealed record Clash(LocalDate? Date, Spot Other, TimeRange Hours) : Obstacle(Date);

    /// <summary>The weather forbids it in all the hours in which it would fit.</summary>
    public sealed record Storm(LocalDate? Date) : Obstacle(Date);

    public sealed record Dark(LocalDate? Date, TimeRange Daylight) : Obstacle(Date);

    public sealed record StopLimit(int Most) : Obstacle(Date: null);

    /// <summary>It would fit a day alone, but not beside the other must-visits and bookings.</summary>
    public sealed record NoRoom() : Obstacle(Date: null);

    /// <summary>Its ticket, or the way there, is more than the budget has left.</summary>
    /// <param name="Price">Null is unknown.</param>
    public sealed record TooDear(Money? Price) : Obstacle(Date: null);

    /// <summary>Whoever wants it has not come yet, or has left, in the hours when it would fit.</summary>
    public sealed record Away() : Obstacle(Date: null);

    public sealed record NotPlannedByEngine() : Obstacle(Date: null);
}
