using System.Net;
using System.Text.Json;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Weather;
using BotPlanner.Storage.Weather;
using NodaTime;

namespace BotPlanner.Worker.Weather;

/// <summary>OpenWeatherMap, through the best product that the key allows: One Call 4.0, 3.0, or the free 2.5.</summary>
/// <param name="account">Null where no database runs, so that nothing is remembered or counted.</param>
internal sealed class OpenWeather(WeatherHttp http, WeatherSettings settings, WeatherAccount? account, WeatherScope scope) : IWeatherSource
{
    private const string OneCall4 = "4.0";
    private const string OneCall3 = "3.0";
    private const string Free = "2.5";

    // Each page is billed: three of 20 hours cover the 48 that exist, and two of 10 days the 16 that we trust.
    private const int HourlyPages = 3;
    private const int DailyPages = 2;
    private const int MostAlerts = 8;

    public async Task<Forecast> FetchAsync(City city, CancellationToken cancel)
    {
        var point = city.DefaultStart.Point;
        var remembered = account is null ? null : await account.ProductAsync(settings.ApiKey!, cancel);
        foreach (var product in new[] { OneCall4, OneCall3, Free }.OrderByDescending(product => product == remembered))
        {
            try
            {
                var forecast = product switch
                {
                    OneCall4 => await OneCall4Async(point, cancel),
                    OneCall3 => OpenWeatherFormat.OneCall3(await BilledAsync(Path("3.0/onecall", point) + "&exclude=minutely", cancel)),
                    _ => await FreeAsync(point, cancel),
                };
                if (product != remembered && account is not null)
                {
                    await account.RememberAsync(settings.ApiKey!, product, cancel);
                }

                return forecast;
            }
            catch (HttpRequestException refusal)
                when (refusal.StatusCode is HttpStatusCode.Unauthorized or HttpStatusCode.Forbidden or HttpStatusCode.NotFound)
            {
                // Not subscribed to this one.
            }
            catch (HttpRequestException refusal) when (refusal.StatusCode == HttpStatusCode.TooManyRequests && product != Free)
            {
                return await FreeAsync(point, cancel);
            }
        }

        throw new HttpRequestException("OpenWeatherMap refuses Weather__ApiKey. A new key can take two hours to work.");
    }

    private static string Path(string endpoint, GeoPoint point) =>
        FormattableString.Invariant($"/data/{endpoint}?lat={point.Lat:0.####}&lon={point.Lon:0.####}&units=metric");

    private async Task<Forecast> FreeAsync(GeoPoint point, CancellationToken cancel) =>
        OpenWeatherFormat.Free(
            await GetAsync(Path("2.5/weather", point), cancel),
            scope == WeatherScope.Forecast ? await GetAsync(Path("2.5/forecast", point), cancel) : default
        );

    private async Task<Forecast> OneCall4Async(GeoPoint point, CancellationToken cancel)
    {
        var current = await BilledAsync(Path("4.0/onecall/current", point), cancel);
        var timelines =
            scope != WeatherScope.Forecast
                ?
                [
                    [],
                    [],
                ]
                : await Task.WhenAll(
                    PagesAsync(Path("4.0/onecall/timeline/1h", point), HourlyPages, cancel),
                    PagesAsync(Path("4.0/onecall/timeline/1day", point), DailyPages, cancel)
                );
        var mentions = OpenWeatherFormat
            .Records([current, .. timelines[0], .. timelines[1]])
            .SelectMany(record => record.Get("alerts").Items().Select(id => (Id: id.Text(), At: record.Get("dt").UnixTime())))
            .Where(mention => mention is { Id: not null, At: not null })
            .GroupBy(mention => mention.Id!, mention => mention.At!.Value);
        var alerts = await Task.WhenAll(
            mentions.Take(MostAlerts).Select(mention => AlertAsync(mention.Key, mention.Min(), mention.Max(), cancel))
        );
        return OpenWeatherFormat.OneCall4(current, timelines[0], timelines[1], alerts);
    }

    private async Task<Alert> AlertAsync(string id, Instant first, Instant last, CancellationToken cancel)
    {
        // An alert whose text cannot be had is still an alert.
        var unread = new Alert("official warning", "Weather alert", first, last + Duration.FromHours(1), AlertLevel.Indoors);
        try
        {
            return OpenWeatherAlert.Read(await BilledAsync($"/data/4.0/onecall/alert/{Uri.EscapeDataString(id)}", cancel)) ?? unread;
        }
        catch (HttpRequestException)
        {
            return unread;
        }
    }

    private async Task<List<JsonElement>> PagesAsync(string path, int most, CancellationToken cancel)
    {
        List<JsonElement> pages = [await BilledAsync(path, cancel)];

        // Only the link's path is followed, so that the key goes to no host but the configured one.
        while (pages.Count < most && Uri.TryCreate(pages[^1].Get("next").Text(), UriKind.Absolute, out var next))
        {
            var query = next.Query.TrimStart('?').Split('&').Where(pair => pair.Split('=')[0] is not ("appid" or "units" or ""));
            pages.Add(await BilledAsync($"{next.AbsolutePath}?{string.Join('&', query.Append("units=metric"))}", cancel));
        }

        return pages;
    }

    private async Task<JsonElement> BilledAsync(string path, CancellationToken cancel) =>
        account is null || await account.TrySpendCallAsync(settings.MaxCallsPerDay, scope, cancel)
            ? await GetAsync(path, cancel)
            : throw new HttpRequestException("Weather__MaxCallsPerDay is used up.", null, HttpStatusCode.TooManyRequests);

    private Task<JsonElement> GetAsync(string path, CancellationToken cancel) =>
        http.GetAsync(
            settings.BaseUrl ?? new("https://api.openweathermap.org"),
            $"{path}{(path.Contains('?', StringComparison.Ordinal) ? '&' : '?')}appid={Uri.EscapeDataString(settings.ApiKey!)}",
            cancel
        );
}
