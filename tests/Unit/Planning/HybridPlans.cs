using BotPlanner.Planning;
using BotPlanner.Planning.Cities;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Requests;
using BotPlanner.Planning.Weather;

namespace BotPlanner.Unit.Planning;

internal static class HybridPlans
{
    /// <summary>Every plan that a test makes must also pass the validator.</summary>
    public static Plan Plan(TripRequest trip, Forecast? forecast = null, City? city = null)
    {
        var plan = Planner.Plan(Engine.Hybrid, city ?? Trips.Macao, trip, forecast ?? Skies.Clear(trip), seed: 1);
        Assert.Empty(new PlanValidator(city ?? Trips.Macao, trip, forecast ?? Skies.Clear(trip), plan).Faults());
        return plan;
    }
}
