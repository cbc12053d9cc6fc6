using BotPlanner.Conversation.Intents;
using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Wording;
using BotPlanner.Planning.Requests;

namespace BotPlanner.Conversation.Questions;

internal sealed class WeightsQuestion : IQuestion
{
    public Screen Ask(Draft draft, Context context)
    {
        var weights = draft.Answers.Wishes.Weights;
        var aims = Enum.GetValues<Aim>();
        return Screen
            .Of([
                Line.Bold(T("What matters most?")),
                T("Ten points to share, at least one each."),
                Line.Blank,
                .. aims.Select(aim =>
                    (Line)
                        $"{new string('▰', weights[aim])}{new string('▱', Weights.Total - weights[aim])} {weights[aim]} {Words.Aim(aim)}"
                ),
            ])
            .With(
                aims.Select(aim => new Control.Row(
                    Step('−', aim, weights.Lower(aim)),
                    Step('+', aim, weights.Raise(aim))
                ))
            );
    }

    public Outcome? Take(Draft draft, Answer answer, Context context) =>
        answer switch
        {
            Answer.Tap(["weights", _, var quality, var travel, var preference]) => Set(
                draft,
                quality,
                travel,
                preference
            ),
            Answer.Text(var text)
                when text.Split([':', ' ', ',', '-', '/'], StringSplitOptions.RemoveEmptyEntries)
                    is [var quality, var travel, var preference] => Set(draft, quality, travel, preference),
            _ => null,
        };

    // The id holds the resulting setting, so a double tap moves one point, not two.
    private static Button Step(char sign, Aim aim, Weights result) =>
        new($"{sign} {Words.Aim(aim)}", ButtonId.Of("weights", $"{(sign == '+' ? 'p' : 'm')}{(int)aim}", result));

    private static Outcome Set(Draft draft, string quality, string travel, string preference) =>
        Weights.From(ButtonId.Number(quality) ?? 0, ButtonId.Number(travel) ?? 0, ButtonId.Number(preference) ?? 0)
            is { } weights
            ? draft with
            {
                Answers = draft.Answers with { Wishes = draft.Answers.Wishes with { Weights = weights } },
            }
            : new Outcome(draft, T("The three numbers must add up to 10, with at least 1 each."));
}
