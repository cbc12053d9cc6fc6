using BotPlanner.Conversation.Cards;
using BotPlanner.Conversation.Intents;
using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Turns;
using BotPlanner.Conversation.Wording;

namespace BotPlanner.Conversation.Features.Groups;

/// <summary>Leaving a trip, and handing it over.</summary>
internal static class Membership
{
    public static Reply Leave(Context context, Trip trip, Group group, Traveller member)
    {
        if (member.Id == group.Organiser)
        {
            return context.Unchanged().Tell(T("You are the organiser. Hand that over first, or cancel the trip."));
        }

        return GroupCard
            .Change(context, trip, Without(trip, group, member))
            .Tell(T($"You have left the trip of {trip.DateSpan}, and your wishes are removed."));
    }

    /// <summary>For someone who is no longer in the chat. A trip that nobody else is on stays theirs.</summary>
    public static Reply LeaveAll(Context context)
    {
        context = context with { State = context.State with { Draft = null } };
        var reply = context.Unchanged();
        foreach (var trip in context.Trips)
        {
            if (trip.Group is not { Members.Count: > 1 } group || group.Member(context.Sender?.Id) is not { } member)
            {
                continue;
            }

            var rest = Without(trip, group, member);
            reply = reply.Then(GroupCard.Change(context.In(trip), trip, rest));
            if (rest.Organiser != group.Organiser && trip.LastDate >= context.In(trip).Today)
            {
                reply = reply.Say(T($"{rest.OrganiserName} now organises the trip of {trip.DateSpan}."));
            }
        }

        return reply;
    }

    public static Reply HandOver(Context context, Trip trip, Group group, string? memberKey)
    {
        if (memberKey is null)
        {
            return context
                .Unchanged()
                .Tell(group.Members.Count == 1 ? Screen.Of(T("Nobody else has joined yet.")) : Heirs(trip, group));
        }

        return group.Members.FirstOrDefault(member => ButtonId.Key(member.Id) == memberKey) is { } heir
            ? GroupCard
                .Change(context, trip, group with { Organiser = heir.Id })
                .Say(T($"{heir.Name} now organises the trip of {trip.DateSpan}."))
            : Welcome.Outdated(context);
    }

    private static Group Without(Trip trip, Group group, Traveller member)
    {
        var others = group.Members.Where(other => other.Id != member.Id).ToList();
        return group with
        {
            Members = others,
            Organiser = group.Organiser == member.Id ? others[0].Id : group.Organiser,
            HasNews = group.HasNews || (trip.Status != TripStatus.Gathering && member.HasAnswered),
        };
    }

    private static Screen Heirs(Trip trip, Group group)
    {
        var others = group
            .Members.Where(member => member.Id != group.Organiser)
            .Select(member => trip.Button(member.Name, new HandOver(ButtonId.Key(member.Id))));
        return Screen.Of(T("Who should organise this trip?")).With(new Control.Choices([.. others], 2));
    }
}
