using System.Text.RegularExpressions;
using BotPlanner.Planning.Hours;
using BotPlanner.Planning.Time;
using NodaTime;

namespace BotPlanner.Worker.Import.Tables;

/// <summary>
/// The hours and closing days among a traveller's remarks. In doubt a day counts as closed, which costs less than a shut
/// door does.
/// </summary>
internal static partial class NotedHours
{
    private const int MostSentences = 8;
    private const int LongestSentence = 200;
    private const int MostImplied = 3;
    private const int LongerThanAVisit = 5 * ClockTime.Hour;

    /// <summary>Any year will do, to see which weekdays a rule never names.</summary>
    private static readonly ILookup<IsoDayOfWeek, LocalDate> Year = new DateInterval(
        new(2027, 1, 1),
        new(2027, 12, 31)
    ).ToLookup(date => date.DayOfWeek);

    /// <param name="withTimes">False where the place has hours already, and only its days are wanted.</param>
    public static string? In(string note, bool withTimes = true) =>
        string.Join(
            "; ",
            SentenceEnd()
                .Split(note)
                .Select(one => Of(one.Trim(' ', '.'), withTimes))
                .OfType<string>()
                .Take(MostSentences)
        )
            is { Length: > 0 } hours
            ? hours
            : null;

    private static string? Of(string sentence, bool withTimes)
    {
        var hasCue = Cue().IsMatch(sentence);
        if (
            sentence.Length > LongestSentence
            || !(hasCue || sentence.Any(char.IsDigit))
            || Misleading().IsMatch(sentence)
        )
        {
            return null;
        }

        var written = WrittenHours.Read(sentence);
        var isPlain = written.Unread.Count == 0;

        // Without a cue, "14:00-16:00" is when the traveller means to go.
        if (!hasCue && !(isPlain && LastsADay(written)))
        {
            return null;
        }

        if (written.HasTimes && withTimes && isPlain)
        {
            return sentence;
        }

        // As they stand, days without times would mean all day and night.
        var namesOpenDays = written.Openings.Count > 0 || WrittenHours.SaysDaily(sentence);
        if (namesOpenDays)
        {
            // "Open on Mondays" is a reassurance, and "Open Tue-Sun" a limit.
            var named = ShutWeekdays(written, trustsOpenings: isPlain);
            var shut =
                named.Count <= MostImplied || Only().IsMatch(sentence)
                    ? named
                    : ShutWeekdays(written, trustsOpenings: false);
            return shut.Count > 0 && shut.Count < Year.Count ? $"closed {string.Join(", ", shut)}" : null;
        }

        return written.Closures.Count > 0 && (isPlain || WrittenHours.NamesAWeekday(sentence)) ? sentence : null;
    }

    private static bool LastsADay(WrittenHours written) =>
        written
            .Openings.SelectMany(rule => rule.Times)
            .Any(time => time(OpeningHours.UsualDaylight).Minutes >= LongerThanAVisit);

    private static List<IsoDayOfWeek> ShutWeekdays(WrittenHours written, bool trustsOpenings)
    {
        HashSet<LocalDate> holidays = [];
        bool IsShut(LocalDate date) =>
            written.Closures.Exists(rule => rule.Times.Count == 0 && rule.AppliesOn(date, holidays))
            || (
                trustsOpenings
                && written.Openings.Count > 0
                && !written.Openings.Exists(rule => rule.AppliesOn(date, holidays))
            );
        return [.. Year.Where(dates => dates.All(IsShut)).Select(dates => dates.Key).Order()];
    }

    [GeneratedRegex(@"\b(?:only|só|apenas|s[oó]lo|uniquement|seulement|nur)\b|[仅僅只]|のみ", RegexOptions.IgnoreCase)]
    private static partial Regex Only();

    [GeneratedRegex(@"[\n!?。！]|(?<=\p{L}{5}|[0-9][hm]|:[0-9]{2})\. (?=\p{Lu})")]
    private static partial Regex SentenceEnd();

    [GeneratedRegex(
        "open|daily|closed|shut|only|abert|abre|hor[aá]|fecha|encerra|abiert|cerrad|cierra|ouvert|fermé|öffn|täglich|geschlossen|ruhetag|[开開营營営闭閉休]",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Cue();

    // Four figures are more likely a year than a time. The others take a closure back, or are a street's.
    [GeneratedRegex(@"[0-9]{4}|\bclosed\b.*\bbut\b.*\bopen|\bclosed to\b", RegexOptions.IgnoreCase)]
    private static partial Regex Misleading();
}
