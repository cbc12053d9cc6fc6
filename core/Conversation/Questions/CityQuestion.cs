using BotPlanner.Conversation.Intents;
using BotPlanner.Conversation.Languages;
using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Typing;
using BotPlanner.Conversation.Wording;
using BotPlanner.Planning.Cities;
using BotPlanner.Planning.Text;

namespace BotPlanner.Conversation.Questions;

/// <summary>Asked first, and only where there is a choice.</summary>
internal sealed class CityQuestion : IQuestion
{
    public const int MostOffered = 24;
    public const string TownVerb = "town";

    private const int LongestLabel = 60;

    public string Typed => T("Type a city");

    /// <summary>
    /// The first questions in a city, with whatever followed /plan answered. Answers about another city's places are
    /// dropped.
    /// </summary>
    public static Outcome Enter(Context context, City city, Answers earlier, string arguments)
    {
        var answers =
            earlier.CityId == city.Info.Id
                ? earlier
                : new()
                {
                    CityId = city.Info.Id,
                    FirstDate = earlier.FirstDate,
                    DayCount = earlier.DayCount,
                    Style = earlier.Style with { Budget = null, Areas = [] },
                    Wishes = new() { Diets = earlier.Wishes.Diets },
                };
        var outcome =
            arguments.Length > 0
                ? PlanArguments.Apply(context.In(city.Info.Id), answers, arguments)
                : Asking.Fresh(answers);
        return context.Offered.Count > 1
            ? outcome with
            {
                Draft = outcome.Draft with { Trail = [new(Topic.City), .. outcome.Draft.Trail] },
            }
            : outcome;
    }

    public static string Unknown(string name) =>
        T(
            $"I don't know {TypedText.Shorten(name)}. I can plan there if you send me your own places: /places says how."
        );

    public Screen Ask(Draft draft, Context context) => draft.Towns.Count > 0 ? WhichTown(draft) : WhichCity(context);

    private static Screen WhichTown(Draft draft) =>
        Screen
            .Of(Line.Bold(T("Which one do you mean?")), Line.Italic(Credits.OpenStreetMapText))
            .With(
                new Control.Choices(
                    [
                        .. draft.Towns.Select(
                            (town, index) =>
                                new Button(
                                    TypedText.Shorten($"{town.Name}, {town.Region}", LongestLabel),
                                    ButtonId.Of(TownVerb, index)
                                )
                        ),
                    ],
                    1
                )
            );

    private static Screen WhichCity(Context context) =>
        Screen
            .Of(
                Line.Bold(T("Which city?")),
                context.HearsLocations
                    ? T("Pick one, type its name, or share your location.")
                    : T("Pick one, or type its name.")
            )
            .With(
                new Control.Choices(
                    [
                        .. context
                            .Offered.OrderByDescending(city => city.Info.Id == context.State.CityId)
                            .Take(MostOffered)
                            .Select(city => new Button(
                                Words.Name(city),
                                ButtonId.Of("city", ButtonId.Key(city.Info.Id))
                            )),
                    ],
                    2
                )
            );

    public Outcome? Take(Draft draft, Answer answer, Context context)
    {
        var city = answer switch
        {
            Answer.Tap(["city", var key]) => context.Offered.FirstOrDefault(one => ButtonId.Key(one.Info.Id) == key),
            Answer.Location(var point, _) => context.CityAt(point),
            Answer.Text(var text) => TypedPoint.Read(text) is { } point
                ? context.CityAt(point)
                : context.CityNamed(text) ?? Starting(context, text) ?? context.OwnCityLike(text),
            _ => null,
        };

        if (city is not null)
        {
            return Enter(context, city, draft.Answers, draft.Arguments ?? "");
        }

        if (answer is Answer.Location or Answer.Text)
        {
            return new(draft, T("That is not one of the cities that I know."));
        }

        return null;
    }

    private static City? Starting(Context context, string typed) =>
        context
            .Offered.Where(city =>
                SearchText.ToSlug(typed) is { Length: > 1 } start
                && SearchText.ToSlug(city.Info.Name).StartsWith(start, StringComparison.Ordinal)
            )
            .ToList()
            is [var only]
            ? only
            : null;
}
