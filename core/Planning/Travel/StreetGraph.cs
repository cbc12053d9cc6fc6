using BotPlanner.Planning.Geometry;

namespace BotPlanner.Planning.Travel;

/// <summary>Where a place meets the streets.</summary>
/// <param name="Network">The same for two entrances that some walk joins.</param>
internal readonly record struct Entrance(int Vertex, int Network, double Metres);

/// <summary>Streets as a graph, for shortest walks.</summary>
internal sealed class StreetGraph
{
    private const double LongestEdgeMetres = 30;
    private const double FurthestEntranceMetres = 200;
    private const double CellDegrees = 0.002;

    /// <summary>Stairs take this many times as long as their length on the level.</summary>
    private const float StairsEffort = 2;

    /// <summary>A smaller network is a courtyard or a scrap that the extract cut off.</summary>
    private const int LeastNetwork = 300;

    private readonly List<GeoPoint> points = [];
    private readonly List<int> firstEdge = [];
    private readonly List<(int To, float Metres, int Next)> edges = [];
    private readonly int[] networkOf;
    private readonly ILookup<(int, int), int> cells;

    public StreetGraph(IEnumerable<Street> streets)
    {
        Dictionary<GeoPoint, int> known = [];
        HashSet<int> onGround = [];
        foreach (var street in streets)
        {
            int[] vertices =
            [
                .. Dense(street.Line)
                    .Select(point => known.TryGetValue(point, out var vertex) ? vertex : known[point] = Add(point)),
            ];
            onGround.UnionWith(street.OffGround ? [] : vertices);
            foreach (var (one, other) in vertices.Zip(vertices.Skip(1)))
            {
                var metres =
                    (float)points[one].MetresTo(points[other]) * (street.Kind == StreetKind.Steps ? StairsEffort : 1);
                Join(one, other, metres);
                Join(other, one, metres);
            }
        }

        networkOf = Networks();
        var sizes = networkOf.CountBy(network => network).ToDictionary();
        var least = Math.Min(LeastNetwork, sizes.Values.DefaultIfEmpty().Max() / 4);
        cells = onGround
            .Where(vertex => sizes[networkOf[vertex]] >= least)
            .Order()
            .ToLookup(vertex => Cell(points[vertex]));
    }

    public int Size => points.Count;

    /// <returns>Null for a point that no street comes near.</returns>
    public Entrance? EntranceTo(GeoPoint point)
    {
        var (row, column) = Cell(point);
        var reach = (int)Math.Ceiling(1 / Math.Max(0.1, Math.Cos(double.DegreesToRadians(point.Lat))));
        var near =
            from north in Enumerable.Range(row - 1, 3)
            from east in Enumerable.Range(column - reach, (2 * reach) + 1)
            from vertex in cells[(north, east)]
            select (Entrance?)new Entrance(vertex, networkOf[vertex], points[vertex].MetresTo(point));
        return near.Where(entrance => entrance?.Metres <= FurthestEntranceMetres).MinBy(entrance => entrance?.Metres);
    }

    /// <summary>
    /// Dijkstra's algorithm. Gives each vertex within the limit once, the nearest first, with the one that it is
    /// reached from.
    /// </summary>
    /// <param name="best">Scratch space of the graph's size, all infinite; it is left so.</param>
    public IEnumerable<(int Vertex, float Metres, int Previous)> Spread(int start, float limit, float[] best)
    {
        var queue = new PriorityQueue<(int Vertex, int Previous), float>([((start, -1), 0)]);
        var touched = new List<int> { start };
        best[start] = 0;
        try
        {
            while (queue.TryDequeue(out var step, out var metres))
            {
                if (metres > best[step.Vertex])
                {
                    continue;
                }

                yield return (step.Vertex, metres, step.Previous);
                for (var edge = firstEdge[step.Vertex]; edge >= 0; edge = edges[edge].Next)
                {
                    var to = edges[edge].To;
                    var further = metres + edges[edge].Metres;
                    if (further < best[to] && further <= limit)
                    {
                        best[to] = further;
                        touched.Add(to);
                        queue.Enqueue((to, step.Vertex), further);
                    }
                }
            }
        }
        finally
        {
            touched.ForEach(vertex => best[vertex] = float.PositiveInfinity);
        }
    }

    public float[] Scratch() => [.. Enumerable.Repeat(float.PositiveInfinity, Size)];

    /// <returns>Null where the streets do not join the two within a walk.</returns>
    public IReadOnlyList<GeoPoint>? Route(GeoPoint start, GeoPoint end)
    {
        if (EntranceTo(start) is not { } first || EntranceTo(end) is not { } last)
        {
            return null;
        }

        Dictionary<int, int> previous = [];
        foreach (
            var (vertex, _, before) in Spread(last.Vertex, WalkTable.FurthestMetres, Scratch())
                .TakeWhile(_ => !previous.ContainsKey(first.Vertex))
        )
        {
            previous[vertex] = before;
        }

        List<GeoPoint> route = [start];
        for (var vertex = first.Vertex; previous.TryGetValue(vertex, out var next); vertex = next)
        {
            route.Add(points[vertex]);
        }

        return route.Count > 1 ? [.. route, end] : null;
    }

    private static (int, int) Cell(GeoPoint point) =>
        ((int)Math.Floor(point.Lat / CellDegrees), (int)Math.Floor(point.Lon / CellDegrees));

    // With short edges, the nearest vertex is as good as the nearest point of a street.
    private static IEnumerable<GeoPoint> Dense(GeoPoint[] line) =>
        line.Zip(line.Skip(1))
            .SelectMany(edge =>
                Math.Clamp((int)Math.Ceiling(edge.First.MetresTo(edge.Second) / LongestEdgeMetres), 1, 200) is var parts
                    ? Enumerable
                        .Range(0, parts)
                        .Select(part => new GeoPoint(
                            edge.First.Lat + ((edge.Second.Lat - edge.First.Lat) * part / parts),
                            edge.First.Lon + ((edge.Second.Lon - edge.First.Lon) * part / parts)
                        ))
                    : []
            )
            .Append(line[^1]);

    private int Add(GeoPoint point)
    {
        points.Add(point);
        firstEdge.Add(-1);
        return points.Count - 1;
    }

    private void Join(int start, int end, float metres)
    {
        edges.Add((end, metres, firstEdge[start]));
        firstEdge[start] = edges.Count - 1;
    }

    private int[] Networks()
    {
        var networks = new int[Size];
        var scratch = Scratch();
        for (var start = 0; start < Size; start++)
        {
            foreach (var (vertex, _, _) in networks[start] == 0 ? Spread(start, float.MaxValue, scratch) : [])
            {
                networks[vertex] = start + 1;
            }
        }

        return networks;
    }
}
