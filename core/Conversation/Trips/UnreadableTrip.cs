using BotPlanner.Conversation.Groups;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Wording;
using NodaTime;

namespace BotPlanner.Conversation.Trips;

/// <summary>
/// What is still known of a trip whose documents cannot be read. It gets warnings, and can be cancelled.
/// </summary>
/// <param name="Group">Null in a private chat, and where that cannot be read either.</param>
internal sealed record UnreadableTrip(int Number, string CityId, LocalDate FirstDate, LocalDate LastDate, Group? Group)
{
    private string Dates => Words.Dates(FirstDate, LastDate);

    /// <summary>One that a command would have been about.</summary>
    public static UnreadableTrip? InHand(Context context) =>
        context.UnreadableTrips.FirstOrDefault(trip =>
            trip.Number == context.State.CurrentTrip && trip.LastDate >= context.Today
        ) ?? (context.Trips.Count == 0 ? context.UnreadableTrips.MaxBy(trip => trip.Number) : null);

    /// <summary>
    /// One that is under way, or that comes before the current trip: "nothing is planned" would be untrue.
    /// </summary>
    public static UnreadableTrip? Due(Context context) =>
        context
            .UnreadableTrips.Where(trip => trip.LastDate >= context.Today)
            .Where(trip =>
                !(context.CurrentTrip?.FirstDate < trip.FirstDate && context.CurrentTrip.FirstDate > context.Today)
            )
            .MinBy(trip => trip.FirstDate)
        ?? InHand(context);

    public Button OpenButton() => Button($"⚠️ {Dates}", "show");

    public Screen Explanation(Context context) =>
        Screen
            .Of(
                T(
                    $"Sorry, I cannot read your trip of {Dates}. It is damaged on my side, and whoever runs this bot has been told."
                ),
                T("Weather warnings still reach you. You can cancel it, and plan anew.")
            )
            .WithButtons(Button(T("🗑 Cancel trip"), "cancel"), Welcome.PlanButton)
            .With(new Control.Choices([.. context.Trips.Select(other => other.Button($"↔ {other.Dates}", "show"))], 1));

    public Reply Tap(Context context, string[] id)
    {
        if (id is not ["cancel", ..])
        {
            return context.Unchanged().Send(Explanation(context));
        }

        if (Group is { } group && group.Organiser != context.Sender?.Id)
        {
            return context.Unchanged().Tell(T($"Only the organiser, {group.OrganiserName}, can do that."));
        }

        return id is [_, "yes"]
            ? (context.Unchanged() with { CancelsUnreadable = Number }).Redraw(
                Screen.Of(T($"Your trip of {Dates} is cancelled.")).WithButtons(Welcome.PlanButton)
            )
            : context
                .Unchanged()
                .Send(
                    Screen
                        .Of(T($"Cancel your trip of {Dates}?"))
                        .WithButtons(Button(T("Yes, cancel it"), "cancel", "yes"), Button(T("No, keep it"), "show"))
                );
    }

    private Button Button(string label, params object[] id) =>
        new(label, ButtonId.Of([Trip.ButtonVerb, Number, .. id]));
}
