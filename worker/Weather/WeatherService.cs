using BotPlanner.Planning;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Weather;
using BotPlanner.Storage;
using BotPlanner.Storage.Weather;
using BotPlanner.Worker.Warnings;
using Microsoft.Extensions.Logging;
using NodaTime;

namespace BotPlanner.Worker.Weather;

/// <summary>A city's weather from whichever source is set. A provider's failure gives <see cref="Forecast.Unavailable"/>, never an exception.</summary>
/// <param name="database">Null where no database runs; every request then goes to the provider.</param>
internal sealed partial class WeatherService(WeatherSettings settings, Database? database, IClock clock, ILogger<WeatherService> log)
    : IDisposable
{
    private const int TrustedDays = 16;

    /// <summary>Someone is waiting, and a plan without weather beats no plan.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(6);

    private readonly WeatherHttp http = new();

    /// <summary>The provider's weather, with the official warnings added.</summary>
    public async Task<Forecast> GetAsync(City city, WeatherScope scope, CancellationToken cancel)
    {
        var reading = OfficialAsync(city, cancel);
        var (forecast, official) = (await ProvidedAsync(city, scope, cancel), await reading);
        return official is null
            ? forecast
            : forecast with
            {
                Alerts = [.. official.Alerts ?? [], .. forecast.Alerts ?? []],
                AlertsIncomplete = official.AlertsIncomplete,
            };
    }

    /// <summary>The forecast, with what is seen now, for whatever changes a day that is under way.</summary>
    public async Task<Forecast> LiveAsync(City city, CancellationToken cancel)
    {
        var forecast = await ProvidedAsync(city, WeatherScope.Forecast, cancel);
        var now = await GetAsync(city, WeatherScope.Now, cancel);
        return forecast.Source == ForecastSource.Unavailable
            ? now
            : forecast with
            {
                Current = now.Current,
                Alerts = now.Alerts,
                AlertsIncomplete = now.AlertsIncomplete,
            };
    }

    /// <summary>The forecast for a pass of the watch. Its alerts are null where there is no source of them.</summary>
    /// <param name="warnings">A trip is close enough for them to matter.</param>
    public async Task<Forecast> WatchAsync(City city, bool warnings, CancellationToken cancel)
    {
        if (!warnings)
        {
            return await ProvidedAsync(city, WeatherScope.Forecast, cancel) with { Alerts = null };
        }

        var relays = settings is { Fixed: null, Provider: WeatherProvider.Openweathermap };
        var (reading, relaying) = (
            OfficialAsync(city, cancel),
            relays ? await ProvidedAsync(city, WeatherScope.Warnings, cancel) : settings.Fixed
        );
        var (forecast, official) = (await ProvidedAsync(city, WeatherScope.Forecast, cancel), await reading);

        // A provider mostly relays the city's own warnings, under other names. It is heard where it knows of worse.
        var relayed = relaying?.Alerts?.Where(alert => official?.Alerts?.Any(own => own.Level >= alert.Level) != true);
        return forecast with
        {
            Current = relaying?.Current ?? forecast.Current,
            Alerts = official is null && relayed is null ? null : [.. official?.Alerts ?? [], .. relayed ?? []],
            AlertsIncomplete = official?.AlertsIncomplete ?? (relays && relayed is null),
        };
    }

    public void Dispose() => http.Dispose();

    private async Task<Forecast> ProvidedAsync(City city, WeatherScope scope, CancellationToken cancel) =>
        settings.Fixed
        ?? (
            settings.Provider == WeatherProvider.None
                ? Forecast.None
                : await CachedAsync(city, Slug.Of(settings.Provider), scope, () => FetchAsync(city, scope, cancel), cancel)
        );

    private async Task<Forecast?> OfficialAsync(City city, CancellationToken cancel)
    {
        if (
            (
                settings.WarningsUrl
                ?? city.Info.WarningsUrl
                ?? (settings.UseCityFeeds && city.Info.Id == CityInfo.BundledId ? SmgBulletin.Feed : null)
            )
            is not { } feed
        )
        {
            return null;
        }

        async Task<Forecast?> ReadAsync()
        {
            using var deadline = CancellationTokenSource.CreateLinkedTokenSource(cancel);
            deadline.CancelAfter(Patience);
            var warnings = await new WarningFeed(url => http.DownloadAsync(url, deadline.Token), city, clock.GetCurrentInstant()).ReadAsync(
                feed
            );
            cancel.ThrowIfCancellationRequested();
            if (warnings.AlertsIncomplete)
            {
                LogUnreadable(city.Info.Id);
            }

            return warnings;
        }

        return await CachedAsync(city, "official", WeatherScope.Warnings, ReadAsync, cancel);
    }

    private async Task<Forecast> CachedAsync(
        City city,
        string source,
        WeatherScope scope,
        Func<Task<Forecast?>> fetch,
        CancellationToken cancel
    ) =>
        database is null
            ? await fetch() ?? Forecast.Unavailable
            : await new ForecastCache(database, clock).GetAsync(city.Info.Id, source, scope, fetch, cancel);

    private async Task<Forecast?> FetchAsync(City city, WeatherScope scope, CancellationToken cancel)
    {
        IWeatherSource source =
            settings.Provider == WeatherProvider.OpenMeteo
                ? new OpenMeteo(http, settings, scope)
                : new OpenWeather(http, settings, database is null ? null : new(database), scope);
        using var deadline = CancellationTokenSource.CreateLinkedTokenSource(cancel);
        deadline.CancelAfter(Patience);
        try
        {
            var forecast = await source.FetchAsync(city, deadline.Token);
            var today = clock.GetCurrentInstant().InZone(city.Zone).Date;
            return forecast is { Current: null, Periods: [], Days: [] }
                ? throw new HttpRequestException("The answer held no weather.")
                : forecast.Between(today.PlusDays(-1), today.PlusDays(TrustedDays), city.Zone);
        }
        catch (Exception fault) when (fault is HttpRequestException or OperationCanceledException && !cancel.IsCancellationRequested)
        {
            LogFailure(city.Info.Id, fault is HttpRequestException ? fault.Message : "It did not answer in time.");
            return null;
        }
    }

    [LoggerMessage(LogLevel.Warning, "The official warnings for {City} could not all be read.")]
    private partial void LogUnreadable(string city);

    [LoggerMessage(LogLevel.Warning, "No weather for {City} from the provider. {Cause}")]
    private partial void LogFailure(string city, string cause);
}
