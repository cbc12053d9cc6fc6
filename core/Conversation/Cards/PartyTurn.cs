using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Turns;
using BotPlanner.Conversation.Wording;
using BotPlanner.Planning.Plans;

namespace BotPlanner.Conversation.Cards;

/// <summary>
/// Lets a step see each trip as one member's party has it, so that ticks, delays and offers need not know of side trips.
/// </summary>
internal static class PartyTurn
{
    private const int NoticeableMinutes = 5;

    /// <param name="viewer">Null is the main party.</param>
    public static Reply As(Context context, string? viewer, Func<Context, Reply> step)
    {
        if (context.Trips.All(trip => trip.Group is null))
        {
            return step(context);
        }

        var seen = context with
        {
            Viewer = viewer,
            Trips =
            [
                .. context.Trips.Select(trip =>
                    trip is PlannedTrip { Plan.IsSplit: true } split
                        ? split.SeenBy(viewer, TripDay.Of(split, context)?.Day.Date)
                        : trip
                ),
            ],
        };
        var reply = step(seen);
        reply = reply with
        {
            Jobs =
            [
                .. reply.Jobs.Select(job =>
                    job is Job.PlanTrip or Job.DrawMaps { Asked: false }
                        ? job
                        : job with
                        {
                            Viewer = job.Viewer ?? viewer,
                        }
                ),
            ],
        };
        if (TripDay.In(seen) is { Day.Split: { } apart } today && apart.IsApart(today.NextIndex))
        {
            reply = reply with
            {
                Messages =
                [
                    .. reply.Messages.Select(message => ForParty(context.AttendanceOf(today.Trip), apart, message)),
                ],
            };
        }

        foreach (var changed in reply.ChangedTrips.OfType<PlannedTrip>().Where(trip => trip.Group is not null))
        {
            var before = seen.Trip(changed.Number) as PlannedTrip;
            reply = TellOthers(seen, before, changed, reply)
                .Save(Signed(before, changed, viewer) with { Plan = changed.Plan.SeenBy(null) });
        }

        return reply;
    }

    /// <summary>Someone of the other party, for whom a job can see the day.</summary>
    public static string? OneOfTheOthers(Trip trip, Split split) =>
        trip.Request.Members.FirstOrDefault(member => split.Side.Takes(member.Key))?.Key;

    // Each party has cards of its own, which say whose they are.
    private static Outgoing ForParty(Attendance group, Split split, Outgoing message)
    {
        var isParties = message.Card == Card.NextStop || message.Card == Card.Offer;
        return isParties || message.Urgency is Urgency.Notice or Urgency.Warning
            ? message with
            {
                Card = split.Side.IsTurned ? message.Card?.For("side") : message.Card,
                Screen =
                    message.Screen.Controls.Count == 0 || message.ToSender
                        ? message.Screen
                        : message.Screen with
                        {
                            Lines =
                            [
                                Line.Italic(
                                    $"👥 {PartyLines.Names(group.Members.Where(member => !split.Side.Takes(member.Key)))}"
                                ),
                                .. message.Screen.Lines,
                            ],
                        },
            }
            : message;
    }

    private static PlannedTrip Signed(PlannedTrip? before, PlannedTrip after, string? viewer)
    {
        var editions = after.Progress.Editions;
        var isNew = editions is [.., var latest] && latest.PlanVersion == before?.PlanVersion;
        return isNew || editions.Count < before?.Progress.Editions.Count
            ? after.With(progress =>
                progress with
                {
                    ChangedBy = viewer,
                    Editions = isNew ? [.. editions.SkipLast(1), editions[^1] with { By = viewer }] : editions,
                }
            )
            : after;
    }

    private static Reply TellOthers(Context context, PlannedTrip? before, PlannedTrip after, Reply reply)
    {
        if (
            before is null
            || TripDay.Of(before, context) is not { Day.Split: { } was } today
            || today.NextIndex > was.Meets
            || after.StopsDone(was.Day.Date) > was.Meets
            || before.PlanVersion == after.PlanVersion
        )
        {
            return reply;
        }

        // Until they part, everyone reads the same messages.
        if (
            after.Plan.On(was.Day.Date)?.Split is not { } now
            || (today.NextIndex < was.Parts && today.Minute < was.PartingMinute)
        )
        {
            return reply;
        }

        var lost = was.Side.Own.Where(stop => !now.Side.Own.Any(stop.IsSameAs)).Select(Words.Name).ToList();
        var later = now.Meeting.Start - was.Meeting.Start;
        if (lost.Count == 0 && Math.Abs(later) < NoticeableMinutes && now.MeetingPlace.IsAt(was.MeetingPlace))
        {
            return reply;
        }

        var members = after
            .Request.Members.Where(member => context.AttendanceOf(after).IsThere(member, now.Day, now.Meets))
            .ToLookup(member => now.Side.Takes(member.Key));
        var names = PartyLines.Names(members[false]);
        var screen = Screen.Of([
            PartyLines.Calling(members[true].Select(member => new Person(member.Key, member.Name))),
            later > 0
                ? T($"⏰ The other party ({names}) will be later.")
                : T($"The other party ({names}) has changed its plan."),
            Line.Bold(T($"🤝 You now meet at {Words.Name(now.MeetingPlace)}, {Words.Time(now.Meeting.Start)}.")),
            .. lost.Count == 0 ? [] : (Line[])[T($"➖ Left out: {Words.List(lost)}")],
        ]);
        return reply.Send(screen.WithButtons(Buttons.NextStop(after)));
    }
}
