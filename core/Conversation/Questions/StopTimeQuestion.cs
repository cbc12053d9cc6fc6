using BotPlanner.Conversation.Intents;
using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Typing;
using BotPlanner.Conversation.Wording;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Time;

namespace BotPlanner.Conversation.Questions;

/// <summary>The time, the length or both: of a planned stop, or of one that the travellers are adding.</summary>
internal sealed class StopTimeQuestion : IQuestion
{
    private const int ShortestMinutes = 5;
    private const int LongestMinutes = 12 * ClockTime.Hour;
    private const string Length = "for";
    private const string Unset = "unset";

    private static readonly int[] UsualLengths = [30, 60, 90, 120];

    public string Typed => T("Type a time");

    public Screen Ask(Draft draft, Context context)
    {
        var stop = Planned(draft, context)?.Stop;
        var name = (stop, draft.Pending) switch
        {
            ({ } planned, _) => Words.Name(planned),
            (_, { } place) => Words.Name(place),
            _ => T("Free time"),
        };
        return Screen
            .Of([
                Line.Bold(T($"{name}: when, or for how long?")),
                .. stop is null ? [] : (Line[])[T($"Now: {Words.Hours(stop.Hours)}")],
                T("Tap a length, or type a time such as 15:00, 15:00-16:30 or 45 min."),
            ])
            .With(
                new Control.Choices(
                    [
                        .. UsualLengths.Select(minutes => new Button(
                            Words.Duration(minutes),
                            ButtonId.Of(Length, minutes)
                        )),
                    ],
                    4
                )
            )
            .WithButtons(
                stop is { Wished: not null } and not OwnStop ? [new(T("Leave it to the planner"), Unset)] : []
            );
    }

    public Outcome? Take(Draft draft, Answer answer, Context context) =>
        answer switch
        {
            Answer.Tap([Unset]) => Choose(draft, context, null),
            Answer.Tap([Length, var minutes]) => Choose(draft, context, new(null, ButtonId.Number(minutes))),
            Answer.Text(var text) when TypedHours.TimeOrLength(text) is { } times => Choose(draft, context, times),
            Answer.Text => new(draft, T("I need a time or a length, such as 15:00 or 45 min.")),
            _ => null,
        };

    private static EditableStop? Planned(Draft draft, Context context) =>
        draft.Position.Topic == Topic.StopTime && context.Trip(draft.Replaces) is PlannedTrip trip
            ? EditableStop.Find(context, trip, draft.Subject)
            : null;

    private static Outcome Choose(Draft draft, Context context, OwnTimes? times)
    {
        var planned = Planned(draft, context);
        var date = planned?.Day.Date ?? DayQuestion.Current(draft, context).Date;
        return (times, planned) switch
        {
            ({ Minutes: < ShortestMinutes or > LongestMinutes }, _) => new Outcome(
                draft,
                T("A stop lasts from 5 minutes to 12 hours.")
            ),
            ({ Start: { } start }, _) when context.HasPassed(date, start) => new Outcome(
                draft,
                Words.Passed(date, start, context.LocalNow)
            ),
            (_, { Stop: var stop }) => draft.Asking(new Change.Retime(date, stop.Id, times)),
            ({ } wished, _) when draft.Position.Topic == Topic.OwnTime => draft.Asking(
                new Change.AddOwn(date, draft.Pending, wished with { Minutes = wished.Minutes ?? ClockTime.Hour })
            ),
            _ => new Outcome(draft, T("That stop or day is no longer ahead of you.")),
        };
    }
}
