using BotPlanner.Planning.Geometry;

namespace BotPlanner.Planning.Paper;

/// <summary>
/// The paper's "theoretical minimum": the shortest way through all points, the first and last staying put.
/// </summary>
internal static class ShortestOrder
{
    private const int MostStopsSolvedExactly = 8;

    public static double Metres(GeoPoint[] path)
    {
        var distance = path.Select(from => path.Select(to => from.MetresTo(to)).ToArray()).ToArray();
        return path.Length - 2 is > 0 and <= MostStopsSolvedExactly ? HeldKarp(distance) : TwoOpt(distance);
    }

    private static double HeldKarp(double[][] distance)
    {
        var stops = distance.Length - 2;
        var all = (1 << stops) - 1;
        Span<double> shortest = stackalloc double[(all + 1) * stops];
        var total = double.MaxValue;
        for (var visited = 1; visited <= all; visited++)
        {
            for (var last = 0; last < stops; last++)
            {
                var before = visited & ~(1 << last);
                if (before == visited)
                {
                    continue;
                }

                var best = before == 0 ? distance[0][last + 1] : double.MaxValue;
                for (var previous = 0; previous < stops; previous++)
                {
                    if ((before & (1 << previous)) != 0)
                    {
                        best = Math.Min(best, shortest[(before * stops) + previous] + distance[previous + 1][last + 1]);
                    }
                }

                shortest[(visited * stops) + last] = best;
                total = visited == all ? Math.Min(total, best + distance[last + 1][^1]) : total;
            }
        }

        return total;
    }

    private static double TwoOpt(double[][] distance)
    {
        int[] order = [.. Enumerable.Range(0, distance.Length)];
        for (var improved = true; improved; )
        {
            improved = false;
            for (var first = 1; first < order.Length - 2; first++)
            {
                for (var last = first + 1; last < order.Length - 1; last++)
                {
                    var a = order[first - 1];
                    var b = order[first];
                    var c = order[last];
                    var d = order[last + 1];
                    if (distance[a][c] + distance[b][d] < distance[a][b] + distance[c][d] - 1e-6)
                    {
                        Array.Reverse(order, first, last - first + 1);
                        improved = true;
                    }
                }
            }
        }

        return order.Zip(order.Skip(1), (from, to) => distance[from][to]).Sum();
    }
}
