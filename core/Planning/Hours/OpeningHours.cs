using System.Diagnostics.CodeAnalysis;
using BotPlanner.Planning.Time;
using NodaTime;

namespace BotPlanner.Planning.Hours;

/// <summary>When a place is open, from OpenStreetMap's <c>opening_hours</c> syntax.</summary>
internal sealed class OpeningHours
{
    /// <summary>For sun times where the place is not known.</summary>
    private static readonly TimeRange UsualDaylight = new(6 * ClockTime.Hour, 18 * ClockTime.Hour);

    private readonly IReadOnlyList<HoursRule> rules;

    private OpeningHours(IReadOnlyList<HoursRule> rules) => this.rules = rules;

    public static OpeningHours Parse(string text) => new(HoursParser.Parse(text));

    public static bool TryParse(
        string text,
        [NotNullWhen(true)] out OpeningHours? hours,
        [NotNullWhen(false)] out string? error
    )
    {
        try
        {
            hours = Parse(text);
            error = null;
            return true;
        }
        catch (FormatException fault)
        {
            hours = null;
            error = fault.Message;
            return false;
        }
    }

    /// <summary>The open minutes between the date's two midnights, the previous night's spill-over included.</summary>
    public IReadOnlyList<TimeRange> Within(LocalDate date, IReadOnlySet<LocalDate> holidays, TimeRange? daylight = null)
    {
        var lastNight = Evaluate(date.PlusDays(-1), holidays, daylight ?? UsualDaylight, [])
            .Select(open => open with { Range = open.Range.Shift(-ClockTime.Day) });
        return TimeRange.Merge(
            Evaluate(date, holidays, daylight ?? UsualDaylight, [.. lastNight])
                .Select(open => open.Range.Intersect(TimeRange.WholeDay))
        );
    }

    /// <summary>The date's openings, where the last one runs on past midnight for as long as it lasts.</summary>
    public IReadOnlyList<TimeRange> From(
        LocalDate date,
        IReadOnlySet<LocalDate> holidays,
        TimeRange? daylight = null
    ) =>
        [
            .. TimeRange
                .Merge([
                    .. Within(date, holidays, daylight),
                    .. Within(date.PlusDays(1), holidays, daylight).Select(range => range.Shift(ClockTime.Day)),
                ])
                .Where(range => range.Start < ClockTime.Day),
        ];

    // Each range remembers its rule, because a rule erases only what earlier rules opened.
    private List<Opened> Evaluate(
        LocalDate date,
        IReadOnlySet<LocalDate> holidays,
        TimeRange daylight,
        List<Opened> open
    )
    {
        foreach (var (index, rule) in rules.Index().Where(entry => entry.Item.AppliesOn(date, holidays)))
        {
            var times = rule.Times.Select(time => time(daylight)).ToList();
            if (rule.Joint == Joint.Fallback && (rule.Closed || open.Exists(one => one.Range.Start >= 0)))
            {
                continue;
            }

            if (rule.Closed && times.Count > 0)
            {
                open = times.Aggregate(open, (left, gap) =>
                    [.. left.SelectMany(one => one.Range.Without(gap).Select(part => one with { Range = part }))]
                );
                continue;
            }

            if (rule.Closed || rule.Joint == Joint.Replaces)
            {
                open.RemoveAll(one => one.Rule < index);
            }

            if (
                rule.Joint == Joint.Amends
                && open.Exists(one =>
                    one.Range.Start >= 0
                    && times.Exists(time => time.Start < one.Range.End && one.Range.Start < time.End)
                )
            )
            {
                open.RemoveAll(one => one.Range.Start >= 0);
            }

            if (!rule.Closed)
            {
                open.AddRange(times.DefaultIfEmpty(TimeRange.WholeDay).Select(range => new Opened(index, range)));
            }
        }

        return open;
    }

    private readonly record struct Opened(int Rule, TimeRange Range);
}
