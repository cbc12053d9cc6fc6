using System.Globalization;
using BotPlanner.Planning.Time;

namespace BotPlanner.Planning.Hours;

/// <summary>
/// What can be understood of hours that follow no syntax, in English, Chinese, Portuguese, Spanish, French, German or
/// Japanese. A word that is not known costs only what it stands beside.
/// </summary>
/// <param name="Openings">Without times, they name only the days.</param>
/// <param name="Unread">The words that were passed over.</param>
internal sealed record WrittenHours(List<HoursRule> Openings, List<HoursRule> Closures, List<string> Unread)
{
    private const int EarliestLastEntry = 4 * ClockTime.Hour;

    public bool HasTimes => Openings.Exists(rule => rule.Times.Count > 0);

    /// <summary>It begins with a word for "daily", however it goes on.</summary>
    public static bool SaysDaily(string text) =>
        HoursLexicon.Respell(text).Text.StartsWith("mo - su", StringComparison.Ordinal);

    public static bool NamesAWeekday(string text) =>
        HoursLexicon.Respell(text).Text.Split(' ').Any(HoursWords.Weekdays.Contains);

    public static WrittenHours Read(string text)
    {
        var (respelt, unknown) = HoursLexicon.Respell(text);
        var statements = Statements.Of(HoursPieces.In(respelt, isMonthFirst: EastAsianHours.IsIn(text)));
        var open = statements.FindAll(one => !one.IsClosed && (one.Times.Count == 0 || Ranges(one).Count > 0));

        // Beside plain hours, those with a label that is not known are a show's, a café's or a festival's.
        open = open.Exists(one => !one.IsHedged)
            ? open.FindAll(one =>
                !one.IsHedged
                || (one.Selectors.Count > 0 && !open.Exists(plain => !plain.IsHedged && plain.Selectors.Count == 0))
            )
            : [.. open.Where(one => one.Selectors.Count > 0 || one == open[0])];
        var everywhere = statements.SelectMany(one => one.Entries).Where(entry => Minutes(entry) is not null).ToList();
        var seasons = open.FindAll(one => one.IsSeasonal && !one.Has(PieceKind.Dates));
        return new(
            [
                .. open.OrderBy(one => one.Selectors.Count > 0)
                    .Select(one => new HoursRule(
                        [
                            [one.Days()],
                        ],
                        seasons.Contains(one) ? Shared(one, seasons) : Ranges(one),
                        Closed: false,
                        Joint.Amends
                    )
                    {
                        LastEntryMinutes = one
                            .Entries.Concat(one.Entries.Count == 0 ? everywhere : [])
                            .Select(entry => LastEntry(entry, one))
                            .DefaultIfEmpty()
                            .Max(),
                    }),
            ],
            [
                .. statements
                    .Where(one => one.IsClosed && (one.Times.Count == 0 || Ranges(one).Count > 0))
                    .Select(one => new HoursRule(
                        [
                            [one.Days()],
                        ],
                        Ranges(one),
                        Closed: true,
                        Joint.Replaces
                    )),
            ],
            unknown
        );
    }

    /// <summary>Nobody knows when an undated season begins, so only the hours that all seasons share are sure.</summary>
    private static List<TimeSelector> Shared(Statement statement, List<Statement> seasons)
    {
        var alike = seasons
            .Where(other =>
                other
                    .Selectors.Select(piece => piece.Text)
                    .SequenceEqual(statement.Selectors.Select(piece => piece.Text))
            )
            .Select(Ranges)
            .Where(ranges => ranges.Count > 0)
            .ToList();
        return Ranges(statement)
            .ConvertAll<TimeSelector>(range =>
                light =>
                    alike.Aggregate(range(light), (shared, other) =>
                        other.Select(one => one(light).Intersect(shared)).MaxBy(part => part.Minutes)
                    )
            );
    }

    private static List<TimeSelector> Ranges(Statement statement) =>
        statement.Times.Contains("always") ? [_ => TimeRange.WholeDay] : Ranges(string.Join(',', statement.Times));

    private static List<TimeSelector> Ranges(string text)
    {
        try
        {
            return new TimeParser(new(text), isWritten: true).List();
        }
        catch (FormatException)
        {
            return [];
        }
    }

    private static int? Minutes(string entry)
    {
        var words = entry.Split(' ');
        var unit = Array.FindIndex(words, word => word is "min" or "hour");
        if (unit > 0)
        {
            return int.Parse(words[unit - 1], CultureInfo.InvariantCulture)
                * (words[unit] == "hour" ? ClockTime.Hour : 1);
        }

        return words is [.., [var hours and ('1' or '2'), 'h'], "before"] ? (hours - '0') * ClockTime.Hour : null;
    }

    /// <returns>Minutes before closing; 0 where the time lies in none of the statement's hours.</returns>
    private static int LastEntry(string entry, Statement statement)
    {
        if (Minutes(entry) is { } stated)
        {
            return Math.Min(stated, EarliestLastEntry);
        }

        var light = OpeningHours.UsualDaylight;
        var clock = entry.Split(' ').FirstOrDefault(word => word is [>= '0' and <= '9', ..]);
        return (
            from time in Ranges($"{clock}-24:00")
            from minute in new[] { time(light).Start, time(light).Start + (12 * ClockTime.Hour) }
            from range in Ranges(statement)
            where range(light).Contains(minute) && range(light).End - minute <= EarliestLastEntry
            select range(light).End - minute
        ).FirstOrDefault();
    }
}
