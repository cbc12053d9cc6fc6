using BotPlanner.Conversation.Cards;
using BotPlanner.Conversation.Intents;
using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Turns;
using BotPlanner.Conversation.Wording;
using BotPlanner.Planning.Plans;

namespace BotPlanner.Conversation.Features.NewTrips;

/// <summary>
/// The vote between a group's plans. Its buttons carry the trip's revision, so those of an earlier vote are dead.
/// </summary>
internal static class Voting
{
    public static Reply Open(Context context, Trip trip, Group group, IReadOnlyList<Plan> plans)
    {
        var voting = trip.WithStatus(TripStatus.Voting);
        voting = voting.WithGroup(group.WithBallot(plans) with { Cutoff = Cutoff.LastCall(context, voting) });
        return context.Unchanged().Save(voting).SendGroupCard(context, voting);
    }

    public static Reply Take(Context context, Trip trip, Group group, BallotIntent intent)
    {
        if (trip.Status != TripStatus.Voting || intent.Revision != trip.Revision)
        {
            return context.Unchanged().Tell(T("That vote is closed. /trip shows where things stand."));
        }

        return intent switch
        {
            Vote(_, var option) when option < group.Ballot.Count && group.Member(context.Sender?.Id) is { } voter =>
                Count(context, trip, group.With(voter with { Vote = option }), option),
            SeeOption(_, var option) when option < group.Ballot.Count => context
                .Unchanged()
                .Tell(
                    Screen.Of([
                        Line.Bold(T($"Plan {BallotCard.Letter(option)}")),
                        Line.Blank,
                        .. TripCard
                            .Glance(group.Ballot[option], trip.Request, PartyLines.ForAll(context.AttendanceOf(trip)))
                            .Lines,
                        .. Credits.OpenStreetMap(group.Ballot[option].UsesOpenStreetMap),
                    ])
                ),
            CloseVote(_, var castingVote) => Close(context, trip, group, castingVote),
            _ => Welcome.Outdated(context),
        };
    }

    /// <summary>
    /// Closes the vote for an organiser who has not. Their own vote breaks a tie, and otherwise the better plan does.
    /// </summary>
    /// <returns>Null where every plan clashes with a newer no.</returns>
    public static Reply? CloseByItself(Context context, Trip trip, Group group, string why)
    {
        if (
            Leaders(
                group,
                Enumerable.Range(0, group.Ballot.Count).Where(option => !Clashes(context, trip, group.Ballot[option]))
            )
            is not [var best, ..] leaders
        )
        {
            return null;
        }

        var casting = leaders.Cast<int?>().FirstOrDefault(option => option == group.Member(group.Organiser)?.Vote);
        var winner = casting ?? best;
        var tie = (leaders.Count, casting) switch
        {
            (1, _) => "",
            (_, null) => T("; of the plans that were level, I took the best"),
            _ => T($"; {group.OrganiserName} broke the tie"),
        };
        var passedOver = Enumerable
            .Range(0, group.Ballot.Count)
            .Where(option => group.Votes(option) > group.Votes(winner))
            .Select(Clash);
        return Declare(context, trip, group, winner, Words.Sentences([why, .. passedOver, Result(group, winner, tie)]));
    }

    /// <returns>Null while anyone has yet to vote.</returns>
    public static Reply? CloseIfAllVoted(Context context, Trip trip)
    {
        if (
            trip is not { Status: TripStatus.Voting, Group: { } group }
            || group.Members.Any(member => member.Vote is null)
            || trip.LastDate < context.Today
        )
        {
            return null;
        }

        var leaders = Leaders(group, Enumerable.Range(0, group.Ballot.Count));
        return leaders.TrueForAll(leader => Clashes(context, trip, group.Ballot[leader]))
            ? GroupCard
                .Change(context, trip, group)
                .Send(
                    Screen
                        .Of(Words.Sentences(T("Everyone has voted."), Clash(leaders[0])))
                        .WithButtons(trip.Button(T("🔄 Plan again"), new PlanForGroup(trip.Revision)))
                )
            : CloseByItself(context, trip, group, T("Everyone has voted."));
    }

    private static Reply Count(Context context, Trip trip, Group group, int option)
    {
        if (CloseIfAllVoted(context, trip.WithGroup(group)) is { } closed)
        {
            return closed;
        }

        // Those who are not looking at the group's card would see nothing happen.
        var reply = GroupCard.Change(context, trip, group);
        return context.Origin != Origin.Group || context.CanToast
            ? reply.Tell(T($"Your vote is for plan {BallotCard.Letter(option)}."))
            : reply;
    }

    /// <param name="castingVote">Counts only among plans that are still level.</param>
    private static Reply Close(Context context, Trip trip, Group group, int? castingVote)
    {
        if (trip.LastDate < context.Today)
        {
            return PlanArrival.TooLate(context, trip);
        }

        var leaders = Leaders(group, Enumerable.Range(0, group.Ballot.Count));
        if (
            (leaders is [var only] ? only : leaders.Cast<int?>().FirstOrDefault(option => option == castingVote))
            is not { } winner
        )
        {
            return context
                .Unchanged()
                .Tell(
                    Screen
                        .Of(
                            T(
                                $"Plans {Words.List(leaders.Select(option => $"{BallotCard.Letter(option)}"))} are level, so you decide."
                            )
                        )
                        .WithButtons([
                            .. leaders.Select(option =>
                                trip.Button(
                                    T($"Choose {BallotCard.Letter(option)}"),
                                    new CloseVote(trip.Revision, option)
                                )
                            ),
                        ])
                );
        }

        return Clashes(context, trip, group.Ballot[winner])
            ? context
                .Unchanged()
                .Tell(
                    Screen
                        .Of(Clash(winner))
                        .WithButtons(trip.Button(T("🔄 Plan again"), new PlanForGroup(trip.Revision)))
                )
            : Declare(
                context,
                trip,
                group,
                winner,
                Result(group, winner, leaders.Count > 1 ? T($"; {group.OrganiserName} broke the tie") : "")
            );
    }

    private static List<int> Leaders(Group group, IEnumerable<int> options) =>
        [.. options.GroupBy(option => group.Votes(option)).MaxBy(level => level.Key) ?? Enumerable.Empty<int>()];

    private static bool Clashes(Context context, Trip trip, Plan plan) =>
        plan
            .Days.SelectMany(day => day.EveryStop)
            .OfType<Visit>()
            .Any(stop => context.City.Find(stop.SightId) is { } sight && trip.Request.Refuses(sight, context.City));

    private static string Clash(int option) =>
        T($"Plan {BallotCard.Letter(option)} clashes with a hard no that came in after it was made.");

    private static string Result(Group group, int winner, string tie) =>
        T($"Plan {BallotCard.Letter(winner)} wins with {Words.Votes(group.Votes(winner))}{tie}.");

    private static Reply Declare(Context context, Trip trip, Group group, int winner, string result) =>
        PlanArrival.Deliver(
            context,
            context.Unchanged().Say(result),
            trip.WithGroup(group.WithBallot([])),
            group.Ballot[winner]
        );
}
