using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Screens;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Requests;
using BotPlanner.Planning.Time;
using BotPlanner.Planning.Travel;
using BotPlanner.Planning.Weather;
using NodaTime;

namespace BotPlanner.Conversation.Wording;

/// <summary>One day on one phone screen. Each leg has its own line, between the stops that it joins.</summary>
internal static class DayMessage
{
    private const int ShortestFreeTime = 30;
    private const int FreshHours = 1;

    /// <summary>A day that is shown again, alone. Only its forecast, which may be a new one, is credited.</summary>
    /// <param name="now">A forecast that is fresh then needs no time beside it.</param>
    public static IReadOnlyList<Line> Lines(
        Plan plan,
        int dayIndex,
        int stopsDone = 0,
        LocalDateTime? now = null,
        PartyLines? parties = null
    ) => [.. Body(plan, dayIndex, stopsDone, now, parties), .. WeatherCredit([plan.Days[dayIndex]])];

    /// <summary>One of a whole plan's days. The last has the legend and credits of all.</summary>
    public static IReadOnlyList<Line> InPlan(
        Plan plan,
        int dayIndex,
        LocalDateTime? now = null,
        PartyLines? parties = null
    ) => [.. Body(plan, dayIndex, 0, now, parties), .. dayIndex == plan.Days.Count - 1 ? Footer(plan) : []];

    public static string Heading(Plan plan, int dayIndex) =>
        plan.Days.Count > 1
            ? T($"{Words.Date(plan.Days[dayIndex].Date)} · Day {dayIndex + 1} of {plan.Days.Count}")
            : Words.Date(plan.Days[dayIndex].Date);

    /// <summary>When to set out for the first stop.</summary>
    public static int Leaving(PlanDay day) =>
        Math.Max(day.Hours.Start + day.ArrivalMinutes, SetOut(day.Stops[0]) / 5 * 5);

    public static Line LeftOut(Unplaced unplaced) =>
        (Line)T("⚠️ Left out: ")
        + Line.Bold(Words.Name(unplaced.Place))
        + Words.Sentences(T("."), Reasons.For(unplaced));

    /// <summary>
    /// What concerns the whole trip: each member's share, wishes that did not fit, and other warnings.
    /// </summary>
    public static IReadOnlyList<Line> TripNotes(Plan plan, TripRequest? request = null) =>
        [
            .. Shares(plan),
            .. Ideas(plan, request),
            .. plan.Unplaced.Select(LeftOut),
            .. plan
                .Warnings.Where(warning => warning.Date is null)
                .Select(warning => (Line)$"⚠️ {Reasons.For(warning)}"),
        ];

    private static IEnumerable<Line> Body(
        Plan plan,
        int dayIndex,
        int stopsDone,
        LocalDateTime? now,
        PartyLines? parties
    )
    {
        var day = plan.Days[dayIndex];
        if (parties?.IsAway(day) == true)
        {
            return [Line.Bold(Heading(plan, dayIndex)), T("You are not with the group on this day.")];
        }

        var sky = WeatherWords.Day(day.Weather) + (day.Weather.IsKnown ? AsOf(day, now) : "");
        return
        [
            Line.Bold(Heading(plan, dayIndex)),
            day.Weather.IsKnown ? WeatherWords.Linked(sky, day.Weather.Source) : sky,
            .. WeatherWords.Alerts(day.Weather),
            .. plan
                .Warnings.Where(warning => warning.Date == day.Date)
                .Select(warning => (Line)$"⚠️ {Reasons.For(warning)}"),
            .. ThemeLine.Of(day) is { Length: > 0 } why && stopsDone == 0 ? [why] : Array.Empty<Line>(),
            .. parties?.Missing(day) ?? [],
            Line.Blank,
            .. Timetable(day, stopsDone, parties),
            .. WayWords.Totals([.. day.Stops.Select(stop => stop.Travel)]) is { Length: > 0 } totals
                ? [Line.Blank, Words.Capital(totals)]
                : Array.Empty<Line>(),
            .. parties is { IsForAll: true } && day.Split is { } split ? SideTrip(split, parties) : [],
        ];
    }

    private static IEnumerable<Line> SideTrip(Split split, PartyLines parties) =>
        [
            Line.Blank,
            Line.Bold(T($"↔️ Side trip: {parties.SideTripOf(split)}")),
            T(
                $"{Words.Time(Math.Max(split.PartingMinute, split.Side.Stops[0].Travel.Departs / 5 * 5))} Leave {Words.Name(split.PartingPlace)}"
            ),
            .. split.Side.Stops.SelectMany(stop =>
                (Line[])
                    [
                        .. stop.Travel.Minutes > 0 ? [WayTo(stop)] : Array.Empty<Line>(),
                        stop is DayEnd
                            ? T(
                                $"{Words.Time(split.Meeting.Start)} 🤝 Meet the others at {Words.Name(split.MeetingPlace)}"
                            )
                            : StopLine(split.Day, stop),
                    ]
            ),
        ];

    public static IEnumerable<Line> Ideas(Plan plan, TripRequest? request)
    {
        var ideas = (request?.Ideas ?? [])
            .OrderByDescending(idea => idea.Backers)
            .ToLookup(idea => new Suggestion(idea.Place, []).DateIn(plan) is not null, idea => Words.Name(idea.Place));
        string Names(bool gotIn) => Words.Some([.. ideas[gotIn]], Idea.MostInATrip);
        var isOwnList = request?.Members.Count == 0;
        return
        [
            .. ideas[true].Any()
                ? [isOwnList ? T($"📋 From your list: {Names(true)}") : T($"💡 Ideas that got in: {Names(true)}")]
                : Array.Empty<Line>(),
            .. ideas[false].Any()
                ?
                [
                    isOwnList
                        ? T($"📋 Did not fit these days, or their hours: {Names(false)}")
                        : T($"💡 Ideas that are not in: {Names(false)}"),
                ]
                : Array.Empty<Line>(),
        ];
    }

    private static IEnumerable<Line> Footer(Plan plan) =>
        [
            .. Key([.. plan.Days.SelectMany(day => day.EveryStop)]) is { Length: > 0 } key
                ? [Line.Italic(key)]
                : Array.Empty<Line>(),
            .. WeatherCredit(plan.Days),
            .. Credits.OpenStreetMap(plan.UsesOpenStreetMap),
        ];

    private static IEnumerable<Line> WeatherCredit(IReadOnlyList<PlanDay> days)
    {
        var forecasts = days.Select(day => day.Weather).Where(weather => weather.IsKnown).ToList();
        var isBlind = forecasts.Exists(weather => !weather.AlertsKnown && weather.Source != ForecastSource.Rehearsal);
        return forecasts
            .SelectMany(weather => WeatherWords.Credits(weather.Source))
            .Take(1)
            .Select(credit => credit + Line.Italic(isBlind ? T(" · official alerts unavailable") : ""));
    }

    private static IEnumerable<Line> Shares(Plan plan) =>
        plan.Shares.Count < 2 || !plan.Visits.Any()
            ? []
            :
            [
                Line.Bold(T("What is in it for each of you")),
                .. plan.Shares.Select(share =>
                    (Line)
                        Words.Labelled(
                            share.Name,
                            Words.Some(
                                [
                                    .. share
                                        .Stops.Where(spot => spot.Id is { } id && plan.Includes(id))
                                        .Select(Words.Name)
                                        .DefaultIfEmpty(T("the highlights")),
                                ],
                                3
                            )
                        )
                ),
                Line.Blank,
            ];

    public static IEnumerable<Line> Timetable(PlanDay day, int stopsDone, PartyLines? parties = null)
    {
        var first = day.Stops[0];
        if (
            !day.Stops.Any(stop =>
                stop.Kind is StopKind.Visit or StopKind.Booking || stop.Purpose is Purpose.Shelter or Purpose.SitOut
            )
        )
        {
            yield return T("No sight that suits you is open and within reach in these hours.");
        }

        if (stopsDone == 0 && day.ArrivalMinutes > 0)
        {
            yield return T(
                $"{Words.Time(day.Hours.Start)} Arrive, {Words.Duration(day.ArrivalMinutes)} for formalities"
            );
        }

        foreach (var line in parties?.Parting(day, 0) ?? [])
        {
            yield return line;
        }

        if (stopsDone == 0 && first.Travel.Minutes > 0)
        {
            yield return T($"{Words.Time(Leaving(day))} Leave {Words.Name(day.From)}");
            yield return WayTo(first);
        }

        foreach (var (index, stop) in day.Stops.SkipLast(1).Index())
        {
            var next = day.Stops[index + 1];
            IEnumerable<Line> lines =
                index < stopsDone
                    ? [$"✓ {Words.Name(stop)}"]
                    : [.. PartyLines.Meeting(day, index), StopLine(day, stop), .. parties?.Absences(day, index) ?? []];
            foreach (var line in lines.Concat(parties?.Parting(day, index + 1) ?? []))
            {
                yield return line;
            }

            if (
                index >= stopsDone
                && stop is not OwnStop { Place: null }
                && next is not OwnStop { Place: null }
                && (SetOut(next) - stop.End) / 5 * 5 is >= ShortestFreeTime and var free
            )
            {
                yield return T($"{Words.Time(stop.End)} Free time, {Words.Duration(free)}");
            }

            if (index + 1 >= stopsDone && next.Travel.Minutes > 0)
            {
                yield return WayTo(next);
            }
        }

        foreach (var line in PartyLines.Meeting(day, day.Stops.Count - 1))
        {
            yield return line;
        }

        var end = day.Ending;
        yield return $"{Words.Time(end.Start)} {Ending(day.From, end.Place)}";
        if (day.DepartureMinutes > 0)
        {
            yield return T(
                $"{Words.Time(day.Hours.End)} Depart, with {Words.Duration(day.DepartureMinutes)} for formalities"
            );
        }
    }

    public static string Times(PlanDay day, Stop stop) =>
        EndIsGuessed(day, stop)
            ? T($"From {Words.Time(stop.Start)} until the warning is lifted")
            : Words.Hours(stop.Hours);

    private static bool EndIsGuessed(PlanDay day, Stop stop) =>
        stop.Purpose == Purpose.Shelter
        && day.Weather.Alerts.Any(spell =>
            spell.Alert is { IsOpenEnded: true, Level: AlertLevel.StayInside } && spell.Hours.Overlaps(stop.Hours)
        );

    private static int SetOut(Stop stop) =>
        Math.Min(
            stop.Travel.Departs,
            stop.Start - stop.Travel.Minutes - (stop.Kind == StopKind.Booking ? Booking.EarlyMinutes : 0)
        );

    private static Line WayTo(Stop stop) => $"   {WayWords.WithOffer(stop.Travel)}";

    private static Line StopLine(PlanDay day, Stop stop) =>
        (Line)$"{Words.Time(stop.Start)} "
        + stop switch
        {
            Visit visit => (Line)$"{(visit.Locked ? "🔒 " : "")}{(visit.Indoor ? "🏛 " : "")}"
                + Line.Bold(Words.Name(stop))
                + WayWords.Clauses([
                    visit.HoursAssumed ? "*" : "",
                    Words.Duration(stop.Minutes) + AccessMark(visit.Access),
                    .. MealWords.Facts(visit),
                ]),
            BookedStop => (Line)"🔒 "
                + Line.Bold(Words.Name(stop))
                + T(
                    $", booked until {Words.Time(stop.End)} (be there {Words.Time(Math.Max(0, stop.Start - Booking.EarlyMinutes))})"
                ),
            OwnStop { Place: null } => WayWords.Clauses([Words.Name(stop), Words.Duration(stop.Minutes)]),
            OwnStop => (Line)"📍 " + Line.Bold(Words.Name(stop)) + WayWords.Clauses(["", Words.Duration(stop.Minutes)]),
            Meal { Eatery: { } eatery } meal => (Line)$"🍽 {Words.Labelled(MealWords.Name(meal.Purpose), "")}"
                + Line.Bold(Words.Name(eatery))
                + WayWords.Clauses([meal.HoursAssumed ? "*" : "", .. MealWords.Facts(meal)]),
            Meal meal => WayWords.Clauses([$"🍽 {MealWords.Loose(meal)}", .. MealWords.Facts(meal)]),
            _ when EndIsGuessed(day, stop) => T(
                $"{Words.Name(stop)} until the warning is lifted. No end is announced: the times below hold only if it is lifted by {Words.Time(stop.End)}."
            ),
            { Purpose: Purpose.SitOut } => WayWords.Clauses([Words.Name(stop), Words.Duration(stop.Minutes)]),
            _ => stop.Purpose is Purpose.Rest or Purpose.Shelter
                ? T($"{Words.Name(stop)} until {Words.Time(stop.End)}")
                : Words.Name(stop),
        };

    private static string AccessMark(Access? access) =>
        access switch
        {
            Access.Yes => " ♿",
            Access.Limited => T(" ♿ partly"),
            Access.No => T(" (has steps)"),
            Access.Unknown => " ♿?",
            _ => "",
        };

    private static string Ending(Spot from, Spot to) =>
        from.IsAt(to) ? T($"Back at {Words.Name(to)}") : T($"End at {Words.Name(to)}");

    private static string Key(IReadOnlyList<Stop> stops)
    {
        var visits = stops.OfType<Visit>().ToList();
        string?[] marks =
        [
            visits.Any(visit => visit.Indoor) ? T("🏛 indoors") : null,
            stops.Any(stop => stop is Visit { HoursAssumed: true } or Meal { HoursAssumed: true })
                ? T("* hours assumed")
                : null,
            stops.Any(stop => stop.Travel.Main is { Mode: TravelMode.Bus, Ride: null })
                ? T("🚌 without a line: estimated")
                : null,
            visits.Any(visit => visit.Access == Access.Unknown) ? T("♿? access unknown") : null,
        ];
        return string.Join(" · ", marks.OfType<string>());
    }

    private static string AsOf(PlanDay day, LocalDateTime? now) =>
        day.Weather.AsOf is { } asOf && !(asOf.PlusHours(FreshHours) >= now)
            ? T(
                $" (as of {(asOf.Date == day.Date ? "" : Words.Date(asOf.Date) + " ")}{Words.Time(ClockTime.MinuteOf(asOf, asOf.Date))})"
            )
            : "";
}
