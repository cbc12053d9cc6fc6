using BotPlanner.Conversation.Intents;
using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Typing;
using BotPlanner.Conversation.Wording;
using BotPlanner.Planning.Time;

namespace BotPlanner.Conversation.Questions;

internal sealed class HoursQuestion : IQuestion
{
    private static readonly (int From, int To)[] Usual = [(8, 18), (9, 19), (10, 18), (10, 22), (9, 14), (14, 22)];

    public string Typed => T("Type hours");

    public Screen Ask(Draft draft, Context context)
    {
        var now = DayQuestion.Current(draft, context).Hours;
        var options = Usual.Select(hours =>
            (
                Id: ButtonId.Of("hours", $"{hours.From}-{hours.To}"),
                Range: new TimeRange(hours.From * ClockTime.Hour, hours.To * ClockTime.Hour)
            )
        );
        return Screen
            .Of(
                Line.Bold(T($"When does {DayQuestion.Name(draft, context)} start and end?")),
                T("Pick, or type your own, such as 9:30-18:00."),
                Line.Blank,
                T($"Now: {Words.Hours(now)}")
            )
            .With(
                new Control.Choices(
                    [
                        .. options.Select(option => new Button(
                            Words.Hours(option.Range),
                            option.Id,
                            option.Range == now
                        )),
                    ],
                    2
                )
            );
    }

    public Outcome? Take(Draft draft, Answer answer, Context context) =>
        answer switch
        {
            Answer.Tap(["hours", var hours]) => Choose(draft, hours),
            Answer.Text(var text) => Choose(draft, text),
            _ => null,
        };

    private static Outcome Choose(Draft draft, string typed) =>
        TypedHours.DayRange(typed) is { } hours
            ? draft.Answered(
                draft.Answers.WithFrame(
                    draft.Position.Day,
                    draft.Answers.FrameOf(draft.Position.Day) with
                    {
                        Hours = hours,
                    }
                )
            )
            : new Outcome(draft, T("I need a start and a later end, such as 9:30-18:00 or 10am to 8pm."));
}
