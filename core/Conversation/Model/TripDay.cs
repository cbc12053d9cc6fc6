using BotPlanner.Planning.Places;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Requests;
using BotPlanner.Planning.Time;
using NodaTime;

namespace BotPlanner.Conversation.Model;

/// <summary>The day of a trip that is under way, by the city's clock.</summary>
/// <param name="Minute">The time now, counted from that day's midnight.</param>
internal sealed record TripDay(PlannedTrip Trip, int Index, int Minute, Instant Now)
{
    public const int NoticeableMinutes = 10;

    /// <summary>
    /// For this long, a tick or a shared location says more about where someone is than the plan does.
    /// </summary>
    private static readonly Duration Fresh = Duration.FromMinutes(20);

    /// <summary>A day that runs late still counts as today for this long after its end.</summary>
    private const int GraceMinutes = 2 * ClockTime.Hour;

    public Plan Plan => Trip.Plan;
    public PlanDay Day => Plan.Days[Index];
    public int NextIndex => Math.Min(Trip.StopsDone(Day.Date), Day.Stops.Count - 1);
    public Stop Next => Day.Stops[NextIndex];

    /// <summary>When the traveller sets out again: now, or at the day's start if that is still ahead.</summary>
    public int Departure => Math.Max(Minute, Day.Hours.Start + Day.ArrivalMinutes);

    public Spot Here =>
        Trip.Progress.Seen is { } seen && Now - seen.At <= Fresh ? seen.Place : Day.PlaceBefore(NextIndex);

    /// <summary>By how many minutes someone who sets out now is late for the next stop; negative if early.</summary>
    public int Drift =>
        Departure + Next.Travel.Minutes - Next.Start + (Next.Kind == StopKind.Booking ? Booking.EarlyMinutes : 0);

    /// <summary>Going by the ticks.</summary>
    public ResumePoint ResumePoint => new(Day.Date, [.. Day.Stops.Take(NextIndex)], Here, Departure);

    /// <summary>Today on the current trip, or failing that on any other.</summary>
    public static TripDay? In(Context context) =>
        context.TripsByRelevance.Select(trip => Of(trip, context)).FirstOrDefault(day => day is not null);

    public static TripDay? Of(Trip trip, Context context) =>
        trip is PlannedTrip planned
            ? planned
                .Plan.Days.Select(
                    (day, index) =>
                        new TripDay(
                            planned,
                            index,
                            ClockTime.MinuteOf(context.In(trip).LocalNow, day.Date),
                            context.Now
                        )
                )
                .FirstOrDefault(day =>
                    day.Minute >= 0 && day.Minute < Math.Max(ClockTime.Day, day.Day.Hours.End + GraceMinutes)
                )
            : null;

    public TripDay With(PlannedTrip changed) => this with { Trip = changed };

    /// <summary>
    /// Many travellers do not tap after each stop. Without recent word from them, they are taken to be on time,
    /// but not on a day when it was dangerous to be out.
    /// </summary>
    /// <param name="before">A sight that is known to be still ahead.</param>
    public ResumePoint Presumed(string? before = null) =>
        Presumed(stop => before is not null && stop.Place?.Id == before);

    public ResumePoint Presumed(Stop before) => Presumed(before.IsSameAs);

    private ResumePoint Presumed(Func<Stop, bool> isAhead) =>
        HasJustSaidWhere || Trip.Progress.StormDays.Contains(Day.Date) ? ResumePoint : Reached(Minute, isAhead);

    private bool HasJustSaidWhere => Now - Trip.Progress.LastTick?.At <= Fresh || Now - Trip.Progress.Seen?.At <= Fresh;

    /// <summary>For someone who says that they are this far behind the plan.</summary>
    public ResumePoint Delayed(int minutes)
    {
        var reached = HasJustSaidWhere ? ResumePoint : Reached(Minute - minutes, _ => false);
        var next = Day.Stops[reached.Done.Count];
        return reached with
        {
            Minute = Math.Max(
                Departure,
                minutes
                    + (
                        next.Kind is StopKind.Booking or StopKind.End && reached.Done is [.., var last]
                            ? last.End
                            : next.Travel.Departs
                    )
            ),
        };
    }

    private ResumePoint Reached(int minute, Func<Stop, bool> isAhead)
    {
        var count =
            NextIndex
            + Day.Stops.Skip(NextIndex)
                .TakeWhile(stop => stop.Kind != StopKind.End && stop.Start < minute && !isAhead(stop))
                .Count();
        return count == NextIndex
            ? ResumePoint
            : new(
                Day.Date,
                [.. Day.Stops.Take(count)],
                Day.PlaceBefore(count),
                Math.Max(Departure, Day.Stops[count - 1].End)
            );
    }
}
