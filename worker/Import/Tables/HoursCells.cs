using System.Globalization;
using System.Text.RegularExpressions;
using BotPlanner.Planning.Hours;
using BotPlanner.Planning.Time;

namespace BotPlanner.Worker.Import.Tables;

/// <summary>A row's hours as one value, from its own column or those of opening, closing and days off.</summary>
internal static partial class HoursCells
{
    private const int MostSentences = 8;
    private const int LongestSentence = 200;
    private const int LongerThanAVisit = 5 * ClockTime.Hour;

    public static bool IsClosed(TableRow row) =>
        row.Flag("permanently_closed") == true || row.Flag("temporarily_closed") == true;

    public static string? Read(TableRow row)
    {
        if (IsClosed(row))
        {
            return "off";
        }

        var hours = row.Value("opening_hours")
            ?? Span(Clock(row.Value("opens")), Clock(row.Value("closes")))
            ?? (row.Columns.Contains("opening_hours") ? null : InNote(row.Value(GuideCells.Description) ?? ""));
        hours = hours is not null && MangledAlways().IsMatch(hours) ? "24/7" : hours;

        // People answer "closed on" with "open daily" too.
        var daysOff = row.Value("closed_on") ?? "";
        var closure = WrittenHours.SaysDaily(daysOff) ? daysOff : $"closed {daysOff}";
        return WrittenHours.Read(closure).Closures.Count > 0 ? $"{hours}; {closure}".TrimStart(';', ' ') : hours;
    }

    /// <summary>The sentences of a pin's note that state only hours, or that name a weekday on which it is closed.</summary>
    public static string? InNote(string note) =>
        string.Join(
            "; ",
            SentenceEnd().Split(note).Select(one => one.Trim(' ', '.')).Where(StatesHours).Take(MostSentences)
        )
            is { Length: > 0 } hours
            ? hours
            : null;

    // Four figures are more likely a year than a time.
    private static bool StatesHours(string sentence)
    {
        if (sentence.Length > LongestSentence || Year().IsMatch(sentence))
        {
            return false;
        }

        if (!HoursCue().IsMatch(sentence))
        {
            return sentence.Any(char.IsDigit)
                && WrittenHours.Read(sentence) is { Unread: [] } bare
                && bare.Openings.SelectMany(rule => rule.Times)
                    .Any(time => time(OpeningHours.UsualDaylight).Minutes >= LongerThanAVisit);
        }

        var written = WrittenHours.Read(sentence);
        return written.Unread.Count == 0
            ? written.HasTimes || written.Closures.Count > 0
            : written.Closures.Count > 0 && WrittenHours.NamesAWeekday(sentence);
    }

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

    [GeneratedRegex(@"[\n!?。！]|(?<=\p{L}{5}|[0-9][hm]|:[0-9]{2})\. (?=\p{Lu})")]
    private static partial Regex SentenceEnd();

    // Without one of these, "14:00-16:00" is when the traveller means to go.
    [GeneratedRegex(
        "open|daily|closed|abert|hor[aá]|fecha|encerra|abiert|cerrad|ouvert|fermé|öffn|täglich|geschlossen|ruhetag|[开開营營営闭閉休]",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex HoursCue();

    [GeneratedRegex("[0-9]{4}")]
    private static partial Regex Year();

    // Spreadsheets take 24/7 for the 24th of July.
    [GeneratedRegex("^(24[-. ]jul\\.?|jul[-. ]24|[0-9]{4}-07-24|24/0?7/[0-9]{2,4})$", RegexOptions.IgnoreCase)]
    private static partial Regex MangledAlways();
}
