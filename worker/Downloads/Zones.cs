using BotPlanner.Planning.Geometry;
using BotPlanner.Worker.Weather;
using NodaTime;
using NodaTime.TimeZones;

namespace BotPlanner.Worker.Downloads;

/// <summary>The time zone of a point: from the map's boundaries, from the weather service, or else a guess.</summary>
internal sealed class Zones(Overpass overpass, WeatherSettings weather)
{
    /// <summary>A large country's main city can be farther off than four of its neighbours'.</summary>
    private const int MostGuesses = 7;

    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(5);

    public static bool IsKnown(string? id) =>
        id is not null && DateTimeZoneProviders.Tzdb.GetZoneOrNull(id) is not null;

    /// <summary>The zones whose main cities are nearest, each with another clock.</summary>
    /// <param name="country">Its ISO code, where that is known.</param>
    public static List<string> Guesses(GeoPoint point, string? country)
    {
        var all = TzdbDateTimeZoneSource.Default.ZoneLocations ?? [];
        var year = Instant.FromUtc(2027, 1, 1, 0, 0);
        return
        [
            .. all.Where(zone => zone.CountryCode == country || all.All(other => other.CountryCode != country))
                .OrderBy(zone => point.MetresTo(new(zone.Latitude, zone.Longitude)))
                .Select(zone => DateTimeZoneProviders.Tzdb[zone.ZoneId])
                .DistinctBy(zone => (zone.GetUtcOffset(year), zone.GetUtcOffset(year + Duration.FromDays(182))))
                .Take(MostGuesses)
                .Select(zone => zone.Id),
        ];
    }

    /// <param name="asksMap">Overpass may be asked.</param>
    /// <returns>One where it is known, and else the guesses, the likeliest first.</returns>
    public async Task<List<string>> AtAsync(GeoPoint point, string? country, bool asksMap, CancellationToken cancel)
    {
        var guesses = Guesses(point, country);
        if (guesses.Count == 1)
        {
            return guesses;
        }

        var known = (asksMap ? await TryAsync(() => overpass.ZoneAtAsync(point, cancel), cancel) : null)
            ?? await TryAsync(() => FromWeatherAsync(point, cancel), cancel);
        return known is null ? guesses : [known];
    }

    private static async Task<string?> TryAsync(Func<Task<string?>> ask, CancellationToken cancel)
    {
        try
        {
            return await ask() is var zone && IsKnown(zone) ? zone : null;
        }
        catch (Exception fault)
            when (fault is MapServiceException or HttpRequestException or OperationCanceledException
                && !cancel.IsCancellationRequested
            )
        {
            return null;
        }
    }

    // OpenWeather names a zone only in calls that are billed.
    private async Task<string?> FromWeatherAsync(GeoPoint point, CancellationToken cancel)
    {
        if (weather is not { Provider: WeatherProvider.OpenMeteo, Fixed: null })
        {
            return null;
        }

        using var http = new WeatherHttp();
        using var deadline = CancellationTokenSource.CreateLinkedTokenSource(cancel);
        deadline.CancelAfter(Patience);
        var answer = await http.GetAsync(
            weather.BaseUrl ?? OpenMeteo.Home,
            $"/v1/forecast?latitude={point.Lat:0.##}&longitude={point.Lon:0.##}&timezone=auto&forecast_days=1",
            deadline.Token
        );
        return answer.Get("timezone").Text();
    }
}
