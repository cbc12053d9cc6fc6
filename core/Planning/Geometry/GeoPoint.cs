namespace BotPlanner.Planning.Geometry;

/// <summary>WGS-84 degrees.</summary>
internal readonly record struct GeoPoint(double Lat, double Lon)
{
    public const double MetresADegree = EarthRadiusMetres * Math.PI / 180;

    private const double EarthRadiusMetres = 6_371_000;

    public bool IsOnEarth => Math.Abs(Lat) <= 90 && Math.Abs(Lon) <= 180;

    /// <summary>Never zero, so that it can be divided by at the poles.</summary>
    internal double MetresADegreeEast => MetresADegree * Math.Max(0.01, Math.Cos(double.DegreesToRadians(Lat)));

    public GeoPoint Towards(GeoPoint other, double share) =>
        new(Lat + ((other.Lat - Lat) * share), Wrapped(Lon + (DegreesEastTo(other) * share)));

    /// <summary>The short way round, which may cross the antimeridian.</summary>
    public double DegreesEastTo(GeoPoint other) => Wrapped(other.Lon - Lon);

    /// <summary>The great-circle distance, by the haversine formula.</summary>
    public double MetresTo(GeoPoint other)
    {
        var north = Math.Sin(double.DegreesToRadians(other.Lat - Lat) / 2);
        var east = Math.Sin(double.DegreesToRadians(other.Lon - Lon) / 2);
        var half =
            (north * north)
            + (Math.Cos(double.DegreesToRadians(Lat)) * Math.Cos(double.DegreesToRadians(other.Lat)) * east * east);
        return 2 * EarthRadiusMetres * Math.Asin(Math.Sqrt(Math.Min(half, 1)));
    }

    private static double Wrapped(double degrees) =>
        Math.Abs(degrees) <= 180 ? degrees : Math.IEEERemainder(degrees, 360);
}
