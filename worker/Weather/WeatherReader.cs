using BotPlanner.Planning.Cities;
using BotPlanner.Planning.Text;
using BotPlanner.Planning.Weather;
using BotPlanner.Storage;
using BotPlanner.Storage.Rows;
using BotPlanner.Storage.Weather;
using BotPlanner.Worker.Warnings;
using Microsoft.Extensions.Logging;
using NodaTime;

namespace BotPlanner.Worker.Weather;

/// <summary>
/// Asks one source at a time, through the cache. Whatever goes wrong with a source spoils only its own reading.
/// </summary>
/// <param name="database">Null where no database runs; every request then goes to the source.</param>
internal sealed partial class WeatherReader(WeatherSettings settings, Database? database, IClock clock, ILogger log)
    : IDisposable
{
    private const int TrustedDays = 16;

    /// <summary>Someone is waiting, and a plan without weather beats no plan.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(6);

    private readonly WeatherHttp http = new();

    private string Provider => CacheKey(Slug.Of(settings.Provider), settings.BaseUrl);

    public async Task<Forecast> ProvidedAsync(City city, WeatherScope scope, CancellationToken cancel)
    {
        if (settings.Fixed is not null || settings.Provider == WeatherProvider.None)
        {
            return settings.Fixed ?? Forecast.None;
        }

        return await CachedAsync(city, Provider, scope, token => FetchAsync(city, scope, token), cancel)
            ?? Forecast.Unavailable;
    }

    /// <returns>Null where the city has no feed.</returns>
    public async Task<Forecast?> OfficialAsync(City city, CancellationToken cancel)
    {
        if (settings.FeedOf(city.Info) is not { } feed)
        {
            return null;
        }

        var key = CacheKey("official", $"{feed} {string.Join('|', city.Info.WarningRegions)}");
        var reading = await CachedAsync(
            city,
            key,
            WeatherScope.Warnings,
            token => ReadFeedAsync(city, feed, token, cancel),
            cancel
        );
        return reading is { Source: not ForecastSource.Unavailable }
            ? reading
            : Forecast.None with
            {
                Alerts = reading?.Alerts ?? [],
                AlertsIncomplete = true,
                FeedsMissed = SmgBulletin.Kinds,
            };
    }

    public void Dispose() => http.Dispose();

    // Processes share a reading only if they ask the same address by the same clock, which a drill or a rehearsal does
    // not.
    private string CacheKey(string source, object? address) =>
        $"{source} {StableKey.Hash(FormattableString.Invariant($"{address} {settings.RehearsedFrom?.ToUnixTimeSeconds()}"))}";

    private async Task<Forecast?> CachedAsync(
        City city,
        string source,
        WeatherScope scope,
        Func<CancellationToken, Task<Forecast>> ask,
        CancellationToken cancel
    )
    {
        Task<Forecast?>? asking = null;
        Task<Forecast?> AskOnceAsync() => asking ??= TryAsync(city, ask, cancel);

        try
        {
            return await (
                database is null
                    ? AskOnceAsync()
                    : new ForecastCache(database, clock).GetAsync(city.Info.Id, source, scope, AskOnceAsync, cancel)
            );
        }
        catch (Exception fault) when (!cancel.IsCancellationRequested)
        {
            LogUncached(city.Info.Id, fault.Message);
            return await AskOnceAsync();
        }
    }

    private async Task<Forecast?> TryAsync(
        City city,
        Func<CancellationToken, Task<Forecast>> ask,
        CancellationToken cancel
    )
    {
        using var deadline = CancellationTokenSource.CreateLinkedTokenSource(cancel);
        deadline.CancelAfter(Patience);
        try
        {
            return await ask(deadline.Token);
        }
        catch (Exception fault) when (!cancel.IsCancellationRequested)
        {
            LogFailure(
                city.Info.Id,
                fault is OperationCanceledException ? "It did not answer in time." : fault.Message
            );
            return null;
        }
    }

    private async Task<Forecast> FetchAsync(City city, WeatherScope scope, CancellationToken deadline)
    {
        IWeatherSource source =
            settings.Provider == WeatherProvider.OpenMeteo
                ? new OpenMeteo(http, settings, scope)
                : new OpenWeather(
                    http,
                    settings,
                    database is null
                        ? null
                        : new(
                            database,
                            $"{Slug.Of(settings.Provider)} {StableKey.Hash($"{settings.BaseUrl}")}",
                            TimeProvider.System
                        ),
                    scope
                );
        var forecast = await source.FetchAsync(city, deadline);
        var today = clock.GetCurrentInstant().InZone(city.Zone).Date;
        return forecast is { Current: null, Periods: [], Days: [], Alerts: null or [] }
            ? throw new HttpRequestException("The answer held no weather.")
            : forecast.Between(today.PlusDays(-1), today.PlusDays(TrustedDays), city.Zone);
    }

    private async Task<Forecast> ReadFeedAsync(
        City city,
        string feed,
        CancellationToken deadline,
        CancellationToken cancel
    )
    {
        var warnings = await new WarningFeed(
            url => http.DownloadAsync(url, deadline),
            city,
            clock.GetCurrentInstant()
        ).ReadAsync(feed);
        cancel.ThrowIfCancellationRequested();
        if (warnings.AlertsIncomplete)
        {
            LogUnreadable(city.Info.Id);
        }

        return warnings;
    }

    [LoggerMessage(LogLevel.Warning, "The official warnings for {City} could not all be read.")]
    private partial void LogUnreadable(string city);

    [LoggerMessage(LogLevel.Warning, "No weather for {City} from the provider. {Cause}")]
    private partial void LogFailure(string city, string cause);

    [LoggerMessage(LogLevel.Warning, "The weather for {City} is read without its cache. {Cause}")]
    private partial void LogUncached(string city, string cause);
}
