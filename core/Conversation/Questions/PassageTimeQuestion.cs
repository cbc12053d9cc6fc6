using BotPlanner.Conversation.Intents;
using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Typing;
using BotPlanner.Conversation.Wording;
using BotPlanner.Planning.Time;

namespace BotPlanner.Conversation.Questions;

internal sealed class PassageTimeQuestion : IQuestion
{
    public string Typed => T("Type a time");

    public Screen Ask(Draft draft, Context context) =>
        Screen
            .Of(
                Line.Bold(
                    draft.Position.Topic == Topic.ArrivalTime
                        ? T($"When do you arrive at {Words.Name(draft.PendingPlace)}?")
                        : T($"When do you leave from {Words.Name(draft.PendingPlace)}?")
                ),
                T("Pick the time on your ticket, or type it, such as 14:20.")
            )
            .With(
                new Control.Choices(
                    [
                        .. Enumerable
                            .Range(9, 12)
                            .Select(hour => new Button(Words.Time(hour * ClockTime.Hour), ButtonId.Of("hour", hour))),
                    ],
                    4
                )
            );

    public Outcome? Take(Draft draft, Answer answer, Context context) =>
        answer switch
        {
            Answer.Tap(["hour", var hour]) => Choose(draft, hour, context),
            Answer.Text(var text) => Choose(draft, text, context),
            _ => null,
        };

    private static Outcome Choose(Draft draft, string typed, Context context)
    {
        if (TypedHours.Time(typed) is not ({ } minute and < ClockTime.Day))
        {
            return new(draft, T("I need a time, such as 14:20 or 2pm."));
        }

        // Someone may well have arrived already, but cannot have left.
        if (
            draft is { Position.Topic: Topic.DepartureTime, Answers: { FirstDate: { } first, DayCount: { } days } }
            && context.HasPassed(first.PlusDays(days - 1), minute)
        )
        {
            return new(draft, Words.Passed(first.PlusDays(days - 1), minute, context.LocalNow));
        }

        var passage = new Passage(draft.PendingPlace, minute);
        var answers =
            draft.Position.Topic == Topic.ArrivalTime
                ? draft.Answers with
                {
                    Arrival = passage,
                }
                : draft.Answers with
                {
                    Departure = passage,
                };
        return answers.DayCount == 1 && answers.Arrival?.Minute >= answers.Departure?.Minute
            ? new Outcome(draft, T("On a one-day trip you must arrive before you leave."))
            : draft.BackTo(Topic.Summary, answers);
    }
}
