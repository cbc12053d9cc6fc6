using BotPlanner.Conversation.Questions;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Wording;

namespace BotPlanner.Conversation.Trips;

/// <summary>From Plan now to the plan's messages.</summary>
internal static class PlanArrival
{
    private const int MostTripsAhead = 20;

    public static Reply Request(Context context, Draft draft)
    {
        var request = draft.Answers.ToRequest(context.City, context.LocalNow);
        var earlier = context.Trip(draft.Replaces) is { HasBegun: false } unstarted ? unstarted : null;
        if (earlier is null && context.Trips.Count(trip => trip.LastDate >= context.Today) >= MostTripsAhead)
        {
            return context.Unchanged().Say($"A chat can have at most {MostTripsAhead} trips ahead. Cancel one under /trip, then tap Plan now again.");
        }

        var trip = earlier is null
            ? new(context.State.TripsMade + 1, context.City.Info.Id, draft.Answers, request)
            : earlier with { Answers = draft.Answers, Request = request };
        var state = context.State with { Draft = null, CurrentTrip = trip.Number, TripsMade = Math.Max(context.State.TripsMade, trip.Number) };
        return Queue(new(state), trip).Redraw(Screen.Of([.. Assumptions.Lines(draft.Answers, context), Line.Blank, "Planning with this. Your days follow below."]), Card.Question);
    }

    public static Reply Retry(Context context, Trip trip) => Queue(context.Unchanged(), trip).Redraw(Screen.Of($"Planning {trip.Dates} again. Your days follow below."));

    public static Reply Show(Context context, Input.Planned planned)
    {
        if (Awaiting(context, planned.Job) is not { } waiting)
        {
            return context.Unchanged();
        }

        var (plan, trip) = (planned.Plan, waiting.WithPlan(planned.Plan));
        var reply = Enumerable.Range(0, plan.Days.Count - 1).Aggregate(context.Unchanged().Save(trip), (sent, day) => sent.Say(DayMessage.Lines(plan, day)));
        var closing = Screen.Of(
        [
            .. DayMessage.Lines(plan, plan.Days.Count - 1),
            Line.Blank,
            .. DayMessage.TripNotes(plan),
            "On the day, send /done after each stop and I'll check the weather for the next.",
        ]);
        return reply.Send(closing.WithButtons(TripMenu.ChangeButton(trip), TripDay.Of(trip, context) is null ? Welcome.TripButton : OnTheDay.NextButton(trip)));
    }

    public static Reply Failed(Context context, Job.PlanTrip job) => Awaiting(context, job) is { } trip
        ? context.Unchanged().Save(trip with { Status = TripStatus.Failed }).Send(Failure(trip))
        : context.Unchanged();

    public static Screen Failure(Trip trip) =>
        Screen.Of($"Sorry, planning {trip.Dates} failed on my side. Your answers are saved.").WithButtons(trip.Button("🔄 Try again", "retry"), TripMenu.ChangeButton(trip));

    private static Reply Queue(Reply reply, Trip trip) =>
        reply.Save(trip with { Status = TripStatus.Planning, Revision = trip.Revision + 1 }).Queue(new Job.PlanTrip(trip.Number, trip.Revision + 1));

    private static Trip? Awaiting(Context context, Job.PlanTrip job) =>
        context.Trip(job.Trip) is { Status: TripStatus.Planning } trip && trip.Revision == job.Revision ? trip : null;
}
