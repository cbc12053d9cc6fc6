using NodaTime;

namespace BotPlanner.Planning.Transit;

/// <summary>The days on which some trips run.</summary>
/// <param name="Weekdays">A bit for each, from Monday as the lowest. They hold from <paramref name="First"/> to <paramref name="Last"/>.</param>
internal sealed record Service(
    int Weekdays,
    LocalDate First,
    LocalDate Last,
    IReadOnlySet<LocalDate> Added,
    IReadOnlySet<LocalDate> Removed
)
{
    public bool RunsOn(LocalDate date) =>
        Added.Contains(date)
        || (
            (Weekdays >> ((int)date.DayOfWeek - 1) & 1) == 1 && First <= date && date <= Last && !Removed.Contains(date)
        );
}

/// <summary>Which of a feed's services run on a date, also on a date that the feed does not cover.</summary>
internal sealed class ServiceCalendar
{
    /// <summary>How many weeks are compared to tell an ordinary day from a holiday.</summary>
    private const int WeeksCompared = 8;

    public ServiceCalendar(IReadOnlyList<Service> services)
    {
        Services = services;
        var dates = services
            .SelectMany(service =>
                service.Weekdays == 0 ? service.Added : service.Added.Concat([service.First, service.Last])
            )
            .DefaultIfEmpty()
            .ToList();
        First = dates.Min();
        Last = dates.Max();
    }

    public IReadOnlyList<Service> Services { get; }
    public LocalDate First { get; }
    public LocalDate Last { get; }

    public bool Covers(LocalDate date) => First <= date && date <= Last;

    /// <param name="isHoliday">Beyond the calendar, a public holiday is taken to run as a Sunday.</param>
    /// <returns>By service.</returns>
    public bool[] On(LocalDate date, bool isHoliday = false) =>
        Covers(date) ? Running(date) : Ordinary(isHoliday ? IsoDayOfWeek.Sunday : date.DayOfWeek, isPast: date > Last);

    private bool[] Running(LocalDate date) => [.. Services.Select(service => service.RunsOn(date))];

    // Calendars like to end on 31 December, whose last Wednesday may be Christmas Day. So of the last weeks the latest
    // is taken whose services also ran in another of them.
    private bool[] Ordinary(IsoDayOfWeek weekday, bool isPast)
    {
        var nearest = isPast
            ? Last.With(DateAdjusters.PreviousOrSame(weekday))
            : First.With(DateAdjusters.NextOrSame(weekday));
        var days = Enumerable
            .Range(0, WeeksCompared)
            .Select(weeks => nearest.PlusWeeks(isPast ? -weeks : weeks))
            .Where(Covers)
            .Select(Running)
            .Where(running => running.Contains(true))
            .ToList();
        return days.Find(day => days.Count(other => other.SequenceEqual(day)) > Math.Min(2, days.Count / 2))
            ?? days.FirstOrDefault()
            ?? new bool[Services.Count];
    }
}
