using BotPlanner.Conversation.Cards;
using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Questions;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Turns;
using BotPlanner.Conversation.Wording;

namespace BotPlanner.Conversation.Features.NewTrips;

/// <summary>A trip to a city that is not known yet: it is found, and fetched while the dates are asked.</summary>
internal static class NewCities
{
    private const double SmallTownMetres = 3000;

    /// <summary>So that the questions can be drawn for a town that is still on its way.</summary>
    public static Context WithAwaited(Context context) =>
        context.State.Draft?.Awaited is { } town && context.Cities.All(city => city.Info.Id != town.Id)
            ? context with
            {
                Cities = [.. context.Cities, town.AsPlaceholder()],
            }
            : context;

    public static Reply Seek(Context context, string name, string arguments) =>
        Rations.Of(context) is { Searches: < Rations.MostSearches, Downloads: < Rations.MostDownloads } used
            ? new Reply(context.State with { Rations = used with { Searches = used.Searches + 1 } }).Queue(
                new Job.FindTown(TypedText.Shorten(name), arguments)
            )
            : context.Unchanged().Tell(Explanation(DownloadFault.Capped, TypedText.Shorten(name)));

    public static Reply Found(Context context, Input.TownsFound found) =>
        found switch
        {
            { Fault: { } fault } => context.Unchanged().Tell(Explanation(fault, found.Asked.Name)),
            { Towns: [var town] } => Begin(context, town, found.Asked.Arguments),
            _ => Interview.Ask(
                context,
                new(
                    new Draft(new(), [new(Topic.City)]) { Towns = found.Towns, Arguments = found.Asked.Arguments },
                    found.Towns.Count == 0 ? (Line)T($"I found no town called “{found.Asked.Name}”.") : null
                )
            ),
        };

    public static Reply Begin(Context context, Town town, string arguments)
    {
        if (context.Cities.FirstOrDefault(city => city.Info.Id == town.Id) is { } known)
        {
            return known.Info.IsRemoved && context.State.Draft?.Awaited?.Id != town.Id
                ? context.Unchanged().Tell(Explanation(DownloadFault.Removed, town.Name))
                : Interview.Ask(context, Enter(context, town, arguments));
        }

        var used = Rations.Of(context);
        var most = town.Centre.MetresTo(new(town.Box.North, town.Box.East)) < SmallTownMetres ? 2 : 5;
        context = context with
        {
            Cities = [.. context.Cities, town.AsPlaceholder()],
            State = context.State with { Rations = used with { Downloads = used.Downloads + 1 } },
        };
        return context
            .Unchanged()
            .Say(
                T(
                    $"I don't know {town.Name} ({town.Region}) yet, so I am fetching its places and streets. I expect that to take up to {most} minutes."
                ),
                T("A busy map service can make it much longer. I will tell you either way."),
                Line.Italic(Credits.OpenStreetMapText)
            )
            .Then(Interview.Ask(context, Enter(context, town, arguments)))
            .Queue(new Job.Download(town));
    }

    public static Reply Arrive(Context context, Input.Downloaded result)
    {
        var town = result.Asked.Town;
        var draft = context.State.Draft is { } open && open.Awaited?.Id == town.Id ? open : null;
        if (result.Fault is { } fault)
        {
            return new Reply(draft is null ? context.State : context.State with { Draft = null }).Send(
                Explanation(fault, town.Name),
                draft is null ? null : Card.Question
            );
        }

        context = context.In(town.Id);
        var news = T($"{Words.Name(context.City)} is ready, with {Words.Sights(context.City.Sights.Count)}.");
        if (draft is null)
        {
            return context.Unchanged().Send(Screen.Of(news).WithButtons(Buttons.PlanTrip));
        }

        // What followed /plan may name a hotel or a sight, which only now can be found.
        var again = CityQuestion.Enter(context, context.City, draft.Answers, draft.Arguments ?? "");
        var outcome =
            again.Draft.Position == draft.Position
            && again.Draft.Answers.FirstDate == draft.Answers.FirstDate
            && again.Draft.Answers.DayCount == draft.Answers.DayCount
                ? again
                : null;
        return Interview.Ask(
            context,
            new(
                outcome?.Draft ?? draft with { Awaited = null, Arguments = null },
                Words.Sentences(news, outcome?.Notice?.Text)
            )
        );
    }

    /// <summary>In place of every question but the dates.</summary>
    public static Screen Waiting(Town town) =>
        Screen.Of(T($"Thank you. I will go on as soon as I have the places of {town.Name}."));

    private static Outcome Enter(Context context, Town town, string arguments)
    {
        var city = context.In(town.Id).City;
        var outcome = CityQuestion.Enter(context, city, new(), arguments);
        return city.Info.IsRemoved ? new(outcome.Draft with { Awaited = town, Arguments = arguments }) : outcome;
    }

    private static Screen Explanation(DownloadFault fault, string name) =>
        Screen.Of(
            fault switch
            {
                DownloadFault.Capped => T("I can fetch no more new cities today. Please try again tomorrow."),
                DownloadFault.NothingToSee => T($"The map has no sights in {name}."),
                DownloadFault.Removed => T($"{name} is no longer on offer. /plan starts afresh."),
                _ => T($"The map service did not answer for {name}. Please try again later."),
            },
            T("You can also send me your own places: /places says how.")
        );
}
