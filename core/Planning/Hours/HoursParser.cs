using System.Collections.Frozen;
using System.Text.RegularExpressions;
using NodaTime;

namespace BotPlanner.Planning.Hours;

/// <summary>
/// Recursive descent over OpenStreetMap's <c>opening_hours</c> grammar, and the ways in which people stray from it:
/// <code> rules = rule { [ ";" | "," | "||" ] rule } rule  = [ "off" | "open" ] [ dates ] [ weeks ] [ ":" ] [ days ] [
/// "except" days ] [ ":" ] [ times [ days ] ] [ "off" | "open" | "unknown" ] [ comment ] </code>
/// </summary>
internal sealed partial class HoursParser
{
    public const int LongestValue = 2000;

    private readonly HoursTokens tokens;
    private readonly DateParser dates;
    private readonly WeekdayParser weekdays;
    private readonly TimeParser times;

    /// <summary>
    /// It was written by someone who does not know the syntax, so a semicolon between two times only separates them.
    /// </summary>
    private readonly bool isCasual;

    private readonly bool isWritten;

    private HoursParser(string text)
    {
        tokens = new(text);
        isWritten = tokens.IsWritten;
        dates = new(tokens);
        weekdays = new(tokens);
        times = new(tokens, isWritten);
        isCasual = isWritten || Casual().IsMatch(text);
    }

    /// <exception cref="FormatException">Says what was expected, and where.</exception>
    public static IReadOnlyList<HoursRule> Parse(string text) =>
        text.Length > LongestValue
            ? throw new FormatException($"it is over {LongestValue} characters long")
            : new HoursParser(IsShutDown(text) ? "off" : text.Trim()).Rules();

    [GeneratedRegex(@"(?<![0-9:])[0-9][:.][0-9]{2}|[0-9]\.[0-9]{2}|[0-9] ?[ap]\.?m|\n", RegexOptions.IgnoreCase)]
    private static partial Regex Casual();

    [GeneratedRegex(
        """
            (?:permanently|temporarily)[\s_-]closed
            | closed[\s_-](?:permanently|temporarily|until\sfurther\snotice)
            | ^\W*closed\sfor\s(?:good|renovation|refurbishment|restoration)
            | (?:dauerhaft|vorübergehend)\sgeschlossen
            | (?:fechad|encerrad|cerrad)[oa]\s(?:permanente|definitiva|temporaria|temporal)mente
            | (?:permanente|definitiva|temporaria|temporal)mente\s(?:fechad|encerrad|cerrad)[oa]
            | fermée?\s(?:définitive|temporaire)ment | (?:définitive|temporaire)ment\sfermé
            | (?:暂停|暫停|停止)(?:开放|開放|营业|營業)(?=[^0-9周週星]*$) | 永久(?:关闭|關閉|停业|停業) | 閉業 | 休館中 | 休業中
            """,
        RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace | RegexOptions.CultureInvariant
    )]
    private static partial Regex ShutDownWords();

    // Further on in a value, the words may concern only some days, or a part of the place.
    private static bool IsShutDown(string text) =>
        ShutDownWords().Match(text) is { Success: true } words && !text[..words.Index].Any(char.IsLetterOrDigit);

    private List<HoursRule> Rules()
    {
        List<HoursRule> rules = [];
        var leadingClosures = 0;
        var isJustClosed = tokens.Peek().Text == "off" && tokens.Peek(1).Kind is TokenKind.End or TokenKind.Comment;
        for (var joint = Joint.Replaces; rules.Count == 0 || tokens.Peek().Kind != TokenKind.End; joint = NextJoint())
        {
            var continues =
                isCasual
                && joint == Joint.Replaces
                && times.Starts(0)
                && rules is [.., { Times.Count: > 0, Closed: false }];
            var before = rules.LastOrDefault();
            var word = tokens.Peek().Text == "open" ? 1 : 0;
            if (
                isWritten
                && (times.Starts(word) || tokens.Peek(word).Text == "daily")
                && rules.TrueForAll(rule => rule.Closed && rule.Days.Any(list => list.Count > 0))
            )
            {
                leadingClosures = rules.Count;
            }

            var read = Rule(joint);

            // In "Sa,Su,Dec 25 off" the comma joins two lists of days, which share what follows.
            if (joint == Joint.Adds && before is { IsBare: true })
            {
                rules[^1] = read[0] with { Days = before.Days, Joint = before.Joint };
            }

            rules.AddRange(
                read.Select(rule =>
                    continues && rule.Days.All(list => list.Count == 0)
                        ? rule with
                        {
                            Days = before!.Days,
                            Joint = Joint.Adds,
                        }
                        : rule
                )
            );
        }

        // In "Closed Mondays, 10am-5pm" the exception comes first, and still holds.
        rules = [.. rules.Skip(leadingClosures), .. rules.Take(leadingClosures)];

        // "Su off" and "by appointment" say nothing of when one can get in.
        return isJustClosed || rules.Exists(rule => !rule.Closed) || CloseEveryDay(rules)
            ? rules
            : throw new FormatException("it names no time at which the place is sure to be open");
    }

    // As "Mo-Su off" does. The sample year lies beyond any dated closure.
    private static bool CloseEveryDay(List<HoursRule> closures) =>
        Enumerable
            .Range(0, 366)
            .Select(new LocalDate(2400, 1, 1).PlusDays)
            .All(date =>
                closures.Exists(rule => rule.Times.Count == 0 && rule.AppliesOn(date, FrozenSet<LocalDate>.Empty))
            );

    private Joint NextJoint()
    {
        var joint = TakeJoint();
        while (tokens.TryTake(";") || tokens.TryTake(":"))
        {
            joint = Joint.Replaces;
        }

        return joint;
    }

    /// <summary>
    /// In "10-18 (Mon closed)" the days begin the next rule. In "10-18 Tue-Sun, Mon closed" not all of them do.
    /// </summary>
    private bool ClosedDaysFollow()
    {
        var ahead = 0;
        var separator = tokens.Peek(1).Text;
        while (weekdays.Starts(ahead) && separator is "," or "-" && tokens.Peek(ahead + 1).Text == separator)
        {
            ahead += 2;
        }

        return weekdays.Starts(ahead) && tokens.Peek(ahead + 1).Text == "off" && !weekdays.Starts(ahead + 2);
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
            || (
                selects
                && !closed
                && (times.Starts(1) || tokens.Peek(1).Text == "off")
                && (tokens.TryTake(",") || tokens.TryTake("-"))
            );

        open |= tokens.TryTake("open");
        var always = tokens.TryTake("24/7");
        var hours = always ? [] : times.List();
        days[2] = !selects && (always || hours.Count > 0) && !ClosedDaysFollow() ? weekdays.List() : days[2];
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

        if (
            open
            && !always
            && !selects
            && hours.Count == 0
            && !comment
            && tokens.Peek().Kind != TokenKind.End
            && tokens.Peek().Text != ";"
        )
        {
            throw tokens.Expected("a weekday or a time");
        }

        joint = joint == Joint.Adds && isWritten && selects && hours.Count > 0 ? Joint.Amends : joint;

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
                : new(days, hours, closed || unsure, joint)
                {
                    IsBare = hours.Count == 0 && !(always || open || closed || unsure),
                };
        return exceptions.Count == 0
            ? [rule]
            : [rule, new([days[0], days[1], exceptions], [], Closed: true, Joint.Replaces)];
    }

    private Joint TakeJoint()
    {
        if (tokens.TryTake(","))
        {
            return Joint.Adds;
        }

        return tokens.TryTake("||") ? Joint.Fallback : Joint.Replaces;
    }
}
