using BotPlanner.Conversation.Model;

namespace BotPlanner.Conversation.Turns;

internal static class Replies
{
    public static Reply Unchanged(this Context context) => new(context.State);

    /// <summary>A job works the change out, and its result is offered.</summary>
    public static Reply AskFor(this Context context, Trip trip, Change change) =>
        context.Unchanged().Queue(new Job.Mend(trip.Number, change));
}
