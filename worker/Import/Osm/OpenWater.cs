using BotPlanner.Planning.Places;
using BotPlanner.Planning.Streets;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Prepared;
using NetTopologySuite.Operation.Linemerge;
using NetTopologySuite.Operation.OverlayNG;
using NetTopologySuite.Operation.Polygonize;

namespace BotPlanner.Worker.Import.Osm;

/// <summary>
/// The sea, and rivers whose banks the extract has cut. Their shores are open lines, so they are closed along the map's
/// edge, and whichever side has next to no streets is the water.
/// </summary>
internal static class OpenWater
{
    private const double MarginDegrees = 0.015;
    private const double BeyondDegrees = 0.2;
    private const double MostStreetDensity = 0.05;
    private const int MostSampled = 20_000;

    public static IEnumerable<Geometry> Between(
        IReadOnlyList<Feature> shores,
        IReadOnlyList<Street> streets,
        IReadOnlyList<Place> places
    )
    {
        var merger = new LineMerger();
        merger.Add(
            shores
                .SelectMany(feature => feature.Parts)
                .Where(part => part.Length > 1)
                .DistinctBy(part => (part[0], part[^1], part.Length))
                .Select(Feature.LineOf)
        );
        var bounds = new Envelope(places.Select(place => Feature.At(place.Point)));
        bounds.ExpandBy(MarginDegrees);
        var frame = (Polygon)GeometryFactory.Default.ToGeometry(bounds);
        var lines = merger.GetMergedLineStrings().OfType<LineString>().Select(line => Extended(line, bounds)).ToList();
        if (lines.Count == 0)
        {
            return [];
        }

        var polygonizer = new Polygonizer();
        polygonizer.Add(OverlayNGRobust.Union([.. lines, frame.ExteriorRing]));
        var faces = polygonizer.GetPolygons().Where(face => bounds.Contains(face.InteriorPoint.Coordinate)).ToList();
        var ground = streets
            .Where(street => street is { OffGround: false, Kind: StreetKind.Street or StreetKind.Road })
            .SelectMany(street => street.Line)
            .ToList();
        var sample = ground
            .Where((_, index) => index % ((ground.Count / MostSampled) + 1) == 0)
            .Select(point => new Point(Feature.At(point)))
            .ToList();
        var counts = faces.ConvertAll(face => sample.Count(PreparedGeometryFactory.Prepare(face).Contains));
        var land = faces.Zip(counts).Where(face => face.Second > 0).MaxBy(face => face.Second);

        // A ring that stands free is an island, even if nobody lives on it.
        return land.First is null
            ? []
            : faces
                .Zip(counts)
                .Where(face =>
                    face.Second / face.First.Area < MostStreetDensity * land.Second / land.First.Area
                    && face.First.Boundary.Intersects(frame.ExteriorRing)
                )
                .Select(face => Stretched(face.First, bounds));
    }

    // A wide view sees past the frame, where the sea must not turn into land.
    private static Geometry Stretched(Geometry water, Envelope frame)
    {
        static double Out(double at, double least, double most) =>
            at + (at >= most - 1e-7 ? BeyondDegrees : 0) - (at <= least + 1e-7 ? BeyondDegrees : 0);
        water = water.Copy();
        foreach (var corner in water.Coordinates.Distinct<Coordinate>(ReferenceEqualityComparer.Instance))
        {
            corner.X = Out(corner.X, frame.MinX, frame.MaxX);
            corner.Y = Out(corner.Y, frame.MinY, frame.MaxY);
        }

        return water;
    }

    private static LineString Extended(LineString line, Envelope bounds)
    {
        Coordinate[] Exit(Coordinate end) =>
            line.IsClosed || !bounds.Contains(end)
                ? []
                :
                [
                    new Coordinate[]
                    {
                        new(bounds.MinX - 1e-6, end.Y),
                        new(bounds.MaxX + 1e-6, end.Y),
                        new(end.X, bounds.MinY - 1e-6),
                        new(end.X, bounds.MaxY + 1e-6),
                    }.MinBy(end.Distance)!,
                ];
        return new([.. Exit(line.Coordinates[0]), .. line.Coordinates, .. Exit(line.Coordinates[^1])]);
    }
}
