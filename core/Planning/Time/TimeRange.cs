namespace BotPlanner.Planning.Time;

/// <summary>From <paramref name="Start"/> up to <paramref name="End"/>, in <see cref="ClockTime"/> minutes.</summary>
internal readonly record struct TimeRange(int Start, int End)
{
    public static readonly TimeRange WholeDay = new(0, ClockTime.Day);

    public int Minutes => End - Start;

    /// <summary>An end at or before the start lies in the next day.</summary>
    public static TimeRange Wrapping(int start, int end) => new(start, end > start ? end : end + ClockTime.Day);

    /// <summary>Reads <c>HH:MM-HH:MM</c>.</summary>
    public static TimeRange? Parse(string text) =>
        text.Split('-', '–', '—') is [var from, var to]
        && ClockTime.Parse(from) is { } start and < ClockTime.Day
        && ClockTime.Parse(to) is { } end
            ? Wrapping(start, end)
            : null;

    /// <summary>Sorts the ranges and joins those that touch.</summary>
    public static List<TimeRange> Merge(IEnumerable<TimeRange> ranges)
    {
        List<TimeRange> merged = [];
        foreach (var range in ranges.Where(range => range.Minutes > 0).OrderBy(range => range.Start))
        {
            if (merged is [.., var last] && range.Start <= last.End)
            {
                merged[^1] = last with { End = Math.Max(last.End, range.End) };
            }
            else
            {
                merged.Add(range);
            }
        }

        return merged;
    }

    public bool Contains(int minute) => Start <= minute && minute < End;

    public bool Overlaps(TimeRange other) => Start < other.End && other.Start < End;

    /// <summary>Has no positive length where the two do not overlap.</summary>
    public TimeRange Intersect(TimeRange other) => new(Math.Max(Start, other.Start), Math.Min(End, other.End));

    public IEnumerable<TimeRange> Without(TimeRange gap) =>
        new[] { this with { End = Math.Min(End, gap.Start) }, this with { Start = Math.Max(Start, gap.End) } }.Where(
            part => part.Minutes > 0
        );

    public TimeRange Shift(int minutes) => new(Start + minutes, End + minutes);

    public override string ToString() => $"{ClockTime.Format(Start)}-{ClockTime.Format(End)}";
}
