using BotPlanner.Conversation.Cards;
using BotPlanner.Conversation.Intents;
using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Turns;
using BotPlanner.Conversation.Wording;

namespace BotPlanner.Conversation.Features.Trips;

internal static class Cancelling
{
    /// <summary>/cancel drops open questions at once, but asks before it drops a trip.</summary>
    public static Reply Ask(Context context) =>
        context switch
        {
            { State.Draft: not null } => new Reply(context.State with { Draft = context.State.Draft.Paused }).Send(
                Screen
                    .Of(
                        T(
                            $"Cancelled: those answers are dropped.{(context.Trips.Count > 0 ? T(" Your trips are unchanged.") : "")}"
                        )
                    )
                    .WithButtons(Buttons.PlanTrip),
                Card.Question
            ),
            _ when UnreadableTrip.InHand(context) is { } unreadable => Unreadable(
                context,
                unreadable,
                new AskToCancel()
            ),
            { TripInHand: { } trip } => Roles.Refusal(context, trip, new AskToCancel().Role)
                ?? context.Unchanged().Send(Confirmation(trip)),
            _ => context.Unchanged().Send(Screen.Of(T("There is nothing to cancel.")).WithButtons(Buttons.PlanTrip)),
        };

    public static Reply Ask(Context context, Trip trip) =>
        trip.Group is null
            ? context.Unchanged().Redraw(Confirmation(trip))
            : context.Unchanged().Send(Confirmation(trip));

    public static Reply Cancel(Context context, Trip trip)
    {
        var screen = Screen
            .Of(T($"Your trip of {trip.DateSpan} is cancelled."))
            .WithButtons(context.Trips.Count > 1 ? [Buttons.PlanTrip, Buttons.MyTrip] : [Buttons.PlanTrip]);
        var reply = context.Unchanged().Save(trip.WithStatus(TripStatus.Cancelled));
        return trip.Group is null
            ? reply.Redraw(screen)
            : reply
                .Update(
                    Screen.Of(Line.Italic(T($"{trip.DateSpan}: this plan no longer holds."))) with
                    {
                        IsCorrection = true,
                        Pinning = trip is PlannedTrip ? Pinning.Unpin : Pinning.AsItIs,
                    },
                    Card.GroupOf(trip)
                )
                .Redraw(screen with { Lines = [.. screen.Lines, .. Signature.Of(context, trip)] });
    }

    /// <summary>Cancelling is all that can be done with such a trip.</summary>
    public static Reply Unreadable(Context context, UnreadableTrip trip, TripIntent intent)
    {
        if (intent is not (AskToCancel or CancelTrip))
        {
            return context.Unchanged().Send(TripCard.Explanation(context, trip));
        }

        if (Roles.Refusal(context, trip.Group, intent.Role) is { } refusal)
        {
            return refusal;
        }

        if (intent is CancelTrip)
        {
            var done = Screen.Of(T($"Your trip of {trip.DateSpan} is cancelled.")).WithButtons(Buttons.PlanTrip);
            return (context.Unchanged() with { CancelsUnreadable = trip.Number }).Redraw(done);
        }

        var question = Screen
            .Of(T($"Cancel your trip of {trip.DateSpan}?"))
            .WithButtons(
                trip.Button(T("Yes, cancel it"), new CancelTrip()),
                trip.Button(T("No, keep it"), new ShowTrip())
            );
        return context.Unchanged().Send(question);
    }

    private static Screen Confirmation(Trip trip) =>
        Screen
            .Of(T($"Cancel your trip of {trip.DateSpan}?"))
            .WithButtons(
                trip.Button(T("Yes, cancel it"), new CancelTrip()),
                trip.Button(T("No, keep it"), new ShowTrip())
            );
}
