using System.Net;
using System.Text.Json;
using BotPlanner.Planning.Cities;
using BotPlanner.Planning.Geometry;
using BotPlanner.Planning.Weather;
using BotPlanner.Storage.Rows;
using BotPlanner.Storage.Weather;
using BotPlanner.Worker.Warnings;
using NodaTime;

namespace BotPlanner.Worker.Weather;

/// <summary>OpenWeatherMap, through the best product that the key allows: One Call 4.0, 3.0, or the free 2.5.</summary>
/// <param name="account">Null where no database runs, so that nothing is remembered or counted.</param>
internal sealed class OpenWeather(
    WeatherHttp http,
    WeatherSettings settings,
    WeatherAccount? account,
    WeatherScope scope
) : IWeatherSource
{
    private const string OneCall4 = "4.0";
    private const string OneCall3 = "3.0";
    private const string Free = "2.5";

    // Each page is billed: three of 20 hours cover the 48 that exist, and two of 10 days the 16 that we trust.
    private const int HourlyPages = 3;
    private const int DailyPages = 2;
    private const int MostLookUps = 8;
    private static readonly TimeSpan LookUpPatience = TimeSpan.FromSeconds(3);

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
                    OneCall3 => OpenWeatherFormat.OneCall3(
                        await BilledAsync(Path("3.0/onecall", point) + "&exclude=minutely", cancel)
                    ),
                    _ => await FreeAsync(point, cancel),
                };
                if (product != remembered && account is not null)
                {
                    await account.RememberAsync(settings.ApiKey!, product, cancel);
                }

                return forecast;
            }
            catch (HttpRequestException refusal)
                when (refusal.StatusCode
                        is HttpStatusCode.Unauthorized
                            or HttpStatusCode.Forbidden
                            or HttpStatusCode.NotFound
                )
            {
                // Not subscribed to this one.
            }
            catch (HttpRequestException refusal)
                when (refusal.StatusCode == HttpStatusCode.TooManyRequests && product != Free)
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
            .SelectMany(record =>
                record.Get("alerts").Items().Select(id => (Id: id.Text(), At: record.Get("dt").UnixTime()))
            )
            .Where(mention => mention is { Id: not null, At: not null })
            .GroupBy(mention => mention.Id!, mention => mention.At!.Value);
        var present = OpenWeatherFormat
            .Records([current])
            .SelectMany(record => record.Get("alerts").Items())
            .Select(id => id.Text())
            .ToHashSet();
        var alerts = (await AlertsAsync([.. mentions], cancel)).ConvertAll(alert =>
            present.Contains(alert.Id) ? alert : alert with { Feed = Alert.Outlook }
        );
        return OpenWeatherFormat.OneCall4(current, timelines[0], timelines[1], alerts);
    }

    /// <param name="mentions">By an alert's id, the times of the records that name it.</param>
    private async Task<List<Alert>> AlertsAsync(List<IGrouping<string, Instant>> mentions, CancellationToken cancel)
    {
        List<string> ids = [.. mentions.Select(mention => mention.Key)];
        var details = account is null || ids.Count == 0 ? [] : await account.AlertsAsync(ids, cancel);
        var found = await Task.WhenAll(
            ids.Except(details.Keys).Take(MostLookUps).Select(id => LookUpAsync(id, cancel))
        );
        foreach (var (id, alert) in found.OfType<(string, Alert)>())
        {
            details[id] = alert;
        }

        return [.. mentions.Select(mention => AlertOf(mention, details.GetValueOrDefault(mention.Key)))];
    }

    private static Alert AlertOf(IGrouping<string, Instant> mention, Alert? details)
    {
        // An alert whose text cannot be had is still an alert.
        var alert = details
            ?? new(AlertNames.UnknownIssuer, AlertNames.Unknown, mention.Min(), mention.Min(), AlertLevel.Indoors)
            {
                IsUnread = true,
                IsStartUnknown = true,
            };

        // One that is named after its end has been extended since its details were kept.
        return alert.IsUnread || mention.Max() > alert.End
            ? alert with
            {
                Id = mention.Key,
                End = mention.Max() + Duration.FromHours(1),
                IsOpenEnded = true,
            }
            : alert with
            {
                Id = mention.Key,
            };
    }

    private async Task<(string Id, Alert Details)?> LookUpAsync(string id, CancellationToken cancel)
    {
        try
        {
            // It gets less time than the whole reading, which must not fail for it.
            var answer = await BilledAsync($"/data/4.0/onecall/alert/{Uri.EscapeDataString(id)}", cancel)
                .WaitAsync(LookUpPatience, cancel);
            if (OpenWeatherAlert.Read(answer) is not { } alert)
            {
                return null;
            }

            await (account?.KeepAlertAsync(id, alert, cancel) ?? Task.CompletedTask);
            return (id, alert);
        }
        catch (Exception fault) when (fault is HttpRequestException or TimeoutException)
        {
            return null;
        }
    }

    private async Task<List<JsonElement>> PagesAsync(string path, int most, CancellationToken cancel)
    {
        List<JsonElement> pages = [await BilledAsync(path, cancel)];

        // Only the link's path is followed, so that the key goes to no host but the configured one.
        while (pages.Count < most && Uri.TryCreate(pages[^1].Get("next").Text(), UriKind.Absolute, out var next))
        {
            var query = next
                .Query.TrimStart('?')
                .Split('&')
                .Where(pair => pair.Split('=')[0] is not ("appid" or "units" or ""));
            pages.Add(
                await BilledAsync($"{next.AbsolutePath}?{string.Join('&', query.Append("units=metric"))}", cancel)
            );
        }

        return pages;
    }

    private async Task<JsonElement> BilledAsync(string path, CancellationToken cancel) =>
        account is null || await account.TrySpendCallAsync(settings.MaxCallsPerDay, scope, cancel)
            ? await GetAsync(path, cancel)
            : throw new HttpRequestException(
                "Weather__MaxCallsPerDay is used up.",
                null,
                HttpStatusCode.TooManyRequests
            );

    private Task<JsonElement> GetAsync(string path, CancellationToken cancel) =>
        http.GetAsync(
            settings.BaseUrl ?? new("https://api.openweathermap.org"),
            $"{path}{(path.Contains('?', StringComparison.Ordinal) ? '&' : '?')}appid={Uri.EscapeDataString(settings.ApiKey!)}",
            cancel
        );
}
