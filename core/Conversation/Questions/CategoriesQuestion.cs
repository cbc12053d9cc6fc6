using BotPlanner.Conversation.Intents;
using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Wording;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Text;

namespace BotPlanner.Conversation.Questions;

/// <summary>
/// Toggles for the categories to seek or to avoid. Turning one on here turns it off in the other list.
/// </summary>
internal sealed class CategoriesQuestion : IQuestion
{
    public const int MostOffered = 40;

    public string Typed => T("Type a name");

    public Screen Ask(Draft draft, Context context)
    {
        var seeking = draft.Position.Topic == Topic.Interests;
        var wishes = draft.Answers.Wishes;
        var chosen = seeking ? wishes.Interested : wishes.Avoided;
        var places = (seeking ? [] : wishes.AvoidedPlaces)
            .Select(context.City.Find)
            .OfType<Place>()
            .Select(place => PlaceLookup.ButtonFor(place, "drop", selected: true));
        return Screen
            .Of(
                Line.Bold(
                    (seeking, context.IsGroup) switch
                    {
                        (true, _) => T("What do you enjoy?"),
                        (_, true) => T("Any diet, or hard noes?"),
                        _ => T("What should I leave out?"),
                    }
                ),
                seeking
                    ? T("Tap any that you want more of. Each tap is saved.")
                    : T("Tap any that you don't want at all, or type the name of one sight.")
            )
            .With(AsksDiet(draft, context) ? [FoodQuestion.DietButtons(draft)] : [])
            .With(TogglesOf(CategoriesFor(draft, context), chosen), new Control.Choices([.. places], 2));
    }

    public Outcome? Take(Draft draft, Answer answer, Context context)
    {
        var categories = CategoriesFor(draft, context);
        return answer switch
        {
            _ when AsksDiet(draft, context) && FoodQuestion.TakeDiet(draft, answer) is { } dieting => dieting,
            _ when Toggled(draft, answer, categories, Set) is { } toggled => toggled,
            Answer.Tap(["drop", var key]) => Avoiding(
                draft,
                draft.Answers.Wishes.AvoidedPlaces.Where(id => ButtonId.Key(id) != key)
            ),
            _ when draft.Position.Topic == Topic.Avoid => new PlaceLookup(draft, context.City, place =>
                place.CanBeVisited
            ).Place(answer, place => Avoid(draft, place)),
            _ => null,
        };
    }

    public static Control.Toggles TogglesOf(IEnumerable<string> categories, IReadOnlyList<string> chosen) =>
        new([
            .. categories
                .Take(MostOffered)
                .Select(category => new Button(
                    category == Merits.Photographs
                        ? T("📷 Good for photographs")
                        : TypedText.Shorten(Words.Category(category), 24),
                    ButtonId.Of(chosen.Contains(category) ? "off" : "on", ButtonId.Key(category)),
                    chosen.Contains(category)
                )),
        ]);

    /// <returns>Null for an answer that names none of the categories.</returns>
    public static Outcome? Toggled(
        Draft draft,
        Answer answer,
        IReadOnlyList<string> categories,
        Func<Draft, string, bool, Outcome> set
    ) =>
        answer switch
        {
            Answer.Tap([var state and ("on" or "off"), var key])
                when categories.FirstOrDefault(one => ButtonId.Key(one) == key) is { } category => set(
                draft,
                category,
                state == "on"
            ),
            Answer.Tap([Control.Toggles.Set, var part, .. var keys])
                when categories
                    .Take(MostOffered)
                    .Chunk(Control.Toggles.PageSize)
                    .ElementAtOrDefault(ButtonId.Number(part) ?? -1)
                    is { } page => page.Aggregate(new Outcome(draft), (outcome, category) =>
                set(outcome.Draft, category, keys.Contains(ButtonId.Key(category)))
            ),
            Answer.Text(var text)
                when categories.FirstOrDefault(one =>
                    SearchText.ToSlug(text) is var typed
                    && (typed == one || typed == SearchText.ToSlug(Words.Category(one)))
                )
                    is { } category => set(draft, category, true),
            _ => null,
        };

    // A member has four screens, so their diet shares this one.
    private static bool AsksDiet(Draft draft, Context context) =>
        context.IsGroup && draft.Position.Topic == Topic.Avoid;

    private static IReadOnlyList<string> CategoriesFor(Draft draft, Context context) =>
        draft.Position.Topic == Topic.Interests ? context.City.Interests : context.City.Categories;

    private static Outcome Avoid(Draft draft, Place place) =>
        draft.Answers.Wishes.AvoidedPlaces.Union([place.Id]).ToList() is { Count: <= MostOffered } ids
            ? new(Avoiding(draft, ids), T($"✓ I'll leave out {Words.Name(place)}."))
            : new(draft, T($"I can leave out at most {MostOffered} single sights. Remove one first."));

    private static Draft Avoiding(Draft draft, IEnumerable<string> ids) =>
        draft with
        {
            Answers = draft.Answers with
            {
                Wishes = draft.Answers.Wishes with
                {
                    AvoidedPlaces = [.. ids],
                    MustVisit = [.. draft.Answers.Wishes.MustVisit.Except(ids)],
                },
            },
        };

    private static Outcome Set(Draft draft, string category, bool on)
    {
        var seeking = draft.Position.Topic == Topic.Interests;
        var wishes = draft.Answers.Wishes;
        var (own, other) = seeking ? (wishes.Interested, wishes.Avoided) : (wishes.Avoided, wishes.Interested);
        var moved = on && other.Contains(category);
        own = [.. on ? own.Union([category]) : own.Except([category])];
        other = [.. on ? other.Except([category]) : other];
        wishes = wishes with
        {
            Interested = seeking ? own : other,
            Avoided = seeking ? other : own,
            Skips = on ? [.. wishes.Skips.Except([category])] : wishes.Skips,
        };
        return new(
            draft with
            {
                Answers = draft.Answers with { Wishes = wishes },
            },
            moved
                ? (Line)(
                    seeking
                        ? T($"{Words.Category(category)}: no longer avoided.")
                        : T($"{Words.Category(category)}: no longer an interest.")
                )
                : null
        );
    }
}
