using BotPlanner.Conversation.Intents;
using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Turns;
using BotPlanner.Conversation.Wording;

namespace BotPlanner.Conversation.Cards;

/// <summary>The first screen of /edit.</summary>
internal static class EditCard
{
    public static Screen Draw(Context context, PlannedTrip trip)
    {
        var days = trip
            .Plan.Days.Where(day => context.IsAhead(trip, day.Date))
            .Select(day => Buttons.Edit(trip, day.Date) with { Label = Words.Date(day.Date) })
            .ToList();
        Button Amend(string label, Topic topic) => trip.Button(label, new AmendAnswer(topic));
        return Screen
            .Of(
                Line.Bold(T($"Edit your trip of {trip.DateSpan}")),
                T("Pick a day to change its stops. I show each change before I make it, and the rest stays put.")
            )
            .With(new Control.Choices(days, 3))
            .WithButtons(Amend(T("🎟 Bookings"), Topic.Bookings), Amend(T("🏨 Hotel"), Topic.Base))
            .WithButtons([
                .. trip.HasBegun ? [] : new[] { Amend(T("📅 Date"), Topic.Date) },
                Amend(T("⏳ Length"), Topic.Length),
            ])
            .WithButtons([
                trip.Button(T("‹ Back"), new ShowTrip()),
                .. trip.Progress.Editions.Count > 0 ? [Buttons.Undo(trip)] : Array.Empty<Button>(),
            ]);
    }

    /// <summary>For a button whose stop or day has passed or gone.</summary>
    public static Reply Passed(Context context, PlannedTrip trip) =>
        context
            .Unchanged()
            .Redraw(Draw(context, trip).Below(T("That stop or day is no longer ahead of you.")), Card.Menu);
}
