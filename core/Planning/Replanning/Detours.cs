using BotPlanner.Planning.Cities;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Requests;
using NodaTime;

namespace BotPlanner.Planning.Replanning;

/// <summary>The travel that a sight adds to its day, and the day to which it would add clearly less, if any.</summary>
internal sealed record Detour(int Minutes, LocalDate? BetterDate, int BetterMinutes);

internal static class Detours
{
    private const int LongMinutes = 30;
    private const int ClearlyLessMinutes = 15;

    /// <returns>Null where the sight is on the way.</returns>
    public static Detour? Of(City city, TripRequest request, Plan plan, Place sight, LocalDate firstOpen)
    {
        if (plan.DayOf(sight.Id) is not { } own)
        {
            return null;
        }

        var travel = city.TravelFor(request);
        var spot = city.SpotOf(sight);
        int Between(Spot before, Spot after) =>
            Math.Max(
                0,
                travel.Typical(before, spot).Minutes
                    + travel.Typical(spot, after).Minutes
                    - travel.Typical(before, after).Minutes
            );

        var route = Route(own);
        var index = route.FindIndex(1, one => one.Id == sight.Id);
        var minutes = Between(route[index - 1], route[index + 1]);
        if (minutes < LongMinutes)
        {
            return null;
        }

        var others =
            from day in plan.Days
            where day.Date != own.Date && day.Date >= firstOpen
            where
                Obstacles.On(request.Days.First(asked => asked.Date == day.Date), city, sight, there: 0, home: 0)
                    is null
            let added = Route(day).Zip(Route(day).Skip(1), Between).Min()
            where added <= minutes - ClearlyLessMinutes
            orderby added
            select new Detour(minutes, day.Date, added);
        return others.FirstOrDefault() ?? new(minutes, null, 0);
    }

    private static List<Spot> Route(PlanDay day) => [day.From, .. day.Stops.Select(stop => stop.Place).OfType<Spot>()];
}
