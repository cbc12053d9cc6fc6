using System.Globalization;
using System.Text.RegularExpressions;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Time;

namespace BotPlanner.Conversation.Typing;

/// <summary>Reads times as people type them: "9:30-18", "10am to 8pm", "18:00-01:00".</summary>
internal static partial class TypedHours
{
    private const int Noon = 12 * ClockTime.Hour;
    private const int LatestNight = 5 * ClockTime.Hour;
    private const int EarliestMorning = 6 * ClockTime.Hour;
    private const int EarliestUsualStart = 8 * ClockTime.Hour;

    /// <summary>For a show or a rest: "7 to 9pm" is two hours.</summary>
    public static TimeRange? Range(string text) => Range(text, latestAfternoonStart: Noon);

    /// <summary>
    /// For a whole day: "8 to 10pm" starts in the morning, but "1:30 to 3pm" and "6:30 to 9pm" do not.
    /// </summary>
    public static TimeRange? DayRange(string text) => Range(text, latestAfternoonStart: EarliestUsualStart);

    /// <summary>For a booking, "1:30" is in the afternoon. The night's is written 01:30 or 1:30am.</summary>
    public static int? DaytimeTime(string text) =>
        Time(text) is { } minute
            ? minute + (minute < EarliestMorning && IsBare(TypedForeign.Time(text)) ? Noon : 0)
            : null;

    /// <summary>A length of time: "50", "50 min", "1h", "1h30", "1:30" or "1.5 hours".</summary>
    public static int? Minutes(string text)
    {
        var parts = LengthPattern().Match(TypedForeign.Length(text)).Groups;
        double Part(string name) =>
            parts[name].Success ? double.Parse(parts[name].Value.Replace(',', '.'), CultureInfo.InvariantCulture) : 0;
        return parts[0].Success && parts[0].Length > 0
            ? (int)((Part("hours") * ClockTime.Hour) + Part("minutes"))
            : null;
    }

    /// <summary>"15:00", "3-4:30pm" or "45 min". Nobody means the small hours by "2h" or "120".</summary>
    public static OwnTimes? TimeOrLength(string text)
    {
        if (Range(text) is { } hours)
        {
            return new(hours.Start, hours.Minutes);
        }

        if (text.Contains(':', StringComparison.Ordinal) && Time(text) is null or >= ClockTime.Day)
        {
            return null;
        }

        var isLength =
            Time(text) is not { } time
            || time >= ClockTime.Day
            || (
                time < EarliestMorning
                && (
                    text.Contains('h', StringComparison.OrdinalIgnoreCase)
                    || (text.Length > 2 && text.All(char.IsAsciiDigit))
                )
            );
        return (isLength, Minutes(text)) switch
        {
            (false, _) => new(DaytimeTime(text), null),
            (_, { } minutes) => new(null, minutes),
            _ => null,
        };
    }

    public static int? Time(string text)
    {
        var match = TimePattern().Match(TypedForeign.Time(text));
        if (!match.Success)
        {
            return null;
        }

        var hour = int.Parse(match.Groups["hour"].Value, CultureInfo.InvariantCulture);
        var minute = match.Groups["minute"].Success
            ? int.Parse(match.Groups["minute"].Value, CultureInfo.InvariantCulture)
            : 0;
        return match.Groups["half"].Value.ToLowerInvariant() switch
        {
            "" when hour <= 29 => (hour * ClockTime.Hour) + minute,
            "a" when hour is >= 1 and <= 12 => (hour % 12 * ClockTime.Hour) + minute,
            "p" when hour is >= 1 and <= 12 => (hour % 12 * ClockTime.Hour) + minute + Noon,
            _ => null,
        };
    }

    private static TimeRange? Range(string text, int latestAfternoonStart)
    {
        if (
            SeparatorPattern().Split(TypedForeign.Time(text)) is not [var from, var to]
            || Time(from) is not ({ } start and < ClockTime.Day)
            || Time(to) is not { } end
        )
        {
            return null;
        }

        // An end that says "pm" says so for both, and a bare start in the small hours is the afternoon's. "5-18" is on
        // a 24-hour clock.
        var saysAfternoon =
            to.Contains('p', StringComparison.OrdinalIgnoreCase) && start < latestAfternoonStart && start + Noon < end;
        var isSmallHours =
            (start < EarliestMorning && IsBare(to) && end < Noon) || (start < LatestNight && start + Noon < end);
        start += IsBare(from) && (saysAfternoon || isSmallHours) ? Noon : 0;
        if (end > start)
        {
            return new(start, end);
        }

        // "9-5" ends in the afternoon; "18-1" and "9-01:00" end in the night.
        if (IsBare(to) && end < Noon && end + Noon > start)
        {
            return new(start, end + Noon);
        }

        return end <= LatestNight ? new(start, end + ClockTime.Day) : null;
    }

    /// <summary>It could be of either half of the day: it has no am or pm, and no leading zero.</summary>
    private static bool IsBare(string time) =>
        TimePattern().Match(time) is { Success: true } match
        && !match.Groups["half"].Success
        && !match.Groups["hour"].Value.StartsWith('0');

    [GeneratedRegex(@"\s*(?:[-–—~]|\bto\b|\buntil\b)\s*", RegexOptions.IgnoreCase)]
    private static partial Regex SeparatorPattern();

    [GeneratedRegex(
        @"^(?:from |at )?(?<hour>[0-9]{1,2})(?:[:.h]?(?<minute>[0-5][0-9]))?\s*(?:h|(?<half>[ap])\.?m\.?)?$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex TimePattern();

    [GeneratedRegex(
        @"^(?:(?<hours>[0-9]{1,2}(?:[.,][0-9]{1,2})?)\s*(?::|h[a-z]*|小時|小时)\s*)?(?:(?<minutes>[0-9]{1,4})\s*(?:m[a-z]*\.?|分鐘|分钟|分)?)?$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex LengthPattern();
}
