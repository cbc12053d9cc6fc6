using BotPlanner.Planning.Geometry;
using NetTopologySuite.Geometries;
using NetTopologySuite.Simplify;

namespace BotPlanner.Worker.Import.Gtfs;

/// <summary>The ways that vehicles take, and where on them each halt lies.</summary>
internal sealed class GtfsShapes
{
    /// <summary>About three metres.</summary>
    private const double ToleranceDegrees = 0.00003;

    /// <summary>A shape that passes further than this from a halt is not that trip's.</summary>
    private const double FurthestHaltMetres = 300;
    private const long MostComparisons = 4_000_000;

    private readonly Dictionary<string, GeoPoint[]> shapes;

    public GtfsShapes(GtfsArchive archive)
    {
        Dictionary<string, List<(int Sequence, GeoPoint Point)>> points = [];
        archive.Read("shapes.txt", ["shape_id", "shape_pt_lat", "shape_pt_lon", "shape_pt_sequence"], row =>
        {
            var id = row.Required("shape_id");
            (points.GetValueOrDefault(id) ?? (points[id] = [])).Add(
                (row.RequiredWhole("shape_pt_sequence"), row.Point("shape_pt_lat", "shape_pt_lon"))
            );
        });
        shapes = points
            .Where(shape => shape.Value.Count > 1)
            .ToDictionary(
                shape => shape.Key,
                shape => Simplified(shape.Value.OrderBy(one => one.Sequence).Select(one => one.Point))
            );
    }

    /// <returns>The path from the first halt to the last, and the place of each in it. Without a shape that fits, it runs straight.</returns>
    public (GeoPoint[] Path, int[] PathAt) Through(GeoPoint[] halts, string? id)
    {
        var straight = (halts, Enumerable.Range(0, halts.Length).ToArray());
        if (
            shapes.GetValueOrDefault(id ?? "") is not { Length: > 1 } shape
            || (long)shape.Length * halts.Length > MostComparisons
        )
        {
            return straight;
        }

        var plane = new Plane(halts[0]);
        GeoPoint Foot(int halt, int stretch) =>
            shape[stretch]
                .Towards(shape[stretch + 1], plane.ShareAlong(shape[stretch], shape[stretch + 1], halts[halt]));
        var stretches = InOrder(halts.Length, shape.Length - 1, (halt, stretch) =>
            plane.Metres(halts[halt], Foot(halt, stretch))
        );
        List<GeoPoint> path = [];
        var pathAt = new int[halts.Length];
        for (var halt = 0; halt < halts.Length; halt++)
        {
            path.AddRange(shape.AsSpan((stretches[Math.Max(0, halt - 1)] + 1)..(stretches[halt] + 1)));
            pathAt[halt] = path.Count;
            path.Add(Foot(halt, stretches[halt]));
        }

        return
            halts.Zip(pathAt).Count(pair => plane.Metres(pair.First, path[pair.Second]) > FurthestHaltMetres) * 10
            > halts.Length
            ? straight
            : ([.. path], pathAt);
    }

    private static GeoPoint[] Simplified(IEnumerable<GeoPoint> line) =>
        Array.ConvertAll(
            DouglasPeuckerLineSimplifier.Simplify(
                [.. line.Select(point => new Coordinate(point.Lon, point.Lat))],
                ToleranceDegrees
            ),
            corner => new GeoPoint(corner.Y, corner.X)
        );

    // The nearest stretch will not do, since a loop passes some halts twice. This is the closest match that keeps the order.
    private static int[] InOrder(int halts, int stretches, Func<int, int, double> metres)
    {
        var least = new double[stretches];
        var chosen = new int[halts * stretches];
        for (var halt = 0; halt < halts; halt++)
        {
            for (var stretch = 0; stretch < stretches; stretch++)
            {
                var at = (halt * stretches) + stretch;
                var here = least[stretch] + metres(halt, stretch);
                var isBest = stretch == 0 || here < least[stretch - 1];
                least[stretch] = isBest ? here : least[stretch - 1];
                chosen[at] = isBest ? stretch : chosen[at - 1];
            }
        }

        var match = new int[halts];
        for (int halt = halts - 1, last = stretches - 1; halt >= 0; halt--)
        {
            last = match[halt] = chosen[(halt * stretches) + last];
        }

        return match;
    }
}
