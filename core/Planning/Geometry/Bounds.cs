namespace BotPlanner.Planning.Geometry;

/// <summary>A box of latitudes and longitudes.</summary>
internal readonly record struct Bounds(double South, double West, double North, double East)
{
    public static Bounds Of(IEnumerable<GeoPoint> points)
    {
        var box = new Bounds(90, 180, -90, -180);
        foreach (var (lat, lon) in points)
        {
            box = new(
                Math.Min(box.South, lat),
                Math.Min(box.West, lon),
                Math.Max(box.North, lat),
                Math.Max(box.East, lon)
            );
        }

        return box;
    }

    public static Bounds Around(GeoPoint point, double metres) =>
        new Bounds(point.Lat, point.Lon, point.Lat, point.Lon).Widened(metres);

    public Bounds Widened(double metres)
    {
        var north = metres / GeoPoint.MetresADegree;
        var east = metres / new GeoPoint(Math.Max(Math.Abs(South), Math.Abs(North)), 0).MetresADegreeEast;
        return new(South - north, West - east, North + north, East + east);
    }

    public bool Contains(GeoPoint point) =>
        South <= point.Lat && point.Lat <= North && West <= point.Lon && point.Lon <= East;

    public bool Overlaps(Bounds other) =>
        South <= other.North && other.South <= North && West <= other.East && other.West <= East;
}
