using BotPlanner.Conversation.Cards;
using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Turns;
using BotPlanner.Conversation.Wording;
using BotPlanner.Planning.Hybrid;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Requests;
using BotPlanner.Planning.Text;
using BotPlanner.Planning.Time;
using BotPlanner.Planning.Travel;
using NodaTime;

namespace BotPlanner.Conversation.Features.Watch;

/// <summary>Says when to set out for a booking, a departure or the last bus, and warns whoever lingers. Each comes once.</summary>
internal sealed class LeaveNow(Context context, TripDay today)
{
    /// <summary>Two passes of the watch, so that one that is late still comes in time.</summary>
    private const int Notice = 10;

    /// <summary>A plan may leave long before it must, and "now" would then be untrue.</summary>
    private const int MostSpare = 30;

    /// <summary>No way takes longer, so nothing further off needs to be looked up.</summary>
    private const int Horizon = 3 * ClockTime.Hour;

    /// <summary>Whoever has ticked a stop off this recently would have ticked off the next one too.</summary>
    private static readonly Duration Ticking = Duration.FromHours(3);

    private readonly PlanDay day = today.Day;
    private readonly PlannedTrip trip = today.Trip;

    private bool IsTicking => today.NextIndex > 0 && context.Now - trip.Progress.LastTick?.At <= Ticking;

    public Reply? Tell() =>
        context.State.Preferences.Wants(Unprompted.Leave)
            ? Deadline
                .Of(today)
                .Where(deadline => deadline.At > today.Minute && deadline.Due - today.Minute <= Horizon)
                .Take(1)
                .Select(For)
                .FirstOrDefault()
                ?? day.Stops.Index()
                    .Skip(today.NextIndex)
                    .Select(entry => ForLastRide(entry.Index, entry.Item))
                    .FirstOrDefault(reply => reply is not null)
            : null;

    private static Line Supposing(Spot from) => Line.Italic(T($"That is if you are still at {Words.Name(from)}."));

    private Reply? For(Deadline deadline)
    {
        var first = day.Stops[deadline.FirstIndex];
        var from = Whereabouts(deadline.FirstIndex);
        if (from.IsAt(deadline.Place))
        {
            return null;
        }

        var latest = deadline.LatestLeaving(context.City, from);
        if (today.Minute > latest && IsLingering(deadline.FirstIndex))
        {
            return Once(
                deadline.Stop,
                "late",
                [.. DeadlineLines.Of(context.City, deadline, from), Supposing(from)],
                deadline.At
            );
        }

        var early = deadline.IsDeparture ? 0 : Booking.EarlyMinutes;
        var leaving = Math.Clamp(first.Travel.Departs, latest - early - MostSpare, latest - early);
        if (
            today.Minute < leaving - Notice
            || today.Minute > latest
            || HasTickedSince(deadline.FirstIndex, leaving - (2 * Notice))
        )
        {
            return null;
        }

        var travel = context.City.TravelFor(trip.Request);
        var to =
            deadline.Bags is { } bags && travel.LeavingAt(from, bags, day.Date, today.Minute).Minutes > 0
                ? bags
                : deadline.Place;
        var setsOut = today.Minute + (deadline.Bags is not null && to == deadline.Place ? Transfers.CollectMinutes : 0);
        var leg = travel.LeavingAt(from, to, day.Date, setsOut);
        Line[] lines =
        [
            Line.Bold(T($"⏰ Leave now for {DeadlineLines.Name(deadline)}")),
            .. deadline.Bags is { } hotel ? (Line[])[T($"First collect your bags at {Words.Name(hotel)}.")] : [],
            .. Way(from, to, leg),
        ];
        return Once(deadline.Stop, "leave", lines, latest + Notice);
    }

    private Reply? ForLastRide(int index, Stop stop)
    {
        var last = stop
            .Travel.Timed()
            .Select(step =>
                (
                    step.Segment,
                    Ahead: step.Leaves - step.Segment.Wait - stop.Travel.Departs,
                    By: step.Segment.Ride?.LastBy
                )
            )
            .Where(step => step.By is not null)
            .Select(step =>
                (step.Segment, Latest: Math.Max(stop.Travel.Departs, step.By.GetValueOrDefault() - step.Ahead))
            )
            .OrderBy(step => step.Latest)
            .ToList();
        if (
            last is not [var (ride, latest), ..]
            || stop.Place is not { } to
            || HasTickedSince(index, stop.Travel.Departs - MostSpare)
            || Deadline.Of(today).Any(deadline => deadline.FirstIndex == index)
        )
        {
            return null;
        }

        var from = Whereabouts(index);
        var travel = context.City.TravelFor(trip.Request);
        if (today.Minute > latest && today.Minute <= latest + MostSpare && IsLingering(index))
        {
            var fastest = FastestWay.Between(travel, from, to, day.Date, today.Minute);
            return Once(
                stop,
                "late",
                [
                    Line.Bold(T($"⚠️ You may have missed the last {WayWords.Name(ride)} to {Words.Name(to)}.")),
                    WayWords.Of(fastest),
                    Supposing(from),
                ],
                latest + MostSpare + Notice
            );
        }

        return today.Minute >= latest - (2 * Notice) && today.Minute <= latest
            ? Once(
                stop,
                "leave",
                [
                    Line.Bold(T($"⏰ Leave now for the last {WayWords.Name(ride)} to {Words.Name(to)}")),
                    .. Way(from, to, travel.LeavingAt(from, to, day.Date, today.Minute)),
                ],
                latest + Notice
            )
            : null;
    }

    private IEnumerable<Line> Way(Spot from, Spot to, Leg leg) =>
        [T($"From {Words.Name(from)}:"), .. WayLines.Of(context, trip.Request, from, to, leg)];

    /// <summary>At the stop after their last tick; or for those who do not tick, where the plan has them.</summary>
    private Spot Whereabouts(int index) =>
        (IsTicking, trip.Progress.Seen is { } seen && today.Here == seen.Place) switch
        {
            (_, true) => today.Here,
            (true, _) => day.PlaceBefore(Math.Min(index, today.NextIndex + 1)),
            _ => day.PlaceBefore(index),
        };

    // Of someone who never ticks, silence says nothing.
    private bool IsLingering(int index) => today.NextIndex > 0 && today.NextIndex < index;

    // The card that answered a tick at about the time to leave has told them the way.
    private bool HasTickedSince(int index, int minute) =>
        today.NextIndex == index
        && trip.Progress.LastTick?.At >= ClockTime.InstantOf(day.Date, minute, context.City.Zone);

    private Reply? Once(Stop stop, string kind, IReadOnlyList<Line> lines, int until)
    {
        // A party that is apart has its own way to the meeting.
        var key = StableKey.Join(
            day.Date,
            stop.Id,
            day.Split is { Side.IsTurned: true } split && split.Meeting == stop ? $"side-{kind}" : kind
        );
        return trip.Progress.LeavingTold.Contains(key)
            ? null
            : context
                .Unchanged()
                .Save(trip.With(progress => progress with { LeavingTold = [.. progress.LeavingTold, key] }))
                .Notify(
                    Screen
                        .Of([.. SafetyWords.Cautions(context), .. lines])
                        .WithButtons(Buttons.FurtherOn(trip), Buttons.Today) with
                    {
                        LeadsOut = true,
                    },
                    Urgency.Warning,
                    ClockTime.InstantOf(day.Date, until, context.City.Zone)
                );
    }
}
