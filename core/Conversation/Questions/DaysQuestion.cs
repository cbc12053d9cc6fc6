using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Wording;

namespace BotPlanner.Conversation.Questions;

/// <summary>Picks the day whose start, end or hours differ.</summary>
internal sealed class DaysQuestion : IQuestion
{
    public Screen Ask(Draft draft, Context context)
    {
        var usual = draft.Answers.UsualDay(context.City);
        var days = draft.Answers.ToRequest(context.City, context.LocalNow).Days;
        return Screen
            .Of([
                Line.Bold(T("Which day is different?")),
                T("For a late start, say, or a change of hotel."),
                Line.Blank,
                T($"Usually {Words.Hours(usual.Hours)}, {Assumptions.Route(usual, capital: false)}"),
                .. Assumptions.UnusualDays(usual, days, context),
            ])
            .With(
                new Control.Choices(
                    [.. days.Select((day, index) => Asking.Opener(Words.Date(day.Date), Topic.Day, index))],
                    3
                )
            )
            .WithButtons(Asking.Opener(T("Every day"), Topic.Day));
    }

    public Outcome? Take(Draft draft, Answer answer, Context context) => null;
}
