using BotPlanner.Planning.Weather;

namespace BotPlanner.Planning.Paper;

/// <summary>After evolution, gives each interested category that is still absent its best sight that fits.</summary>
internal static class CategoryGuarantee
{
    private const double LeastWeatherCompatibility = 0.3;

    public static DayRoute[] Apply(
        IReadOnlyList<DayRoute> itinerary,
        IEnumerable<string> interested,
        bool capacityIsHard
    )
    {
        DayRoute[] days = [.. itinerary];
        foreach (
            var category in interested.Where(category =>
                !days.Any(day => day.Sights.Any(sight => sight.Place.Category == category))
            )
        )
        {
            var roomiestFirst =
                from entry in days.Index()
                orderby entry.Item.MinutesLeft descending
                from sight in entry.Item.Day.Pool
                where
                    sight.Place.Category == category
                    && !sight.Required
                    && Compatibility(sight, entry.Item.Day) >= LeastWeatherCompatibility
                let route = MakeRoom(entry.Item, capacityIsHard).With(sight)
                where
                    route.MinutesLeft >= route.Day.Buffer
                    && route.KeepsOpeningHours
                    && !(capacityIsHard && route.Count > route.Day.Capacity)
                select (entry.Index, route);
            foreach (var (day, route) in roomiestFirst.Take(1).ToList())
            {
                days[day] = route;
            }
        }

        return days;
    }

    private static double Compatibility(Candidate sight, PaperDay day) =>
        sight.Place.Indoor ? 1 : 1 - day.Condition.OutdoorPenalty;

    // A cap that the traveller set holds, so the weakest sight that nobody asked for gives way.
    private static DayRoute MakeRoom(DayRoute route, bool capacityIsHard) =>
        capacityIsHard
        && route.Count >= route.Day.Capacity
        && route.Sights.Where(sight => !sight.Required && !sight.Liked).MinBy(sight => sight.Score) is { } weakest
            ? route.Without(weakest)
            : route;
}
