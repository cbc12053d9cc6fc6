using BotPlanner.Conversation.Cards;
using BotPlanner.Conversation.Intents;
using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Turns;
using BotPlanner.Conversation.Wording;
using NodaTime;

namespace BotPlanner.Conversation.Features.NewTrips;

/// <summary>Reminds those who have not answered or voted, once, and goes on without them when the time is up.</summary>
internal static class Chasing
{
    public static Reply? Take(Context context, Trip trip, Group group)
    {
        var isVote = trip.Status == TripStatus.Voting;
        if (
            trip.Status is not (TripStatus.Gathering or TripStatus.Voting)
            || (isVote ? trip.LastDate : trip.FirstDate) < context.Today
        )
        {
            return group.Cutoff is null ? null : context.Unchanged().Save(trip.WithGroup(group with { Cutoff = null }));
        }

        return group.Cutoff switch
        {
            null => GroupCard.Change(context, trip, group with { Cutoff = Cutoff.LastCall(context, trip) }),
            { At: var at } when at <= context.Now => isVote
                ? EndVote(context, trip, group)
                : Plan(context, trip, T("The time for answers is up, so I am planning with what I have.")),
            { RemindAt: { } at } cutoff when at <= context.Now => Remind(
                context,
                trip,
                group with
                {
                    Cutoff = cutoff with { RemindAt = null },
                },
                cutoff.At
            ),
            _ => null,
        };
    }

    private static Reply EndVote(Context context, Trip trip, Group group) =>
        Voting.CloseByItself(context, trip, group, T("The time for the vote is up."))
        ?? (
            trip.FirstDate < context.Today
                ? context.Unchanged()
                : Plan(
                    context,
                    trip,
                    T("Every plan clashes with a hard no that came in after it was made, so I am planning again.")
                )
        );

    private static Reply Plan(Context context, Trip trip, string why) =>
        context.Unchanged().Say(why).Then(PlanArrival.ForGroup(context, trip));

    private static Reply Remind(Context context, Trip trip, Group group, Instant end)
    {
        var isVote = trip.Status == TripStatus.Voting;
        var reply = context.Unchanged().Save(trip.WithGroup(group));
        var missing = group
            .Members.Where(member => isVote ? member.Vote is null : !member.HasAnswered)
            .Select(member => new Person(member.Id, member.Name))
            .ToList();
        var when = GroupCard.When(context, end);
        var screen = Screen
            .Of(
                PartyLines.Calling(missing),
                isVote
                    ? T($"⏰ Your vote for {trip.DateSpan} is still missing. It closes at {when}.")
                    : T($"⏰ Your wishes for {trip.DateSpan} are still missing. I plan at {when}.")
            )
            .WithButtons(
                isVote
                    ?
                    [
                        .. group.Ballot.Select(
                            (_, option) =>
                                trip.Button(T($"Vote {BallotCard.Letter(option)}"), new Vote(trip.Revision, option))
                        ),
                        Buttons.Group(trip),
                    ]
                    : [Buttons.Join(group)]
            );
        return missing.Count == 0 ? reply : reply.Notify(screen, Urgency.Notice, end);
    }
}
