using BotPlanner.Conversation.Cards;
using BotPlanner.Conversation.Intents;
using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Turns;
using BotPlanner.Conversation.Wording;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Replanning;
using NodaTime;

namespace BotPlanner.Conversation.Features.Changes;

/// <summary>A member's change that touches others is put to them, and needs the organiser or most of those whom it touches.</summary>
internal static class Motions
{
    public static IReadOnlyList<string> Touched(Context context, PlannedTrip trip, RevisedTrip revised)
    {
        var group = context.AttendanceOf(trip);
        var dates = trip
            .Request.Members.GroupBy(member =>
                string.Join(' ', trip.Plan.Days.Select(day => day.SideTrip?.Members.Contains(member.Key)))
            )
            .SelectMany(party =>
                Changed(trip.Plan.SeenBy(party.First().Key), revised.Plan.SeenBy(party.First().Key)) is var changed
                    ? party.Select(member => (Member: member, Stops: changed))
                    : []
            );
        return
        [
            .. dates
                .Where(one =>
                    one.Stops.Exists(entry =>
                        entry.Stop.Place is not { } place
                        || group.IsThere(one.Member, entry.Date, place, entry.Stop.Hours)
                    )
                )
                .Select(one => one.Member.Key),
        ];
    }

    public static bool NeedsOthers(Trip trip, Offered offer, string? member) =>
        trip.Group is { } group
        && !offer.Change.IsForced
        && group.Organiser != member
        && !IsCarried(group, offer, [member]);

    /// <param name="settle">Applies or drops the change, as for a traveller on their own.</param>
    public static Reply Weigh(
        Context context,
        PlannedTrip trip,
        Offered offer,
        OfferIntent answer,
        Proposal? proposal,
        Func<Reply> settle
    )
    {
        if (trip.Group is not { } group || context.Sender?.Id is not { } sender)
        {
            return settle();
        }

        if (offer.Motion is { } motion)
        {
            return Count(context, trip, offer, motion, isFor: answer is ApplyOffer, settle);
        }

        if (
            offer.Change.IsForced
            && TripDay.Of(trip, context) is { Day.Split: { } split } today
            && split.IsApart(today.NextIndex)
            && split.Side.Takes(sender)
        )
        {
            return context.Unchanged().Tell(T("That is for the other party. /today shows your own day."));
        }

        if (answer is not ApplyOffer || !NeedsOthers(trip, offer, sender))
        {
            return settle();
        }

        var reply = proposal is null
            ? context
                .Unchanged()
                .Save(trip.WithoutOffer(offer.Key))
                .Queue(new Job.Mend(trip.Number, offer.Change) { IsMotion = true })
            : Put(context, trip, offer, proposal);
        var tapped = context
            .Unchanged()
            .Redraw(
                Screen.Of(T($"I have put it to the group. {group.OrganiserName} or a majority can agree to it.")),
                OfferCard.Of(offer.Change)
            );
        return (offer.Change.IsOnTheRoad || offer.Change is Change.Recover ? tapped : tapped.Privately()).Then(reply);
    }

    public static Reply Put(Context context, PlannedTrip trip, Offered offer, Proposal proposal)
    {
        var summary = OfferCard.Summary(context, trip, offer.Change, proposal.Result, OfferLines.MostInAnOffer - 1);
        return Show(
            context,
            trip,
            offer with
            {
                Motion = new(
                    [.. summary.Select(line => line.Text)],
                    [.. new[] { context.Sender?.Id }.OfType<string>()],
                    []
                ),
            },
            Placing.New
        );
    }

    private static List<(LocalDate Date, Stop Stop)> Changed(Plan before, Plan after) =>
        [
            .. Difference
                .Between(before, after)
                .SelectMany(one => new[] { one.Before, one.After })
                .OfType<(LocalDate, Stop)>(),
            // A meeting at the day's end is no stop, and both parties wait for it.
            .. from day in before.Days
            where
                day.Split is { } was
                && after.On(day.Date)?.Split is { } now
                && now.Meeting.Start - was.Meeting.Start >= TripDay.NoticeableMinutes
            select (day.Date, day.Split?.Meeting ?? day.Ending),
        ];

    private static List<string> Electorate(Group group, Offered offer) =>
        [.. offer.Touches.Where(id => group.Member(id) is not null)];

    private static int Needed(Group group, Offered offer) => (Electorate(group, offer).Count / 2) + 1;

    private static bool IsCarried(Group group, Offered offer, IEnumerable<string?> backers) =>
        Electorate(group, offer) is var touched
        && (touched.Count == 0 || backers.Intersect(touched).Count() >= Needed(group, offer));

    private static Reply Count(
        Context context,
        PlannedTrip trip,
        Offered offer,
        Motion motion,
        bool isFor,
        Func<Reply> settle
    )
    {
        if (trip.Group is not { } group || context.Sender is not { } sender)
        {
            return settle();
        }

        var touched = Electorate(group, offer);
        var decides = sender.Id == group.Organiser || (!isFor && sender.Id == motion.For.ElementAtOrDefault(0));
        if (!decides && !touched.Contains(sender.Id))
        {
            return context
                .Unchanged()
                .Tell(T("That change does not touch your days, so it is for the others to decide."));
        }

        motion = motion with
        {
            For = [.. isFor ? motion.For.Union([sender.Id]) : motion.For.Except([sender.Id])],
            Against = [.. isFor ? motion.Against.Except([sender.Id]) : motion.Against.Union([sender.Id])],
        };
        if (
            !decides
            && !IsCarried(group, offer, motion.For)
            && touched.Except(motion.Against).Count() >= Needed(group, offer)
        )
        {
            return Show(context, trip, offer with { Motion = motion }, Placing.OverCard);
        }

        var verdict = isFor
            ? T($"✓ Agreed by {Names(group, motion.For)}")
            : T($"✗ Turned down by {Names(group, motion.Against)}");
        var closed = context
            .Unchanged()
            .Update(Screen.Of(motion.Summary[0], Line.Italic(verdict)), Card.MotionOf(trip, offer.Key));
        if (!isFor)
        {
            return closed.Save(trip.WithoutOffer(offer.Key));
        }

        var applied = settle();
        return closed.Then(
            applied with
            {
                Messages = [.. applied.Messages.Select(message => message with { Placing = Placing.New })],
            }
        );
    }

    private static Reply Show(Context context, PlannedTrip trip, Offered offer, Placing placing)
    {
        if (trip.Group is not { } group || offer.Motion is not { } motion)
        {
            return context.Unchanged();
        }

        var screen = Screen
            .Of([
                Line.Bold(T($"🙋 {Names(group, motion.For.Take(1))} proposes a change")),
                .. motion.Summary.Select(text => (Line)text),
                Line.Blank,
                T(
                    $"It needs {group.OrganiserName}, or {Needed(group, offer)} of the {Electorate(group, offer).Count} whom it touches."
                ),
                $"👍 {Names(group, motion.For)}{(motion.Against.Count > 0 ? $" · 👎 {Names(group, motion.Against)}" : "")}",
            ])
            .WithButtons(
                trip.Button(T("👍 Agree"), new ApplyOffer(offer.Key)),
                trip.Button(T("👎 No"), new DeclineOffer(offer.Key))
            );
        var reply = context
            .Unchanged()
            .Save(
                trip.With(progress =>
                    progress with
                    {
                        Offers = [.. progress.Offers.Select(one => one.Key == offer.Key ? offer : one)],
                    }
                )
            );
        return placing == Placing.New
            ? reply.Send(screen, Card.MotionOf(trip, offer.Key))
            : reply.Update(screen, Card.MotionOf(trip, offer.Key));
    }

    private static string Names(Group group, IEnumerable<string> ids) =>
        Words.Some([.. ids.Select(id => group.Member(id)?.Name ?? T("Someone"))], 8);
}
