using BotPlanner.Conversation.Groups;
using BotPlanner.Conversation.Mending;
using BotPlanner.Conversation.Questions;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Typing;
using BotPlanner.Conversation.Watch;
using BotPlanner.Conversation.Wording;
using BotPlanner.Planning.Plans;

namespace BotPlanner.Conversation.Trips;

/// <summary>/trip: the trip at a glance, each of its days, and the chat's other trips.</summary>
internal static class TripMenu
{
    private const int MostDaysInFull = 7;

    public static Button ChangeButton(Trip trip) => trip.Button(T("🔄 Change answers"), "change");

    public static Button[] DayButtons(Trip trip, PlanDay day) =>
        [
            Exports.MapButton(trip, day.Date),
            trip.Button(T("🧭 Directions"), "legs", day.Date),
            EditMenu.DayButton(trip, day.Date),
        ];

    public static Reply Show(Context context) =>
        context.CurrentTrip switch
        {
            _ when UnreadableTrip.InHand(context) is { } unreadable => context
                .Unchanged()
                .Send(unreadable.Explanation(context)),
            null => context.Unchanged().Send(Welcome.NoTrip()),
            { Status: TripStatus.Gathering or TripStatus.Voting } trip => context
                .Unchanged()
                .Send(Overview(context, trip))
                .Send(GroupCard.Draw(context, trip), Card.GroupOf(trip)),
            var trip => context.Unchanged().Send(Overview(context, trip)),
        };

    public static Reply? Tap(Context context, Trip trip, string[] id) =>
        id switch
        {
            ["show"] => new Reply(context.State with { CurrentTrip = trip.Number }).Redraw(Overview(context, trip)),
            ["day", var part]
                when trip is { Status: TripStatus.Planned, Plan: { } plan }
                    && ButtonId.Number(part) is { } day
                    && day < plan.Days.Count => context
                .Unchanged()
                .Redraw(SafetyWords.Heading(context, Day(context, trip, plan, day))),
            ["change"] when context.State.Draft is { Answers.FirstDate: not null, Amends: null } draft => draft.Replaces
            == trip.Number
                ? Interview.Resume(context, draft)
                : context
                    .Unchanged()
                    .Tell(
                        Screen
                            .Of(T("You have unfinished answers for another trip. Drop them to change this one?"))
                            .WithButtons(
                                trip.Button(T("Drop them"), "change", "anyway"),
                                Welcome.CommandButton(T("Back to them"), "start")
                            )
                    ),
            ["change", ..] => Interview.Reopen(context, trip),
            ["retry"] when trip.Status == TripStatus.Failed => PlanArrival.Retry(context, trip),
            _ => null,
        };

    public static Screen Overview(Context context, Trip trip)
    {
        context = context.In(trip);
        var screen = trip switch
        {
            { Status: TripStatus.Planned, Plan: { } plan } => Screen
                .Of([
                    .. Glance(plan).Lines,
                    .. plan.Days.SelectMany(day => ClosedStops.Lines(context, trip, day)),
                    T("Tap a day for its times."),
                ])
                .With(
                    new Control.Choices(
                        [.. plan.Days.Select((day, index) => trip.Button(Words.Date(day.Date), "day", index))],
                        3
                    )
                )
                .WithButtons(EditMenu.OpenButton(trip), Exports.CalendarButton(trip))
                .WithButtons(
                    ChangeButton(trip),
                    trip.Group is null ? Cancelling.AskButton(trip) : GroupCard.OpenButton(trip)
                ),
            { Status: TripStatus.Gathering or TripStatus.Voting } => Screen
                .Of(trip.Status == TripStatus.Voting ? T("The vote is open.") : T("Wishes are being gathered."))
                .WithButtons(GroupCard.OpenButton(trip), ChangeButton(trip)),
            { Status: TripStatus.Failed } => PlanArrival.Failure(trip).WithButtons(Cancelling.AskButton(trip)),
            _ => Screen
                .Of(T("I am still planning this one. It will arrive here."))
                .WithButtons(Cancelling.AskButton(trip)),
        };
        var others = context
            .Trips.Where(other => other.Number != trip.Number)
            .Select(other =>
                other.Button(
                    T(
                        $"↔ Trip {other.Number} · {(other.CityId == trip.CityId ? "" : $"{TypedText.Shorten(Words.Name(context.In(other).City), 20)} · ")}{other.Dates}"
                    ),
                    "show"
                )
            )
            .Concat(context.UnreadableTrips.Select(unreadable => unreadable.OpenButton()))
            .ToList();
        screen = screen.Below(
            Line.Bold(
                $"{(others.Count > 0 ? T($"Trip {trip.Number} · ") : "")}{Words.Name(context.City)} · {trip.Dates}"
            )
        );
        screen = SafetyWords.Heading(context, screen);
        return others.Count > 0 ? screen.With(new Control.Choices(others, 1)) : screen;
    }

    public static Screen Glance(Plan plan) =>
        Screen.Of([
            .. plan.Days.SelectMany(day => Glance(day, inFull: plan.Days.Count <= MostDaysInFull)),
            .. DayMessage.TripNotes(plan),
            .. Credits.OpenStreetMap(plan.UsesOpenStreetMap),
        ]);

    private static IEnumerable<Line> Glance(PlanDay day, bool inFull)
    {
        var names = day.Visits.Select(stop => Words.Name(stop.Place!)).DefaultIfEmpty(T("Nothing planned")).ToList();
        var date = Line.Bold(Words.Date(day.Date));
        return inFull
            ? [date, string.Join(" · ", names), Line.Blank]
            : [date + $" {names[0]}{(names.Count > 1 ? T($" and {names.Count - 1} more") : "")}"];
    }

    private static Screen Day(Context context, Trip trip, Plan plan, int day) =>
        Screen
            .Of([
                .. ClosedStops.Lines(context, trip, plan.Days[day]),
                .. DayMessage.Lines(plan, day, trip.StopsDone(plan.Days[day].Date)),
            ])
            .WithButtons(DayButtons(trip, plan.Days[day]))
            .WithButtons([
                trip.Button(T("‹ Back"), "show"),
                .. new[] { day - 1, day + 1 }
                    .Where(other => other >= 0 && other < plan.Days.Count)
                    .Select(other => trip.Button(T($"Day {other + 1}"), "day", other)),
            ]);
}
