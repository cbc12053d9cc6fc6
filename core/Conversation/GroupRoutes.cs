using BotPlanner.Conversation.Cards;
using BotPlanner.Conversation.Features.Groups;
using BotPlanner.Conversation.Features.NewTrips;
using BotPlanner.Conversation.Intents;
using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Turns;

namespace BotPlanner.Conversation;

/// <summary>Hands what concerns a group itself to its feature.</summary>
internal static class GroupRoutes
{
    public static Reply Take(Context context, GroupCommand command)
    {
        if (context.TripInHand is not { Group: { } group } trip)
        {
            return context
                .Unchanged()
                .Tell(T("That is for a group's trip. Add me to a group or a channel, and send /plan there."));
        }

        return command switch
        {
            SuggestIdea({ Length: > 0 } place) => Roles.Refusal(context, trip, Role.Member)
                ?? Ideas.Suggest(context, trip, group, place),
            SuggestIdea => Take(context, trip, group, new ShowIdeas()).Privately(),
            SetCutoffTo(var when) => Roles.Refusal(context, trip, Role.Organiser)
                ?? Cutoffs.Typed(context, trip, group, when ?? ""),
            _ => Take(context, trip, group, new ShowGroup()),
        };
    }

    public static Reply Take(Context context, Trip trip, Group group, GroupIntent intent) =>
        intent switch
        {
            ShowGroup => context.Unchanged().SendGroupCard(context, trip),
            PlanForGroup(var revision) when revision == trip.Revision && !trip.HasBegun => PlanningAgain.Ask(
                context,
                trip,
                group
            ) ?? PlanArrival.ForGroup(context, trip),
            PlanGroupAfresh(var revision) when revision == trip.Revision && !trip.HasBegun => PlanArrival.ForGroup(
                context,
                trip
            ),
            LeaveGroup when group.Member(context.Sender?.Id) is { } member => WithOneFewer(
                context,
                trip,
                Membership.Leave(context, trip, group, member)
            ),
            HandOver(var key) => Membership.HandOver(context, trip, group, key),
            RemoveMember(var key) => WithOneFewer(context, trip, Membership.Remove(context, trip, group, key)),
            BallotIntent ballot => Voting.Take(context, trip, group, ballot),
            SetCutoff(var minutes) => Cutoffs.Tapped(context, trip, group, minutes),
            StandIn => StandIns.Offer(context, trip, group),
            KeepOrganising => StandIns.Dismiss(context, trip, group),
            ShowIdeas => context.Unchanged().Send(IdeasCard.Draw(trip, group)),
            BackIdea(var key, var isFor) => Ideas.Back(context, trip, group, key, isFor),
            _ => Organising.Take(context, trip, group, intent),
        };

    /// <summary>What has fallen due by a pass of the watch: reminders, plans, the ends of votes, and stand-ins.</summary>
    public static Reply Chase(Context context, Reply reply)
    {
        foreach (var number in context.Trips.Where(trip => trip.Group is not null).Select(trip => trip.Number))
        {
            foreach (var chase in new Func<Context, Trip, Group, Reply?>[] { StandIns.Settle, Chasing.Take })
            {
                var now = context.After(reply);
                reply =
                    now.Trip(number) is { Group: { } group } trip && chase(now, trip, group) is { } more
                        ? reply.Then(more)
                        : reply;
            }
        }

        return reply;
    }

    /// <summary>Whoever has gone may have been the last that a vote waited for.</summary>
    public static Reply WithOneFewer(Context context, Trip trip, Reply reply) =>
        context.After(reply).In(trip) is var now
        && now.Trip(trip.Number) is { } rest
        && rest.Group?.Members.Count < trip.Group?.Members.Count
        && Voting.CloseIfAllVoted(now, rest) is { } closed
            ? reply.Then(closed)
            : reply;
}
