using NodaTime;

namespace BotPlanner.Conversation.Model;

/// <summary>
/// What is still known of a trip whose documents cannot be read. It gets warnings, and can be cancelled.
/// </summary>
/// <param name="Group">Null in a private chat, and where that cannot be read either.</param>
internal sealed record UnreadableTrip(int Number, string CityId, LocalDate FirstDate, LocalDate LastDate, Group? Group)
{
    /// <summary>One that a command would have been about.</summary>
    public static UnreadableTrip? InHand(Context context) =>
        TripDay.In(context) is not null
            ? null
            : context.UnreadableTrips.FirstOrDefault(trip =>
                trip.Number == context.State.CurrentTrip && trip.LastDate >= context.Today
            ) ?? (context.Trips.Count == 0 ? context.UnreadableTrips.MaxBy(trip => trip.Number) : null);

    /// <summary>
    /// One that is under way, or that comes before the current trip: "nothing is planned" would be untrue.
    /// </summary>
    public static UnreadableTrip? Due(Context context) =>
        context
            .UnreadableTrips.Where(trip => trip.LastDate >= context.Today)
            .Where(trip =>
                !(context.CurrentTrip?.FirstDate < trip.FirstDate && context.CurrentTrip.FirstDate > context.Today)
            )
            .MinBy(trip => trip.FirstDate)
        ?? InHand(context);
}
