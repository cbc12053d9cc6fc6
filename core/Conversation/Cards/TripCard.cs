using BotPlanner.Conversation.Intents;
using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Turns;
using BotPlanner.Conversation.Wording;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Requests;

namespace BotPlanner.Conversation.Cards;

/// <summary>A trip at a glance, in whatever state it is, with the chat's other trips.</summary>
internal static class TripCard
{
    private const int MostDaysInFull = 7;

    /// <summary>What /trip answers.</summary>
    public static Reply ShowCurrent(Context context) =>
        context.TripInHand switch
        {
            _ when UnreadableTrip.InHand(context) is { } unreadable => context
                .Unchanged()
                .Send(Explanation(context, unreadable)),
            null => context.Unchanged().Send(WithOtherChats(context, Welcome.NoTrip())),
            { Status: TripStatus.Gathering or TripStatus.Voting } trip => context
                .Unchanged()
                .Send(Overview(context, trip))
                .SendGroupCard(context, trip),
            var trip => context.Unchanged().Send(Overview(context, trip)),
        };

    public static Screen Overview(Context context, Trip trip)
    {
        context = context.In(trip);
        var screen = trip switch
        {
            PlannedTrip { Plan: var plan } planned => Screen
                .Of([
                    .. Glance(
                        plan.SeenBy(null),
                        trip.Request,
                        PartyLines.For(context.AttendanceOf(trip), context.Viewer),
                        context.AttendanceOf(trip).OwnPlan(plan, context.Viewer)
                    ).Lines,
                    .. BillLines.Of(new(context.City, trip.Request, plan)),
                    .. plan.Days.SelectMany(day => ClosedStops.Lines(context, planned, day)),
                    T("Tap a day for its times."),
                ])
                .With(
                    new Control.Choices(
                        [.. plan.Days.Select((day, index) => trip.Button(Words.Date(day.Date), new ShowDay(index)))],
                        3
                    )
                )
                .WithButtons(Buttons.Edit(trip), Buttons.Calendar(trip))
                .WithButtons(
                    Buttons.ChangeAnswers(trip),
                    trip.Group is null ? Buttons.Cancel(trip) : Buttons.Group(trip)
                ),
            { Status: TripStatus.Gathering or TripStatus.Voting } => Screen
                .Of(trip.Status == TripStatus.Voting ? T("The vote is open.") : T("Wishes are being gathered."))
                .WithButtons(Buttons.Group(trip), Buttons.ChangeAnswers(trip)),
            { Status: TripStatus.Failed } => Failure(trip).WithButtons(Buttons.Cancel(trip)),
            _ => Screen.Of(T("I am still planning this one. It will arrive here.")).WithButtons(Buttons.Cancel(trip)),
        };
        var others = context
            .Trips.Where(other => other.Number != trip.Number)
            .Select(other =>
                other.Button(
                    T(
                        $"↔ Trip {other.Number} · {(other.CityId == trip.CityId ? "" : $"{TypedText.Shorten(Words.Name(context.In(other).City), 20)} · ")}{other.DateSpan}"
                    ),
                    new ShowTrip()
                )
            )
            .Concat(
                context.UnreadableTrips.Select(unreadable =>
                    unreadable.Button($"⚠️ {unreadable.DateSpan}", new ShowTrip())
                )
            )
            .ToList();
        screen = screen.Below(
            Line.Bold(
                $"{(others.Count > 0 ? T($"Trip {trip.Number} · ") : "")}{Words.Name(context.City)} · {trip.DateSpan}"
            )
        );
        if (TripDay.In(context)?.Trip is { } underWay && underWay.Number != trip.Number)
        {
            screen = screen with
            {
                Lines =
                [
                    .. screen.Lines,
                    Line.Italic(
                        T($"Commands mean trip {underWay.Number} while it is under way. Use the buttons for this one.")
                    ),
                ],
            };
        }

        screen = SafetyWords.Heading(context, screen);
        return WithOtherChats(context, others.Count > 0 ? screen.With(new Control.Choices(others, 1)) : screen);
    }

    private static Screen WithOtherChats(Context context, Screen screen) =>
        context.Elsewhere.Count == 0
            ? screen
            : screen.With(
                new Control.Choices(
                    [
                        .. context.Elsewhere.Select(trip => new Button(
                            $"👥 {(context.In(trip.CityId).City is var city && city.Info.Id == trip.CityId ? $"{TypedText.Shorten(Words.Name(city), 20)} · " : "")}{Words.Dates(trip.FirstDate, trip.LastDate)}",
                            InGroup.Wrap(trip.Chat, IntentIds.Write(new ForTrip(trip.Number, new OpenTrip())))
                        )),
                    ],
                    1
                )
            );

    /// <param name="own">The days as its reader has them. The notes are of the whole plan.</param>
    public static Screen Glance(Plan plan, TripRequest request, PartyLines? parties, Plan? own = null) =>
        Screen.Of([
            .. (own ?? plan).Days.SelectMany(day => Glance(day, inFull: plan.Days.Count <= MostDaysInFull, parties)),
            .. DayMessage.TripNotes(plan, request),
        ]);

    public static Screen Failure(Trip trip) =>
        Screen
            .Of(T($"Sorry, planning {trip.DateSpan} failed on my side. Your answers are saved."))
            .WithButtons(trip.Button(T("🔄 Try again"), new RetryPlanning()), Buttons.ChangeAnswers(trip));

    /// <summary>What /today answers, once a job has read the weather.</summary>
    public static Reply AskForToday(Context context) =>
        TripDay.In(context) is { } today
            ? context
                .Unchanged()
                .Queue(new Job.CheckNextStop(today.Trip.Number, today.Day.Date, today.NextIndex) { ShowsDay = true })
            : NotToday(context);

    /// <summary>For a command that needs a day of a trip, on any other.</summary>
    public static Reply NotToday(Context context) =>
        context
            .Unchanged()
            .Send(
                context.CurrentTrip switch
                {
                    _ when UnreadableTrip.Due(context) is { } unreadable => Explanation(context, unreadable),
                    null => Welcome.NoTrip(),
                    { Status: not TripStatus.Planned } trip => Overview(context, trip),
                    var trip when trip.FirstDate > context.Today => Screen
                        .Of(T($"Nothing is planned for today. Your trip starts on {Words.FullDate(trip.FirstDate)}."))
                        .WithButtons(Buttons.MyTrip),
                    var trip => Screen
                        .Of(T($"Your trip ended on {Words.Date(trip.LastDate)}. I hope it was a good one!"))
                        .WithButtons(Buttons.PlanTrip, Buttons.MyTrip),
                }
            );

    public static Screen Explanation(Context context, UnreadableTrip trip) =>
        Screen
            .Of(
                T(
                    $"Sorry, I cannot read your trip of {trip.DateSpan}. It is damaged on my side, and whoever runs this bot has been told."
                ),
                T("Weather warnings still reach you. You can cancel it, and plan anew.")
            )
            .WithButtons(trip.Button(T("🗑 Cancel trip"), new AskToCancel()), Buttons.PlanTrip)
            .With(
                new Control.Choices(
                    [.. context.Trips.Select(other => other.Button($"↔ {other.DateSpan}", new ShowTrip()))],
                    1
                )
            );

    private static IEnumerable<Line> Glance(PlanDay day, bool inFull, PartyLines? parties)
    {
        var names = day
            .Visits.Select(stop => Words.Name(stop.Place))
            .Concat(day.Stops.OfType<OwnStop>().Where(stop => stop.Place is not null).Select(Words.Name))
            .ToList();
        List<Line> bookings =
        [
            .. day.Stops.OfType<BookedStop>().Select(stop => (Line)$"🔒 {Words.Hours(stop.Hours)} {Words.Name(stop)}"),
            .. day.Split is { } split && parties is not null
                ?
                [
                    $"↔️ {Words.Labelled(parties.SideTripOf(split), Words.Commas((split.Side.IsTurned ? split.Meanwhile : split.Side.Own).Select(Words.Name)))}",
                ]
                : Array.Empty<Line>(),
        ];
        var date = Line.Bold(Words.Date(day.Date));
        if (names.Count == 0)
        {
            return
            [
                bookings.Count == 0
                    ? date
                        + $" {(parties?.IsAway(day) == true ? T("You are not with the group on this day.") : T("Nothing planned"))}"
                    : date,
                .. bookings,
                .. inFull ? [Line.Blank] : Array.Empty<Line>(),
            ];
        }

        return inFull
            ? [date, string.Join(" · ", names), .. bookings, Line.Blank]
            : [date + $" {names[0]}{(names.Count > 1 ? T($" and {names.Count - 1} more") : "")}", .. bookings];
    }
}
