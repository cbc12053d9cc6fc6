using System.Globalization;
using System.Text.RegularExpressions;
using BotPlanner.Conversation.Model;
using BotPlanner.Planning.Hours;
using BotPlanner.Planning.Time;

namespace BotPlanner.Worker.Import.Tables;

/// <summary>A row's hours as one value, from its own column or those of opening, closing and days off.</summary>
internal static partial class HoursCells
{
    public static bool IsClosed(TableRow row) =>
        row.Flag("permanently_closed") == true || row.Flag("temporarily_closed") == true;

    public static string? Read(TableRow row)
    {
        if (IsClosed(row))
        {
            return "off";
        }

        var hours = Stated(row);
        hours = hours is not null && MangledAlways().IsMatch(hours) ? "24/7" : hours;

        // People answer "closed on" with "open daily" too.
        var daysOff = TypedText.Shorten(row.Value("closed_on") ?? "", HoursParser.LongestValue);
        var closure = WrittenHours.SaysDaily(daysOff) ? daysOff : $"closed {daysOff}";
        string?[] parts = [hours, WrittenHours.Read(closure).Closures.Count > 0 ? closure : null, Noted(row)];
        return parts.Any(part => part is not null) ? string.Join("; ", parts.OfType<string>()) : null;
    }

    /// <summary>What the row's note adds. In our own form, a description only describes.</summary>
    public static string? Noted(TableRow row) =>
        row.Columns.Contains("visit_min")
            ? null
            : NotedHours.In(row.Value(GuideCells.Description) ?? "", withTimes: Stated(row) is null);

    private static string? Stated(TableRow row) =>
        row.Value("opening_hours") ?? Span(Clock(row.Value("opens")), Clock(row.Value("closes")));

    private static string? Span(string? opens, string? closes) =>
        opens is null || closes is null ? null : $"{opens}-{closes}";

    // A number is hours, as in 9.5, unless it reads as a clock, as 9.30 and 930 do.
    private static string? Clock(string? cell) =>
        double.TryParse(cell, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var number)
            ? number switch
            {
                >= 100 and <= 4800 => $"{(int)number / 100:00}:{(int)number % 100:00}",
                _ when cell is [.., '.', <= '5', '0'] or [.., '.', '1' or '4', '5']
                        && !cell.EndsWith("50", StringComparison.Ordinal) => cell.Replace('.', ':').PadLeft(5, '0'),
                <= 48 => ClockTime.Format((int)Math.Round(number * ClockTime.Hour)),
                _ => cell,
            }
            : cell;

    // Spreadsheets take 24/7 for the 24th of July.
    [GeneratedRegex("^(24[-. ]jul\\.?|jul[-. ]24|[0-9]{4}-07-24|24/0?7/[0-9]{2,4})$", RegexOptions.IgnoreCase)]
    private static partial Regex MangledAlways();
}
