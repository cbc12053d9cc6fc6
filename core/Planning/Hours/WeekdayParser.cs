using NodaTime;

namespace BotPlanner.Planning.Hours;

/// <summary>
/// <c>Mo</c>, <c>Fr-Mo</c>, <c>Sa[1,-1]</c>, <c>PH +1 day</c>, <c>SH</c>, and "daily", "weekdays" and "weekends".
/// </summary>
internal sealed class WeekdayParser(HoursTokens tokens)
{
    public static IsoDayOfWeek? Of(Token token) =>
        Array.IndexOf(HoursWords.Weekdays, token.Text) is var index and >= 0 ? (IsoDayOfWeek)(index + 1) : null;

    /// <summary>The month's first such weekday is 1, and its last -1.</summary>
    public static bool IsNth(LocalDate date, int position) =>
        position
        == (
            position > 0
                ? ((date.Day - 1) / 7) + 1
                : -((date.Calendar.GetDaysInMonth(date.Year, date.Month) - date.Day) / 7) - 1
        );

    /// <summary><c>+2 days</c>, or else 0.</summary>
    public static int Offset(HoursTokens tokens)
    {
        if (tokens.Peek().Text is not ("+" or "-") || tokens.Peek(2).Text is not ("day" or "days"))
        {
            return 0;
        }

        var days = (tokens.Take().Text == "-" ? -1 : 1) * tokens.TakeInteger(0, 366);
        tokens.Take();
        return days;
    }

    public bool Starts(int ahead) =>
        Of(tokens.Peek(ahead)) is not null
        || tokens.Peek(ahead).Text is "ph" or "sh" or "daily" or "weekdays" or "weekends";

    public List<DaySelector> List() => tokens.ListOf(Starts, Days);

    public List<DaySelector> Required() => List() is [_, ..] days ? days : throw tokens.Expected("a weekday");

    private static DaySelector Between(IsoDayOfWeek first, IsoDayOfWeek last) =>
        (date, _) => (date.DayOfWeek - first + 7) % 7 <= (last - first + 7) % 7;

    private DaySelector Days()
    {
        if (Of(tokens.Peek()) is not null)
        {
            return Weekdays();
        }

        var word = tokens.Take().Text;
        var offset = Offset(tokens);
        DaySelector selector = word switch
        {
            "ph" => (date, holidays) => holidays.Contains(date.PlusDays(-offset)),

            // No city has a table of school holidays, so every day counts as term time.
            "sh" => (_, _) => false,
            "weekdays" => Between(IsoDayOfWeek.Monday, IsoDayOfWeek.Friday),
            "weekends" => Between(IsoDayOfWeek.Saturday, IsoDayOfWeek.Sunday),
            _ => (_, _) => true,
        };

        // "SH Tu" is a Tuesday in the holidays.
        var also = word is "ph" or "sh" && Of(tokens.Peek()) is not null ? List() : null;
        return also is null
            ? selector
            : (date, holidays) => selector(date, holidays) && also.Exists(day => day(date, holidays));
    }

    private DaySelector Weekdays()
    {
        var first = Weekday();
        if (!tokens.TryTake("["))
        {
            return Between(
                first,
                tokens.Peek(1).Kind != TokenKind.Number && tokens.Peek(1).Text != "off" && tokens.TryTake("-")
                    ? Weekday()
                    : first
            );
        }

        List<int> positions = [];
        do
        {
            var from = tokens.TryTake("-") ? -tokens.TakeInteger(1, 5) : tokens.TakeInteger(1, 5);
            var to = from > 0 && tokens.TryTake("-") ? tokens.TakeInteger(from, 5) : from;
            positions.AddRange(Enumerable.Range(from, to - from + 1));
        } while (tokens.TryTake(","));

        var offset = tokens.TryTake("]") ? Offset(tokens) : throw tokens.Expected("\"]\"");
        return (date, _) =>
            date.PlusDays(-offset) is var day
            && day.DayOfWeek == first
            && positions.Exists(position => IsNth(day, position));
    }

    private IsoDayOfWeek Weekday()
    {
        var weekday = Of(tokens.Peek()) ?? throw tokens.Expected("a weekday");
        tokens.Take();
        return weekday;
    }
}
