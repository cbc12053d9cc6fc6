using BotPlanner.Planning.Geometry;
using BotPlanner.Planning.Time;
using NodaTime;

namespace BotPlanner.Planning.Weather;

internal static class Daylight
{
    /// <summary>
    /// Sunrise to sunset, to within a few minutes, by the usual approximations of the sun's declination and the
    /// equation of time.
    /// </summary>
    public static TimeRange On(LocalDate date, GeoPoint point, DateTimeZone zone)
    {
        var season = 2 * Math.PI * (date.DayOfYear - 81) / 365;
        var declination = Math.Asin(Math.Sin(double.DegreesToRadians(23.44)) * Math.Sin(season));
        var sunAhead = (9.87 * Math.Sin(2 * season)) - (7.53 * Math.Cos(season)) - (1.5 * Math.Sin(season));
        var latitude = double.DegreesToRadians(point.Lat);

        // The sun's upper edge, lifted by refraction, touches the horizon when its centre is 0.833° below.
        var cosine =
            (Math.Sin(double.DegreesToRadians(-0.833)) - (Math.Sin(latitude) * Math.Sin(declination)))
            / (Math.Cos(latitude) * Math.Cos(declination));
        var halfDay = 4 * double.RadiansToDegrees(Math.Acos(Math.Clamp(cosine, -1, 1)));
        var offset = zone.GetUtcOffset(ClockTime.InstantOf(date, ClockTime.Day / 2, zone)).Seconds / 60.0;
        var noon = ((ClockTime.Day * 1.5) - (4 * point.Lon) - sunAhead + offset) % ClockTime.Day;
        return new((int)Math.Round(noon - halfDay), (int)Math.Round(noon + halfDay));
    }
}
