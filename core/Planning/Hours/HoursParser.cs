using System.Globalization;
using NodaTime;

namespace BotPlanner.Planning.Hours;

/// <summary>
/// Recursive descent over OpenStreetMap's <c>opening_hours</c> grammar, one method a production:
/// <code>
/// rules = rule { (";" | ",") rule }
/// rule  = ( "24/7" | [ day { "," day } ] [ time { "," time } ] ) [ "off" | "closed" | "open" ]
/// day   = "PH" | weekday [ "-" weekday | "[" nth { "," nth } "]" ]
/// </code>
/// </summary>
internal sealed class HoursParser
{
    private static readonly string[] WeekdayNames = ["mo", "tu", "we", "th", "fr", "sa", "su"];
    private readonly HoursTokens tokens;

    private HoursParser(string text) => tokens = new(text);

    /// <exception cref="FormatException">Says what was expected, and where.</exception>
    public static IReadOnlyList<HoursRule> Parse(string text) => new HoursParser(text).Rules();

    private static IsoDayOfWeek? WeekdayOf(Token token) =>
        Array.IndexOf(WeekdayNames, token.Text.ToLowerInvariant()) is var index and >= 0 ? (IsoDayOfWeek)(index + 1) : null;

    private static bool StartsDay(Token token) =>
        WeekdayOf(token) is not null || token.Text.Equals("PH", StringComparison.OrdinalIgnoreCase);

    private List<HoursRule> Rules()
    {
        List<HoursRule> rules = [Rule(adds: false)];
        while (tokens.Peek().Kind != TokenKind.End)
        {
            var adds = tokens.TryTake(",");
            if (!adds && !tokens.TryTake(";"))
            {
                throw tokens.Expected("\";\"");
            }

            if (tokens.Peek().Kind != TokenKind.End)
            {
                rules.Add(Rule(adds));
            }
        }

        return rules;
    }

    private HoursRule Rule(bool adds)
    {
        var always = tokens.TryTake("24/7");
        var days = always ? [] : ListOf(StartsDay, Day);
        var times = always ? [] : ListOf(token => token.Kind == TokenKind.Time, Times);
        var closed = tokens.TryTake("off") || tokens.TryTake("closed");
        var open = !closed && tokens.TryTake("open");
        return always || closed || open || days.Count + times.Count > 0
            ? new(days, times, closed, adds)
            : throw tokens.Expected("a weekday or a time");
    }

    // A comma continues the list only before another item of its kind; otherwise it starts a rule.
    private List<T> ListOf<T>(Func<Token, bool> starts, Func<T> item)
    {
        List<T> items = [];
        if (starts(tokens.Peek()))
        {
            do
            {
                items.Add(item());
            } while (starts(tokens.Peek(1)) && tokens.TryTake(","));
        }

        return items;
    }

    private DaySelector Day()
    {
        if (tokens.TryTake("PH"))
        {
            return new DaySelector.PublicHoliday();
        }

        var first = Weekday();
        return tokens.TryTake("[")
            ? new DaySelector.NthWeekday(first, Positions())
            : new DaySelector.Weekdays(first, tokens.TryTake("-") ? Weekday() : first);
    }

    private IsoDayOfWeek Weekday()
    {
        var weekday = WeekdayOf(tokens.Peek()) ?? throw tokens.Expected("a weekday");
        tokens.Take();
        return weekday;
    }

    private List<int> Positions()
    {
        List<int> positions = [];
        do
        {
            var first = tokens.TryTake("-") ? -Position(atLeast: 1) : Position(atLeast: 1);
            var last = first > 0 && tokens.TryTake("-") ? Position(atLeast: first) : first;
            positions.AddRange(Enumerable.Range(first, last - first + 1));
        } while (tokens.TryTake(","));
        return tokens.TryTake("]") ? positions : throw tokens.Expected("\"]\"");
    }

    private int Position(int atLeast)
    {
        if (!int.TryParse(tokens.Peek().Text, CultureInfo.InvariantCulture, out var position) || position < atLeast || position > 5)
        {
            throw tokens.Expected($"a number from {atLeast} to 5");
        }

        tokens.Take();
        return position;
    }

    private TimeRange Times()
    {
        var start = Time(latest: ClockTime.Day);
        return tokens.TryTake("-") ? TimeRange.Wrapping(start, Time(latest: 2 * ClockTime.Day)) : throw tokens.Expected("\"-\"");
    }

    private int Time(int latest)
    {
        if (ClockTime.Parse(tokens.Peek().Text) is not { } minute || minute > latest)
        {
            throw tokens.Expected("a time");
        }

        tokens.Take();
        return minute;
    }
}
