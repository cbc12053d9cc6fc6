using BotPlanner.Conversation.Cards;
using BotPlanner.Conversation.Intents;
using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Turns;
using BotPlanner.Conversation.Wording;

namespace BotPlanner.Conversation.Features.Changes;

/// <summary>Takes changes back, the latest first.</summary>
internal static class Undoing
{
    private static string NotLatest =>
        T("That change is not the latest, or is undone already. /undo takes back the latest.");

    public static Reply Last(Context context)
    {
        if (context.TripInHand is { Progress.Editions: [.., var edition] } trip)
        {
            // Two friends who type /undo together mean the same change.
            return Roles.Refusal(context, trip, new UndoChange(edition.PlanVersion).Role)
                ?? Ask(context, trip, edition, meansLatest: !context.IsGroup);
        }

        if (context.TripInHand is { Status: TripStatus.Voting })
        {
            return context.Unchanged().Tell(T("There is no change to undo. To change your vote, vote again."));
        }

        // An offer that was accepted may still be with the worker.
        return context is { IsGroup: false, TripInHand: PlannedTrip { Progress.OffersMade: > 0 } offered }
            ? context
                .Unchanged()
                .Queue(new Job.Recall(offered.Number, offered.PlanVersion) { AskedAtVersion = offered.PlanVersion })
            : context.Unchanged().Tell(NoChange(context));
    }

    public static Reply Take(Context context, Trip trip, UndoChange undo) =>
        trip.Progress.Editions is [.., var edition] && edition.PlanVersion == undo.PlanVersion
            ? Ask(context, trip, edition, meansLatest: false)
            : context.Unchanged().Tell(NotLatest);

    public static Reply Restore(Context context, Input.Recalled recalled)
    {
        if (context.Trip(recalled.Asked.Trip) is not PlannedTrip { Progress.Editions: [.., var edition] } trip)
        {
            return context.Unchanged().Say(recalled.Asked.AskedAtVersion is null ? NotLatest : NoChange(context));
        }

        var cameLater = edition.PlanVersion >= recalled.Asked.AskedAtVersion && !edition.WasQueued;
        if (cameLater || edition.PlanVersion != recalled.Asked.Version)
        {
            return context.Unchanged().Say(NotLatest);
        }

        // Members' wishes are not part of a change, so they stay as they are now.
        var earlier = new RevisedTrip(
            recalled.Plan,
            (edition.Request ?? trip.Request) with
            {
                Members = trip.Request.Members,
                Ideas = trip.Request.Ideas,
            },
            edition.Answers ?? trip.Answers
        );
        if (new Restoration(context, trip, recalled.Forecast).Of(earlier, edition) is not { } restored)
        {
            var dates = Words.Dates(earlier.Request.Days[0].Date, earlier.Request.Days[^1].Date);
            var refusal = Screen.Of(
                trip.HasBegun && earlier.Request.Days[0].Date > context.Today
                    ? T($"Your trip has begun, so it cannot go back to {dates}. Nothing has changed.")
                    : T(
                        $"Undoing that would put your trip on {dates}, and it is too late for that. Nothing has changed."
                    )
            );
            return context
                .Unchanged()
                .Send(refusal.WithButtons(Buttons.WayOn(context, trip), Buttons.Edit(trip)), Card.Offer);
        }
        var after = trip.WithPlan(restored.Plan) with { Request = restored.Request, Answers = restored.Answers };
        after = after with { Progress = after.Progress with { Editions = [.. trip.Progress.Editions.SkipLast(1)] } };
        var screen = Screen.Of([
            Line.Bold(
                trip.Answers.HasFrameOf(restored.Answers with { SingleDays = trip.Answers.SingleDays })
                    ? T("↩️ Undone")
                    : $"{T("↩️ Undone")} · {OfferWords.Reframed(trip, restored)}"
            ),
            .. ReferenceEquals(restored, earlier)
                ? []
                : (Line[])[T("Only for what is still ahead: what has passed or is ticked off stays, bookings too.")],
            .. new OfferLines(context, trip.Plan, restored).AtMost(OfferLines.MostInAnOffer - 2),
            .. Signature.Of(context, trip),
        ]);
        return context
            .Unchanged()
            .Save(after)
            .Send(
                SafetyWords
                    .Heading(context, screen)
                    .WithButtons([
                        Buttons.WayOn(context, after),
                        .. after.Progress.Editions.Count > 0
                            ? [Buttons.Undo(after) with { Label = T("↩️ Undo more") }]
                            : Array.Empty<Button>(),
                    ]),
                Card.Offer
            );
    }

    private static string NoChange(Context context) =>
        TripDay.In(context) is null
            ? T("There is no change to undo.")
            : T("There is no change to undo. To take back a tick, tap Previous stop under /today.");

    private static Reply Ask(Context context, Trip trip, Edition edition, bool meansLatest)
    {
        if (trip.Status != TripStatus.Planned)
        {
            return context
                .Unchanged()
                .Tell(
                    T("This trip is being planned anew, so there is no change to undo. /trip shows where things stand.")
                );
        }

        if (
            trip.Group is { } group
            && group.Member(edition.By) is { } author
            && author.Id != context.Sender?.Id
            && group.Organiser != context.Sender?.Id
        )
        {
            return context.Unchanged().Tell(T($"That change is {author.Name}'s. They or the organiser can undo it."));
        }

        return (
            edition.Answers is { } earlier && !earlier.HasFrameOf(trip.Answers)
                ? Roles.Refusal(context, trip, Role.Organiser)
                : null
        )
            ?? context
                .Unchanged()
                .Queue(
                    new Job.Recall(trip.Number, edition.PlanVersion)
                    {
                        AskedAtVersion = meansLatest ? trip.PlanVersion : null,
                    }
                );
    }
}
