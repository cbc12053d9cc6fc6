namespace BotPlanner.Planning.Geometry;

/// <summary>The Earth taken as flat near a point: within a city as good as the great circle, and far quicker.</summary>
internal readonly struct Plane(GeoPoint near)
{
    private readonly double east = near.MetresADegreeEast;

    public double Metres(GeoPoint one, GeoPoint other)
    {
        var x = one.DegreesEastTo(other) * east;
        var y = (other.Lat - one.Lat) * GeoPoint.MetresADegree;
        return Math.Sqrt((x * x) + (y * y));
    }

    /// <summary>How far from start to end, from 0 to 1, the line between them comes closest to the point.</summary>
    public double ShareAlong(GeoPoint start, GeoPoint end, GeoPoint point)
    {
        var x = start.DegreesEastTo(end) * east;
        var y = (end.Lat - start.Lat) * GeoPoint.MetresADegree;
        var along = (start.DegreesEastTo(point) * east * x) + ((point.Lat - start.Lat) * GeoPoint.MetresADegree * y);
        return along <= 0 ? 0 : Math.Min(1, along / ((x * x) + (y * y)));
    }
}
