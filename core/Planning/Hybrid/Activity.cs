using BotPlanner.Planning.Hours;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Requests;

namespace BotPlanner.Planning.Hybrid;

/// <summary>What gives way to what: each outweighs any sum of those below it that could compete for its time.</summary>
internal enum Rank
{
    Optional,
    Rest,
    MustVisit,
    Meal,
    Shelter,
    Booking,
}

/// <summary>One way to do an activity: on this day, starting within these minutes, both included.</summary>
/// <param name="Before">Minutes kept free ahead of it.</param>
/// <param name="After">Minutes kept free after it.</param>
/// <param name="Value">A famous sight in good weather is worth about 1.</param>
internal sealed record Slot(int Day, TimeRange Starts, int Stay, double Value, int After = 0, int Before = 0);

/// <summary>Something that a plan may hold, once.</summary>
/// <param name="Spot">Null is wherever one is.</param>
internal sealed record Activity(StopKind Kind, Rank Rank, Spot? Spot, IReadOnlyList<Slot> Slots)
{
    /// <summary>Set for a visit.</summary>
    public Place? Sight { get; init; }
    public Purpose? Purpose { get; init; }
    public Booking? Booking { get; init; }

    /// <summary>The day that a meal, rest or booking belongs to.</summary>
    public HybridDay? Day { get; init; }
}
