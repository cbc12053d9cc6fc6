using BotPlanner.Conversation.Cards;
using BotPlanner.Conversation.Intents;
using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Questions;
using BotPlanner.Conversation.Turns;
using BotPlanner.Conversation.Wording;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Plans;
using NodaTime;

namespace BotPlanner.Conversation.Features.NewTrips;

/// <summary>Opens one question about a trip that is planned already.</summary>
internal static class Amendments
{
    /// <summary>Other dates or another hotel become an offer, and other wishes a new plan.</summary>
    public static Reply Amend(Context context, Trip trip, Reading reading)
    {
        if (
            trip is not PlannedTrip
            || reading.HasWishes()
            || reading is { IsDateDoubtful: true } or { LatestDate: not null } or { Hotel.IsCertain: false }
        )
        {
            return Interview.Reopen(context, trip, reading);
        }

        var said = new SaidFrame(context, reading);
        var after = said.Into(trip.Answers);
        var remarks = Words.Sentences([.. said.Remarks, ReadingWords.Unread(reading)]);
        var isSame =
            after.HasFrameOf(trip.Answers)
            && (after.Arrival, after.Departure) == (trip.Answers.Arrival, trip.Answers.Departure);
        var reply = isSame ? context.Unchanged() : context.AskFor(trip, new Change.Reframe(trip.Answers, after));
        return remarks.Length > 0 || isSame
            ? reply.Tell(remarks.Length > 0 ? remarks : T("That would change nothing in your plan."))
            : reply;
    }

    public static Reply Book(Context context, PlannedTrip trip, AddBooking booking)
    {
        var asked = Amendment(context, trip, Topic.BookingTime, Period.DaysBetween(trip.FirstDate, booking.Date)) with
        {
            Pending = booking.Place,
        };
        return Interview.AskInPlace(
            context,
            booking.Hours is { } hours ? Asking.Respond(context, asked, new Answer.Text(hours)) : asked
        );
    }

    /// <summary>Asks for one detail of a planned trip. The answer becomes an offer, not a new plan.</summary>
    public static Reply Amend(Context context, PlannedTrip trip, Topic topic) =>
        topic is Topic.Bookings or Topic.Base or Topic.Date or Topic.Length
            ? Amend(context, trip, topic, day: null)
            : Welcome.Outdated(context);

    public static Reply AddStop(Context context, PlannedTrip trip, LocalDate date, Topic topic) =>
        context.IsAhead(trip, date) && trip.Plan.On(date) is not null
            ? Amend(context, trip, topic, Period.DaysBetween(trip.FirstDate, date))
            : EditCard.Passed(context, trip);

    public static Reply TimeStop(Context context, PlannedTrip trip, string key) =>
        EditableStop.Find(context, trip, key) is { Day: var day }
            ? Amend(context, trip, Topic.StopTime, Period.DaysBetween(trip.FirstDate, day.Date), key)
            : EditCard.Passed(context, trip);

    public static Reply ChooseEatery(Context context, PlannedTrip trip, string key) =>
        EditableStop.Find(context, trip, key) is (var day, Meal meal)
            ? AddStop(context, trip, day.Date, meal.Purpose == Purpose.Lunch ? Topic.Lunch : Topic.Dinner)
            : EditCard.Passed(context, trip);

    public static Reply TimeOwnStop(Context context, PlannedTrip trip, string key) =>
        trip.ChangeOffered(key) is Change.AddOwn(var date, var place, _)
        && context.IsAhead(trip, date)
        && trip.Plan.On(date) is not null
            ? Amend(context, trip, Topic.OwnTime, Period.DaysBetween(trip.FirstDate, date), place: place)
            : EditCard.Passed(context, trip);

    private static Reply Amend(
        Context context,
        Trip trip,
        Topic topic,
        int? day,
        string? subject = null,
        Spot? place = null
    ) =>
        Interview.AskInPlace(context, Amendment(context, trip, topic, day) with { Subject = subject, Pending = place });

    private static Draft Amendment(Context context, Trip trip, Topic topic, int? day) =>
        new(trip.Answers, [new(Topic.Summary), new(topic, day)])
        {
            Replaces = trip.Number,
            Amends = trip.Answers,
            Paused = context.State.Draft is { Amends: not null } amending ? amending.Paused : context.State.Draft,
        };
}
