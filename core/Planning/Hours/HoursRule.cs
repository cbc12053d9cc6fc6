using BotPlanner.Planning.Time;
using NodaTime;

namespace BotPlanner.Planning.Hours;

/// <summary>How a rule joins those before it.</summary>
internal enum Joint
{
    /// <summary>A semicolon: on its days it replaces them.</summary>
    Replaces,

    /// <summary>A comma.</summary>
    Adds,

    /// <summary>
    /// A comma in written text, before days: it replaces their hours if it overlaps them, and else adds.
    /// </summary>
    Amends,

    /// <summary>Two bars: it holds on days for which they give no hours.</summary>
    Fallback,
}

/// <summary>Whether a rule holds on a date.</summary>
internal delegate bool DaySelector(LocalDate date, IReadOnlySet<LocalDate> holidays);

/// <summary>A time of day, given the day's sunrise and sunset.</summary>
internal delegate TimeRange TimeSelector(TimeRange daylight);

/// <summary>One rule of an opening-hours value. No time means all day.</summary>
/// <param name="Days">A date must match one selector of each list that is not empty.</param>
internal sealed record HoursRule(
    IReadOnlyList<IReadOnlyList<DaySelector>> Days,
    IReadOnlyList<TimeSelector> Times,
    bool Closed,
    Joint Joint
)
{
    /// <summary>It names days and says nothing about them.</summary>
    public bool IsBare { get; init; }

    public bool AppliesOn(LocalDate date, IReadOnlySet<LocalDate> holidays) =>
        Days.All(list => list.Count == 0 || list.Any(selects => selects(date, holidays)));

    /// <summary>Entry stops this long before closing.</summary>
    public int LastEntryMinutes { get; init; }
}
