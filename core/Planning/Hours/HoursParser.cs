using System.Text.RegularExpressions;

namespace BotPlanner.Planning.Hours;

/// <summary>
/// Recursive descent over OpenStreetMap's <c>opening_hours</c> grammar, and the ways in which people stray from it:
/// <code>
/// rules = rule { [ ";" | "," | "||" ] rule }
/// rule  = [ "off" | "open" ] [ dates ] [ weeks ] [ ":" ] [ days ] [ "except" days ] [ ":" ] [ times [ days ] ] [ "off" | "open" | "unknown" ] [ comment ]
/// </code>
/// </summary>
internal sealed partial class HoursParser
{
    private const int LongestValue = 2000;

    private readonly HoursTokens tokens;
    private readonly DateParser dates;
    private readonly WeekdayParser weekdays;
    private readonly TimeParser times;

    /// <summary>It was written by someone who does not know the syntax, so a semicolon between two times only separates them.</summary>
    private readonly bool isCasual;

    private HoursParser(string text)
    {
        tokens = new(text);
        (dates, weekdays, times, isCasual) = (new(tokens), new(tokens), new(tokens), Casual().IsMatch(text));
    }

    /// <exception cref="FormatException">Says what was expected, and where.</exception>
    public static IReadOnlyList<HoursRule> Parse(string text) =>
        text.Length > LongestValue
            ? throw new FormatException($"it is over {LongestValue} characters long")
            : new HoursParser(text.Trim()).Rules();

    [GeneratedRegex(@"(?<![0-9:])[0-9][:.][0-9]{2}|[0-9]\.[0-9]{2}|[0-9] ?[ap]\.?m|\n", RegexOptions.IgnoreCase)]
    private static partial Regex Casual();

    private List<HoursRule> Rules()
    {
        List<HoursRule> rules = [];
        var isJustClosed = tokens.Peek().Text == "off" && tokens.Peek(1).Kind is TokenKind.End or TokenKind.Comment;
        for (var joint = Joint.Replaces; rules.Count == 0 || tokens.Peek().Kind != TokenKind.End; joint = NextJoint())
        {
            var continues = isCasual && joint == Joint.Replaces && times.Starts(0) && rules is [.., { Times.Count: > 0, Closed: false }];
            var before = rules.LastOrDefault();
            var read = Rule(joint);

            // In "Sa,Su,Dec 25 off" the comma joins two lists of days, which share what follows.
            if (joint == Joint.Adds && before is { IsBare: true })
            {
                rules[^1] = read[0] with { Days = before.Days, Joint = before.Joint };
            }

            rules.AddRange(
                read.Select(rule =>
                    continues && rule.Days.All(list => list.Count == 0) ? rule with { Days = before!.Days, Joint = Joint.Adds } : rule
                )
            );
        }

        // "Su off" and "by appointment" say nothing of when one can get in.
        return isJustClosed || rules.Exists(rule => !rule.Closed)
            ? rules
            : throw new FormatException("it names no time at which the place is sure to be open");
    }

    private Joint NextJoint()
    {
        var joint =
            tokens.TryTake(",") ? Joint.Adds
            : tokens.TryTake("||") ? Joint.Fallback
            : Joint.Replaces;
        while (tokens.TryTake(";") || tokens.TryTake(":"))
        {
            joint = Joint.Replaces;
        }

        return joint;
    }

    private HoursRule[] Rule(Joint joint)
    {
        var closed = tokens.TryTake("off") || tokens.TryTake("except");
        var open = !closed && tokens.TryTake("open");
        List<DaySelector>[] days = [dates.Dates(), dates.Weeks(), []];
        tokens.TryTake(":");
        days[2] = weekdays.List();
        days[0] = days[0].Count == 0 && days[2].Count > 0 ? dates.Dates() : days[0];
        var exceptions = days[2].Count > 0 && tokens.TryTake("except") ? weekdays.Required() : [];
        var selects = days.Any(list => list.Count > 0);
        _ =
            tokens.TryTake(":")
            || (selects && (times.Starts(1) || tokens.Peek(1).Text == "off") && (tokens.TryTake(",") || tokens.TryTake("-")));

        open |= tokens.TryTake("open");
        var always = tokens.TryTake("24/7");
        var hours = always ? [] : tokens.ListOf(times.Starts, times.Range);
        days[2] = !selects && (always || hours.Count > 0) ? weekdays.List() : days[2];
        if (hours.Count == 0 && tokens.Peek().Text == "off" && !selects && closed)
        {
            throw tokens.Expected("a weekday or a time");
        }

        // In "10-17 closed Mondays" the word begins the next rule.
        closed |= !(hours.Count > 0 && weekdays.Starts(1)) && tokens.TryTake("off");
        open |= tokens.TryTake("open");
        var unknown = tokens.TryTake("unknown");
        var comment = tokens.TryTake("\"");
        if (!(always || closed || open || unknown || comment || selects || hours.Count > 0))
        {
            throw tokens.Expected("a weekday or a time");
        }

        if (open && !always && !selects && hours.Count == 0 && !comment && tokens.Peek().Kind != TokenKind.End && tokens.Peek().Text != ";")
        {
            throw tokens.Expected("a weekday or a time");
        }

        // A plan cannot rely on a day that has only a comment. One beside stated times is a remark on them.
        var unsure = unknown || (comment && hours.Count == 0 && !always && !open && !closed);
        HoursRule rule =
            unsure && !selects && hours.Count == 0
                ? new(
                    [
                        [(_, _) => false],
                    ],
                    [],
                    Closed: true,
                    joint
                )
                : new(days, hours, closed || unsure, joint) { IsBare = hours.Count == 0 && !(always || open || closed || unsure) };
        return exceptions.Count == 0 ? [rule] : [rule, new([days[0], days[1], exceptions], [], Closed: true, Joint.Replaces)];
    }
}
