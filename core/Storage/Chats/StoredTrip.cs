using BotPlanner.Conversation.Trips;

namespace BotPlanner.Storage.Chats;

/// <summary>A trip's row with the current version of its plan.</summary>
internal sealed record StoredTrip(TripRow Row, string? Plan)
{
    public static IQueryable<StoredTrip> From(IQueryable<TripRow> trips) =>
        trips.Select(trip => new StoredTrip(
            trip,
            trip.Plans.Where(plan => plan.Version == trip.PlanVersion).Select(plan => plan.Plan).FirstOrDefault()
        ));

    public Trip ToTrip() => Row.ToTrip(Plan);
}
