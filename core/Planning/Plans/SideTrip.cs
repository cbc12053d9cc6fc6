using BotPlanner.Planning.Places;

namespace BotPlanner.Planning.Plans;

/// <summary>The hours of a day that some members spend apart from the others.</summary>
/// <param name="Members">Their keys.</param>
/// <param name="Stops">The last is the arrival at the meeting point.</param>
internal sealed record SideTrip(IReadOnlyList<string> Members, IReadOnlyList<Stop> Stops)
{
    /// <summary>The ids of the stops that everyone shares before they part.</summary>
    public IReadOnlyList<string> Before { get; init; } = [];

    /// <summary>Likewise from the meeting on. The day's end is always shared.</summary>
    public IReadOnlyList<string> After { get; init; } = [];

    /// <summary>The day is seen from the side trip: it holds those members' stops, and these are the others'.</summary>
    public bool IsTurned { get; init; }

    public IEnumerable<Stop> Own => Stops.SkipLast(1);

    /// <summary>Whether they are among those whom the day's own stops leave out.</summary>
    public bool Takes(string member) => Members.Contains(member) != IsTurned;
}

/// <summary>A day on which a group parts and meets again.</summary>
/// <param name="Parts">The index of the first stop that is not shared.</param>
/// <param name="Meets">The index of the stop at which they meet.</param>
internal sealed record Split(PlanDay Day, SideTrip Side, int Parts, int Meets)
{
    public Spot PartingPlace => Day.PlaceBefore(Parts);
    public int PartingMinute => Parts > 0 ? Day.Stops[Parts - 1].End : Day.Hours.Start + Day.ArrivalMinutes;
    public Stop Meeting => Day.Stops[Meets];
    public Spot MeetingPlace => Day.PlaceBefore(Meets + 1);

    /// <summary>The day's own stops while the side trip is away.</summary>
    public IEnumerable<Stop> Meanwhile => Day.Stops.Take(Parts..Meets);

    /// <summary>It goes by ids, so it also holds for a day that has been edited and not yet repaired.</summary>
    public static Split? Of(PlanDay day)
    {
        if (day.SideTrip is not { } side)
        {
            return null;
        }

        var ids = day.StopIds.ToList();
        var meets = ids.SkipLast(1).TakeWhile(id => !side.After.Contains(id)).Count();
        return new(day, side, ids[..meets].FindLastIndex(side.Before.Contains) + 1, meets);
    }

    /// <summary>The day with a side trip that is away for the stops from one index up to the other.</summary>
    public static PlanDay Make(PlanDay day, SideTrip side, int parts, int meets) =>
        day with
        {
            SideTrip = side with { Before = [.. day.StopIds.Take(parts)], After = [.. day.StopIds.Skip(meets)] },
        };

    /// <summary>Whether the parties are apart once that many of the day's stops are done.</summary>
    public bool IsApart(int stopsDone) => Parts <= stopsDone && stopsDone <= Meets;

    /// <summary>The same day as the other party has it. Turned twice, it is as it was.</summary>
    public PlanDay Turned() =>
        Day with
        {
            Stops =
            [
                .. Day.Stops.Take(Parts),
                .. Side.Own,
                Meeting with
                {
                    Travel = Side.Stops[^1].Travel,
                },
                .. Day.Stops.Skip(Meets + 1),
            ],
            SideTrip = Side with
            {
                Stops = [.. Meanwhile, DayEnd.After(Meeting.Travel, MeetingPlace)],
                IsTurned = !Side.IsTurned,
            },
        };
}
