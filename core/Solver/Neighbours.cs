namespace BotPlanner.Solver;

internal static class Neighbours
{
    /// <summary>
    /// For each item all items, itself first, by how near they are in place and, less so, in their windows. A pause is
    /// near nothing: it goes with the strings around it.
    /// </summary>
    public static int[][] Of(Problem problem, double windowWeight)
    {
        var middles = new double[problem.Items.Length];
        foreach (var options in problem.Layout.Options.GroupBy(option => option.Item))
        {
            middles[options.Key] = (options.Min(one => one.Earliest) / 2.0) + (options.Max(one => one.Latest) / 2.0);
        }

        var distances = new double[middles.Length];
        int[] NearestTo(int item)
        {
            for (var other = 0; other < distances.Length; other++)
            {
                distances[other] = problem.Items[other].IsPause
                    ? double.MaxValue
                    : problem.Travel[(item * problem.Sites) + other]
                        + (windowWeight * Math.Abs(middles[item] - middles[other]));
            }

            distances[item] = -1;
            return [.. Enumerable.Range(0, distances.Length).OrderBy(other => distances[other])];
        }

        return [.. Enumerable.Range(0, middles.Length).Select(NearestTo)];
    }
}
