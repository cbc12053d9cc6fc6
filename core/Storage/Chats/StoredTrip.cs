using System.Linq.Expressions;
using BotPlanner.Conversation.Model;
using BotPlanner.Storage.Format;
using BotPlanner.Storage.Rows;

namespace BotPlanner.Storage.Chats;

/// <summary>A trip's row with the current version of its plan.</summary>
internal sealed record StoredTrip(TripRow Row, string? Plan)
{
    public static readonly Expression<Func<TripRow, StoredTrip>> WithPlan = trip => new StoredTrip(
        trip,
        trip.Plans.Where(plan => plan.Version == trip.PlanVersion).Select(plan => plan.Plan).FirstOrDefault()
    );

    public static IQueryable<StoredTrip> From(IQueryable<TripRow> trips) => trips.Select(WithPlan);

    public Trip ToTrip() => Row.ToTrip(Plan);

    /// <returns>Null where its documents cannot be read, or make no trip.</returns>
    public Trip? TryRead(out Exception? cause)
    {
        cause = null;
        try
        {
            return ToTrip();
        }
        catch (Exception fault) when (fault is not OutOfMemoryException)
        {
            cause = fault;
            return null;
        }
    }

    public UnreadableTrip AsUnreadable()
    {
        var group = StoredJson.TryRead<Group>(Row.Group);
        return new(
            Row.Number,
            Row.CityId,
            Row.FirstDate,
            Row.LastDate,
            group?.Member(group.Organiser) is null ? null : group
        );
    }
}
