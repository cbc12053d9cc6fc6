using BotPlanner.Conversation.Cards;
using BotPlanner.Conversation.Intents;
using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Turns;
using BotPlanner.Conversation.Wording;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Plans;
using NodaTime;

namespace BotPlanner.Conversation.Features.Changes;

/// <summary>/edit: a day, then a stop, then what to do with it.</summary>
internal static class EditMenu
{
    private const int LongestLabel = 28;

    public static Reply Show(Context context) =>
        context.TripInHand is PlannedTrip trip
            ? context.Unchanged().Send(EditCard.Draw(context, trip), Card.Menu)
            : TripCard.ShowCurrent(context);

    public static Reply Take(Context context, PlannedTrip trip, PlanIntent intent)
    {
        (PlanDay Day, Visit Stop)? Find(string key) =>
            (
                from day in trip.Plan.Days
                from stop in Open(context, trip, day)
                where ButtonId.Key(stop.SightId) == key
                select ((PlanDay, Visit)?)(day, stop)
            ).FirstOrDefault();
        PlanDay? DayAt(LocalDate date) => context.IsAhead(trip, date) ? trip.Plan.On(date) : null;
        Place? Sight(string key) =>
            context.City.Places.FirstOrDefault(place => place.CanBeVisited && ButtonId.Key(place.Id) == key);

        var reply = context.Unchanged();
        return intent switch
        {
            EditTrip => reply.Send(EditCard.Draw(context, trip), Card.Menu),
            BackToEditTrip => reply.Redraw(EditCard.Draw(context, trip), Card.Menu),
            EditDay(var date) when DayAt(date) is { } day => reply.Redraw(Day(context, trip, day), Card.Menu),
            EditStop(var key) when Find(key) is var (day, stop) => reply.Redraw(
                StopMenu(context, trip, day, stop),
                Card.Menu
            ),
            RemoveStop(var key) when Find(key) is var (_, stop) => context.AskFor(
                trip,
                new Change.Remove(stop.SightId)
            ),
            ReplaceStop(var key) when Find(key) is var (_, stop) => context.AskFor(
                trip,
                new Change.Replace(stop.SightId, [])
            ),
            LockStop(var key, var on) when Find(key) is var (day, stop) => Lock(context, trip, day, stop, on),
            PutStop(var key, var date) when DayAt(date) is not null && Sight(key) is { } sight => context.AskFor(
                trip,
                new Change.Put(sight.Id, date)
            ),
            RedoDay(var date) when DayAt(date) is not null => context.AskFor(trip, new Change.Redo(date, [])),
            _ => EditCard.Passed(context, trip),
        };
    }

    private static IEnumerable<Visit> Open(Context context, PlannedTrip trip, PlanDay day) =>
        context.IsAhead(trip, day.Date) ? day.Stops.Skip(trip.StopsDone(day.Date)).OfType<Visit>() : [];

    private static Screen Day(Context context, PlannedTrip trip, PlanDay day) =>
        Screen
            .Of(Line.Bold(T($"Edit {Words.Date(day.Date)}")), T("Tap a stop to replace, remove, move or lock it."))
            .With(
                new Control.Choices(
                    [
                        .. Open(context, trip, day)
                            .Select(stop =>
                                trip.Button(
                                    $"{(stop.Locked ? "🔒 " : "")}{Words.Time(stop.Start)} {TypedText.Shorten(Words.Name(stop), LongestLabel)}",
                                    new EditStop(ButtonId.Key(stop.SightId))
                                )
                            ),
                    ],
                    1
                )
            )
            .WithButtons(
                trip.Button(T("➕ Add a stop"), new AddStop(day.Date)),
                trip.Button(T("🎲 Another version"), new RedoDay(day.Date))
            )
            .WithButtons(trip.Button(T("‹ Back"), new BackToEditTrip()));

    private static Screen StopMenu(Context context, PlannedTrip trip, PlanDay day, Visit stop)
    {
        var key = ButtonId.Key(stop.SightId);
        var others = trip
            .Plan.Days.Where(other => other.Date != day.Date && context.IsAhead(trip, other.Date))
            .Select(other => trip.Button($"➡️ {Words.Date(other.Date)}", new PutStop(key, other.Date)))
            .ToList();
        var isUnsafe = Safety.Now(context).MustStayInside;
        var menu = Screen
            .Of([
                Line.Bold(Words.Name(stop)),
                Words.Date(day.Date),
                .. isUnsafe
                    ? [Words.Hours(stop.Hours)]
                    : NextStopCard.Details(context, trip, day, stop, day.PlaceBefore(day.Stops.ToList().IndexOf(stop))),
                .. stop.Locked ? (Line[])[T("🔒 Locked: other changes leave it where it is.")] : [],
            ])
            .WithButtons(
                trip.Button(T("🔁 Replace"), new ReplaceStop(key)),
                trip.Button(T("➖ Remove"), new RemoveStop(key)),
                trip.Button(stop.Locked ? T("🔓 Unlock") : T("🔒 Lock"), new LockStop(key, !stop.Locked))
            )
            .With(new Control.Choices(others, 2))
            .WithButtons(Buttons.Edit(trip, day.Date) with { Label = T("‹ Back") });
        return SafetyWords.Heading(context, menu);
    }

    private static Reply Lock(Context context, PlannedTrip trip, PlanDay day, Visit stop, bool on)
    {
        var after =
            stop.Locked == on
                ? trip
                : trip.Changed(
                    new RevisedTrip(trip.Plan.WithLock(stop.SightId, on), trip.Request, trip.Answers),
                    context.Now
                );
        return context
            .Unchanged()
            .Save(after)
            .Redraw(StopMenu(context, after, day, stop with { Locked = on }), Card.Menu);
    }
}
