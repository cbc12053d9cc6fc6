using BotPlanner.Planning.Cities;
using BotPlanner.Planning.Geometry;
using BotPlanner.Worker.Weather;
using NodaTime;
using NodaTime.TimeZones;

namespace BotPlanner.Worker.Downloads;

/// <summary>The time zone of a point: from the map's boundaries, from the weather service, or else from our own grid.</summary>
internal sealed class Zones(Overpass overpass, WeatherSettings weather)
{
    private const int MostGuesses = 4;

    /// <summary>A state such as Gibraltar is smaller than a cell of the grid, so a main city this close comes first.</summary>
    private const int SmallStateMetres = 4000;

    /// <summary>For each service. Overpass may be busy with another chat's city, and the grid is nearly as good.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(10);

    public static bool IsKnown(string? id) =>
        id is not null && DateTimeZoneProviders.Tzdb.GetZoneOrNull(id) is not null;

    /// <summary>One, except near a border or at sea. Each has another clock or currency, and the likeliest is first.</summary>
    /// <param name="country">Its ISO code, where that is known.</param>
    public static List<string> Guesses(GeoPoint point, string? country)
    {
        double MetresTo(TzdbZoneLocation city) => point.MetresTo(new(city.Latitude, city.Longitude));
        var cities = InCountry(country).OrderBy(MetresTo).ToList();
        var around = cities
            .TakeWhile(city => MetresTo(city) <= SmallStateMetres)
            .Select(city => city.ZoneId)
            .Concat(ZoneGrid.Around(point).Where(zone => cities.Exists(city => city.ZoneId == zone)))
            .ToList();
        return [.. Unlike(around.Count > 0 ? around : cities.Select(city => city.ZoneId)).Take(MostGuesses)];
    }

    /// <param name="asksMap">Overpass may be asked.</param>
    /// <returns>One where it is known, and else the guesses, the likeliest first.</returns>
    public async Task<List<string>> AtAsync(GeoPoint point, string? country, bool asksMap, CancellationToken cancel)
    {
        var guesses = Guesses(point, country);
        if (Unlike(InCountry(country).Select(city => city.ZoneId)).Take(2).Count() == 1)
        {
            return guesses;
        }

        var known = (asksMap ? await TryAsync(token => overpass.ZoneAtAsync(point, token), cancel) : null)
            ?? await TryAsync(token => FromWeatherAsync(point, token), cancel);
        return known is null ? guesses : [known];
    }

    private static List<TzdbZoneLocation> InCountry(string? country)
    {
        var all = TzdbDateTimeZoneSource.Default.ZoneLocations ?? [];
        return all.Where(city => city.CountryCode == country).ToList() is [_, ..] own ? own : [.. all];
    }

    private static IEnumerable<string> Unlike(IEnumerable<string> zones)
    {
        var winter = Instant.FromUtc(2027, 1, 1, 0, 0);
        var summer = winter + Duration.FromDays(182);
        return zones
            .Select(zone => DateTimeZoneProviders.Tzdb[zone])
            .DistinctBy(zone => (zone.GetUtcOffset(winter), zone.GetUtcOffset(summer), Countries.CurrencyOf(zone)))
            .Select(zone => zone.Id);
    }

    private static async Task<string?> TryAsync(Func<CancellationToken, Task<string?>> ask, CancellationToken cancel)
    {
        using var deadline = CancellationTokenSource.CreateLinkedTokenSource(cancel);
        deadline.CancelAfter(Patience);
        try
        {
            return await ask(deadline.Token) is var zone && IsKnown(zone) ? zone : null;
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
        var answer = await http.GetAsync(
            weather.BaseUrl ?? OpenMeteo.Home,
            $"/v1/forecast?latitude={point.Lat:0.##}&longitude={point.Lon:0.##}&timezone=auto&forecast_days=1",
            cancel
        );
        return answer.Get("timezone").Text();
    }
}
