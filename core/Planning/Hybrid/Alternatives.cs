using BotPlanner.Planning.Cities;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Requests;
using BotPlanner.Planning.Weather;

namespace BotPlanner.Planning.Hybrid;

/// <summary>Plans to vote between: the best, and then the best that steer clear of the earlier ones' sights.</summary>
internal static class Alternatives
{
    private const int Most = 3;
    private const double WorthKeptPerUse = 0.4;

    /// <summary>Of its sights, this share must be absent from each other plan.</summary>
    private const double LeastNovelty = 0.3;

    /// <summary>Of the best plan's summed base scores.</summary>
    private const double LeastQuality = 0.75;

    public static IReadOnlyList<Plan> Find(City city, TripRequest trip, Forecast forecast, int seed)
    {
        List<Plan> plans = [HybridEngine.Plan(city, trip, forecast, seed)];
        double Quality(Plan plan) => plan.Visits.Sum(stop => city.Scores.Base(city[stop.SightId]));
        bool IsAsFair(Plan plan) =>
            plan.Unplaced.Count <= plans[0].Unplaced.Count
            && plan.Shares.Zip(plans[0].Shares)
                .All(member => member.First.Stops.Count > 0 || member.Second.Stops.Count == 0);
        for (var attempt = 1; attempt <= Most && plans.Count < Most; attempt++)
        {
            // After a try that came out too alike, the next one steers harder.
            var uses = plans.SelectMany(plan => plan.Visits).CountBy(stop => stop.SightId).ToDictionary();
            var kept = WorthKeptPerUse / (1 + attempt - plans.Count);
            var next = HybridEngine.Plan(city, trip, forecast, seed, place =>
                Math.Pow(kept, uses.GetValueOrDefault(place.Id))
            );
            if (
                plans.All(plan => Novelty(next, plan) >= LeastNovelty)
                && Quality(next) >= LeastQuality * Quality(plans[0])
                && IsAsFair(next)
            )
            {
                plans.Add(next);
            }
        }

        return plans;
    }

    public static double Novelty(Plan plan, Plan other) =>
        plan.Visits.Count(stop => !other.Includes(stop.SightId)) / Math.Max(1.0, plan.Visits.Count());
}
