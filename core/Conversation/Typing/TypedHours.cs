using System.Globalization;
using System.Text.RegularExpressions;
using BotPlanner.Planning.Hours;

namespace BotPlanner.Conversation.Typing;

/// <summary>Reads times as people type them: "9:30-18", "10am to 8pm", "18:00-01:00".</summary>
internal static partial class TypedHours
{
    private const int Noon = 12 * ClockTime.Hour;
    private const int LatestNight = 5 * ClockTime.Hour;

    public static TimeRange? Range(string text)
    {
        if (
            SeparatorPattern().Split(TypedForeign.Time(text)) is not [var from, var to]
            || Time(from) is not ({ } start and < ClockTime.Day)
            || Time(to) is not { } end
        )
        {
            return null;
        }

        // "9-5" ends in the afternoon; "18-1" and "9-01:00" end in the night.
        var bare = !to.Contains('m', StringComparison.OrdinalIgnoreCase) && !to.StartsWith('0');
        return end > start ? new(start, end)
            : bare && end < Noon && end + Noon > start ? new(start, end + Noon)
            : end <= LatestNight ? new(start, end + ClockTime.Day)
            : null;
    }

    /// <summary>A length of time: "50", "50 min", "1h", "1h30", "1:30" or "1.5 hours".</summary>
    public static int? Minutes(string text)
    {
        var parts = LengthPattern().Match(TypedForeign.Length(text)).Groups;
        double Part(string name) =>
            parts[name].Success ? double.Parse(parts[name].Value.Replace(',', '.'), CultureInfo.InvariantCulture) : 0;
        return parts[0].Success && parts[0].Length > 0 ? (int)((Part("hours") * ClockTime.Hour) + Part("minutes")) : null;
    }

    public static int? Time(string text)
    {
        var match = TimePattern().Match(TypedForeign.Time(text));
        if (!match.Success)
        {
            return null;
        }

        var hour = int.Parse(match.Groups["hour"].Value, CultureInfo.InvariantCulture);
        var minute = match.Groups["minute"].Success ? int.Parse(match.Groups["minute"].Value, CultureInfo.InvariantCulture) : 0;
        return match.Groups["half"].Value.ToLowerInvariant() switch
        {
            "" when hour <= 29 => (hour * ClockTime.Hour) + minute,
            "a" when hour is >= 1 and <= 12 => (hour % 12 * ClockTime.Hour) + minute,
            "p" when hour is >= 1 and <= 12 => (hour % 12 * ClockTime.Hour) + minute + Noon,
            _ => null,
        };
    }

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
