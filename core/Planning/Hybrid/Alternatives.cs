using BotPlanner.Planning.Cities;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Requests;
using BotPlanner.Planning.Weather;

namespace BotPlanner.Planning.Hybrid;

/// <summary>Plans to vote between: the best, and then the best that steer clear of the earlier ones' sights.</summary>
internal static class Alternatives
{
    private const int Most = 3;

    /// <summary>After a try that comes out too alike, the next keeps less; after one that is too poor, more.</summary>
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
        var kept = WorthKeptPerUse;
        for (var attempt = 1; attempt <= (plans.Count == 1 ? Most + 1 : Most) && plans.Count < Most; attempt++)
        {
            var uses = plans.SelectMany(plan => plan.Visits).CountBy(stop => stop.SightId).ToDictionary();
            var next = HybridEngine.Plan(city, trip, forecast, seed, place =>
                Math.Pow(kept, uses.GetValueOrDefault(place.Id))
            );
            if (plans.Any(plan => Novelty(next, plan) < LeastNovelty))
            {
                kept /= 2;
            }
            else if (Quality(next) < LeastQuality * Quality(plans[0]) || !IsAsFair(next))
            {
                kept = (1 + kept) / 2;
            }
            else
            {
                plans.Add(next);
            }
        }

        return plans;
    }

    public static double Novelty(Plan plan, Plan other) =>
        plan.Visits.Count(stop => !other.Includes(stop.SightId)) / Math.Max(1.0, plan.Visits.Count());
}
