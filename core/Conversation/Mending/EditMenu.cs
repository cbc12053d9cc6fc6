using BotPlanner.Conversation.Questions;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Trips;
using BotPlanner.Conversation.Typing;
using BotPlanner.Conversation.Wording;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Text;
using NodaTime;

namespace BotPlanner.Conversation.Mending;

/// <summary>/edit: a day, then a stop, then what to do with it.</summary>
internal static class EditMenu
{
    private const int LongestLabel = 28;

    public static Button OpenButton(Trip trip) => trip.Button(T("✏️ Edit"), "edit");

    public static Button DayButton(Trip trip, LocalDate date) => trip.Button(T("✏️ Edit"), "edit", date);

    public static Reply Show(Context context) =>
        context.TripInHand is { Status: TripStatus.Planned } trip
            ? context.Unchanged().Send(Whole(context, trip), Card.Menu)
            : TripMenu.Show(context);

    public static Reply? Tap(Context context, Trip trip, string[] id)
    {
        if (trip is not { Status: TripStatus.Planned, Plan: { } plan })
        {
            return null;
        }

        (PlanDay Day, Visit Stop)? Find(string key) =>
            plan
                .Days.SelectMany(day =>
                    Open(context, trip, day).Select(stop => ((PlanDay Day, Visit Stop)?)(day, stop))
                )
                .FirstOrDefault(found => ButtonId.Key(found!.Value.Stop.SightId) == key);
        PlanDay? DayAt(string part) =>
            ButtonId.Date(part) is { } date && IsAhead(context, trip, date) ? plan.On(date) : null;
        return id switch
        {
            ["edit"] => context.Unchanged().Send(Whole(context, trip), Card.Menu),
            ["edit", "top"] => context.Unchanged().Redraw(Whole(context, trip), Card.Menu),
            ["edit", var date] when DayAt(date) is { } day => context
                .Unchanged()
                .Redraw(Day(context, trip, day), Card.Menu),
            ["stop", var key] when Find(key) is var (day, stop) => context
                .Unchanged()
                .Redraw(StopMenu(context, trip, day, stop), Card.Menu),
            ["remove", var key] when Find(key) is var (_, stop) => Offers.Ask(
                context,
                trip,
                new Change.Remove(stop.SightId)
            ),
            ["replace", var key] when Find(key) is var (_, stop) => Offers.Ask(
                context,
                trip,
                new Change.Replace(stop.SightId, [])
            ),
            ["lock", var key, var on] when Find(key) is var (day, stop) => Lock(context, trip, day, stop, on == "1"),
            ["put", var key, var date]
                when DayAt(date) is { } day
                    && context.City.Places.FirstOrDefault(place => place.CanBeVisited && ButtonId.Key(place.Id) == key)
                        is { } sight => Offers.Ask(context, trip, new Change.Put(sight.Id, day.Date)),
            ["redo", var date] when DayAt(date) is { } day => Offers.Ask(context, trip, new Change.Redo(day.Date, [])),
            ["add", var date] when DayAt(date) is { } day => Interview.Amend(
                context,
                trip,
                Topic.AddStop,
                Period.DaysBetween(trip.FirstDate, day.Date)
            ),
            ["amend", var name]
                when Slug.Parse<Topic>(name)
                    is { } topic
                        and (Topic.Bookings or Topic.Base or Topic.Date or Topic.Length) => Interview.Amend(
                context,
                trip,
                topic
            ),
            ["edit" or "stop" or "remove" or "replace" or "lock" or "put" or "redo" or "add", ..] => context
                .Unchanged()
                .Redraw(Whole(context, trip).Below(T("That stop or day is no longer ahead of you.")), Card.Menu),
            _ => null,
        };
    }

    public static Screen Whole(Context context, Trip trip)
    {
        var days = trip.Plan!.Days.Where(day => IsAhead(context, trip, day.Date))
            .Select(day => DayButton(trip, day.Date) with { Label = Words.Date(day.Date) })
            .ToList();
        Button Amend(string label, Topic topic) => trip.Button(label, "amend", Slug.Of(topic));
        return Screen
            .Of(
                Line.Bold(T($"Edit your trip of {trip.Dates}")),
                T("Pick a day to change its stops. I show each change before I make it, and the rest stays put.")
            )
            .With(new Control.Choices(days, 3))
            .WithButtons(Amend(T("🎟 Bookings"), Topic.Bookings), Amend(T("🏨 Hotel"), Topic.Base))
            .WithButtons([
                .. trip.HasBegun ? [] : new[] { Amend(T("📅 Date"), Topic.Date) },
                Amend(T("⏳ Length"), Topic.Length),
            ])
            .WithButtons([
                trip.Button(T("‹ Back"), "show"),
                .. trip.Progress.Editions.Count > 0 ? [Undoing.Button(trip)] : Array.Empty<Button>(),
            ]);
    }

    private static bool IsAhead(Context context, Trip trip, LocalDate date) =>
        date >= (TripDay.Of(trip, context)?.Day.Date ?? context.Today);

    private static IEnumerable<Visit> Open(Context context, Trip trip, PlanDay day) =>
        IsAhead(context, trip, day.Date) ? day.Stops.Skip(trip.StopsDone(day.Date)).OfType<Visit>() : [];

    private static Screen Day(Context context, Trip trip, PlanDay day) =>
        Screen
            .Of(Line.Bold(T($"Edit {Words.Date(day.Date)}")), T("Tap a stop to replace, remove, move or lock it."))
            .With(
                new Control.Choices(
                    [
                        .. Open(context, trip, day)
                            .Select(stop =>
                                trip.Button(
                                    $"{(stop.Locked ? "🔒 " : "")}{Words.Time(stop.Start)} {TypedText.Shorten(Words.Name(stop), LongestLabel)}",
                                    "stop",
                                    ButtonId.Key(stop.SightId)
                                )
                            ),
                    ],
                    1
                )
            )
            .WithButtons(
                trip.Button(T("➕ Add a stop"), "add", day.Date),
                trip.Button(T("🎲 Another version"), "redo", day.Date)
            )
            .WithButtons(trip.Button(T("‹ Back"), "edit", "top"));

    private static Screen StopMenu(Context context, Trip trip, PlanDay day, Visit stop)
    {
        var key = ButtonId.Key(stop.SightId);
        var others = trip.Plan!.Days.Where(other => other.Date != day.Date && IsAhead(context, trip, other.Date))
            .Select(other => trip.Button($"➡️ {Words.Date(other.Date)}", "put", key, other.Date))
            .ToList();
        return Screen
            .Of([
                Line.Bold(Words.Name(stop)),
                Words.Date(day.Date),
                .. NextStopCard.Details(context, trip, day, stop),
                .. stop.Locked ? (Line[])[T("🔒 Locked: other changes leave it where it is.")] : [],
            ])
            .WithButtons(
                trip.Button(T("🔁 Replace"), "replace", key),
                trip.Button(T("➖ Remove"), "remove", key),
                trip.Button(stop.Locked ? T("🔓 Unlock") : T("🔒 Lock"), "lock", key, stop.Locked ? 0 : 1)
            )
            .With(new Control.Choices(others, 2))
            .WithButtons(DayButton(trip, day.Date) with { Label = T("‹ Back") });
    }

    private static Reply Lock(Context context, Trip trip, PlanDay day, Visit stop, bool on)
    {
        var after =
            stop.Locked == on
                ? trip
                : trip.With(
                    new RevisedTrip(trip.Plan!.WithLock(stop.SightId, on), trip.Request, trip.Answers),
                    context.Now
                );
        return context
            .Unchanged()
            .Save(after)
            .Redraw(StopMenu(context, after, day, stop with { Locked = on }), Card.Menu);
    }
}
