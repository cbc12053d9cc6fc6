using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Typing;
using BotPlanner.Conversation.Wording;
using BotPlanner.Planning.Places;

namespace BotPlanner.Conversation.Questions;

/// <summary>Toggles for the categories to seek or to avoid. Turning one on here turns it off in the other list.</summary>
internal sealed class CategoriesQuestion : IQuestion
{
    private const int MostOffered = 40;

    public Screen Ask(Draft draft, Context context)
    {
        var (seeking, wishes) = (draft.Position.Topic == Topic.Interests, draft.Answers.Wishes);
        var chosen = seeking ? wishes.Interested : wishes.Avoided;
        var toggles = context.City.Categories.Take(MostOffered).Select(category => new Button(
            TypedText.Shorten(Words.Category(category), 24),
            ButtonId.Of(chosen.Contains(category) ? "off" : "on", ButtonId.Key(category)),
            chosen.Contains(category)));
        return Screen.Of(
                Line.Bold(seeking ? "What do you enjoy?" : "What should I leave out?"),
                seeking ? "Tap any that you want more of. Each tap is saved." : "Tap any that you don't want at all. Each tap is saved.")
            .With(new Control.Choices([.. toggles], 2));
    }

    public Outcome? Take(Draft draft, Answer answer, Context context)
    {
        var categories = context.City.Categories;
        return answer switch
        {
            Answer.Tap([var state and ("on" or "off"), var key]) when categories.FirstOrDefault(one => ButtonId.Key(one) == key) is { } category =>
                Set(draft, category, state == "on"),
            Answer.Text(var text) when categories.FirstOrDefault(one => SearchText.ToSlug(text) is var typed && (typed == one || typed == SearchText.ToSlug(Words.Category(one)))) is { } category =>
                Set(draft, category, on: true),
            _ => null,
        };
    }

    private static Outcome Set(Draft draft, string category, bool on)
    {
        var (seeking, wishes) = (draft.Position.Topic == Topic.Interests, draft.Answers.Wishes);
        var (own, other) = seeking ? (wishes.Interested, wishes.Avoided) : (wishes.Avoided, wishes.Interested);
        var moved = on && other.Contains(category);
        own = [.. on ? own.Union([category]) : own.Except([category])];
        other = [.. on ? other.Except([category]) : other];
        wishes = wishes with { Interested = seeking ? own : other, Avoided = seeking ? other : own };
        return new(
            draft with { Answers = draft.Answers with { Wishes = wishes } },
            moved ? (Line)$"{Words.Category(category)}: no longer {(seeking ? "avoided" : "an interest")}." : null);
    }
}
