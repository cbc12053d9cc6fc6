using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Trips;
using BotPlanner.Conversation.Wording;
using BotPlanner.Planning.Plans;

namespace BotPlanner.Conversation.Groups;

/// <summary>
/// The vote between a group's plans. Its buttons carry the trip's revision, so those of an earlier vote are dead.
/// </summary>
internal static class Voting
{
    public static Reply Open(Context context, Trip trip, IReadOnlyList<Plan> plans)
    {
        var voting = trip.WithGroup(trip.Group!.WithBallot(plans)) with { Status = TripStatus.Voting };
        return context.Unchanged().Save(voting).Send(GroupCard.Draw(context, voting), Card.GroupOf(trip));
    }

    public static Screen Add(Screen card, Trip trip)
    {
        var (group, options) = (trip.Group!, Enumerable.Range(0, trip.Group!.Ballot.Count).ToList());
        IEnumerable<Line> Describe(int option) =>
            [
                Line.Bold(T($"Plan {Letter(option)} · {Words.Votes(Votes(group, option))}"))
                    + $" {Words.Some([.. group.Members.Where(member => member.Vote == option).Select(member => member.Name)], 6)}".TrimEnd(),
                Difference(group.Ballot, option),
                Line.Blank,
            ];
        return (
            card with
            {
                Lines =
                [
                    .. card.Lines,
                    .. options.SelectMany(Describe),
                    T($"Vote for one. You can change your vote until {group.OrganiserName} closes it."),
                ],
            }
        )
            .WithButtons([
                .. options.Select(option => trip.Button(T($"Vote {Letter(option)}"), "vote", trip.Revision, option)),
            ])
            .WithButtons([
                .. options.Select(option => trip.Button(T($"See {Letter(option)}"), "see", trip.Revision, option)),
                trip.Button(T("Close vote"), "close", trip.Revision),
            ]);
    }

    public static Reply? Tap(Context context, Trip trip, string[] id)
    {
        if (
            trip.Group is not { } group
            || id is not [var verb and ("vote" or "see" or "close"), var revision, .. var rest]
        )
        {
            return null;
        }

        if (trip.Status != TripStatus.Voting || ButtonId.Number(revision) != trip.Revision)
        {
            return context.Unchanged().Tell(T("That vote is closed. /trip shows where things stand."));
        }

        var option =
            rest is [var part] && ButtonId.Number(part) is { } number && number < group.Ballot.Count
                ? number
                : (int?)null;
        return (verb, option) switch
        {
            ("vote", { } chosen) => GroupCard.Change(
                context,
                trip,
                group.With(group.Member(context.Sender!.Id)! with { Vote = chosen })
            ),
            ("see", { } shown) => context
                .Unchanged()
                .Tell(TripMenu.Glance(group.Ballot[shown]).Below(Line.Bold(T($"Plan {Letter(shown)}")))),
            ("close", _) => Close(context, trip, option),
            _ => null,
        };
    }

    private static char Letter(int option) => (char)('A' + option);

    private static int Votes(Group group, int option) => group.Members.Count(member => member.Vote == option);

    private static string Difference(IReadOnlyList<Plan> plans, int option)
    {
        var (plan, others) = (plans[option], plans.Where((_, index) => index != option).ToList());
        var rarest = plan
            .Visits.GroupBy(stop => others.Count(other => other.Includes(stop.SightId)))
            .MinBy(shared => shared.Key)!;
        return $"{(option == 0 ? T("The best-known sights. ") : "")}{(rarest.Key == 0 ? T("Only this one has") : T("With"))} "
            + T(
                $"{Words.Some([.. rarest.OrderByDescending(stop => stop.Minutes).Select(Words.Name)], 3)}. {Words.Stops(plan.Visits.Count())}, {Words.Duration(plan.TravelMinutes)} on the move."
            );
    }

    /// <param name="castingVote">Counts only among plans that are still level.</param>
    private static Reply Close(Context context, Trip trip, int? castingVote)
    {
        if (trip.LastDate < context.Today)
        {
            return PlanArrival.TooLate(context, trip);
        }

        var group = trip.Group!;
        var leaders = Enumerable
            .Range(0, group.Ballot.Count)
            .GroupBy(option => Votes(group, option))
            .MaxBy(level => level.Key)!
            .ToList();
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
                                $"Plans {Words.List(leaders.Select(option => $"{Letter(option)}"))} are level, so you decide."
                            )
                        )
                        .WithButtons([
                            .. leaders.Select(option =>
                                trip.Button(T($"Choose {Letter(option)}"), "close", trip.Revision, option)
                            ),
                        ])
                );
        }

        if (
            group
                .Ballot[winner]
                .Visits.Any(stop => context.City.Find(stop.Place!.Id) is { } sight && trip.Request.Refuses(sight))
        )
        {
            return context
                .Unchanged()
                .Tell(
                    Screen
                        .Of(T($"Plan {Letter(winner)} clashes with a hard no that came in after it was made."))
                        .WithButtons(trip.Button(T("🔄 Plan again"), "plan", trip.Revision))
                );
        }

        var result = T(
            $"Plan {Letter(winner)} wins with {Words.Votes(Votes(group, winner))}{(leaders.Count > 1 ? T($"; {group.OrganiserName} broke the tie") : "")}."
        );
        return PlanArrival.Deliver(
            context,
            context.Unchanged().Say(result),
            trip.WithGroup(group.WithBallot([])),
            group.Ballot[winner]
        );
    }
}
