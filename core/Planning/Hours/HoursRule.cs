using NodaTime;

namespace BotPlanner.Planning.Hours;

/// <summary>One rule of an <c>opening_hours</c> value. No selector means every day; no time means all day.</summary>
/// <param name="Adds">Joined by a comma, so it adds to the earlier rules where a semicolon would replace them.</param>
internal sealed record HoursRule(IReadOnlyList<DaySelector> Days, IReadOnlyList<TimeRange> Times, bool Closed, bool Adds)
{
    public bool AppliesOn(LocalDate date, IReadOnlySet<LocalDate> holidays) =>
        Days.Count == 0 || Days.Any(selector => selector.Selects(date, holidays));
}

internal abstract record DaySelector
{
    public abstract bool Selects(LocalDate date, IReadOnlySet<LocalDate> holidays);

    /// <summary><c>Mo</c>, <c>Mo-Fr</c>, or across the weekend, <c>Fr-Mo</c>.</summary>
    public sealed record Weekdays(IsoDayOfWeek First, IsoDayOfWeek Last) : DaySelector
    {
        public override bool Selects(LocalDate date, IReadOnlySet<LocalDate> holidays) =>
            (date.DayOfWeek - First + 7) % 7 <= (Last - First + 7) % 7;
    }

    /// <summary><c>Mo[1]</c> is the month's first Monday, <c>Mo[-1]</c> its last.</summary>
    public sealed record NthWeekday(IsoDayOfWeek Weekday, IReadOnlyList<int> Positions) : DaySelector
    {
        public override bool Selects(LocalDate date, IReadOnlySet<LocalDate> holidays)
        {
            var daysLeft = date.Calendar.GetDaysInMonth(date.Year, date.Month) - date.Day;
            return date.DayOfWeek == Weekday && (Positions.Contains(((date.Day - 1) / 7) + 1) || Positions.Contains(-(daysLeft / 7) - 1));
        }
    }

    public sealed record PublicHoliday : DaySelector
    {
        public override bool Selects(LocalDate date, IReadOnlySet<LocalDate> holidays) => holidays.Contains(date);
    }
}
