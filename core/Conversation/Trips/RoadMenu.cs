using BotPlanner.Conversation.Mending;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Typing;
using BotPlanner.Conversation.Wording;
using BotPlanner.Planning.Time;

namespace BotPlanner.Conversation.Trips;

/// <summary>For when the day does not go to plan: late, tired, or further on than the ticks say.</summary>
internal static class RoadMenu
{
    private const int LongestDelay = 12 * ClockTime.Hour;
    private static readonly int[] UsualDelays = [15, 30, 45, 60, 90, 120];

    public static Button OpenButton(Trip trip) => trip.Button(T("⋯ More"), "more");

    public static Button FurtherButton(Trip trip) => trip.Button(T("📍 I'm further on"), "at");

    public static Button AtButton(TripDay today, int stop, string label) =>
        today.Trip.Button(label, "at", NextStopCard.StopId(today.Day, stop));

    public static Reply Late(Context context, TripDay today, string typed) =>
        TypedHours.Minutes(typed) is { } minutes and > 0 and <= LongestDelay
            ? Offers.Ask(context, today.Trip, new Change.Late(today.Day.Date, minutes))
            : context
                .Unchanged()
                .Send(
                    Delays(today)
                        .Below(
                            typed.Length == 0 ? null : (Line)T("I need a delay of up to 12 hours, such as /late 50.")
                        ),
                    Card.Menu
                );

    public static Reply Tired(Context context, TripDay today) =>
        Offers.Ask(context, today.Trip, new Change.Tired(today.Day.Date));

    /// <summary>"/done Monte Fort" ticks off that stop and all before it.</summary>
    public static Reply DoneUpTo(Context context, TripDay today, string name)
    {
        var ahead = today.Day.Stops.Index().Skip(today.NextIndex).SkipLast(1).ToList();
        var found = context.City.Search.Find(name, place => ahead.Exists(entry => entry.Item.Place?.Id == place.Id));
        return found is { Certain: true, Places: [var place, ..] }
            ? OnTheDay.Tick(context, today, ahead.First(entry => entry.Item.Place?.Id == place.Id).Index + 1)
            : context
                .Unchanged()
                .Send(
                    Stops(today).Below(T($"I am not sure which of today's stops “{TypedText.Shorten(name)}” is.")),
                    Card.Menu
                );
    }

    public static Reply? Tap(Context context, Trip trip, string[] id) =>
        id is not ["more" or "late" or "tired" or "at", ..] ? null
        : TripDay.Of(trip, context) is not { } today
            ? context
                .Unchanged()
                .Tell(
                    Screen
                        .Of(T($"That button is for another day: this trip is {trip.Dates}."))
                        .WithButtons(Welcome.TripButton)
                )
        : id switch
        {
            ["more"] => context.Unchanged().Send(More(today), Card.Menu),
            ["late"] => context.Unchanged().Redraw(Delays(today), Card.Menu),
            ["late", var minutes] => Late(context, today, minutes),
            ["tired"] => Tired(context, today),
            ["at"] => context.Unchanged().Redraw(Stops(today), Card.Menu),
            ["at", .. var stop]
                when Enumerable
                    .Range(today.NextIndex, today.Day.Stops.Count - today.NextIndex)
                    .FirstOrDefault(index => NextStopCard.StopId(today.Day, index) == ButtonId.Of(stop), -1)
                    is var index
                        and >= 0 => OnTheDay.Tick(
                context,
                today,
                index,
                $"📍 {Words.Name(today.Day.Stops[index])}",
                today.Day.Stops[index].Place
            ),
            _ => OnTheDay.Outdated(context, today),
        };

    private static Screen More(TripDay today) =>
        Screen
            .Of(T("What has changed?"))
            .WithButtons(today.Trip.Button(T("⏰ I'm late"), "late"), today.Trip.Button(T("😮‍💨 I'm tired"), "tired"))
            .WithButtons(FurtherButton(today.Trip), Welcome.CommandButton(T("🧭 Nearby"), "nearby"))
            .WithButtons(
                Offers.WeatherButton(today.Trip, today.Day.Date, T("☔ The weather")),
                EditMenu.DayButton(today.Trip, today.Day.Date)
            );

    private static Screen Delays(TripDay today) =>
        Screen
            .Of(Line.Bold(T("How late are you?")), T("Pick one, or send the minutes, such as /late 50."))
            .With(
                new Control.Choices(
                    [.. UsualDelays.Select(minutes => today.Trip.Button(Words.Duration(minutes), "late", minutes))],
                    3
                )
            );

    private static Screen Stops(TripDay today) =>
        Screen
            .Of(Line.Bold(T("Where are you now?")), T("I'll tick off the stops before it."))
            .With(
                new Control.Choices(
                    [
                        .. today
                            .Day.Stops.Index()
                            .Skip(today.NextIndex)
                            .Select(entry =>
                                AtButton(today, entry.Index, TypedText.Shorten(Words.Name(entry.Item), 40))
                            ),
                    ],
                    1
                )
            )
            .WithButtons(OnTheDay.NextButton(today.Trip));
}
