using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Requests;
using BotPlanner.Planning.Time;

namespace BotPlanner.Conversation.Model;

/// <summary>A member who, on a day of the trip, has not joined the others yet or has left them.</summary>
/// <param name="Joins">Their first stop, where that is today.</param>
internal sealed record Absence(Member Member, bool HasLeft, Stop? Joins)
{
    /// <returns>Null for whoever is with the group.</returns>
    public static Absence? Of(Context context, TripDay today, string? key)
    {
        if (
            today.Trip.Request.Members.FirstOrDefault(member => member.Key == key)
            is not { Presence.IsWholeTrip: false } own
        )
        {
            return null;
        }

        if (own.Presence.Leaves <= context.LocalNow)
        {
            return new(own, HasLeft: true, Joins: null);
        }

        var group = context.AttendanceOf(today.Trip);
        if (
            own.Presence.Arrives is not { } arrives
            || ClockTime.MinuteOf(arrives, today.Day.Date) <= today.Day.Hours.Start
        )
        {
            return null;
        }

        var first = group.OwnPlan(today.Plan with { Days = [today.Day] }, key).Days[0].Stops[0];
        return first switch
        {
            DayEnd => new(own, HasLeft: false, Joins: null),
            _ when today.Minute < first.Start => new(own, HasLeft: false, first),
            _ => null,
        };
    }
}
