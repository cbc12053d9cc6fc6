using BotPlanner.Planning.Weather;

namespace BotPlanner.Planning.Places;

/// <summary>The paper's section 4.1, for one city's sights.</summary>
internal sealed class SightScores(IReadOnlyList<Place> sights)
{
    private const double PreferenceBonus = 0.15;

    private readonly int mostReviews = sights.Max(sight => sight.Reviews) ?? 0;
    private readonly Dictionary<string, int> indoorSightsByArea = sights
        .Where(sight => sight.Indoor)
        .CountBy(sight => sight.Area)
        .ToDictionary();

    /// <summary>The three strategies, not yet clipped to 1.</summary>
    /// <param name="flexibility">From 0, no indoor sight in the same area, to 1, ten or more.</param>
    public static double Formula(
        double baseScore,
        bool indoor,
        bool interested,
        double flexibility,
        Condition condition
    )
    {
        var preference = interested ? PreferenceBonus : 0;
        var logBase = Math.Log10((baseScore * 10) + 1);
        var kept = 1 - condition.OutdoorPenalty;
        return baseScore
            * (indoor, condition) switch
            {
                (true, { IsExtreme: true }) => 1.1 * (1 + (0.5 * preference)),
                (false, { IsExtreme: true }) => kept * (1 + (0.3 * preference) + (0.18 * flexibility * logBase)),
                (true, _) or (_, Condition.Unknown) => 1 + preference,
                (false, Condition.Clear) => 1 + preference + (0.08 * logBase),
                _ => kept * (1 + preference + (0.12 * flexibility * logBase)),
            };
    }

    public double Base(Place sight)
    {
        var tier = sight.Popularity / 10.0;
        var reviews =
            sight.Reviews is { } count and >= 1 && mostReviews >= 2
                ? Math.Min(1, Math.Log10(count) / Math.Log10(mostReviews))
                : tier;
        return (0.8 * tier) + (0.2 * reviews);
    }

    public double Unclipped(Place sight, Condition condition, bool interested) =>
        Formula(
            Base(sight),
            sight.Indoor,
            interested,
            Math.Min(indoorSightsByArea.GetValueOrDefault(sight.Area) / 10.0, 1),
            condition
        );

    public double Clipped(Place sight, Condition condition, bool interested) =>
        Math.Min(1, Unclipped(sight, condition, interested));
}
