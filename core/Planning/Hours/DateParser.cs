using NodaTime;

namespace BotPlanner.Planning.Hours;

/// <summary>Years, months, dates and their ranges, Easter, and week numbers.</summary>
internal sealed class DateParser(HoursTokens tokens)
{
    private Bound? latest;

    /// <summary>In "Dec 24,31" the second day is in the month of the first.</summary>
    public List<DaySelector> Dates()
    {
        latest = null;
        return tokens.ListOf(
            ahead =>
                Starts(ahead)
                || (
                    latest is { HasDay: true } && tokens.Peek(ahead).Integer <= 31 && tokens.Peek(ahead + 1).Text != "-"
                ),
            Range
        );
    }

    public List<DaySelector> Weeks()
    {
        if (tokens.TryTake("week"))
        {
            return tokens.ListOf(ahead => tokens.Peek(ahead).Integer is not null, WeekRange) is [_, ..] weeks
                ? weeks
                : throw tokens.Expected("a week's number");
        }

        return [];
    }

    private static int? Month(Token token) =>
        Array.IndexOf(HoursWords.Months, token.Text) is var index and >= 0 ? index + 1 : null;

    private static bool IsYear(Token token) => token.Integer is >= 1990 and <= 2099;

    private static LocalDate DayIn(int year, int month, int day) =>
        new(year, month, Math.Min(day, CalendarSystem.Iso.GetDaysInMonth(year, month)));

    // Gauss's rule for the Gregorian calendar, in Lichtenberg's form.
    private static LocalDate Easter(int year)
    {
        var century = year / 100;
        var golden = year % 19;
        var leapDays = ((3 * century) + 3) / 4;
        var seed = ((19 * golden) + 15 + leapDays - (((8 * century) + 13) / 25)) % 30;
        var fullMoon = new LocalDate(year, 3, 21).PlusDays(seed - ((seed + (golden / 11)) / 29));
        return fullMoon.Next(IsoDayOfWeek.Sunday);
    }

    private bool Starts(int ahead) =>
        StartsDate(ahead)
        || (IsYear(tokens.Peek(ahead)) && (tokens.Peek(ahead + 1).Text != "-" || IsYear(tokens.Peek(ahead + 2))));

    private bool StartsDate(int ahead) =>
        Month(tokens.Peek(ahead)) is not null
        || tokens.Peek(ahead).Text == "easter"
        || (
            tokens.Peek(ahead).Integer is not null
            && (
                Month(tokens.Peek(ahead + 1)) is not null
                || (IsYear(tokens.Peek(ahead)) && tokens.Peek(ahead + 1).Text == "easter")
            )
        );

    private DaySelector Range()
    {
        if (!StartsDate(0) && IsYear(tokens.Peek()))
        {
            var from = tokens.TakeInteger(1990, 2099);
            var to = LastYear(from);
            return (date, _) => date.Year >= from && date.Year <= to;
        }

        var first = latest = StartsDate(0)
            ? Date(mayHaveDay: true, isEnd: false)
            : OnDay(latest!.Year, latest.Month, tokens.TakeInteger(1, 31));
        var last = first;
        if (tokens.Peek().Text == "-" && (StartsDate(1) || (first.HasDay && tokens.Peek(1).Integer <= 31)))
        {
            tokens.Take();
            last = StartsDate(0)
                ? Date(mayHaveDay: first.HasDay, isEnd: true)
                : OnDay(first.Year, first.Month, tokens.TakeInteger(1, 31));
        }
        else if (tokens.TryTake("+"))
        {
            last = OnDay(first.Year is null ? null : 2099, 12, 31);
        }

        return (date, _) =>
            (first.Year is { } only ? [only] : new[] { date.Year - 1, date.Year }).Any(year =>
                first.First(year) is var start
                && start <= date
                && date
                    <= (
                        last.Last(last.Year ?? year) is var end && end < start && last.Year is null
                            ? last.Last(year + 1)
                            : end
                    )
            );
    }

    private static Bound OnDay(int? year, int month, int day, int offset = 0) =>
        new(
            year,
            month,
            HasDay: true,
            at => DayIn(at, month, day).PlusDays(offset),
            at => DayIn(at, month, day).PlusDays(offset)
        );

    /// <param name="mayHaveDay">In "May-Sep 9-18" the number after the month is an hour.</param>
    private Bound Date(bool mayHaveDay, bool isEnd)
    {
        var year = IsYear(tokens.Peek()) ? tokens.Take().Integer : null;
        if (tokens.TryTake("easter"))
        {
            var shift = WeekdayParser.Offset(tokens);
            return new(year, 4, HasDay: true, at => Easter(at).PlusDays(shift), at => Easter(at).PlusDays(shift));
        }

        int? day = tokens.Peek().Integer is null ? null : tokens.TakeInteger(1, 31);
        var month = Month(tokens.Peek()) ?? throw tokens.Expected("a month");
        tokens.Take();
        day ??=
            tokens.Peek().Integer <= 31 && (mayHaveDay || tokens.Peek(1).Text != "-")
                ? tokens.TakeInteger(1, 31)
                : null;
        if (day is not null)
        {
            return OnDay(year, month, day.Value, WeekdayParser.Offset(tokens));
        }

        // "Mar Su[-1]-Oct Su[-1]": a date by its weekday, which only makes sense as one end of a range.
        var length = tokens.Peek(2).Text == "-" ? 5 : 4;
        if (
            WeekdayParser.Of(tokens.Peek()) is not { } weekday
            || tokens.Peek(1).Text != "["
            || tokens.Peek(length - 1).Text != "]"
            || (isEnd ? !mayHaveDay : tokens.Peek(length).Text is not ("-" or "+"))
        )
        {
            return new(year, month, HasDay: false, at => DayIn(at, month, 1), at => DayIn(at, month, 31));
        }

        tokens.Take();
        tokens.Take();
        var position = tokens.TryTake("-") ? -tokens.TakeInteger(1, 4) : tokens.TakeInteger(1, 5);
        tokens.Take();
        var offset = WeekdayParser.Offset(tokens);
        LocalDate Nth(int at) =>
            (
                position > 0
                    ? DayIn(at, month, 1).With(DateAdjusters.NextOrSame(weekday)).PlusWeeks(position - 1)
                    : DayIn(at, month, 31).With(DateAdjusters.PreviousOrSame(weekday)).PlusWeeks(position + 1)
            ).PlusDays(offset);
        return new(year, month, HasDay: true, Nth, Nth);
    }

    private DaySelector WeekRange()
    {
        var from = tokens.TakeInteger(1, 53);
        var to = tokens.TryTake("-") ? tokens.TakeInteger(1, 53) : from;
        var step = tokens.Peek().Written == "/" && tokens.TryTake(",") ? tokens.TakeInteger(1, 26) : 1;
        return (date, _) =>
            NodaTime.Calendars.WeekYearRules.Iso.GetWeekOfWeekYear(date) is var week
            && (from <= to ? week >= from && week <= to : week >= from || week <= to)
            && (week - from) % step == 0;
    }

    /// <summary>A day or a month, by its first and last date in a given year.</summary>
    private sealed record Bound(
        int? Year,
        int Month,
        bool HasDay,
        Func<int, LocalDate> First,
        Func<int, LocalDate> Last
    );

    private int LastYear(int from)
    {
        if (tokens.TryTake("+"))
        {
            return int.MaxValue;
        }

        return tokens.TryTake("-") ? tokens.TakeInteger(from, 2099) : from;
    }
}
