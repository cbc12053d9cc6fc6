using System.Globalization;
using System.Text.RegularExpressions;
using NodaTime;

namespace BotPlanner.Planning.Hours;

internal enum PieceKind
{
    Entry,
    Dates,
    Days,
    Holidays,
    Times,
    Season,
    Closed,
    Except,
    Excepted,
    Shifted,
    Comma,
    Stop,
    Bracket,
    Unbracket,

    /// <summary>A time that is no span, as in "closed at 21:00", half a span of days, or a word that cancels its neighbours.</summary>
    Doubt,
    Unknown,
}

internal sealed class Piece(PieceKind kind, string text)
{
    public PieceKind Kind => kind;

    /// <summary>In the lexicon's spelling.</summary>
    public string Text => text;

    public DaySelector? Selects { get; init; }

    /// <summary>The same dates in any year.</summary>
    public DaySelector? Yearly { get; init; }

    public bool IsBreak => Kind is PieceKind.Comma or PieceKind.Stop or PieceKind.Bracket or PieceKind.Unbracket;
}

/// <summary>Finds the dates, days, times and last entries in hours that the lexicon has respelt.</summary>
internal static partial class HoursPieces
{
    private const string Month = "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)";
    private const string Day = "(?:mo|tu|we|th|fr|sa|su)";
    private const string Clock =
        @"(?:(?:[0-9]{1,2}(?:[:.h][0-9]{2}(?::00)?)?(?:h|[ap]\.?m\.?)?|[0-2][0-9][0-5][05]|sunrise|sunset)(?!\S))";
    private const string Whole = @"[0-9]{1,2}(?!\S)";
    private const string Year = "20[0-9]{2}";

    // In "May 9 - 18" the numbers are hours.
    private const string Date =
        $@"(?:(?:{Year}\ )?(?:{Whole}\ {Month}|{Month}(?:\ {Whole}(?!\ -\ {Clock}(?!\ {Month})))?)(?:\ {Year}(?!\ {Month}))?)";
    private const string Figures = @"(?:[0-9]{1,2}/[0-9]{1,2}|[0-9]{1,2}\.[0-9]{1,2}\.|[0-9]{1,2}\.[0-9](?![0-9]))";
    private const string AnyFigures = @"[0-9]{1,2}[./][0-9]{1,2}\.?";
    private const string Length = @"(?:[0-9]{1,3}\ (?:min|hour)|[12]h(?=\ before))";

    private static readonly string[] Ordinals = ["final", "", "first", "second", "third", "fourth"];

    /// <param name="isMonthFirst">How to read 4/1 where nothing beside it tells.</param>
    public static List<Piece> In(string respelt, bool isMonthFirst) =>
        [
            .. Pattern()
                .Matches(OwnClosing().Replace(Idle().Replace(respelt, ""), "${opens} - "))
                .Select(match => Read(match, isMonthFirst)),
        ];

    private static Piece Read(Match match, bool isMonthFirst)
    {
        var kind = Enum.GetValues<PieceKind>().First(kind => match.Groups[kind.ToString()].Success);
        var selects = kind switch
        {
            PieceKind.Dates => Dates(match.Value, isMonthFirst),
            PieceKind.Days => Days(match.Value),
            PieceKind.Holidays => (date, holidays) => holidays.Contains(date),
            _ => null,
        };
        return new(kind == PieceKind.Dates && selects is null ? PieceKind.Doubt : kind, match.Value)
        {
            Yearly = kind == PieceKind.Dates ? Dates(Years().Replace(match.Value, "").Trim(), isMonthFirst) : selects,
            Selects = selects,
        };
    }

    private static DaySelector Days(string text)
    {
        var words = text.Split(' ');
        int[] days = [.. words.Select(word => Array.IndexOf(HoursWords.Weekdays, word) + 1).Where(day => day > 0)];
        int[] positions = [.. words.Intersect(Ordinals).Select(word => Array.IndexOf(Ordinals, word) - 1)];
        return (date, _) =>
            ((int)date.DayOfWeek - days[0] + 7) % 7 <= (days[^1] - days[0] + 7) % 7
            && (positions.Length == 0 || positions.Any(position => WeekdayParser.IsNth(date, position)));
    }

    private static DaySelector? Dates(string text, bool isMonthFirst)
    {
        var ends = text.Split(" - ");
        var numbers = Array.ConvertAll(ends, end =>
            Digits().Matches(end).Select(one => int.Parse(one.Value, CultureInfo.InvariantCulture)).ToList()
        );
        var isFigures = !text.Any(char.IsLetter);
        isMonthFirst =
            isFigures && !numbers.Any(end => end[0] > 12) && (isMonthFirst || numbers.Any(end => end[1] > 12));

        // As month and day in one number, which sorts as the dates do.
        int Bound(int end, int otherwise)
        {
            var month = isFigures
                ? numbers[end][isMonthFirst ? 0 : 1]
                : Array.FindIndex(HoursWords.Months, name => ends[end].Contains(name, StringComparison.Ordinal)) + 1;
            var day = isFigures
                ? numbers[end][isMonthFirst ? 1 : 0]
                : numbers[end].FirstOrDefault(number => number < 100, otherwise);
            return month is >= 1 and <= 12 && day is >= 1 and <= 31 ? (month * 100) + day : -1;
        }

        var first = Bound(0, 1);
        var last = Bound(ends.Length - 1, 31);
        int[] years = [.. numbers.SelectMany(end => end).Where(number => number > 1000)];
        bool Holds(LocalDate date)
        {
            var day = (date.Month * 100) + date.Day;
            if (years.Length == 0)
            {
                return first <= last ? first <= day && day <= last : first <= day || day <= last;
            }

            var lastYear = years is [var only] && last < first ? only + 1 : years[^1];
            return (date.Year, day).CompareTo((years[0], first)) >= 0
                && (date.Year, day).CompareTo((lastYear, last)) <= 0;
        }

        return first < 0 || last < 0 ? null : (date, _) => Holds(date);
    }

    [GeneratedRegex(
        $"""
            (?<!\S)(?:
              (?<Entry>entry(?:\ (?:-|before|\?.))*\ (?:{Length}(?:\ before)?|{Clock}(?!\ -\ {Clock}))
                | (?:before\ {Length}|{Length}\ before|{Clock})\ entry)
            | (?<Dates>{Date}(?:\ -\ {Date})?|{Figures}\ -\ {AnyFigures}|{AnyFigures}\ -\ {Figures}|{Figures})
            | (?<Days>(?:(?:first|second|third|fourth|final)\ (?:,\ )?)*{Day}(?:\ -\ {Day})?)
            | (?<Holidays>ph)
            | (?<Times>{Clock}\ -\ {Clock}|always)
            | (?<Doubt>off\ {Clock}(?!\ -\ |\ {Month})|{Clock}\ off|(?<={Day}\ )-\ \?.)
            | (?<Season>season) | (?<Closed>off) | (?<Except>except) | (?<Excepted>excepted)
            | (?<Shifted>shifted(?:\ {Day})?)
            | (?<Comma>,) | (?<Stop>[;\n|]) | (?<Bracket>\() | (?<Unbracket>\))
            | (?<Doubt>notoff|office|{Clock})
            | (?<Unknown>[^\s-]\S*)
            )(?![^\ ])
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Pattern();

    // A colon only introduces, and "hours" is a unit only after a small number.
    [GeneratedRegex(@"(?<!\S)(?::|(?<!(?<!\S|- )[1-3] )hour)(?: |$)")]
    private static partial Regex Idle();

    // In "10-18, Thursdays until 21" those days open as the others do.
    [GeneratedRegex(
        $@"(?<=(?<!\S)(?<opens>{Clock}) - {Clock} (?:[,;(\n] )?(?:{Day} [-,] )*{Day} )- (?={Clock}(?! - | {Month}))"
    )]
    private static partial Regex OwnClosing();

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Digits();

    [GeneratedRegex(Year)]
    private static partial Regex Years();
}
