using BotPlanner.Conversation.Groups;
using BotPlanner.Conversation.Screens;

namespace BotPlanner.Conversation.Trips;

internal static class Cancelling
{
    public static Button AskButton(Trip trip) => trip.Button(T("🗑 Cancel trip"), "cancel");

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
                    .WithButtons(Welcome.PlanButton),
                Card.Question
            ),
            _ when UnreadableTrip.InHand(context) is { } unreadable => unreadable.Tap(context, ["cancel"]),
            { CurrentTrip: { } trip } => Roles.Refusal(context, trip, Role.Organiser)
                ?? context.Unchanged().Send(Confirmation(trip)),
            _ => context.Unchanged().Send(Screen.Of(T("There is nothing to cancel.")).WithButtons(Welcome.PlanButton)),
        };

    public static Reply? Tap(Context context, Trip trip, string[] id) =>
        id switch
        {
            ["cancel"] => trip.Group is null
                ? context.Unchanged().Redraw(Confirmation(trip))
                : context.Unchanged().Send(Confirmation(trip)),
            ["cancel", "yes"] => context
                .Unchanged()
                .Save(trip with { Status = TripStatus.Cancelled })
                .Redraw(
                    Screen
                        .Of(T($"Your trip of {trip.Dates} is cancelled."))
                        .WithButtons(
                            context.Trips.Count > 1 ? [Welcome.PlanButton, Welcome.TripButton] : [Welcome.PlanButton]
                        ),
                    trip.Group is null ? null : Card.GroupOf(trip)
                ),
            _ => null,
        };

    private static Screen Confirmation(Trip trip) =>
        Screen
            .Of(T($"Cancel your trip of {trip.Dates}?"))
            .WithButtons(trip.Button(T("Yes, cancel it"), "cancel", "yes"), trip.Button(T("No, keep it"), "show"));
}
