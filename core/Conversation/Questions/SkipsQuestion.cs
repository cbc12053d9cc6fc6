using BotPlanner.Conversation.Intents;
using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Screens;
using BotPlanner.Planning.Places;

namespace BotPlanner.Conversation.Questions;

/// <summary>What a member sits out while the others go. Choosing it here lifts their no, or their liking.</summary>
internal sealed class SkipsQuestion : IQuestion
{
    public string Typed => T("Type a name");

    public Screen Ask(Draft draft, Context context)
    {
        var skips = draft.Answers.Wishes.Skips;
        return Screen
            .Of(
                Line.Bold(T("Not for you, but the others may go?")),
                T("Tap any kind, or type the name of one sight. The plan will show that you sit it out.")
            )
            .With(
                CategoriesQuestion.TogglesOf(context.City.Categories, skips),
                new Control.Choices(
                    [
                        .. skips
                            .Except(context.City.Categories)
                            .Select(context.City.Find)
                            .OfType<Place>()
                            .Select(place => PlaceLookup.ButtonFor(place, "drop", selected: true)),
                    ],
                    2
                )
            );
    }

    public Outcome? Take(Draft draft, Answer answer, Context context) =>
        CategoriesQuestion.Toggled(draft, answer, context.City.Categories, Set)
        ?? (
            answer is Answer.Tap(["drop", var key])
                ? draft
                    .Answers.Wishes.Skips.Where(id => ButtonId.Key(id) == key)
                    .Select(id => Set(draft, id, on: false))
                    .FirstOrDefault()
                : new PlaceLookup(draft, context.City, place => place.CanBeVisited).Place(answer, place =>
                    Set(draft, place.Id, on: true)
                )
        );

    private static Outcome Set(Draft draft, string skip, bool on)
    {
        var wishes = draft.Answers.Wishes;
        IReadOnlyList<string> Without(IReadOnlyList<string> list) => on ? [.. list.Except([skip])] : list;
        wishes = wishes with
        {
            Skips =
            [
                .. (on ? wishes.Skips.Union([skip]) : wishes.Skips.Except([skip])).TakeLast(
                    2 * CategoriesQuestion.MostOffered
                ),
            ],
            Interested = Without(wishes.Interested),
            Avoided = Without(wishes.Avoided),
            AvoidedPlaces = Without(wishes.AvoidedPlaces),
            MustVisit = Without(wishes.MustVisit),
        };
        return draft with { Answers = draft.Answers with { Wishes = wishes } };
    }
}
