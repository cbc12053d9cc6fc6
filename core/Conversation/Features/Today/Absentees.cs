using BotPlanner.Conversation.Cards;
using BotPlanner.Conversation.Intents;
using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Turns;
using BotPlanner.Conversation.Wording;
using BotPlanner.Planning.Time;

namespace BotPlanner.Conversation.Features.Today;

/// <summary>Whoever is not with the group cannot tick off its stops or delay it. They can be late themselves.</summary>
internal static class Absentees
{
    /// <returns>Null for whoever is there.</returns>
    public static Reply? Take(Context context, TripDay today, DayIntent intent)
    {
        if (
            Absence.Of(context, today, context.Sender?.Id) is not { } absence
            || intent is ChooseDelay
            || Safety.Now(context).MustStayInside
        )
        {
            return null;
        }

        return
            intent is RunningLate(> 0 and < ClockTime.Day and var minutes)
            && absence is { HasLeft: false, Member.Presence: { Arrives: { } arrives } presence }
            && today.Trip.Group is { } group
            && group.Member(absence.Member.Key) is { } member
            && !(presence.Leaves <= arrives.PlusMinutes(minutes))
            ? Delay(
                context,
                today,
                group.With(member with { Presence = member.Presence with { Arrives = arrives.PlusMinutes(minutes) } }),
                member
            )
            : context.Unchanged().Tell(AbsenceCard.Draw(context, today, absence));
    }

    private static Reply Delay(Context context, TripDay today, Group group, Traveller member)
    {
        var after = today.With(today.Trip.WithGroup(group));
        var news = Absence.Of(context, after, member.Id)?.Joins is { } stop
            ? T($"⏰ {member.Name} arrives later, and joins at {Words.Name(stop)}, {Words.Time(stop.Start)}.")
            : T($"⏰ {member.Name} arrives later, and misses today's stops.");
        return context.Unchanged().Save(after.Trip).Say(news);
    }
}
