using BotPlanner.Planning.Geometry;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Streets;
using NetTopologySuite.Geometries;
using NetTopologySuite.Index.Strtree;

namespace BotPlanner.Worker.Import.Osm;

/// <summary>The large buildings that hold a place, with their public doors.</summary>
internal static class MapBuildings
{
    /// <summary>The diagonal of a square of the least area.</summary>
    public const double LeastMetresAcross = 100;

    private const double LeastSquareMetres = 5000;

    /// <summary>About three metres.</summary>
    private const double OnWallDegrees = 0.00003;

    /// <param name="isWide">Asked only of a building without a name: whether it may be large enough.</param>
    public static bool Needs(IReadOnlyDictionary<string, string> tags, Func<bool> isWide) =>
        tags.ContainsKey("entrance") || (tags.ContainsKey("building") && (tags.ContainsKey("name") || isWide()));

    public static List<Building> Of(IReadOnlyList<Feature> features, IReadOnlyList<Place> places)
    {
        var doors = Index(features.Where(IsPublicDoor).Select(door => door.Point));
        var inside = Index(places.Select(place => place.Point));
        return
        [
            .. from feature in features
            where
                feature.Has("building")
                && !feature.Has("building", "roof")
                && feature.Parts.Any(part => part.Length > 3)
            where
                Bounds.Of(feature.Parts.SelectMany(part => part)) is var box
                && inside.Query(new(box.West, box.East, box.South, box.North)).Count > 0
            let area = feature.Area
            where area is not null
            from shape in Enumerable.Range(0, area.NumGeometries).Select(area.GetGeometryN).OfType<Polygon>()
            let outline = Feature.PointsOf(shape.ExteriorRing)
            where shape.Area * GeoPoint.MetresADegree * outline[0].MetresADegreeEast >= LeastSquareMetres
            orderby shape.Area descending
            select new Building(
                outline,
                [
                    .. doors
                        .Query(shape.EnvelopeInternal)
                        .Where(door => shape.ExteriorRing.IsWithinDistance(new Point(Feature.At(door)), OnWallDegrees))
                        .OrderBy(door => (door.Lat, door.Lon)),
                ]
            ) into building
            where places.Any(place => building.Contains(place.Point))
            select building,
        ];
    }

    private static bool IsPublicDoor(Feature feature) =>
        feature.Has("entrance", "main", "yes", "secondary", "entrance")
        && !feature.Has("access", "no", "private")
        && feature.Parts is [[_]];

    private static STRtree<GeoPoint> Index(IEnumerable<GeoPoint> points)
    {
        var index = new STRtree<GeoPoint>();
        foreach (var point in points)
        {
            index.Insert(new(Feature.At(point)), point);
        }

        return index;
    }
}
