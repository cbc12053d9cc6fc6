using BotPlanner.Planning.Cities;
using BotPlanner.Planning.Hybrid;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Requests;
using BotPlanner.Planning.Travel;
using BotPlanner.Planning.Weather;
using NodaTime;

namespace BotPlanner.Planning.Replanning;

/// <summary>
/// Re-plans what is still ahead of a trip, from where the travellers are. docs/planner.md explains it.
/// </summary>
/// <param name="today">Earlier days stay as they are.</param>
/// <param name="resumePoint">Null unless a day is under way.</param>
internal sealed class Replanner(
    City city,
    TripRequest request,
    Forecast forecast,
    LocalDate today,
    ResumePoint? resumePoint
)
{
    private const int LeastSteps = 1800;
    private const int StepsADay = 1200;
    private const int StepsForAnOpenDay = 4000;
    private const int MostSteps = 12_000;

    /// <param name="plan">A day that the request lacks gives its sights to the others.</param>
    public Plan Replan(Plan plan, ReplanRequest task)
    {
        if (!plan.IsSplit)
        {
            return Repair(plan, task);
        }

        // Until a group parts, its day is repaired as the main party has it, and the side trip is fitted to that.
        var turned = plan
            .Days.Where(day => day.SideTrip is { IsTurned: true } && Parted(day, resumePoint) is null)
            .Select(day => day.Date)
            .ToList();
        Plan Turn(Plan some) =>
            some with
            {
                Days =
                [
                    .. some.Days.Select(day =>
                        turned.Contains(day.Date) && day.Split is { } split ? split.Turned() : day
                    ),
                ],
            };
        return Turn(Repair(Turn(plan), task));
    }

    private static Split? Parted(PlanDay? day, ResumePoint? from) =>
        day?.Split is { } split && from?.Date == day.Date && from.Done.Count >= split.Parts ? split : null;

    private Plan Repair(Plan plan, ReplanRequest task)
    {
        var (setOut, lateness) =
            resumePoint is not null && plan.On(resumePoint.Date) is { } current
                ? PastMissedBookings(current, resumePoint)
                : (resumePoint, []);
        var source = task.Pinned is null
            ? null
            : plan
                .Days.FirstOrDefault(day => day.EveryStop.OfType<Visit>().Any(visit => visit.SightId == task.Pinned))
                ?.Date;
        var days = request
            .Days.Where(day => day.Date >= today)
            .OrderByDescending(day => day.Date == source || day.Date == task.Date)
            .ThenBy(day => Math.Abs(Period.DaysBetween(task.Date, day.Date)))
            .Take(task.Reach)
            .OrderBy(day => day.Date)
            .ToList();
        bool MayChange(LocalDate? date) =>
            days.Exists(day => day.Date == date) || (date is not null && request.Days.All(day => day.Date != date));
        int DoneOn(LocalDate date) => setOut?.Date == date ? setOut.Done.Count : 0;

        var ahead = plan
            .Days.Where(day => MayChange(day.Date))
            .ToDictionary(
                day => day.Date,
                IReadOnlyList<Stop> (day) =>
                    [.. day.Date == setOut?.Date ? day.Stops.Where(stop => !setOut.Done.Any(stop.IsSameAs)) : day.Stops]
            );
        var settled = plan
            .Days.Where(day => !MayChange(day.Date))
            .SelectMany(day => day.Stops)
            .Concat(setOut?.Done ?? []);
        var parted = setOut is not null && MayChange(setOut.Date) ? Parted(plan.On(setOut.Date), resumePoint) : null;
        var rendezvous =
            parted is null || setOut is null
                ? null
                : new Rendezvous(
                    city.TravelFor(request),
                    parted,
                    setOut,
                    days.FindIndex(day => day.Date == setOut.Date)
                );

        // A side trip that is still to come gives up a sight that is asked for elsewhere.
        var elsewhere = plan.Days.SelectMany(day =>
            (day.SideTrip?.Own ?? []).Where(stop =>
                stop.Place?.Id != task.Pinned || day.Date == parted?.Day.Date || !MayChange(day.Date)
            )
        );
        HashSet<string> barred =
        [
            .. plan.Declined.Concat(
                settled
                    .Concat(elsewhere)
                    .Where(stop => stop.Kind is StopKind.Visit or StopKind.Booking)
                    .Select(stop => stop.Place?.Id)
                    .OfType<string>()
            ),
        ];
        var rest = Remaining(
            plan,
            days,
            setOut,
            barred,
            [
                task.Pinned,
                .. ahead
                    .Values.SelectMany(stops => stops)
                    .OfType<Visit>()
                    .Where(visit => visit.Locked || visit.Wished?.Start is not null)
                    .Select(visit => visit.SightId),
            ]
        );

        var whole = new TripModel(
            city,
            rest,
            day => Outlook(day, plan),
            new Continuity(city, rest, request.MustVisits, task, plan, ahead, barred)
            {
                Allowance = task.BringsSights ? Allowance(plan, ahead, settled) : null,
                Limit = activity =>
                    rendezvous?.Limit(activity, isDelayed: task.Stability == Stability.Time) ?? activity,
            },
            setOut
        );
        var steps = Math.Min(MostSteps, LeastSteps + (StepsADay * days.Count) + (StepsForAnOpenDay * task.Open.Count));
        var start = whole.Days.Select(day => whole.ItemsOf(day, ahead.GetValueOrDefault(day.Date, [])));
        var seed = plan.Seed + task.Tried.Count;
        var (model, result) = Seating.Seat(
            whole,
            Solver.Repair.Solve(whole.Problem, start, seed, Solver.Budgets.Steps(steps)),
            seed
        );
        var timed = RealJourneys.Fit(model, result, seed);

        var written = timed.ToDictionary(times => times.Day.Date, times => Write(model, times, plan));
        var shortfalls = new Shortfalls(city, rest, model, [.. timed.Select(times => times.Chosen)]);
        var revised = plan with
        {
            Days =
            [
                .. request.Days.Select(day =>
                    written.GetValueOrDefault(day.Date) ?? plan.On(day.Date) ?? Unplanned(day)
                ),
            ],
        };
        foreach (var day in timed.Select(times => times.Day))
        {
            if (plan.On(day.Date)?.Split is { } split)
            {
                revised = revised.With(
                    day.Date == setOut?.Date && rendezvous is not null
                        ? rendezvous.Join(written[day.Date], day.Exposures)
                        : KeptSideTrips.Refit(city, request, revised, written[day.Date], split, day.Asked.Hours.Start)
                );
            }
        }

        var lost = ahead.Values.SelectMany(stops => stops).OfType<Visit>().Select(stop => stop.SightId);
        var repaired = revised with
        {
            Missed =
            [
                .. plan
                    .Missed.Union(lost)
                    .Except(plan.Declined)
                    .Where(id => !revised.Includes(id) && city.Find(id) is not null),
            ],
            Unplaced =
            [
                .. shortfalls.Unplaced(),
                .. plan.Unplaced.Where(unplaced =>
                    request.Bookings.Any(booking => booking.Place.IsAt(unplaced.Place) && !MayChange(booking.Date))
                ),
            ],
            Warnings =
            [
                .. plan.Warnings.Where(warning => !MayChange(warning.Date)).Union(shortfalls.Warnings()),
                .. lateness,
                .. written.Values.SelectMany(day => LateDeparture(day, DoneOn(day.Date))),
            ],
        };
        return Shares.Add(city, request, UnmetWishes.Renewed(city, request, repaired));
    }

    // What is planned already stays affordable, even on a trip that is over its budget.
    private decimal? Allowance(Plan plan, Dictionary<LocalDate, IReadOnlyList<Stop>> ahead, IEnumerable<Stop> settled)
    {
        if (request.Style.Budget is not { } budget)
        {
            return null;
        }

        var prices = new Prices(city, request);
        var travel = city.TravelFor(request);
        var planned =
            from day in plan.Days
            where ahead.ContainsKey(day.Date)
            from entry in day.Stops.Index()
            where ahead[day.Date].Contains(entry.Item)
            let origin = day.PlaceBefore(entry.Index)
            select prices.TicketOf(entry.Item) + prices.Of(travel.Typical(origin, entry.Item.Place ?? origin));
        return Math.Max(budget - prices.Of(settled), planned.Sum());
    }

    // A trip that is lengthened after its end has days between that nobody can plan any more.
    private static PlanDay Unplanned(DayRequest day) =>
        new(
            day.Date,
            day.Hours,
            day.From,
            [DayEnd.After(Journey.None.LeavingAt(day.Hours.Start), day.To)],
            new() { Spells = [] }
        );

    private IEnumerable<Warning> LateDeparture(PlanDay day, int done)
    {
        if (day.Stops[^1].End - (day.Hours.End - day.DepartureMinutes) is var over and > 0)
        {
            if (day.DepartureMinutes > 0)
            {
                var free = Math.Max(
                    day.Stops.SkipLast(1).LastOrDefault()?.End ?? 0,
                    resumePoint?.Date == day.Date ? resumePoint.Minute : day.Hours.Start
                );
                var from =
                    done == day.Stops.Count - 1 && resumePoint?.Date == day.Date
                        ? resumePoint.Here
                        : day.PlaceBefore(day.Stops.Count - 1);
                return [Late(day.Date, from, day.Ending.Place, free, over)];
            }

            if (done == 0 && day.Stops[0].Travel.Departs <= day.Hours.Start)
            {
                return [new Warning.ImpossibleDay(day.Date, day.Stops[^1].End)];
            }

            return [];
        }

        return [];
    }

    private Warning.Late Late(LocalDate date, Spot from, Spot to, int leaving, int minutes) =>
        new(date, to, minutes) { Fastest = FastestWay.Between(city.TravelFor(request), from, to, date, leaving) };

    // Only the traveller can give a booking up, so one that cannot be reached in time stays, and the day goes on after
    // it.
    private (ResumePoint, List<Warning>) PastMissedBookings(PlanDay day, ResumePoint setOut)
    {
        List<Warning> late = [];
        foreach (
            var stop in day
                .Stops.OfType<BookedStop>()
                .Where(stop =>
                    !setOut.Done.Any(stop.IsSameAs) && request.Bookings.Contains(new(stop.Place, day.Date, stop.Hours))
                )
                .ToList()
        )
        {
            var leg = city.TravelFor(request).LeavingAt(setOut.Here, stop.Place, day.Date, setOut.Minute);
            if (leg.Arrives <= stop.Start)
            {
                break;
            }

            late.AddRange(
                setOut.Minute < stop.Start
                    ? [Late(day.Date, setOut.Here, stop.Place, setOut.Minute, leg.Arrives - stop.Start)]
                    : []
            );
            setOut = setOut with
            {
                Done =
                [
                    .. setOut.Done,
                    stop with
                    {
                        Travel = leg.Main.Ride is null ? leg.ArrivingAt(stop.Start) : leg,
                    },
                ],
                Here = stop.Place,
                Minute = Math.Max(setOut.Minute < stop.Start ? leg.Arrives : setOut.Minute, stop.End),
            };
        }

        return (setOut, late);
    }

    private TripRequest Remaining(
        Plan plan,
        List<DayRequest> days,
        ResumePoint? setOut,
        HashSet<string> barred,
        IEnumerable<string?> required
    )
    {
        Wishes Left(Wishes wishes) =>
            wishes with
            {
                MustVisit = [.. wishes.MustVisit.Where(id => !barred.Contains(id) && city.Find(id) is not null)],
            };
        return request with
        {
            Days = days,
            Wishes = Left(
                request.Wishes with
                {
                    MustVisit = [.. request.Wishes.MustVisit.Union(required.OfType<string>())],
                }
            ),
            Members = [.. request.Members.Select(member => member with { Wishes = Left(member.Wishes) })],
            Bookings =
            [
                .. request.Bookings.Where(booking =>
                    (days.Exists(day => day.Date == booking.Date) || request.Days.All(day => day.Date != booking.Date))
                    && !(
                        booking.Date == setOut?.Date
                        && setOut.Done.Any(stop => stop.Kind == StopKind.Booking && stop.Hours == booking.Hours)
                    )
                ),
            ],

            Style = request.Style with
            {
                // The paper's plans have no meals, and a repair adds none.
                Meals = plan.Engine == Engine.Paper ? false : request.Style.Meals,

                // Each day is as thrifty with rides as it was in the whole trip.
                Budget = request.Style.Budget * days.Count / request.Days.Count,
            },
        };
    }

    // While the provider is down, what was known before beats nothing.
    private DayOutlook Outlook(DayRequest day, Plan plan) =>
        DayOutlook.Of(forecast, city.Zone, day.Date, day.Hours) is var fresh
        && !fresh.IsKnown
        && plan.On(day.Date)?.Weather is { IsKnown: true } earlier
            ? earlier with
            {
                Alerts = fresh.Alerts,
                AlertsKnown = fresh.AlertsKnown,
            }
            : fresh;

    private PlanDay Write(TripModel model, DayTimes times, Plan plan)
    {
        var day = times.Day;
        var earlier = plan.On(day.Date);
        Stop Carried(Stop stop)
        {
            if (stop is Visit visit && plan.Visits.FirstOrDefault(stop.IsSameAs) is { } before)
            {
                return city.Find(visit.SightId) is null
                    ? before with
                    {
                        Travel = visit.Travel,
                    }
                    : visit with
                    {
                        Locked = before.Locked,
                        Wished = before.Wished,
                    };
            }

            return stop;
        }

        var whole = day.Whole;
        var stops = new Timetable(city, request, model, times).Write().Stops;
        PlanDay written = new(
            day.Date,
            whole.Asked.Hours,
            whole.Asked.From,
            [.. day.Done, .. stops.Select(Carried)],
            day.Outlook
        )
        {
            ArrivalMinutes = whole.Arrival,
            DepartureMinutes = whole.Departure,
            EasyFrom = earlier?.EasyFrom,
            Skipped = earlier?.Skipped ?? [],
        };
        return written with { Theme = Themes.Of(city, request, day, written) };
    }
}
