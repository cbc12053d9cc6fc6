using BotPlanner.Conversation.Intents;
using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Screens;
using BotPlanner.Planning.Cities;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Plans;
using NodaTime;

namespace BotPlanner.Conversation.Cards;

/// <summary>The buttons that several features draw.</summary>
internal static class Buttons
{
    // Together they fill the 64 bytes of a Telegram button.
    private const int MostPlacesInAButton = 7;
    private const int ShortKey = 6;

    public static Button PlanTrip => Screens.Button.For(T("🗺 Plan a trip"), new StartPlanning());
    public static Button MyTrip => Screens.Button.For(T("🧳 My trip"), new ShowCurrentTrip());
    public static Button Today => Screens.Button.For(T("📋 Today's plan"), new ShowToday());

    public static Button Button(this Trip trip, string label, TripIntent intent) =>
        Screens.Button.For(label, new ForTrip(trip.Number, intent));

    public static Button Button(this UnreadableTrip trip, string label, TripIntent intent) =>
        Screens.Button.For(label, new ForTrip(trip.Number, intent));

    public static Button Join(Group group) =>
        Screens.Button.For(
            T("🙋 Join, or change my wishes"),
            new AnswerAsMember(group.Invite, AnswerAsMember.Join)
        ) with
        {
            OpensPrivately = true,
        };

    public static Button Open(Trip trip) => trip.Button(MyTrip.Label, new OpenTrip());

    public static Button Group(Trip trip) => trip.Button(T("👥 Group"), new ShowGroup());

    public static Button TakeBack(Trip trip) => trip.Button(T("Take it back"), new KeepOrganising());

    public static Button ChangeAnswers(Trip trip) => trip.Button(T("🔄 Change answers"), new ChangeAnswers());

    public static Button Cancel(Trip trip) => trip.Button(T("🗑 Cancel trip"), new AskToCancel());

    public static Button Calendar(Trip trip) => trip.Button(T("📅 Calendar"), new SendCalendar());

    public static Button Map(Trip trip, LocalDate date) => trip.Button(T("🗺 Map"), new SendMap(date));

    public static Button Edit(Trip trip) => trip.Button(T("✏️ Edit"), new EditTrip());

    public static Button Edit(Trip trip, LocalDate date) => trip.Button(T("✏️ Edit"), new EditDay(date));

    public static Button[] OfDay(Trip trip, PlanDay day) =>
        [
            Map(trip, day.Date),
            trip.Button(T("🧭 Directions"), new ShowDirections(day.Date)),
            trip.Button(T("ℹ️ About"), new ShowPlacesOf(day.Date)),
            Edit(trip, day.Date),
        ];

    /// <summary>To the cards of those of the places that the city lists. None if it lists none.</summary>
    public static Button[] About(City city, params IEnumerable<string?> placeIds) =>
        placeIds
            .Select(city.Find)
            .OfType<Place>()
            .Distinct()
            .Take(MostPlacesInAButton)
            .Select(place => ButtonId.Key(place.Id))
            .ToList()
            is [_, ..] keys
            ?
            [
                Screens.Button.For(
                    T("ℹ️ About"),
                    new ShowPlaces(
                        ButtonId.Key(city.Info.Id),
                        [.. keys.Select(key => keys.Count > 1 ? key[..ShortKey] : key)]
                    )
                ),
            ]
            : [];

    public static Button[] AnotherEatery(Trip trip, PlanDay day, Stop stop) =>
        stop is Meal ? [trip.Button(T("🍽 Another place"), new ChooseEatery(new EditableStop(day, stop).Key))] : [];

    public static Button Undo(Trip trip) =>
        trip.Button(T("↩️ Undo"), new UndoChange(trip.Progress.Editions[^1].PlanVersion));

    public static Button Rearrange(Trip trip, LocalDate date, string? label = null) =>
        trip.Button(label ?? T("🔀 Rearrange"), new Rearrange(date));

    public static Button NextStop(Trip trip) => trip.Button(T("▶️ Next stop"), new ShowNextStop());

    public static Button FurtherOn(Trip trip) => trip.Button(T("📍 I'm further on"), new ChooseStop());

    public static Button At(TripDay today, int stop, string label) =>
        today.Trip.Button(label, new ArrivedAt(StopTag.Of(today.Day, stop)));

    /// <summary>To the next stop on a day of the trip, and otherwise to the trip.</summary>
    public static Button WayOn(Context context, Trip trip) =>
        TripDay.Of(trip, context) is null ? Open(trip) : NextStop(trip);
}
