using BotPlanner.Planning.Geometry;
using NodaTime;
using NodaTime.TimeZones;

namespace BotPlanner.Worker.Import.Options;

/// <summary>The ground that can count as one city, around the middle of some points.</summary>
internal sealed class Extent
{
    public const int MostKilometres = 80;

    /// <summary>More places than this beyond the city are another city, not slips.</summary>
    public const double MostStrayShare = 0.2;
    private const int Sampled = 300;
    private const double ZoneMetres = 1_500_000;

    /// <summary>The middle is one of the points, as an average of two cities would lie in neither.</summary>
    public Extent(IEnumerable<GeoPoint> points)
    {
        GeoPoint[] all = [.. points];
        var sample = all.Where((_, index) => index % ((all.Length / Sampled) + 1) == 0).ToList();
        Middle = sample.MinBy(point => sample.Sum(other => Math.Min(point.MetresTo(other), 2000.0 * MostKilometres)));
    }

    public GeoPoint Middle { get; }

    public static GeoPoint Swapped(GeoPoint point) => new(point.Lon, point.Lat);

    public static TzdbZoneLocation? LocationOf(DateTimeZone zone) =>
        TzdbDateTimeZoneSource.Default.ZoneLocations?.FirstOrDefault(location =>
            location.ZoneId == zone.Id
            || (
                TzdbDateTimeZoneSource.Default.CanonicalIdMap.TryGetValue(zone.Id, out var canonical)
                && location.ZoneId == canonical
            )
        );

    public int Kilometres(GeoPoint point) => (int)(Middle.MetresTo(point) / 1000);

    public bool Holds(GeoPoint point) => point.IsOnEarth && Kilometres(point) <= MostKilometres;

    public bool LooksSwapped(DateTimeZone zone) =>
        Swapped(Middle) is { IsOnEarth: true } swapped
        && LocationOf(zone) is { } location
        && new GeoPoint(location.Latitude, location.Longitude) is var capital
        && swapped.MetresTo(capital) < ZoneMetres
        && Middle.MetresTo(capital) > Math.Max(ZoneMetres / 2, 3 * swapped.MetresTo(capital));

    /// <summary>The zone's clock is over three and a half hours from the sun's there.</summary>
    public bool LiesOutside(DateTimeZone zone) =>
        Math.Abs(
            Math.IEEERemainder(
                (zone.GetZoneInterval(Instant.FromUtc(2026, 1, 1, 0, 0)).StandardOffset.Seconds / 3600.0)
                    - (Middle.Lon / 15),
                24
            )
        ) > 3.5;
}
