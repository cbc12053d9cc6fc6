namespace BotPlanner.Planning.Paper;

/// <summary>Shares the must-visits out among the days before anything else is planned.</summary>
internal static class MustVisitAllocation
{
    /// <returns>Each day with its must-visits alone. Those that fit nowhere are left out.</returns>
    public static DayRoute[] Allocate(IReadOnlyList<PaperDay> days)
    {
        var routes = days.Select(day => new DayRoute(day, [])).ToArray();
        var left = days.SelectMany(day => day.Pool)
            .Where(sight => sight.Required)
            .Select(sight => sight.Index)
            .ToHashSet();
        var share = Math.Max(1, left.Count / days.Count);

        void Place(Func<int, int> quota, bool tight)
        {
            for (var day = 0; day < routes.Length; day++)
            {
                foreach (var sight in days[day].Pool.Where(sight => left.Contains(sight.Index)))
                {
                    var route = routes[day].With(tight ? sight with { Stay = sight.Place.VisitMin } : sight);
                    if (
                        route.Count <= Math.Min(quota(day), days[day].Capacity)
                        && route.KeepsOpeningHours
                        && route.MinutesLeft >= (tight ? 0 : days[day].Buffer)
                    )
                    {
                        routes[day] = route;
                        left.Remove(sight.Index);
                    }
                }
            }
        }

        Place(day => day == routes.Length - 1 ? int.MaxValue : share, tight: false);

        // Where the paper gives up: any day with room, then the shortest stay without the buffer.
        Place(_ => int.MaxValue, tight: false);
        Place(_ => int.MaxValue, tight: true);
        return routes;
    }
}
