using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Wording;

namespace BotPlanner.Conversation.Cards;

/// <summary>In place of the next stop, for a member who is not with the group just now.</summary>
internal static class AbsenceCard
{
    public static Screen Draw(Context context, TripDay today, Absence absence) =>
        Screen.Of(
            absence switch
            {
                { HasLeft: true } => [T("You have left the group, so its day is for the others to change.")],
                { Joins: { } stop } =>
                [
                    Line.Bold(T($"You join the others at {Words.Name(stop)}")),
                    .. NextStopCard.Details(
                        context,
                        today.Trip,
                        today.Day,
                        stop,
                        DayCards.OwnDay(context, today.Trip, today.Day).From
                    ),
                    T("Until then, /late moves your own arrival and nobody else's day."),
                ],
                _ => (Line[])[T("You are not with the group on this day.")],
            }
        ) with
        {
            LeadsOut = absence.Joins is not null,
        };
}
