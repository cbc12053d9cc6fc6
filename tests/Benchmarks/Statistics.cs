namespace BotPlanner.Benchmarks;

internal static class Statistics
{
    /// <summary>By nearest rank.</summary>
    public static double Percentile(this IReadOnlyCollection<double> values, int percent) =>
        values.Order().ElementAt((int)Math.Ceiling(percent / 100.0 * values.Count) - 1);
}
