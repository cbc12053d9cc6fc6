using BotPlanner.Conversation.Cards;
using BotPlanner.Conversation.Intents;
using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Questions;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Turns;
using BotPlanner.Conversation.Wording;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Requests;

namespace BotPlanner.Conversation.Features.Groups;

/// <summary>A group's list of ideas: any member adds a place, and the others give it a 👍.</summary>
internal static class Ideas
{
    /// <summary>By name, link or coordinates, as any question takes a place.</summary>
    public static Reply Suggest(Context context, Trip trip, Group group, string text)
    {
        var draft = Asking.Fresh(trip.Answers);
        var outcome = new PlaceLookup(draft, context.City, place => place.CanBeVisited).Spot(
            new Answer.Text(text),
            spot => draft with { Pending = spot }
        );
        return outcome switch
        {
            { Draft.Pending: { } place } => Back(context, trip, group, place, isFor: true),
            { Choices: { } matches } => context
                .Unchanged()
                .Tell(
                    Screen
                        .Of(T("Which one do you mean?"))
                        .With(
                            matches.WithEachButton(match =>
                                trip.Button(match.Label, new BackIdea(ButtonId.Parts(match.Id)[^1], IsFor: true))
                            )
                        )
                ),
            _ => context.Unchanged().Tell(Screen.Of(outcome?.Notice ?? Welcome.UnreadableLink())),
        };
    }

    public static Reply Back(Context context, Trip trip, Group group, string key, bool isFor) =>
        (
            group.Ideas.FirstOrDefault(idea => idea.Key == key)?.Place
            ?? context
                .City.Places.Where(place => place.CanBeVisited && ButtonId.Key(place.Id) == key)
                .Select(context.City.SpotOf)
                .FirstOrDefault()
        )
            is { } place
            ? Back(context, trip, group, place, isFor)
            : context.Unchanged().Tell(T("That idea is no longer on the list."));

    private static Reply Back(Context context, Trip trip, Group group, Spot place, bool isFor)
    {
        var sender = context.Sender?.Id ?? "";
        var name = Words.Name(place);
        Suggestion fresh = new(place, []);
        var listed = group.Ideas.FirstOrDefault(idea => idea.Key == fresh.Key);
        if (isFor && listed?.Backers.Contains(sender) == true)
        {
            return context
                .Unchanged()
                .Tell(
                    Screen
                        .Of(T($"You are for {name} already."))
                        .WithButtons(trip.Button(T("Take my 👍 back"), new BackIdea(fresh.Key, IsFor: false)))
                )
                .Privately();
        }

        if (listed is null && isFor && group.Ideas.Count >= Idea.MostInATrip)
        {
            return context.Unchanged().Tell(T($"The list is full: it holds at most {Idea.MostInATrip} ideas."));
        }

        var ideas = (listed is null ? group.Ideas.Append(fresh) : group.Ideas)
            .Select(idea =>
                idea.Key != fresh.Key
                    ? idea
                    : idea with
                    {
                        Backers = [.. isFor ? idea.Backers.Append(sender) : idea.Backers.Except([sender])],
                    }
            )
            .Where(idea => idea.Backers.Count > 0);
        var isNews =
            isFor
            && trip.Status != TripStatus.Gathering
            && !(trip is PlannedTrip planned && (trip.HasBegun || fresh.DateIn(planned.Plan) is not null));
        var listing = group with { Ideas = [.. ideas], HasNews = group.HasNews || isNews };
        var changed = trip.WithGroup(listing);
        var card = IdeasCard.Draw(changed, listing);
        var reply = context.Unchanged().Save(changed);
        reply =
            listed is null && isFor
                ? reply.Send(card.Below(T($"{context.Sender?.Name} suggests {name}.")), Card.IdeasOf(trip))
                : reply
                    .Update(card, Card.IdeasOf(trip))
                    .Then(
                        context.CanToast || context.Origin != Origin.Group || !isFor
                            ? reply.Tell(isFor ? $"👍 {name}" : T($"You are no longer for {name}."))
                            : reply
                    );
        return listing.Ideas.Count == group.Ideas.Count && listing.HasNews == group.HasNews
            ? reply
            : reply.UpdateGroupCard(context, changed);
    }
}
