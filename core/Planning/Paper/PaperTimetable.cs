using BotPlanner.Planning.Cities;
using BotPlanner.Planning.Plans;

namespace BotPlanner.Planning.Paper;

/// <summary>Writes a route out with its real journeys. Where they take too long, the last sight that may go does.</summary>
internal static class PaperTimetable
{
    public static (DayRoute Route, PlanDay Day) Of(City city, DayRoute route)
    {
        var request = route.Day.Request;
        var travel = route.Day.Travel;
        var here = request.From;
        var now = request.Hours.Start;
        var fits = true;
        List<Stop> stops = [];
        foreach (var (sight, _, wasOpen) in route.Visits)
        {
            var arrival = travel.LeavingAt(here, sight.Spot, request.Date, now).Arrives;
            var opening = wasOpen ? sight.Doors.EarliestStart(arrival, sight.Stay) : arrival;
            var start = opening ?? arrival;
            fits &= opening is not null;
            stops.Add(
                Visit.To(
                    city,
                    sight.Place,
                    start,
                    start + sight.Stay,
                    travel.Within(here, sight.Spot, request.Date, new(now, start))
                )
            );
            here = sight.Spot;
            now = start + sight.Stay;
        }

        stops.Add(DayEnd.After(travel.LeavingAt(here, request.To, request.Date, now), request.To));
        fits &= stops[^1].End <= request.Hours.Start + Math.Max(route.Day.Budget, route.MinutesUsed);
        return
            fits
            || (route.Sights.LastOrDefault(sight => !sight.Required) ?? route.Sights.LastOrDefault()) is not { } dropped
            ? (route, new(request.Date, request.Hours, request.From, stops, route.Day.Weather))
            : Of(city, route.Without(dropped));
    }
}
