using BotPlanner.Conversation.Intents;
using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Typing;
using BotPlanner.Conversation.Wording;
using BotPlanner.Planning.Requests;

namespace BotPlanner.Conversation.Questions;

internal sealed class LengthQuestion : IQuestion
{
    public static string TooLong => T($"A trip can have at most {TripRequest.MostDays} days.");

    public static int? Valid(string? typed) =>
        typed is not null && TypedDays.Read(typed) is { } days and >= 1 and <= TripRequest.MostDays ? days : null;

    public string Typed => T("Type a number");

    public Screen Ask(Draft draft, Context context) =>
        Screen
            .Of(
                Line.Bold(T($"How many days, from {Words.FullDate(draft.Answers.ChosenDate)}?")),
                T($"Pick one, or type a number up to {TripRequest.MostDays}.")
            )
            .With(
                new Control.Choices(
                    [
                        .. Enumerable
                            .Range(1, 8)
                            .Select(days => new Button(
                                Words.Days(days),
                                ButtonId.Of("days", days),
                                days == draft.Answers.DayCount
                            )),
                    ],
                    4
                )
            );

    public Outcome? Take(Draft draft, Answer answer, Context context) =>
        answer switch
        {
            Answer.Tap(["days", var days]) => Choose(draft, days),
            Answer.Text(var text) => Choose(draft, text),
            _ => null,
        };

    private static Outcome Choose(Draft draft, string typed)
    {
        if (Valid(typed) is { } days)
        {
            return draft.Answered(draft.Answers with { DayCount = days });
        }

        if (TypedDays.Read(typed) > TripRequest.MostDays)
        {
            return new(draft, TooLong);
        }

        return new Outcome(draft, T($"I need a number of days from 1 to {TripRequest.MostDays}."));
    }
}
