using BotPlanner.Planning.Geometry;
using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Polygonize;

namespace BotPlanner.Worker.Import.Osm;

/// <summary>A node, way or relation, whichever format it came in.</summary>
/// <param name="Id">Such as <c>way/123</c>.</param>
/// <param name="Parts">Points and lines. A way that the extract cuts comes in pieces.</param>
internal sealed record Feature(string Id, IReadOnlyDictionary<string, string> Tags, IReadOnlyList<GeoPoint[]> Parts)
{
    private (Geometry? Shape, bool IsKnown) area;

    /// <summary>It was kept for what it says of getting about, and is no place.</summary>
    public bool IsScenery { get; init; }

    public string? this[string key] => Tags.GetValueOrDefault(key);

    /// <summary>What its closed outlines enclose; null where it has none.</summary>
    public Geometry? Area => (area.IsKnown ? area : area = (Enclosed(), true)).Shape;

    /// <summary>0 where it has no outline.</summary>
    public double SquareMetres =>
        Area is { } shape ? shape.Area * GeoPoint.MetresADegree * Parts[0][0].MetresADegreeEast : 0;

    /// <summary>A point that lies on it or in it.</summary>
    public GeoPoint Point
    {
        get
        {
            if (Area?.InteriorPoint is { IsEmpty: false } inside)
            {
                return new(Math.Round(inside.Y, 7), Math.Round(inside.X, 7));
            }

            if (Parts.MaxBy(part => part.Length) is { } line)
            {
                return line[line.Length / 2];
            }

            return default;
        }
    }

    public static Coordinate At(GeoPoint point) => new(point.Lon, point.Lat);

    public static LineString LineOf(GeoPoint[] part) => new([.. part.Select(At)]);

    public static GeoPoint[] PointsOf(LineString line) =>
        [.. line.Coordinates.Select(corner => new GeoPoint(Math.Round(corner.Y, 7), Math.Round(corner.X, 7)))];

    public bool Has(string key, params ReadOnlySpan<string> values) =>
        this[key] is { } value && (values.Length == 0 ? value != "no" : values.Contains(value));

    public bool Contains(GeoPoint point) =>
        Area is { } shape && shape.EnvelopeInternal.Contains(At(point)) && shape.Intersects(new Point(At(point)));

    private Geometry? Enclosed()
    {
        var polygonizer = new Polygonizer(extractOnlyPolygonal: true);
        polygonizer.Add([.. Parts.Where(part => part.Length > 1).Select(LineOf)]);
        try
        {
            return polygonizer.GetGeometry() is { IsEmpty: false } shape && shape.IsValid
                ? GeometryFactory.Default.BuildGeometry(
                    Enumerable.Range(0, shape.NumGeometries).Select(shape.GetGeometryN)
                )
                : null;
        }
        catch (Exception fault)
            when (fault is TopologyException or NetTopologySuite.Utilities.AssertionFailedException or ArgumentException
            )
        {
            // Outlines that cross themselves enclose nothing that can be trusted.
            return null;
        }
    }
}
