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

        var rest = group with
        {
            Members = [.. group.Members.Where(other => other.Id != member.Id)],
            HasNews = group.HasNews || (trip.Status != TripStatus.Gathering && member.HasAnswered),
        };
        return GroupCard
            .Change(context, trip, rest)
            .Tell(T($"You have left the trip of {trip.DateSpan}, and your wishes are removed."));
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

    private static Screen Heirs(Trip trip, Group group)
    {
        var others = group
            .Members.Where(member => member.Id != group.Organiser)
            .Select(member => trip.Button(member.Name, new HandOver(ButtonId.Key(member.Id))));
        return Screen.Of(T("Who should organise this trip?")).With(new Control.Choices([.. others], 2));
    }
}
