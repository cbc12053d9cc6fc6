using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Wording;
using BotPlanner.Planning.Requests;
using static BotPlanner.Conversation.Questions.Asking;

namespace BotPlanner.Conversation.Questions;

/// <summary>The start, end and hours of one day, or of every day.</summary>
internal sealed class DayQuestion : IQuestion
{
    public static DayRequest Current(Draft draft, Context context) =>
        draft.Position.Day is { } day
            ? draft.Answers.ToRequest(context.City, context.LocalNow).Days[day]
            : draft.Answers.UsualDay(context.City);

    public static string Name(Draft draft, Context context) =>
        draft.Position.Day is null ? T("each day") : Words.Date(Current(draft, context).Date);

    public Screen Ask(Draft draft, Context context)
    {
        var day = draft.Position.Day;
        var now = Current(draft, context);
        var screen = Screen
            .Of(
                Line.Bold(Words.Capital(Name(draft, context))),
                T($"Starts {Words.Time(now.Hours.Start)} at {Words.Name(now.From)}"),
                T($"Ends {Words.Time(now.Hours.End)} at {Words.Name(now.To)}")
            )
            .WithButtons(
                Opener(T("Start place"), Topic.From, day),
                Opener(T("End place"), Topic.To, day),
                Opener(T("Hours"), Topic.Hours, day)
            );
        return draft.Answers.FrameOf(day) == DayFrame.Unset
            ? screen
            : screen.WithButtons(new Button(day is null ? T("Reset") : T("Like the other days"), "reset"));
    }

    public Outcome? Take(Draft draft, Answer answer, Context context) =>
        answer is Answer.Tap(["reset"])
            ? new(draft with { Answers = draft.Answers.WithFrame(draft.Position.Day, DayFrame.Unset) })
            : null;
}
