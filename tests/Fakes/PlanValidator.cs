using BotPlanner.Planning.Cities;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Requests;
using BotPlanner.Planning.Time;
using BotPlanner.Planning.Travel;
using BotPlanner.Planning.Weather;
using NodaTime;

namespace BotPlanner.Fakes;

/// <summary>
/// Judges a finished plan against its request and forecast. It shares the opening-hours parser, the leg
/// estimates and the sunset with the planner, and none of its model, windows or search.
/// </summary>
internal sealed class PlanValidator(City city, TripRequest trip, Forecast forecast, Plan plan)
{
    private readonly ITravel travel = city.TravelFor(trip.Style.Mobility);

    public IReadOnlyList<string> Faults() =>
        [
            .. WishFaults(),
            .. new GuideValidator(city, trip, plan).MoneyFaults(),
            .. trip
                .Days.Zip(plan.Days)
                .SelectMany(day => DayFaults(day.First, day.Second).Select(fault => $"{day.First.Date}: {fault}")),
        ];

    /// <summary>
    /// For a revised plan, which is judged from where the travellers are. It may leave out what no longer fits, but
    /// whatever it holds must be possible, and every booking stays.
    /// </summary>
    public IReadOnlyList<string> FaultsAhead(LocalDate today, ResumePoint? resumePoint)
    {
        var faults = WishFaults()
            .Where(fault =>
                !fault.Contains("would fit", StringComparison.Ordinal)
                && !plan.Declined.Any(id => fault == $"must-visit {id} is not explained")
            )
            .ToList();
        foreach (var (asked, day) in trip.Days.Zip(plan.Days).Where(day => day.First.Date >= today))
        {
            var start =
                resumePoint?.Date == day.Date
                    ? resumePoint
                    : new(day.Date, [], asked.From, asked.Hours.Start + day.ArrivalMinutes);
            var ahead = day.Stops.Skip(start.Done.Count).ToList();
            var missed = ahead
                .TakeWhile(stop => stop.Kind == StopKind.Booking && stop.Start < start.Minute + stop.Travel.Minutes)
                .ToList();
            var (here, now) = missed is [.., var last]
                ? (last.Place!, Math.Max(start.Minute, last.End))
                : (start.Here, start.Minute);
            var overruns =
                ahead.Skip(missed.Count).Any(stop => stop.Kind is StopKind.Visit or StopKind.Meal)
                && day.Stops[^1].End + day.DepartureMinutes > asked.Hours.End;
            faults.AddRange(
                StopFaults(asked, ahead.Skip(missed.Count), here, now).Select(fault => $"{day.Date}: {fault}")
            );
            faults.AddRange(
                overruns || day.Date != asked.Date || !day.Stops[^1].Place!.IsAt(asked.To)
                    ? [$"{day.Date}: does not end where and when asked"]
                    : []
            );
            faults.AddRange(
                day.Visits.Count() > trip.Style.MaxStopsPerDay
                || day.Stops.Count(stop => stop.Purpose == Purpose.Lunch) > 1
                    ? [$"{day.Date}: has too many stops"]
                    : []
            );
        }

        return faults;
    }

    private IEnumerable<string> WishFaults()
    {
        var visited = plan.Visits.Select(stop => city[stop.Place!.Id!]).ToList();
        var booked = plan
            .Days.SelectMany(day =>
                day.Stops.Where(stop => stop.Kind == StopKind.Booking)
                    .Select(stop => new Booking(stop.Place!, day.Date, new(stop.Start, stop.End)))
            )
            .ToList();
        var missing = trip.MustVisits.Where(id => !plan.Includes(id)).Select(id => city[id]).ToList();
        bool Explained(Spot spot) =>
            plan.Unplaced.Any(unplaced => unplaced.Place.IsAt(spot) && unplaced.Obstacles.Count > 0);
        return
        [
            .. visited
                .CountBy(place => place.Id)
                .Where(count => count.Value > 1)
                .Select(count => $"{count.Key} is visited twice"),
            .. visited.Where(IsVetoed).Select(place => $"{place.Id} was to be avoided"),
            .. visited
                .Where(place => !trip.Insists(place) && IsUnsuitable(place))
                .Select(place => $"{place.Id} does not suit"),
            .. missing
                .Where(place => !Explained(city.SpotOf(place)))
                .Select(place => $"must-visit {place.Id} is not explained"),
            .. missing
                .Where(place =>
                    !IsVetoed(place)
                    && !IsTooDear(place)
                    && trip.Days.Zip(plan.Days).Any(day => Fits(place, day.First, day.Second, comfort: 0))
                )
                .Select(place => $"must-visit {place.Id} would fit"),
            .. booked.Except(trip.Bookings).Select(booking => $"the booking at {booking.Place.Id} has moved"),
            .. trip
                .Bookings.Except(booked)
                .Where(booking => !Explained(booking.Place))
                .Select(booking => $"the booking at {booking.Place.Id} is not kept"),
            .. new GuideValidator(city, trip, plan).MealFaults(),
        ];
    }

    public IEnumerable<string> StopFaults(DayRequest asked, IEnumerable<Stop> stops, Spot here, int now)
    {
        foreach (var stop in stops)
        {
            var there = stop.Place ?? here;
            if (
                stop.Start < now + stop.Travel.Minutes
                || stop.End < stop.Start
                || here.Point.MetresTo(there.Point)
                    > stop.Travel.Minutes * (stop.Travel.Main.Mode == TravelMode.Walk ? 80 : 700) + 2
                || (stop.Kind != StopKind.Booking && (stop.Travel.Departs < now || stop.Travel.Arrives > stop.Start))
            )
            {
                yield return $"{there.Id} cannot be reached by {ClockTime.Format(stop.Start)}";
            }

            if (
                stop.Kind == StopKind.Visit
                && VisitFault(city[there.Id!], asked, new(stop.Start, stop.End)) is { } fault
            )
            {
                yield return $"{there.Id} {fault}";
            }

            if (
                stop is Meal { Eatery.Id: { } id }
                && !city.DoorsOn(city[id], asked.Date)
                    .Open.Any(open => open.Start <= stop.Start && stop.End <= open.End)
            )
            {
                yield return $"{id} is not open for the meal";
            }

            (here, now) = (there, stop.End);
        }
    }

    private IEnumerable<string> DayFaults(DayRequest asked, PlanDay day)
    {
        foreach (var fault in StopFaults(asked, day.Stops, asked.From, asked.Hours.Start + day.ArrivalMinutes))
        {
            yield return fault;
        }

        var (here, now) = (day.PlaceBefore(day.Stops.Count), day.Stops[^1].End);
        var warnings = plan.Warnings.Where(warning => warning.Date == day.Date).ToList();
        var impossible = travel.Typical(asked.From, asked.To).Minutes > asked.Hours.Minutes;
        bool Eats(int from, int to) =>
            day.Stops.Any(stop => stop.Kind == StopKind.Meal && stop.Start >= from && stop.Start <= to)
            || warnings.Any(warning => warning is Warning.NoTimeForMeal)
            || trip.Style.Meals == false
            || impossible
            || day.Stops.Any(stop =>
                stop.Purpose == Purpose.Shelter
                || (stop.Kind == StopKind.Booking && city.Find(stop.Place!.Id)?.Kind == PlaceKind.Food)
            );
        var free = new TimeRange(
            day.Stops[0].Purpose == Purpose.DropBags ? day.Stops[0].End : asked.Hours.Start + day.ArrivalMinutes,
            asked.Hours.End
                - day.DepartureMinutes
                - (
                    day.Stops is [.., { Purpose: Purpose.CollectBags } bags, _]
                        ? asked.Hours.End - day.DepartureMinutes - bags.Start
                        : 0
                )
        );
        (bool Broken, string Fault)[] rules =
        [
            (
                day.Date != asked.Date || day.Stops[^1].Kind != StopKind.End || !here.IsAt(asked.To),
                "does not end where asked"
            ),
            (
                impossible
                    ? !warnings.Any(warning => warning is Warning.ImpossibleDay)
                    : now + day.DepartureMinutes > asked.Hours.End,
                "ends too late"
            ),
            (day.Visits.Count() > trip.Style.MaxStopsPerDay, "has too many stops"),
            (
                asked.Hours is { Start: <= 720, End: >= 840 }
                    && free.End >= 780
                    && !Eats(690, Math.Max(840, free.Start)),
                "has no lunch"
            ),
            (
                asked.Hours is { Start: <= 1140, End: >= 1230 }
                    && free.End >= 1140
                    && !Eats(1020, Math.Max(1230, free.Start)),
                "has no dinner"
            ),
            (
                warnings.Any(warning => warning is Warning.NoTimeForMeal)
                    && day.Stops.All(stop => stop.Kind != StopKind.Booking)
                    && asked.Hours.Minutes > 420,
                "gives up a meal without need"
            ),
            (
                !day.Visits.Any()
                    && city.Sights.Any(sight =>
                        !IsVetoed(sight)
                        && !IsUnsuitable(sight)
                        && !plan.Includes(sight.Id)
                        && trip.Admits(sight, asked)
                        && (trip.Style.Budget is null || IsFree(sight, asked))
                        && Fits(sight, asked, day, comfort: 30)
                    ),
                "is needlessly empty"
            ),
        ];
        foreach (var (_, fault) in rules.Where(rule => rule.Broken))
        {
            yield return fault;
        }
    }

    private bool IsVetoed(Place place) =>
        trip.Everyone.Any(one => SaysNo(one, place))
        || (
            city.Find(place.PartOf) is { } whole
            && trip.Members.Any(member => SaysNo(member.Wishes, whole) && !member.Wishes.MustVisit.Contains(place.Id))
        );

    private static bool SaysNo(Wishes one, Place place) =>
        one.AvoidedPlaces.Contains(place.Id)
        || (one.Avoided.Contains(place.Category) && !one.MustVisit.Contains(place.Id));

    private bool IsUnsuitable(Place place) =>
        (trip.Style.StepFree && place.Wheelchair == Wheelchair.No)
        || (trip.Style.Children && place.MinAge > trip.Style.ChildAges.DefaultIfEmpty(0).Min());

    private bool IsFree(Place place, DayRequest day) =>
        place.KnownPrice == 0
        && day.From == day.To
        && travel.Typical(day.From, city.SpotOf(place)).Fare == 0
        && travel.Typical(city.SpotOf(place), day.To).Fare == 0;

    private bool IsTooDear(Place place) =>
        trip.Style.Budget is not null
        && plan.Unplaced.Any(one =>
            one.Place.Id == place.Id && one.Obstacles.Any(obstacle => obstacle is Obstacle.TooDear)
        );

    private string? VisitFault(Place place, DayRequest day, TimeRange hours)
    {
        var (from, to) = (
            ClockTime.InstantOf(day.Date, hours.Start, city.Zone),
            ClockTime.InstantOf(day.Date, hours.End, city.Zone)
        );
        var level = (forecast.Alerts ?? [])
            .Where(alert => alert.Start < to && alert.End > from)
            .Select(alert => alert.Level)
            .DefaultIfEmpty()
            .Max();
        var storm =
            level >= AlertLevel.Indoors
            || forecast.Periods.Any(period =>
                period.Start < to && period.End > from && period.Sky.Condition >= Condition.ExtremeRain
            );
        var light = Daylight.On(day.Date, city.DefaultStart.Point, city.Zone);
        return hours.Minutes < place.VisitMin ? "is too short"
            : !city.DoorsOn(place, day.Date)
                .Open.Any(open =>
                    open.Start <= hours.Start
                    && hours.Start <= open.End - place.LastEntryMinutes
                    && hours.End <= open.End
                )
                ? "is not open"
            : level == AlertLevel.StayInside || (storm && !place.Indoor) ? "is forbidden by the weather"
            : place is { BestTime: null, Indoor: false, Category: "park" or "garden" or "beach" or "trail" }
            && light.Intersect(hours) != hours
                ? "is in the dark"
            : place.BestTime is { } best && !trip.Insists(place) && best.Intersect(hours) != hours
                ? "is outside its best time"
            : null;
    }

    // Tries every minute of every gap that is left once the sights that nobody insisted on are taken out.
    private bool Fits(Place place, DayRequest asked, PlanDay day, int comfort)
    {
        var kept = day
            .Stops.Index()
            .Where(entry => entry.Item.Kind != StopKind.Visit || trip.MustVisits.Contains(entry.Item.Place!.Id!))
            .ToList();
        var (here, now, spot) = (asked.From, asked.Hours.Start + day.ArrivalMinutes, city.SpotOf(place));
        foreach (
            var (index, stop) in kept.Count(entry => entry.Item.Kind == StopKind.Visit) >= trip.Style.MaxStopsPerDay
                ? []
                : kept
        )
        {
            var there = stop.Place ?? day.PlaceBefore(index);
            var due = stop.Kind == StopKind.End ? asked.Hours.End - day.DepartureMinutes : stop.Start;
            var (first, last) = (
                now + travel.Typical(here, spot).Minutes,
                due - travel.Typical(spot, there).Minutes - place.VisitMin - comfort
            );
            if (
                stop.Purpose != Purpose.DropBags
                && Enumerable
                    .Range(first, Math.Max(0, last - first + 1))
                    .Any(start => VisitFault(place, asked, new(start, start + place.VisitMin + comfort)) is null)
            )
            {
                return true;
            }

            (here, now) = (there, stop.Purpose == Purpose.CollectBags ? int.MaxValue / 2 : stop.End);
        }

        return false;
    }
}
