using BotPlanner.Conversation.Cards;
using BotPlanner.Conversation.Intents;
using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Questions;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Turns;
using BotPlanner.Conversation.Wording;
using BotPlanner.Planning.Plans;

namespace BotPlanner.Conversation.Features.NewTrips;

/// <summary>From Plan now to the plan's messages.</summary>
internal static class PlanArrival
{
    private const int MostTripsAhead = 20;

    /// <param name="gatherFirst">Invite the group, and leave planning until its organiser asks.</param>
    public static Reply Request(Context context, Draft draft, bool gatherFirst)
    {
        var request = draft.Answers.ToRequest(context.City, context.LocalNow);
        var source = context.Trip(draft.Replaces);
        if (context.City.Info.IsRemoved && source is not { HasBegun: false })
        {
            return new Reply(context.State with { Draft = null }).Say(
                T($"{Words.Name(context.City)} is no longer on offer. /plan starts afresh.")
            );
        }

        var earlier = source is { HasBegun: false } && source.CityId == context.City.Info.Id ? source : null;
        if (earlier is null && context.Trips.Count(trip => trip.LastDate >= context.Today) >= MostTripsAhead)
        {
            return context
                .Unchanged()
                .Tell(
                    T(
                        $"A chat can have at most {MostTripsAhead} trips ahead. Cancel one under /trip, then tap Plan now again."
                    )
                );
        }

        if (source is not null && Roles.Refusal(context, source, Role.Organiser) is { } refusal)
        {
            return refusal;
        }

        var group = earlier?.Group
            ?? source?.Group?.Again(context.NewSecret, source.SightsSeen)
            ?? (context.Sender is { } sender ? Group.Start(context.NewSecret, sender) : null);
        Trip before = earlier switch
        {
            null => new UnplannedTrip(context.State.TripsMade + 1, context.City.Info.Id, draft.Answers, request),
            PlannedTrip planned => planned.Undoable(context.Now, planAlone: false),
            _ => earlier,
        };
        var trip = (before with { Answers = draft.Answers, Request = request }).WithGroup(group);
        var reply = new Reply(
            context.State with
            {
                Draft = null,
                CurrentTrip = trip.Number,
                CityId = trip.CityId,
                TripsMade = Math.Max(context.State.TripsMade, trip.Number),
            }
        );
        var assumptions = Assumptions.Lines(draft.Answers, context).ToList();

        // One trip's organiser does not speak for the people on the next.
        if (context.IsGroup && earlier is null && !context.State.Preferences.Wants(Unprompted.Danger))
        {
            reply = reply with
            {
                State = reply.State with
                {
                    Preferences = reply.State.Preferences.With(Unprompted.Danger, wanted: true),
                },
            };
            assumptions.Add(T("Danger warnings are on again for this chat."));
        }
        if (!gatherFirst)
        {
            return Queue(context, reply, trip)
                .Redraw(
                    Screen.Of([.. assumptions, Line.Blank, T("Planning with this. Your days follow below.")]),
                    Card.Question
                );
        }

        trip = Revised(trip, TripStatus.Gathering);
        trip = trip.Group is { } waiting
            ? trip.WithGroup(waiting with { Cutoff = Cutoff.LastCall(context, trip) })
            : trip;
        return reply.Save(trip).Redraw(Screen.Of(assumptions), Card.Question).SendGroupCard(context, trip);
    }

    public static Reply ForGroup(Context context, Trip trip)
    {
        if (trip.FirstDate < context.Today)
        {
            return TooLate(context, trip);
        }

        var reply = Queue(
            context,
            context.Unchanged(),
            trip with
            {
                Request = trip.Answers.ToRequest(context.City, context.LocalNow),
            }
        );
        return reply.UpdateGroupCard(context, reply.ChangedTrips[0]);
    }

    public static Reply Retry(Context context, Trip trip) =>
        trip.FirstDate < context.Today
            ? TooLate(context, trip)
            : Queue(
                    context,
                    context.Unchanged(),
                    (trip with { Request = trip.Answers.ToRequest(context.City, context.LocalNow) })
                )
                .Redraw(Screen.Of(T($"Planning {trip.DateSpan} again. Your days follow below.")));

    public static Reply TooLate(Context context, Trip trip) =>
        context
            .Unchanged()
            .Tell(Screen.Of(T("The first day has passed. Pick a new one.")).WithButtons(Buttons.ChangeAnswers(trip)));

    public static Reply Show(Context context, Input.Planned planned) =>
        Awaiting(context, planned.Asked) switch
        {
            null => context.Unchanged(),

            // A wish that came in meanwhile may be a no, which has to hold.
            { Group.HasNews: true } trip => Queue(context, context.Unchanged(), trip),
            { Group: { } group } trip when planned.Plans.Count > 1 => Voting.Open(context, trip, group, planned.Plans),
            var trip => Deliver(context, context.Unchanged(), trip, planned.Plans[0]),
        };

    public static Reply Deliver(Context context, Reply reply, Trip waiting, Plan plan)
    {
        // A plan that arrives on its first day is that day's briefing.
        var trip = Rain.Accepted(waiting.WithPlan(plan))
            .With(progress => progress with { BriefedOn = context.Today, ForecastOfferedTo = null, ChangedBy = null });

        reply = Enumerable
            .Range(0, plan.Days.Count)
            .Aggregate(reply.Save(trip), (sent, day) =>
                sent.Send(DayCards.Posted(context, trip, day), trip.Group is null ? null : Card.DayOf(trip, day))
            );
        reply = trip.Group is { Ideas.Count: > 0 } group
            ? reply.Correct(IdeasCard.Draw(trip, group), Card.IdeasOf(trip))
            : reply;
        if (Safety.Now(context).MustStayInside && trip.FirstDate <= context.Today.PlusDays(1))
        {
            reply = reply.Send(SafetyWords.StayInside(context), Card.NextStop);
        }
        else if (plan.Days.FirstOrDefault(day => SafetyWords.Since(context, day).Count > 0) is { } overtaken)
        {
            reply = reply.Queue(new Job.Mend(trip.Number, new Change.Weather(overtaken.Date)));
        }

        reply = context.State.Preferences.Wants(Unprompted.Maps) ? reply.Queue(Job.DrawMaps.Unasked(trip)) : reply;
        return reply.UpdateGroupCard(context, trip);
    }

    public static Reply Failed(Context context, Job.PlanTrip job) =>
        Awaiting(context, job) is { } trip
            ? context.Unchanged().Save(trip.WithStatus(TripStatus.Failed)).Send(TripCard.Failure(trip))
            : context.Unchanged();

    private static UnplannedTrip Revised(Trip trip, TripStatus status) =>
        trip.WithGroup(trip.Group is { } group ? group.WithBallot([]) with { HasNews = false } : null)
            .WithStatus(status) with
        {
            Revision = trip.Revision + 1,
        };

    private static Reply Queue(Context context, Reply reply, Trip trip) =>
        reply
            .Save(Revised(trip, TripStatus.Planning))
            .Queue(new Job.PlanTrip(trip.Number, trip.Revision + 1) { Standing = [.. Safety.Standing(context)] });

    private static Trip? Awaiting(Context context, Job.PlanTrip job) =>
        context.Trip(job.Trip) is { Status: TripStatus.Planning } trip && trip.Revision == job.Revision ? trip : null;
}
