using BotPlanner.Planning.Hours;
using BotPlanner.Planning.Plans;

namespace BotPlanner.Conversation.Trips;

/// <summary>The day of a trip that is under way, by the city's clock.</summary>
/// <param name="Minute">The time now, counted from that day's midnight.</param>
internal sealed record TripDay(Trip Trip, Plan Plan, int Index, int Minute)
{
    /// <summary>A day that runs late still counts as today for this long after its end.</summary>
    private const int GraceMinutes = 2 * ClockTime.Hour;

    public PlanDay Day => Plan.Days[Index];
    public int NextIndex => Math.Min(Trip.StopsDone(Day.Date), Day.Stops.Count - 1);
    public Stop Next => Day.Stops[NextIndex];

    /// <summary>When the traveller sets out again: now, or at the day's start if that is still ahead.</summary>
    public int Departure => Math.Max(Minute, Day.Hours.Start + Day.ArrivalMinutes);

    /// <summary>Today on the current trip, or failing that on any other.</summary>
    public static TripDay? In(Context context) =>
        context.TripsByRelevance.Select(trip => Of(trip, context)).FirstOrDefault(day => day is not null);

    public static TripDay? Of(Trip trip, Context context) =>
        trip is { Status: TripStatus.Planned, Plan: { } plan }
            ? plan
                .Days.Select((day, index) => new TripDay(trip, plan, index, ClockTime.MinuteOf(context.LocalNow, day.Date)))
                .FirstOrDefault(day => day.Minute >= 0 && day.Minute < Math.Max(ClockTime.Day, day.Day.Hours.End + GraceMinutes))
            : null;

    public TripDay WithStopsDone(int count) => this with { Trip = Trip.WithStopsDone(Day.Date, count) };

    public TripDay WithDay(PlanDay day)
    {
        var plan = Plan with { Days = [.. Plan.Days.Select((other, index) => index == Index ? day : other)] };
        return this with { Trip = Trip.WithPlan(plan), Plan = plan };
    }
}
