namespace BotPlanner.Planning.Geometry;

internal static class Ring
{
    /// <param name="ring">It ends where it starts.</param>
    public static bool Encloses(GeoPoint[] ring, GeoPoint point)
    {
        var isInside = false;
        for (var corner = 1; corner < ring.Length; corner++)
        {
            var one = ring[corner - 1];
            var other = ring[corner];
            isInside ^=
                (one.Lat > point.Lat) != (other.Lat > point.Lat)
                && point.Lon < one.Towards(other, (point.Lat - one.Lat) / (other.Lat - one.Lat)).Lon;
        }

        return isInside;
    }
}
