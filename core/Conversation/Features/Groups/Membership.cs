using BotPlanner.Conversation.Cards;
using BotPlanner.Conversation.Intents;
using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Turns;
using BotPlanner.Conversation.Wording;
using BotPlanner.Planning.Requests;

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

    public static Reply HandOver(Context context, Trip trip, Group group, string? memberKey) =>
        WithMember(
            context,
            trip,
            group,
            memberKey,
            T("Who should organise this trip?"),
            key => new HandOver(key),
            heir => Appoint(context, trip, group, heir.Id)
        );

    public static Reply Appoint(Context context, Trip trip, Group group, string member)
    {
        var led = group with { Organiser = member, StoodInFor = null, Takeover = null, OrganiserHeardAt = context.Now };
        return GroupCard
            .Change(context, trip, led)
            .Say(T($"{led.OrganiserName} now organises the trip of {trip.DateSpan}."));
    }

    public static Reply Remove(Context context, Trip trip, Group group, string? memberKey) =>
        WithMember(
            context,
            trip,
            group,
            memberKey,
            T("Whom shall I remove? Their wishes and their vote go too."),
            key => new RemoveMember(key),
            member =>
                GroupCard
                    .Change(
                        context,
                        trip,
                        Without(trip, group, member) with
                        {
                            Removed = [.. group.Removed.TakeLast(TripRequest.MostMembers), member.Id],
                        }
                    )
                    .Say(T($"{group.OrganiserName} has removed {member.Name} from the trip of {trip.DateSpan}."))
        );

    private static Group Without(Trip trip, Group group, Traveller member) =>
        group.Without(member.Id) with
        {
            HasNews = group.HasNews || (trip.Status != TripStatus.Gathering && member.HasAnswered),
        };

    /// <summary>Without a member's key, it asks which.</summary>
    private static Reply WithMember(
        Context context,
        Trip trip,
        Group group,
        string? key,
        string question,
        Func<string, GroupIntent> choose,
        Func<Traveller, Reply> act
    )
    {
        var others = group.Members.Where(member => member.Id != group.Organiser).ToList();
        if (key is not null)
        {
            return others.Find(member => ButtonId.Key(member.Id) == key) is { } chosen
                ? act(chosen)
                : Welcome.Outdated(context);
        }

        var choice = Screen
            .Of(question)
            .With(
                new Control.Choices(
                    [.. others.Select(member => trip.Button(member.Name, choose(ButtonId.Key(member.Id))))],
                    2
                )
            );
        return context
            .Unchanged()
            .Tell(others.Count == 0 ? Screen.Of(T("Nobody else has joined yet.")) : choice)
            .Privately();
    }
}
