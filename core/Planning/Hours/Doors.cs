using BotPlanner.Planning.Time;

namespace BotPlanner.Planning.Hours;

/// <summary>When one place lets visitors in on one day.</summary>
internal sealed record Doors(IReadOnlyList<TimeRange> Open, int LastEntryMinutes)
{
    /// <summary>A way that crosses a clock change ends later than the clock alone would say.</summary>
    private const int WayOverTheChange = 30;

    /// <summary>Minutes that a clock change skips, which no stay may touch.</summary>
    public TimeRange? Skipped { get; init; }

    public bool ClosedAllDay => Open.Count == 0;

    /// <summary>The first and last minute, both included, at which a stay may start within each opening.</summary>
    public IEnumerable<TimeRange> StartsFor(int stay) =>
        Open.Select(range => range with { End = range.End - Math.Max(stay, LastEntryMinutes) })
            .SelectMany<TimeRange, TimeRange>(starts =>
                Skipped is { } gap
                    ?
                    [
                        starts with
                        {
                            End = Math.Min(starts.End, gap.Start - stay - 1),
                        },
                        starts with
                        {
                            Start = Math.Max(starts.Start, gap.End + WayOverTheChange),
                        },
                    ]
                    : [starts]
            )
            .Where(starts => starts.Minutes >= 0);

    /// <summary>When a stay can begin, waiting for the doors if need be; null once it is too late.</summary>
    public int? EarliestStart(int arrival, int stay) =>
        StartsFor(stay)
            .Where(starts => arrival <= starts.End)
            .Select(starts => (int?)Math.Max(arrival, starts.Start))
            .FirstOrDefault();

    /// <summary>Null where the place is shut at that minute, or never closes.</summary>
    public int? ClosingAfter(int minute) =>
        Open.Where(range => range.Contains(minute) && range.End < 2 * ClockTime.Day)
            .Select(range => (int?)range.End)
            .FirstOrDefault();
}
