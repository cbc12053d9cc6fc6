using System.Globalization;
using System.Text.RegularExpressions;
using BotPlanner.Conversation.Languages;
using NodaTime;

namespace BotPlanner.Conversation.Typing;

/// <summary>
/// Reads dates as people type them. Without a year, a date is its next occurrence, unless it has only just passed.
/// </summary>
internal static partial class TypedDate
{
    /// <summary>A date this recent is a slip, and does not mean next year's.</summary>
    private const int RecentDays = 3;

    private static readonly DateTimeFormatInfo English = CultureInfo.InvariantCulture.DateTimeFormat;

    /// <returns>Every date that the text can mean: none, one, or two for the likes of <c>3/4</c>.</returns>
    public static IReadOnlyList<LocalDate> Read(string text, LocalDate today)
    {
        text = TypedForeign.Date(text);
        string[] words =
        [
            .. WordPattern()
                .Matches(OrdinalPattern().Replace(text.ToLowerInvariant(), ""))
                .Select(match => match.Value)
                .Where(word => word is not ("on" or "the" or "of" or "from" or "this")),
        ];
        if (words is [var first, _, _, ..] && Weekday(first) is not null)
        {
            words = words[1..];
        }

        // The 28 of "14 Mar 28" is no year: after /plan it is a number of days.
        IEnumerable<LocalDate?> readings = words switch
        {
            ["today"] => [today],
            ["tomorrow"] => [today.PlusDays(1)],
            ["day", "after", "tomorrow"] => [today.PlusDays(2)],
            [var name] when Weekday(name) is { } weekday => [today.With(DateAdjusters.NextOrSame(weekday))],
            ["next", "week", var name] when Weekday(name) is { } weekday =>
            [
                today.Next(IsoDayOfWeek.Monday).With(DateAdjusters.NextOrSame(weekday)),
            ],
            ["next", var name] when Weekday(name) is { } weekday => [today.Next(weekday)],
            [{ Length: 4 } year, var month, var day] when Number(year) is not null =>
            [
                On(day, Month(month) ?? Number(month), [year], today),
            ],
            [var day, var name, .. var year]
                when Month(name) is { } month
                    && (year is not [{ Length: 2 }] || !text.Contains(' ', StringComparison.Ordinal)) =>
            [
                On(day, month, year, today),
            ],
            [var name, var day, .. var year] when Month(name) is { } month && year is not [{ Length: 2 }] =>
            [
                On(day, month, year, today),
            ],
            [var one, var other, .. var year]
                when text.Count(character => character is '/' or '.' or '-') > year.Length => InReadersOrder(
                On(one, Number(other), year, today),
                On(other, Number(one), year, today)
            ),
            _ => [],
        };
        return [.. readings.OfType<LocalDate>().Distinct().Order()];
    }

    /// <summary>"13-15 Mar" or "30 Mar to 2 Apr": a first date and a number of days.</summary>
    public static (LocalDate First, int Days)? Span(string text, LocalDate today)
    {
        var ends = SpanPattern().Match(TypedForeign.Date(text));
        var from = ends.Groups["from"].Value;
        var to = ends.Groups["to"].Value;
        var first =
            Number(from) is { } day && Read(to, today) is [var sameMonth] && day >= 1 && day <= sameMonth.Day
                ? [sameMonth.PlusDays(day - sameMonth.Day)]
                : Read(from, today);
        return first is [var start] && Read(to, start) is [var end] && end >= start
            ? (start, Period.DaysBetween(start, end) + 1)
            : null;
    }

    // English readers use both orders, so they are asked.
    private static LocalDate?[] InReadersOrder(LocalDate? dayFirst, LocalDate? monthFirst)
    {
        if (Reader.Current.Language is var language && language == Language.English)
        {
            return [dayFirst, monthFirst];
        }

        if (language.Culture.DateTimeFormat.ShortDatePattern.StartsWith('d'))
        {
            return [dayFirst ?? monthFirst];
        }

        return [monthFirst ?? dayFirst];
    }

    private static LocalDate? On(string dayText, int? month, string[] yearText, LocalDate today)
    {
        IEnumerable<int> years = yearText switch
        {
            [] => Enumerable.Range(today.Year, 5),
            [{ Length: 2 or 4 } text] when Number(text) is { } year => [year < 100 ? 2000 + year : year],
            _ => [],
        };
        return Number(dayText) is { } day and >= 1 && month is >= 1 and <= 12
            ? years
                .Where(year => day <= CalendarSystem.Iso.GetDaysInMonth(year, month.Value))
                .Select(year => (LocalDate?)new LocalDate(year, month.Value, day))
                .FirstOrDefault(date => yearText.Length > 0 || date >= today.PlusDays(-RecentDays))
            : null;
    }

    private static int? Number(string word) =>
        word.Length <= 4 && int.TryParse(word, NumberStyles.None, CultureInfo.InvariantCulture, out var number)
            ? number
            : null;

    private static int? Month(string word) => IndexOfName(English.MonthNames, word) + 1;

    private static IsoDayOfWeek? Weekday(string word) =>
        IndexOfName(English.DayNames, word) is { } index ? (IsoDayOfWeek)(index == 0 ? 7 : index) : null;

    private static int? IndexOfName(string[] names, string word) =>
        word.Length >= 3
        && Array.FindIndex(names, name => name.StartsWith(word, StringComparison.OrdinalIgnoreCase))
            is var index
                and >= 0
            ? index
            : null;

    [GeneratedRegex(@"[0-9]+|\p{L}+")]
    private static partial Regex WordPattern();

    [GeneratedRegex(
        @"^(?:(?<from>.+?) (?:to|until|-|–) (?<to>.+)|(?<from>[0-9]{1,2}[/.][0-9]{1,2})[-–](?<to>[0-9]{1,2}[/.][0-9]{1,2})|(?<from>[0-9]{1,2}(?: \p{L}+)?)[-–](?<to>[0-9]{1,2} \p{L}.*))$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex SpanPattern();

    [GeneratedRegex(@"(?<=[0-9])(st|nd|rd|th)\b")]
    private static partial Regex OrdinalPattern();
}
