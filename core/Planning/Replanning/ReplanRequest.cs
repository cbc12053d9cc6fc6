using NodaTime;

namespace BotPlanner.Planning.Replanning;

/// <summary>
/// How hard a repair holds on to the plan, in the objective's units: a famous sight is worth about 1.
/// </summary>
/// <param name="SameDay">For a sight that stays on its day.</param>
/// <param name="OtherDay">For one that stays in the trip.</param>
/// <param name="SameTime">For a stop that keeps its minutes.</param>
/// <param name="Backtrack">Against seeing two sights of one day in the other order.</param>
/// <param name="WetMinute">Against a minute outdoors, times the weather's penalty.</param>
internal sealed record Stability(double SameDay, double OtherDay, double SameTime, double Backtrack, double WetMinute)
{
    /// <summary>Nothing moves that does not have to.</summary>
    public static readonly Stability Edit = new(30, 22, 2, 1, 0);
    public static readonly Stability Time = new(6, 4.5, 0.15, 0.6, 0) { OnlyPostpones = true };

    /// <summary>After a swap, the other stops all stay, but dodge the same rain where a new order can.</summary>
    public static readonly Stability Swap = Time with { Backtrack = 0.3, WetMinute = 0.1 };

    /// <summary>Someone who is ahead does not want to wait for the old times.</summary>
    public static readonly Stability Ahead = Time with { SameTime = 0, WetMinute = 0.05 };
    public static readonly Stability Weather = new(0.7, 0.4, 0.04, 0.1, 0.12);

    /// <summary>A day that is short of time takes nothing over from a later one.</summary>
    public bool OnlyPostpones { get; init; }
}

/// <summary>What one repair is asked to do.</summary>
/// <param name="Date">The day that it is about.</param>
internal sealed record ReplanRequest(LocalDate Date, Stability Stability)
{
    /// <summary>How many days may change, the nearest first.</summary>
    public int Reach { get; init; } = 5;

    /// <summary>A sight that must be on that day.</summary>
    public string? Pinned { get; init; }

    /// <summary>Days that may take in any sight that the plan lacks.</summary>
    public IReadOnlyList<LocalDate> Open { get; init; } = [];

    /// <summary>
    /// Sights that are worth less for each time that they are named, so that a day comes out differently.
    /// </summary>
    public IReadOnlyList<string> Tried { get; init; } = [];

    /// <summary>Missed favourites may return, in dry hours.</summary>
    public bool Returns { get; init; }
}
