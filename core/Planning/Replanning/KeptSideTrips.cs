using BotPlanner.Planning.Cities;
using BotPlanner.Planning.Parties;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Requests;

namespace BotPlanner.Planning.Replanning;

/// <summary>Fits a side trip that has not begun into its repaired day, with the same people and as many of its sights as fit.</summary>
internal static class KeptSideTrips
{
    private const int MostWritten = 3;

    /// <summary>Against the worth of a sight, 1: for a stop that they were to miss anyway, and for one that they were to see.</summary>
    private const double MissedAnyway = 0.3;
    private const double NowMissed = 0.8;
    private const double MinuteMoved = 0.0005;

    /// <param name="plan">The repaired one, whose days lack their side trips.</param>
    /// <param name="earliest">The minute from which the day may change.</param>
    /// <returns>The day alone where no part of the side trip fits any more.</returns>
    public static PlanDay Refit(City city, TripRequest trip, Plan plan, PlanDay day, Split before, int earliest)
    {
        var side = before.Side;
        var going = trip.Members.Where(member => side.Members.Contains(member.Key)).ToList();
        List<Place> sights =
        [
            .. side
                .Own.OfType<Visit>()
                .Select(visit => city.Find(visit.SightId))
                .OfType<Place>()
                .Where(sight =>
                    !plan.Includes(sight.Id) && !plan.Declined.Contains(sight.Id) && !trip.Refuses(sight, city)
                ),
        ];
        if (sights.Count == 0 || going.Count == 0)
        {
            return day;
        }

        var attendance = new Attendance(city, trip);
        bool MayLeave(Stretch stretch) =>
            stretch.Hours.Start >= earliest
            && going.TrueForAll(member =>
                attendance.IsThere(member, day.Date, stretch.To, stretch.Hours)
                && stretch.Stops.All(stop =>
                    before.Meanwhile.Any(stop.IsSameAs)
                    || (city.Find(stop.Place?.Id) is { } sight && Splitter.MayMiss(city, trip, member, sight))
                )
            );

        // Of two orders, the one that it had.
        double Worth(IReadOnlyList<Place> route) =>
            route.Count
            + (0.01 * route.Zip(route.Skip(1)).Count(pair => sights.IndexOf(pair.First) < sights.IndexOf(pair.Second)));
        var ways = new Excursions(city, trip, day, sights);
        var options =
            from stretch in Stretch.On(day).Where(MayLeave)
            let route = ways.Within(stretch, _ => true, Worth).MaxBy(Worth)
            where route is not null
            let worth = Worth(route)
                + stretch.Stops.Sum(stop => before.Meanwhile.Any(stop.IsSameAs) ? MissedAnyway : -NowMissed)
                - (MinuteMoved * Math.Abs(stretch.Hours.Start - before.PartingMinute))
            where worth > 0
            orderby worth descending
            select ways.Write(stretch, route, plan.Seed) is { } stops
                ? stretch.With(side with { Stops = [.. stops.Select(stop => Carried(side, stop))] })
                : null;
        return options.Take(MostWritten).FirstOrDefault(split => split is not null) ?? day;
    }

    private static Stop Carried(SideTrip side, Stop stop) =>
        stop is Visit visit && side.Own.FirstOrDefault(stop.IsSameAs) is Visit before
            ? visit with
            {
                Locked = before.Locked,
            }
            : stop;
}
