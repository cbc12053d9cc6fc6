using BotPlanner.Conversation.Cards;
using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Wording;
using BotPlanner.Planning.Cities;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Replanning;
using BotPlanner.Planning.Requests;
using BotPlanner.Planning.Weather;
using NodaTime;

namespace BotPlanner.Conversation.Features.Changes;

/// <summary>What a change would do, or why it cannot be made.</summary>
internal static class OfferWords
{
    private const int MostLines = 24;
    private const int WorthwhileDryMinutes = 10;

    public static string Title(Context context, PlannedTrip trip, Change change, RevisedTrip revised)
    {
        string Name(string? id) => NameOf(context, trip, id);
        return change switch
        {
            Change.Late late => T($"Running {Words.Duration(late.Minutes)} late"),
            Change.CatchUp => TripDay.Of(trip, context)?.Drift < 0
                ? T("You have time to spare")
                : T("The rest of today no longer fits"),
            Change.Tired => T("A shorter day"),
            Change.Way { Chosen: var way } => T($"To {Words.Name(way.To)} {MapWords.Of(way.Mode)}"),
            Change.Skip(var sight) => T($"Skipping {Name(sight)}"),
            Change.Shelter shelter => T($"{Name(revised.StandIn)} takes the place of {Name(shelter.Sight)}"),
            Change.Replace replace => T($"{Name(revised.StandIn)} takes the place of {Name(replace.Sight)}"),
            Change.Weather => T("A plan for this weather"),
            Change.Remove(var sight) => T($"Without {Name(sight)}"),
            Change.Put put => T($"{Name(put.Sight)} on {Words.Date(put.Date)}"),
            Change.Redo redo => T($"Another version of {Words.Date(redo.Date)}"),
            _ => T("Your trip with the new details"),
        };
    }

    /// <returns>Null where there is something to offer.</returns>
    public static string? Refusal(
        Context context,
        PlannedTrip trip,
        Change change,
        RevisedTrip? revised,
        Forecast forecast
    ) =>
        (change, revised) switch
        {
            (Change.Replace replace, null) when trip.Plan.DayOf(replace.Sight) is not null => T(
                $"No other sight is open and fits the time of {NameOf(context, trip, replace.Sight)}. You can remove it, or ask for another version of the day."
            ),
            (Change.Reframe reframe, null) when Reframing.PassedBooking(context, reframe) is { } passed => Words.Passed(
                passed.Date,
                passed.Hours.Start,
                context.LocalNow
            ),
            (Change.Reframe, null) => T(
                "Those dates would cut off days that have passed or begun. /plan starts a new trip."
            ),
            (_, null) => T("That change no longer applies, because the trip has moved on."),
            (Change.Reframe, { } result) when OutOfReach(context, trip, result) is { } booking => T(
                $"There is no longer time to get to {Words.Name(booking.Place)} by {Words.Time(booking.Hours.Start)}, so I have changed nothing."
            ),
            (Change.Put put, { } result) when result.Plan.DayOf(put.Sight)?.Date != put.Date => T(
                $"{NameOf(context, trip, put.Sight)} does not fit on {Words.Date(put.Date)}. {Reasons.For(WhyNot(context.City, result, put))}"
            ),
            (Change.Weather, { } result) when !Helps(context, trip, result.Plan, forecast) => T(
                "I found nothing better for this weather, so your plan stays as it is."
            ),
            (not (Change.Reframe or Change.Way), { } result)
                when Difference.Between(trip.Plan, result.Plan).Count == 0
                    && !Difference.NewTaxis(trip.Plan, result.Plan).Any()
                    && result.Plan.Warnings.Count <= trip.Plan.Warnings.Count => change switch
            {
                Change.Late late when Lateness(result.Plan, late.Date).FirstOrDefault() is { } warning => warning,
                Change.Late => T("Your plan has room for that, so nothing needs to move."),
                Change.Redo => T("I found no other version of that day."),
                _ => T("That would change nothing in your plan."),
            },
            _ => null,
        };

    public static IEnumerable<Line> Lines(Context context, Plan before, Plan after, Change change)
    {
        if (change is Change.Redo redo && after.On(redo.Date) is { } version)
        {
            var lost = before.Visits.Where(stop => !after.Includes(stop.SightId)).Select(Words.Name).ToList();
            return
            [
                Line.Blank,
                .. DayMessage.Timetable(version, 0),
                .. lost.Count == 0
                    ? []
                    : (Line[])[Line.Blank, T($"➖ Leaves the trip: {Words.List(lost)}. Lock a stop first to keep it.")],
            ];
        }

        // The meals of a day that goes are no news.
        var all = Difference
            .Between(before, after)
            .Where(one =>
                one.Stop.Kind is StopKind.Visit or StopKind.Booking
                || (before.On(one.Date) is not null && after.On(one.Date) is not null)
            )
            .OrderBy(one => one.IsShift)
            .ToList();

        var ends = after.Days.Where(day =>
            before.On(day.Date)?.Ending is { } old
            && (!old.Place.IsAt(day.Ending.Place) || Math.Abs(old.Start - day.Stops[^1].Start) >= 20)
        );
        var subject = change switch
        {
            Change.Shelter shelter => shelter.Sight,
            Change.Replace replace => replace.Sight,
            Change.Skip skip => skip.Sight,
            _ => null,
        };
        List<Line> lines =
        [
            .. before.Days[0].Date == after.Days[0].Date && before.Days[^1].Date == after.Days[^1].Date
                ? []
                : (Line[])[$"📅 {Words.Dates(after.Days[0].Date, after.Days[^1].Date)}"],
            .. all.Where(one =>
                    (
                        one.After is not null
                        || subject is null
                        || one.Stop.Place?.Id != subject
                        || after.Missed.Contains(subject)
                    )
                )
                .Take(MostLines)
                .Select(one => (Line)Describe(context, one, after)),
            .. ends.Take(3)
                .Select(day =>
                    (Line)T(
                        $"🏁 {Words.Capital(Day(context, day.Date))}: at {Words.Name(day.Ending.Place)} by {Words.Time(day.Stops[^1].Start)}"
                    )
                ),
            .. (
                all.Count == 0
                    ? Difference.Ways(before, after).Select(way => way.After)
                    : Difference.NewTaxis(before, after)
            )
                .Take(3)
                .Select(stop => (Line)WayTo(stop)),
            .. after.Warnings.Except(before.Warnings).Select(warning => (Line)$"⚠️ {Reasons.For(warning)}"),
            .. after
                .Unplaced.Where(one => !before.Unplaced.Any(old => old.Place.IsAt(one.Place)))
                .Select(DayMessage.LeftOut),
        ];
        return
        [
            .. lines,
            Line.Italic(
                (all.Count - MostLines) switch
                {
                    > 0 and var more => T($"… and {more} more {more:plural:change|changes}, which /trip will show."),
                    _ when lines.Count == 0 => T("No other stop changes."),
                    _ => T("Everything else stays as it is."),
                }
            ),
        ];
    }

    public static string WayTo(Stop stop) =>
        T($"To {(stop.Place is { } place ? Words.Name(place) : Words.Name(stop))}: {WayWords.Of(stop.Travel)}");

    /// <summary>What that day can no longer reach in time.</summary>
    public static IEnumerable<string> Lateness(Plan plan, LocalDate date) =>
        from warning in plan.Warnings
        where warning is Warning.Late && warning.Date == date
        select $"⚠️ {Reasons.For(warning)}";

    public static string Day(Context context, LocalDate date)
    {
        if (date == context.Today)
        {
            return T("today");
        }

        if (date == context.Today.PlusDays(1))
        {
            return T("tomorrow");
        }

        return Words.Date(date);
    }

    private static string Describe(Context context, Alteration one, Plan after)
    {
        var name = Words.Name(one.Stop);
        var day = Day(context, one.Date);
        var time = Words.Time(one.Stop.Start);
        return (one.Before?.Stop, one.After) switch
        {
            (null, _) => $"➕ {name}: {day}, {time}",
            (_, null) => after.Missed.Contains(one.Stop.Place?.Id)
                ? T($"➖ {name} ({day}) is left out, until there is room")
                : T($"➖ {name} ({day}) is left out"),
            _ when !one.IsShift => T($"➡️ {name} moves to {day}, {time}"),
            ({ } old, _) =>
                $"🕘 {name}{(one.Date == context.Today ? "" : $" ({day})")}: {(old.Start == one.Stop.Start ? time : $"{Words.Time(old.Start)} → {time}")}{(old.Minutes == one.Stop.Minutes ? "" : $", {Words.Duration(one.Stop.Minutes)}")}",
        };
    }

    private static string NameOf(Context context, PlannedTrip trip, string? id) =>
        context.City.Find(id) is { } place
            ? Words.Name(place)
            : trip.Plan.Visits.FirstOrDefault(stop => stop.Place.Id == id)?.Place.Name ?? "";

    private static Booking? OutOfReach(Context context, PlannedTrip trip, RevisedTrip result) =>
        TripDay.Of(trip, context) is { } today
            ? result
                .Request.Bookings.Except(trip.Request.Bookings)
                .FirstOrDefault(booking =>
                    booking.Date == today.Day.Date
                    && result.Plan.Unplaced.Any(unplaced =>
                        unplaced.Place.IsAt(booking.Place)
                        && unplaced.Obstacles.Any(obstacle =>
                            obstacle is Obstacle.DayStartsTooLate late
                            && late.Date == booking.Date
                            && late.StartBy < today.Minute
                        )
                    )
                )
            : null;

    private static Unplaced WhyNot(City city, RevisedTrip result, Change.Put put)
    {
        var place = city[put.Sight];
        var day = result.Request.Days.First(asked => asked.Date == put.Date);
        var found = result
            .Plan.Unplaced.FirstOrDefault(unplaced => unplaced.Place.Id == put.Sight)
            ?.Obstacles.FirstOrDefault(obstacle => obstacle.Date is null || obstacle.Date == put.Date);
        return new(
            city.SpotOf(place),
            [Obstacles.On(day, city, place, there: 0, home: 0) ?? found ?? new Obstacle.NoRoom()]
        );
    }

    // A new order must be drier, bring a sight back, or take out what the weather or the clock has ruled out.
    private static bool Helps(Context context, PlannedTrip trip, Plan after, Forecast forecast)
    {
        int WetMinutes(Plan plan) =>
            plan.Days.Sum(day =>
                Rain.Exposures(context, trip, day, forecast) is var exposures
                    ? day.Stops.Sum(stop => Wetness.MinutesWithWay(stop, exposures))
                    : 0
            );
        return WetMinutes(trip.Plan) - WetMinutes(after) >= WorthwhileDryMinutes
            || trip.Plan.Missed.Any(after.Includes)
            || trip.Plan.Days.Any(day => day.Date >= context.Today && ClosedStops.On(context.City, trip, day).Any())
            || Difference
                .Between(trip.Plan, after)
                .Any(one =>
                    one.Stop.Purpose == Purpose.Shelter
                    || (one.Before is { } old && trip.Progress.StormDays.Contains(old.Date) && one.After is not null)
                );
    }
}
