using System.Diagnostics.CodeAnalysis;
using System.Text.RegularExpressions;
using BotPlanner.Planning.Time;
using NodaTime;

namespace BotPlanner.Planning.Hours;

/// <summary>When a place is open, from OpenStreetMap's <c>opening_hours</c> syntax or as people write it.</summary>
internal sealed partial class OpeningHours
{
    /// <summary>For sun times where the place is not known.</summary>
    public static readonly TimeRange UsualDaylight = new(6 * ClockTime.Hour, 18 * ClockTime.Hour);

    private readonly IReadOnlyList<HoursRule> rules;

    private OpeningHours(IReadOnlyList<HoursRule> rules) => this.rules = rules;

    /// <summary>The words of written hours that were passed over.</summary>
    public IReadOnlyList<string> Unread { get; private init; } = [];

    public static OpeningHours Parse(string text) => new(HoursParser.Parse(text));

    /// <summary>Fails where the value gives no time at which the place is open.</summary>
    public static bool TryParse(
        string text,
        [NotNullWhen(true)] out OpeningHours? hours,
        [NotNullWhen(false)] out string? error
    )
    {
        hours = InSyntax(text, out var cause);
        if (hours is null && Written(text) is { HasTimes: true } written)
        {
            hours = new([.. written.Openings.Where(rule => rule.Times.Count > 0), .. written.Closures])
            {
                Unread = written.Unread,
            };
        }

        error = hours is null ? cause : null;
        return hours is not null;
    }

    /// <summary>These hours, less the days that a value without times rules out, as "closed on Mondays" does.</summary>
    /// <returns>Null where it rules out none.</returns>
    public OpeningHours? Keeping(string text)
    {
        if (Written(text) is not { } written || written.Openings.Count + written.Closures.Count == 0)
        {
            return null;
        }

        DaySelector unnamed = (date, holidays) =>
            written.Openings.Count > 0 && !written.Openings.Exists(rule => rule.AppliesOn(date, holidays));
        return new([
            .. rules,
            new(
                [
                    [unnamed],
                ],
                [],
                Closed: true,
                Joint.Replaces
            ),
            .. written.Closures,
        ]);
    }

    /// <summary>How long before closing entry stops on that date, where the hours say so.</summary>
    public int LastEntryOn(LocalDate date, IReadOnlySet<LocalDate> holidays) =>
        rules.LastOrDefault(rule => rule.LastEntryMinutes > 0 && rule.AppliesOn(date, holidays))?.LastEntryMinutes ?? 0;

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

    private static OpeningHours? InSyntax(string text, out string cause)
    {
        // The syntax has no full stop, and would shut the open days of "Tue-Sun. Closed Mondays".
        cause = "expected times at which it is open";
        if (HoursLexicon.IsProse(text))
        {
            return null;
        }

        try
        {
            // To the syntax a comment means nothing, but one such as "closed Mondays" is too important to drop.
            return new([
                .. HoursParser.Parse(text),
                .. Comment().Matches(text).SelectMany(comment => WrittenHours.Read(comment.Value).Closures),
            ]);
        }
        catch (FormatException fault)
        {
            cause = fault.Message;
            return null;
        }
    }

    private static WrittenHours? Written(string text) =>
        text.Length > HoursParser.LongestValue ? null : WrittenHours.Read(text);

    [GeneratedRegex("\"[^\"]*\"|“[^”]*”")]
    private static partial Regex Comment();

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
