using BotPlanner.Conversation.Intents;
using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Wording;
using BotPlanner.Planning.Cities;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Time;
using BotPlanner.Planning.Travel;
using BotPlanner.Planning.Weather;

namespace BotPlanner.Conversation.Cards;

/// <summary>What a traveller in the street needs for the next stop.</summary>
internal static class NextStopCard
{
    private const int OverdueMinutes = 30;
    private const int MostButtons = 6;
    private const int FamousTier = 9;

    public static Screen Draw(Context context, TripDay today, WeatherNow? weather = null, params Line?[] remarks)
    {
        var verdict = Safety.Now(context);
        if (verdict.MustStayInside)
        {
            return SafetyWords.StayInside(context, weather).WithButtons(Buttons.NextStop(today.Trip));
        }

        var city = context.City;
        var stop = today.Next;
        var trip = today.Trip;
        var id = StopTag.OfNext(today);

        // With the weather comes a traveller who is setting out now. Otherwise they may well be inside already.
        var ways =
            weather is not null || stop.Kind == StopKind.End || today.Minute <= stop.Start
                ? new WaysOn(city, today)
                : null;
        var late = weather is null || stop.Kind == StopKind.Booking ? 0 : Math.Max(today.Drift, ways?.Delay ?? 0);
        var expected =
            late > TripDay.NoticeableMinutes ? stop with { Start = stop.Start + late, End = stop.End + late } : stop;
        var hindrance = stop is Visit or Meal { Eatery.Id: not null }
            ? Hindrance(city, today, stop, Math.Max(today.Minute, expected.Start))
            : null;

        var isExposed = weather is null && verdict.Level == AlertLevel.Indoors && stop is Visit { Indoor: false };
        var meetsDanger =
            stop.Kind != StopKind.End
            && verdict.Coming?.Start < ClockTime.InstantOf(today.Day.Date, today.Day.Stops[^1].End, city.Zone);
        var onward = today.Day.Stops.ElementAtOrDefault(today.NextIndex + 1);

        // Against coming danger, someone who may not have set out yet is taken not to have.
        var leaves =
            stop.End + (stop.Kind == StopKind.Booking || today.Drift <= TripDay.NoticeableMinutes ? 0 : today.Drift);
        var back = leaves + (onward is { Purpose: Purpose.Shelter } ? onward.Travel.Minutes : Verdict.MinutesToSafety);
        var isTooLate =
            stop.Purpose != Purpose.Shelter
            && !verdict.LeavesTimeUntil(ClockTime.InstantOf(today.Day.Date, back, city.Zone));
        var jeopardy = DeadlineLines.InJeopardy(city, today, isSettingOut: weather is not null);
        // Directions for a way that is too late would undo the warning above them.
        var way =
            jeopardy.Count > 0 && ways?.TaxiArrives is not null
                ? ways.By(TravelMode.Taxi)
                : ways?.Current ?? stop.Travel;
        var onTheWay = weather?.Sky ?? today.Day.Weather.SkyAt(Math.Max(today.Minute, stop.Travel.Departs));
        var drier = onTheWay.Condition > Condition.Drizzle && !way.HasTaxi ? ways?.DrierTaxi : null;
        var sky = weather is not null && ChangesTheDay(weather) ? weather : null;
        List<Line> lines =
        [
            .. jeopardy,
            .. sky is null ? [] : WeatherLines(sky),
            .. SafetyWords.Cautions(context, weather),
            .. isExposed ? (Line[])[T("Keep to indoor places for now.")] : [],
            .. remarks.OfType<Line>(),
        ];
        lines.AddRange(lines.Count > 0 ? [Line.Blank] : []);
        lines.AddRange(
            stop switch
            {
                DayEnd end => Ending(context, today, end with { Travel = way }, drier),
                _ when isTooLate => [Line.Bold(T($"There is no time for {Words.Name(stop)} before then."))],
                _ =>
                [
                    Line.Bold(T($"Next: {Words.Name(stop)}")),
                    .. Details(context, trip, today.Day, expected with { Travel = way }, today.Here, drier),
                    .. Lateness(stop, expected, hindrance),
                ],
            }
        );
        lines.AddRange(
            isTooLate || ways is null
                ? []
                : WayLines.Cautions(ways, isExplained: expected != stop || jeopardy.Count > 0)
        );
        lines.AddRange(
            isTooLate ? [] : PartyLines.ForAll(context.AttendanceOf(trip))?.OnTheWayTo(today.Day, today.NextIndex) ?? []
        );
        var isOverdue = weather is null && stop.Kind != StopKind.End && today.Minute > stop.End + OverdueMinutes;
        Button[] ticks =
            stop.Kind == StopKind.End
                ? [Buttons.Open(trip)]
                : [trip.Button(T("✅ Done"), new TickOff(id)), trip.Button(T("⏭ Skip it"), new SkipStop(id))];
        Button[] others =
        [
            .. today.NextIndex > 0 ? [trip.Button(T("↩️ Previous stop"), new TakeBackTick(id))] : Array.Empty<Button>(),
            .. isOverdue ? [Buttons.FurtherOn(trip)] : Array.Empty<Button>(),
            trip.Button(T("⋯ More"), new ShowRoadMenu()),
        ];
        Button[] rearrange = isExposed || meetsDanger ? [Buttons.Rearrange(trip, today.Day.Date)] : [];
        var switches = (isTooLate ? [] : ways?.Others ?? [])
            .TakeLast(MostButtons - ticks.Length - others.Length - rearrange.Length)
            .ToList();

        // Where the card is full, these are under More.
        var extras = Buttons
            .AnotherEatery(trip, today.Day, stop)
            .Concat(stop is Visit or Meal ? Buttons.About(city, stop.Place?.Id) : [])
            .Take(isTooLate ? 0 : MostButtons - ticks.Length - others.Length - rearrange.Length - switches.Count);
        return Screen
            .Of([
                .. lines,
                .. isOverdue
                    ? (Line[])[Line.Blank, T("That was a while ago. If you are further on, tell me where.")]
                    : [],
                .. Credit(sky),
            ])
            .WithButtons(ticks)
            .WithButtons([
                .. switches.Select(leg =>
                    trip.Button(
                        Words.WithAside(
                            $"{WayWords.Icon(leg.Main)} {WayWords.Kind(leg.Main)}",
                            $"{(leg.IsApproximate ? "~" : "")}{Words.Duration(leg.Minutes)}"
                        ),
                        new SwitchWay(id, leg.Main.Mode)
                    )
                ),
            ])
            .WithButtons([.. extras, .. others])
            .WithButtons(rearrange) with
        {
            LeadsOut = true,
        };
    }

    public static IEnumerable<Line> WeatherLines(WeatherNow weather) =>
        [
            WeatherWords.Now(weather),
            .. weather.Alerts.Select(WeatherWords.Alert).Distinct().Select(text => (Line)text),
            .. weather.AlertsIncomplete ? (Line[])[SafetyWords.Blind] : [],
            .. weather is { Condition.IsExtreme: true, IsDangerous: false }
                ? [T("Stay under cover until it eases, and check the official warnings.")]
                : Array.Empty<Line>(),
            .. weather is { IsHot: true, IsDangerous: false } && (weather.FeelsLike ?? weather.Temperature) is { } felt
                ? [T($"🥵 It feels like {Measures.Temperature(felt)}. Keep to the shade, and drink often.")]
                : Array.Empty<Line>(),
        ];

    public static IEnumerable<Line> Credit(WeatherNow? weather) =>
        weather is { Sky.IsKnown: true } && WeatherWords.Credit(weather.Source) is { } credit
            ? [Line.Blank, credit]
            : [];

    public static IEnumerable<Line> Details(
        Context context,
        Trip trip,
        PlanDay day,
        Stop stop,
        Spot from,
        Leg? drier = null
    )
    {
        if (stop.Place is null)
        {
            yield return DayMessage.Times(day, stop);
            if (
                stop is Meal loose
                && MealWords.Facts(loose).Prepend(MealWords.Why(loose)).OfType<string>().ToList() is [_, ..] doubts
            )
            {
                yield return Words.Capital(WayWords.Clauses(doubts));
            }

            if (stop is Meal { Idea: { } idea })
            {
                yield return (Line)T($"An idea: {Words.Name(idea)} {Words.LocalName(idea)} · ")
                    + Line.Link(
                        T("Directions"),
                        MapLinks.Directions(context.State.Preferences.MapApp, idea, TravelMode.Walk)
                    );
            }

            yield break;
        }

        if (stop.Place.LocalName is { } local && local != Words.Name(stop.Place))
        {
            yield return Line.Copyable(local);
        }

        var sight = stop.Kind is StopKind.Visit or StopKind.Meal ? context.City.Find(stop.Place.Id) : null;
        string?[] facts =
        [
            DayMessage.Times(day, stop),
            stop switch
            {
                Visit visit => visit.Indoor ? MapWords.Indoors : MapWords.Outdoors,
                BookedStop => MapWords.Booked,
                _ => null,
            },
            sight is not null && context.City.DoorsOn(sight, day.Date).ClosingAfter(stop.Start) is { } closes
                ? Closing(stop, closes)
                : null,
        ];
        yield return string.Join(" · ", facts.OfType<string>());
        foreach (var line in Guidance(context.City, trip, day, stop, sight))
        {
            yield return line;
        }

        foreach (var line in WayLines.Of(context, trip.Request, from, stop.Place, stop.Travel, drier))
        {
            yield return line;
        }
    }

    private static bool ChangesTheDay(WeatherNow weather) =>
        weather is not { Sky.IsKnown: true, Condition.IsBad: false, IsHot: false, Alerts: [], AlertsIncomplete: false };

    private static IEnumerable<Line> Guidance(City city, Trip trip, PlanDay day, Stop stop, Place? place)
    {
        string?[] lines = (stop, place) switch
        {
            (Meal meal, _) => [Words.Capital(WayWords.Clauses(MealWords.Facts(meal)))],
            (_, { Kind: PlaceKind.Food }) =>
            [
                Words.Capital(WayWords.Clauses(MealWords.Facts(place, trip.Request.Diets))),
            ],
            (_, not null) =>
            [
                PlaceWords.Description(place),
                $"💡 {Why(trip, day, place)}{(place is { Ticket: null, Price: null } ? "" : $" · {PlaceWords.Ticket(place, city)}")}",
            ],
            _ => [],
        };
        return lines.Where(text => !string.IsNullOrEmpty(text)).Select(text => (Line)(text ?? ""));
    }

    private static string Why(Trip trip, PlanDay day, Place sight)
    {
        if (trip.Request.Insists(sight))
        {
            return T("One of your must-sees");
        }

        if (trip.Request.InterestIn(sight) is { } interest)
        {
            return trip.Request.Members.Count > 1
                ? T($"For those who like: {Words.Category(interest)}")
                : T($"For your interest: {Words.Category(interest)}");
        }

        if (sight.Popularity >= FamousTier)
        {
            return T("One of the city's top sights");
        }

        if (sight.Indoor && day.Weather.Spells.Any(spell => spell.Sky.Condition.IsBad))
        {
            return T("Indoors, out of the weather");
        }

        if (sight.IsWellKnown)
        {
            return T("Well known, and on your way");
        }

        return T("Close to your route");
    }

    private static IEnumerable<Line> Lateness(Stop planned, Stop expected, string? hindrance)
    {
        if (hindrance is not null)
        {
            return [hindrance];
        }

        if (expected == planned)
        {
            return [];
        }

        return [T($"Planned for {Words.Time(planned.Start)}, so you are running late.")];
    }

    private static IEnumerable<Line> Ending(Context context, TripDay today, DayEnd end, Leg? drier)
    {
        yield return Line.Bold(
            today.Index == today.Plan.Days.Count - 1
                ? T("That was the last stop of your trip.")
                : T("That was the last stop for today.")
        );
        if (end.Travel.Minutes > 0)
        {
            yield return (Line)T($"On to {Words.Name(end.Place)} ")
                + (Words.LocalName(end.Place) is { } local ? Line.Copyable(local) : "");
            foreach (var line in WayLines.Of(context, today.Trip.Request, today.Here, end.Place, end.Travel, drier))
            {
                yield return line;
            }
        }
    }

    private static string? Hindrance(City city, TripDay today, Stop stop, int arrival)
    {
        if (city.Find(stop.Place?.Id) is not { } place || city.DoorsOn(place, today.Day.Date).ClosedAllDay)
        {
            return ClosedStops.Closure(city, today.Trip, today.Day, stop);
        }

        if (today.Trip.Request.Refuses(place, city))
        {
            return T("⚠️ It clashes with a hard no that came in after the plan was made.");
        }

        return city.DoorsOn(place, today.Day.Date).EarliestStart(arrival, stay: 1) is null
            ? T("⚠️ It lets no more visitors in today.")
            : null;
    }

    private static string Closing(Stop stop, int closes) =>
        stop is Visit { HoursAssumed: true } or Meal { HoursAssumed: true }
            ? T($"closes {Words.Time(closes)} (assumed)")
            : T($"closes {Words.Time(closes)}");
}
