using BotPlanner.Conversation.Model;

namespace BotPlanner.Conversation.Turns;

internal static class Replies
{
    public static Reply Unchanged(this Context context) => new(context.State);

    /// <summary>A job works the change out, and its result is offered.</summary>
    public static Reply AskFor(this Context context, Trip trip, Change change) =>
        context.Unchanged().Queue(new Job.Mend(trip.Number, change));

    /// <summary>The chat as a reply leaves it, for what is to follow in the same step.</summary>
    public static Context After(this Context context, Reply reply) =>
        context with
        {
            State = reply.State,
            Trips =
            [
                .. context.Trips.Select(trip =>
                    reply.ChangedTrips.FirstOrDefault(changed => changed.Number == trip.Number) ?? trip
                ),
            ],
        };
}
