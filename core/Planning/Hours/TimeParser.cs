using System.Globalization;
using System.Text.RegularExpressions;
using BotPlanner.Planning.Time;

namespace BotPlanner.Planning.Hours;

/// <summary><c>09:00-18:00</c>, <c>18:00+</c>, <c>(sunrise+01:00)-sunset</c>, and "9.30 - 6pm".</summary>
internal sealed partial class TimeParser(HoursTokens tokens, bool isWritten)
{
    /// <summary>How long a place that states no closing time can be relied on.</summary>
    private const int OpenEndMinutes = 3 * ClockTime.Hour;
    private const int Noon = 12 * ClockTime.Hour;
    private const int Twilight = 30;

    /// <summary>From here on, an hour without am or pm may well be a morning's.</summary>
    private const int EarlyMorning = 5 * ClockTime.Hour;

    /// <summary>Where the range before this one in its list ended.</summary>
    private int? previousEnd;

    public bool Starts(int ahead) =>
        (tokens.Peek(ahead).Kind == TokenKind.Number && !HoursWords.Months.Contains(tokens.Peek(ahead + 1).Text))
        || tokens.Peek(ahead).Text is "noon" or "midnight" or "dawn" or "sunrise" or "sunset" or "dusk";

    public List<TimeSelector> List()
    {
        previousEnd = null;
        return tokens.ListOf(Starts, Range);
    }

    private TimeSelector Range()
    {
        var start = Time(latest: ClockTime.Day);
        if (tokens.TryTake("+"))
        {
            return light => new(start.At(light), start.At(light) + OpenEndMinutes);
        }

        var end = tokens.TryTake("-") ? Time(latest: 2 * ClockTime.Day) : throw tokens.Expected("\"-\"");
        tokens.TryTake("+");
        if (start.Sun is not null || end.Sun is not null)
        {
            start = start is { MayBeAfternoon: true, Minute: < EarlyMorning }
                ? start with
                {
                    Minute = start.Minute + Noon,
                }
                : start;

            // A park that closes at dusk does not stay open through a night on which dusk comes before it opens.
            return light =>
                start.Sun is null && start.Minute < 18 * ClockTime.Hour
                    ? new(start.At(light), end.At(light))
                    : TimeRange.Wrapping(start.At(light), end.At(light));
        }

        var range = Resolve(start, end, isLast: !(tokens.Peek().Text == "," && Starts(1)));
        previousEnd = range.End;
        return _ => range;
    }

    /// <summary>"2-5" and "9-12, 6-10" do; "6:00-22:00", "6-2" and "6-9, 4-8" start in the morning.</summary>
    private bool StartsInAfternoon(Written start, Written end, bool isLast)
    {
        if (!start.MayBeAfternoon || end.HasHalf)
        {
            return false;
        }

        return (previousEnd > start.Minute && previousEnd <= start.Minute + Noon)
            || (
                start.Minute < EarlyMorning
                    ? end.IsCasual || (isWritten && end.Minute is >= 10 * ClockTime.Hour and <= Noon)
                    : isLast && end.IsCasual && end.Minute > start.Minute && end.Minute < Noon
            );
    }

    private TimeRange Resolve(Written start, Written end, bool isLast)
    {
        var isShifted = StartsInAfternoon(start, end, isLast);
        if (isShifted || (start is { HasHalf: true, Minute: >= Noon } && end is { HasHalf: false, IsCasual: true }))
        {
            var opens = isShifted ? start.Minute + Noon : start.Minute;
            return TimeRange.Wrapping(
                opens,
                end.Minute <= Noon && end.Minute + Noon > opens ? end.Minute + Noon : end.Minute
            );
        }

        // "5 to 10 PM" starts in the afternoon too, and "9-5pm" does not.
        var from =
            !start.HasHalf
            && end is { HasHalf: true, Minute: >= Noon }
            && start.IsCasual
            && start.Minute < Noon
            && start.Minute + Noon < end.Minute
                ? start.Minute + Noon
                : start.Minute;

        // "9:00-5:00" ends in the afternoon. By the syntax it would run through the night, which includes those hours.
        var meansAfternoon =
            !end.HasHalf
            && end.IsCasual
            && end.Minute <= from
            && end.Minute + Noon > from
            && from is >= 5 * ClockTime.Hour and < Noon + ClockTime.Hour
            && end.Minute >= (end.HasMinutes && isLast && !isWritten ? 4 : 1) * ClockTime.Hour;
        return TimeRange.Wrapping(from, meansAfternoon ? end.Minute + Noon : end.Minute);
    }

    [GeneratedRegex(
        @"^(?:0(?=[12][0-9]:))?(?<hour>[0-9]{1,2})(?:[:.h]?(?<minute>[0-5][0-9]))?(?::00)?(?:h|(?<half>[ap])\.?m\.?)?$"
    )]
    private static partial Regex Pattern();

    private Written Time(int latest)
    {
        var word = tokens.Peek().Text;
        if (word is "dawn" or "sunrise" or "sunset" or "dusk")
        {
            tokens.Take();

            var hasOffset =
                tokens.Peek().Text is "+" or "-" && tokens.Peek(1).Kind == TokenKind.Number && tokens.ClosesBracket(1);
            var offset = hasOffset ? (tokens.Take().Text == "-" ? -1 : 1) * Time(Noon).Minute : 0;
            return new(0)
            {
                Sun = light =>
                    offset
                    + word switch
                    {
                        "dawn" => light.Start - Twilight,
                        "sunrise" => light.Start,
                        "sunset" => light.End,
                        _ => light.End + Twilight,
                    },
            };
        }

        var parts = Pattern()
            .Match(
                word switch
                {
                    "noon" => "12pm",
                    "midnight" => "12am",
                    _ => word,
                }
            )
            .Groups;
        int Part(string name) => parts[name].Success ? int.Parse(parts[name].Value, CultureInfo.InvariantCulture) : 0;
        var hour = Part("hour");
        var half = parts["half"].Value;
        var minute =
            ((half.Length == 0 || hour > 12 ? hour : (hour % 12) + (half == "p" ? 12 : 0)) * ClockTime.Hour)
            + Part("minute");
        if (!parts[0].Success || minute > latest || (half == "a" && hour > 12))
        {
            throw tokens.Expected("a time");
        }

        tokens.Take();
        _ = word is "12" or "12:00" && tokens.TryTake("noon");
        return new(minute)
        {
            HasHalf = half.Length > 0,
            HasMinutes = parts["minute"].Success,
            IsCasual = parts["hour"].Length == 1 || !parts["minute"].Success && hour <= 12 && word[0] != '0',
        };
    }

    private sealed record Written(int Minute)
    {
        public Func<TimeRange, int>? Sun { get; init; }
        public bool HasHalf { get; init; }
        public bool HasMinutes { get; init; }

        /// <summary>Not in the two digits of the 24-hour clock.</summary>
        public bool IsCasual { get; init; }

        public bool MayBeAfternoon => IsCasual && !HasHalf && Minute is >= ClockTime.Hour and < 7 * ClockTime.Hour;

        public int At(TimeRange daylight) => Sun?.Invoke(daylight) ?? Minute;
    }
}
