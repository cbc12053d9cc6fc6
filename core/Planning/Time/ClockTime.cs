using System.Globalization;
using System.Text.RegularExpressions;
using NodaTime;

namespace BotPlanner.Planning.Time;

/// <summary>Times are minutes from a day's local midnight, and run on past the next: 1470 is 24:30.</summary>
internal static partial class ClockTime
{
    public const int Hour = 60;
    public const int Day = 24 * Hour;

    public static string Format(int minute) =>
        string.Create(CultureInfo.InvariantCulture, $"{minute / Hour:00}:{minute % Hour:00}");

    /// <summary>Reads <c>HH:MM</c>, up to 48:00.</summary>
    public static int? Parse(string text)
    {
        var match = Pattern().Match(text.Trim());
        if (!match.Success)
        {
            return null;
        }

        var minute =
            (int.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture) * Hour)
            + int.Parse(match.Groups[2].Value, CultureInfo.InvariantCulture);
        return minute <= 2 * Day ? minute : null;
    }

    public static int MinuteOf(LocalDateTime time, LocalDate day) =>
        (Period.DaysBetween(day, time.Date) * Day) + (time.Hour * Hour) + time.Minute;

    public static Instant InstantOf(LocalDate day, int minute, DateTimeZone zone) =>
        day.AtMidnight().PlusMinutes(minute).InZoneLeniently(zone).ToInstant();

    /// <summary>The minutes that the clocks skip on that day or the night after it, if any.</summary>
    public static TimeRange? SkippedFrom(LocalDate day, DateTimeZone zone)
    {
        var before = zone.GetZoneInterval(day.AtMidnight().InUtc().ToInstant() - Duration.FromHours(15));
        if (!before.HasEnd || MinuteOf(before.IsoLocalEnd, day) is not (>= 0 and < 2 * Day and var start))
        {
            return null;
        }

        var minutes = (zone.GetUtcOffset(before.End) - before.WallOffset).Seconds / 60;
        return minutes > 0 ? new(start, start + minutes) : null;
    }

    public static int RoundUp(int minute, int step) => (minute + step - 1) / step * step;

    [GeneratedRegex("^([0-9]{1,2}):([0-5][0-9])(?::00)?$")]
    private static partial Regex Pattern();
}
