using BotPlanner.Planning.Cities;
using BotPlanner.Planning.Hours;
using BotPlanner.Planning.Hybrid;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Requests;
using BotPlanner.Planning.Time;
using BotPlanner.Planning.Travel;
using BotPlanner.Planning.Weather;

namespace BotPlanner.Planning.Replanning;

/// <param name="Stops">The rest of the day, down to its end.</param>
/// <param name="Dropped">What no longer fits.</param>
internal sealed record Retimed(IReadOnlyList<Stop> Stops, IReadOnlyList<Stop> Dropped);

/// <summary>
/// Times the rest of a day afresh, in its order, from where the traveller is. Visits give way to bookings, meals and
/// bags.
/// </summary>
internal sealed class Retiming(City city, TripRequest request, PlanDay day, Spot here, int now)
{
    private readonly ITravel travel = city.TravelFor(request);
    private readonly IReadOnlyList<Exposure> exposures = Exposure.Of(
        day.Weather,
        day.Hours,
        Daylight.On(day.Date, city.DefaultStart.Point, city.Zone),
        request.Style.WeatherSensitive
    );

    /// <summary>
    /// Keeps the planned stays if all then fits, shortens them if that saves a stop, and drops what still cannot be
    /// made.
    /// </summary>
    public Retimed Apply(IReadOnlyList<Stop> ahead) =>
        new[] { 1, 0.5, 0 }.Select(share => Apply(ahead, share)).OrderBy(retimed => retimed.Dropped.Count).First();

    private Retimed Apply(IReadOnlyList<Stop> ahead, double shareOfExtraStay)
    {
        List<Stop> stops = [],
            dropped = [];
        var at = here;
        var time = now;
        foreach (var (index, stop) in ahead.Index())
        {
            var later = ahead.Skip(index + 1).Where(other => Firmness(other) > Firmness(stop)).ToList();
            var timed = Time(stop, at, time, shareOfExtraStay);

            // A booking stays in the plan even when it can no longer be reached in time: only the traveller can give it
            // up.
            if (
                Firmness(stop) == 2
                || (timed is not null && Lateness(later, timed.Place ?? at, timed.End) <= Lateness(later, at, time))
            )
            {
                stops.Add(
                    timed is not null
                        ? timed with
                        {
                            Travel = LegTo(timed, at, time),
                        }
                        : stop with
                        {
                            Travel = travel.ArrivingBy(at, stop.Place ?? at, day.Date, stop.Start),
                        }
                );
                at = stop.Place ?? at;
                time = Math.Max(time, stops[^1].End);
            }
            else
            {
                dropped.Add(stop);
            }
        }

        return new(stops, dropped);
    }

    private static int Firmness(Stop stop) =>
        stop switch
        {
            { Kind: StopKind.Visit } => 0,
            { Kind: StopKind.Booking or StopKind.End } or { Purpose: Purpose.DropBags or Purpose.CollectBags } => 2,
            _ => 1,
        };

    /// <summary>
    /// Grows with each of the stops that would be missed, and with each minute by which the day would overrun.
    /// </summary>
    private int Lateness(List<Stop> stops, Spot at, int time)
    {
        var missed = 0;
        foreach (var timed in stops.Select(stop => Time(stop, at, time, shareOfExtraStay: 0)))
        {
            (at, time, missed) = timed is null ? (at, time, missed + 1) : (timed.Place ?? at, timed.End, missed);
        }

        return (missed * ClockTime.Day) + Math.Max(0, time - (day.Hours.End - day.DepartureMinutes));
    }

    private Stop? Time(Stop stop, Spot at, int time, double shareOfExtraStay)
    {
        var arrival = travel.LeavingAt(at, stop.Place ?? at, day.Date, time).Arrives;
        var place = city.Find((stop as Visit)?.SightId);
        var shortest = Math.Min(
            stop.Minutes,
            stop.Kind == StopKind.Meal ? MealTime.BriskMinutes : place?.VisitMin ?? stop.Minutes
        );
        var stay = shortest + (int)((stop.Minutes - shortest) * shareOfExtraStay);
        var start = stop switch
        {
            _ when place is not null => DoorsOf(place, stop).EarliestStart(arrival, stay),
            { Kind: StopKind.Meal }
                when MealTime.All.First(meal => meal.Purpose == stop.Purpose).Starts is var starts => arrival
            <= starts.End + (now > stop.Start ? ClockTime.Hour : 0)
                ? Math.Max(arrival, starts.Start)
                : null,
            { Purpose: Purpose.Rest or Purpose.Shelter } => arrival + (stop.Minutes / 2) <= stop.End
                ? Math.Max(arrival, stop.Start)
                : null,
            { Kind: StopKind.Booking or StopKind.Visit } => arrival <= stop.Start ? stop.Start : null,
            _ => arrival,
        };
        return start is { } begins
            ? stop with
            {
                Start = begins,
                End = stop.Purpose is Purpose.Rest or Purpose.Shelter ? stop.End : begins + stay,
            }
            : null;
    }

    private Leg LegTo(Stop stop, Spot from, int free)
    {
        var to = stop.Place ?? from;
        var isWet = exposures.Any(exposure =>
            exposure.Condition > Condition.Drizzle && exposure.Hours.Overlaps(new(free, stop.Start))
        );
        var due = stop.Start - (stop.Kind == StopKind.Booking ? Booking.EarlyMinutes : 0);
        return travel.Within(from, to, day.Date, new(free, due), keepDry: isWet);
    }

    // A visit may move, but not into the dark, a storm or out of its best time, unless it was planned there.
    private Doors DoorsOf(Place place, Stop planned)
    {
        var hours = new TimeRange(planned.Start, planned.End);
        var unfit = exposures
            .Where(exposure =>
                (exposure.Dark && Sightseeing.NeedsDaylight(place))
                || (!place.Indoor && exposure.Level >= AlertLevel.Indoors)
            )
            .Select(exposure => exposure.Hours)
            .Concat(place.BestTime is { } best ? day.Hours.Without(best) : []);
        var doors = city.DoorsOn(place, day.Date);
        return doors with
        {
            Open = TimeRange
                .Merge(unfit)
                .Where(gap => !gap.Overlaps(hours))
                .Aggregate(doors.Open, (open, gap) => [.. open.SelectMany(range => range.Without(gap))]),
        };
    }
}
