using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Requests;

namespace BotPlanner.Conversation.Model;

/// <summary>Takes one person out of a group's trip, wherever they are named.</summary>
/// <param name="Name">Finds them in what was stored without ids.</param>
internal sealed record Erasure(string Id, string Name)
{
    /// <returns>Null where nobody else is on the trip.</returns>
    public Trip? From(Trip trip) =>
        trip.Group is not { } group || group.Members.All(member => member.Id == Id)
            ? null
            : trip with
            {
                Group = group.Without(Id) with
                {
                    Removed = [.. group.Removed.Except([Id])],
                    Ballot = [.. group.Ballot.Select(From)],
                },
                Request = From(trip.Request),
                Progress = trip.Progress with
                {
                    LastTick = trip.Progress.LastTick?.By == Id ? null : trip.Progress.LastTick,
                    Seen = group.Member(Id) is null ? trip.Progress.Seen : null,
                    OtherParty = null,
                    Exported = [.. trip.Progress.Exported.Where(stop => stop.For != Id)],
                    ChangedBy = trip.Progress.ChangedBy == Id ? null : trip.Progress.ChangedBy,
                    Offers = [.. trip.Progress.Offers.Where(offer => !IsIn(offer))],
                    Proposal =
                        trip.Progress.Proposal is { } proposal && IsIn(proposal.Result) ? null : trip.Progress.Proposal,
                    Editions =
                    [
                        .. trip.Progress.Editions.Select(edition =>
                            edition with
                            {
                                Request = edition.Request is { } request ? From(request) : null,
                                By = edition.By == Id ? null : edition.By,
                            }
                        ),
                    ],
                },
            };

    public Plan From(Plan plan) =>
        plan.WithSideTripsOf(id => id != Id) with
        {
            Shares = [.. plan.Shares.Where(share => !Is(share.Id, share.Name))],
        };

    private TripRequest From(TripRequest request) =>
        request with
        {
            Members = [.. request.Members.Where(member => !Is(member.Id, member.Name))],
        };

    private bool IsIn(RevisedTrip trip) =>
        trip.Request.Members.Any(member => Is(member.Id, member.Name))
        || trip.Plan.Shares.Any(share => Is(share.Id, share.Name));

    private bool IsIn(Offered offer) =>
        offer.By == Id
        || offer.Touches.Contains(Id)
        || (
            offer.Motion is { } motion
            && (
                motion.For.Concat(motion.Against).Contains(Id)
                || motion.Summary.Any(line => line.Contains(Name, StringComparison.Ordinal))
            )
        );

    private bool Is(string? id, string name) => id is null ? name == Name : id == Id;
}
