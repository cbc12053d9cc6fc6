using BotPlanner.Planning.Places;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Requests;

namespace BotPlanner.Planning.Hybrid;

/// <summary>
/// What the search may choose from, and at what worth. As it stands it plans afresh; a repair steers towards an earlier
/// plan.
/// </summary>
internal class Steering
{
    /// <summary>What the search keeps back of the budget, for fares that come out dearer than is typical.</summary>
    public decimal Reserve { get; init; }

    /// <summary>Narrows each activity, whatever its kind.</summary>
    public Func<Activity, Activity> Limit { get; init; } = activity => activity;

    /// <summary>Eateries that the trip has elsewhere.</summary>
    public virtual IReadOnlySet<string> EatenAt { get; } = new HashSet<string>();

    public virtual decimal? Spendable(TripRequest trip) => trip.Style.Budget - Reserve;

    /// <summary>Stops that are no sights, and belong to no one day.</summary>
    public virtual IEnumerable<Activity> Pins(TripRequest trip, IReadOnlyList<HybridDay> days) =>
        PinnedIdeas.Of(trip, days);

    public virtual IEnumerable<Activity> Fixed(FixedActivities activities, Dining dining, HybridDay day) =>
        activities.On(day);

    public virtual IEnumerable<Activity> Sights(Sightseeing sightseeing, IReadOnlyList<HybridDay> days) =>
        sightseeing.Wanted().Select(sightseeing.ActivityOf);

    /// <summary>An extra cost for going straight from one stop to the other.</summary>
    public virtual double LegCost(Activity from, Activity to) => 0;

    /// <summary>The visits that the day has already been given; null for a day that is to be filled.</summary>
    public virtual IReadOnlyList<Stop>? Held(HybridDay day) => null;
}

/// <summary>Scales optional sights' values down, to steer away from earlier plans.</summary>
internal sealed class MarkedDown(Func<Place, double> worthKept) : Steering
{
    public override IEnumerable<Activity> Sights(Sightseeing sightseeing, IReadOnlyList<HybridDay> days) =>
        base.Sights(sightseeing, days)
            .Select(activity =>
                activity.Rank == Rank.Optional
                    ? activity.Valued(slot => slot.Value * worthKept(activity.Sight!))
                    : activity
            );
}
