using BotPlanner.Planning.Cities;
using BotPlanner.Planning.Weather;
using BotPlanner.Storage;
using BotPlanner.Storage.Rows;
using Microsoft.Extensions.Logging;
using NodaTime;

namespace BotPlanner.Worker.Weather;

/// <summary>
/// A city's weather and warnings, put together from its sources. One that fails leaves a gap that is marked, never an
/// exception.
/// </summary>
/// <param name="database">Null where no database runs.</param>
internal sealed class WeatherService(
    WeatherSettings settings,
    Database? database,
    IClock clock,
    ILogger<WeatherService> log
) : IDisposable
{
    private readonly WeatherReader reader = new(settings, database, clock, log);

    /// <summary>The provider's weather, with the official warnings added.</summary>
    public Task<Forecast> GetAsync(City city, WeatherScope scope, CancellationToken cancel) =>
        scope == WeatherScope.Forecast && settings.Relays
            ? LiveAsync(city, cancel)
            : WithOfficialAsync(city, WithoutOutlookAsync(city, scope, cancel), cancel);

    /// <summary>The forecast, with what is seen now, for whatever changes a day that is under way.</summary>
    public Task<Forecast> LiveAsync(City city, CancellationToken cancel) =>
        WithOfficialAsync(city, WithPresentAsync(city, WeatherScope.Now, cancel), cancel);

    /// <summary>The forecast for a pass of the watch. Its alerts are null where there is no source of them.</summary>
    /// <param name="warnings">A trip is close enough for them to matter.</param>
    public async Task<Forecast> WatchAsync(City city, bool warnings, CancellationToken cancel)
    {
        if (!warnings)
        {
            return await reader.ProvidedAsync(city, WeatherScope.Forecast, cancel) with { Alerts = null };
        }

        var provided = settings.Relays
            ? WithPresentAsync(city, WeatherScope.Warnings, cancel)
            : reader.ProvidedAsync(city, WeatherScope.Forecast, cancel);
        var forecast = await WithOfficialAsync(city, provided, cancel);
        return settings.Relays && forecast.Alerts is null ? forecast with { AlertsIncomplete = true } : forecast;
    }

    /// <summary>The warnings of the city's main source of them, without waiting for any forecast.</summary>
    public async Task<Forecast> WarningsAsync(City city, CancellationToken cancel)
    {
        var isRelayOnly = settings.Relays && settings.FeedOf(city.Info) is null;
        var provided = isRelayOnly
            ? WithoutOutlookAsync(city, WeatherScope.Warnings, cancel)
            : Task.FromResult(Forecast.Unavailable with { FeedsMissed = [Alert.Outlook] });
        return await WithOfficialAsync(city, provided, cancel);
    }

    public void Dispose() => reader.Dispose();

    private async Task<Forecast> WithoutOutlookAsync(City city, WeatherScope scope, CancellationToken cancel) =>
        await reader.ProvidedAsync(city, scope, cancel) with
        {
            FeedsMissed = [Alert.Outlook],
        };

    // The forecast may be hours old. Of its alerts only those count that a reading of the present cannot know: the
    // later ones.
    private async Task<Forecast> WithPresentAsync(City city, WeatherScope scope, CancellationToken cancel)
    {
        var forecast = await reader.ProvidedAsync(city, WeatherScope.Forecast, cancel);
        var present = await WithoutOutlookAsync(city, scope, cancel);
        if (forecast.Source == ForecastSource.Unavailable)
        {
            return present;
        }

        var later = (forecast.Alerts ?? []).Where(alert => alert.Feed == Alert.Outlook && alert.Start > present.AsOf);
        return forecast with
        {
            Current = present.Current,
            Alerts = present.Alerts is { } alerts
                ? [.. alerts, .. later.ExceptBy(alerts.Select(alert => alert.Id), alert => alert.Id)]
                : null,
            AlertsIncomplete = present.AlertsIncomplete,
            FeedsMissed =
                forecast is { Alerts: null } or { AlertsIncomplete: true } || present.Alerts is null
                    ? present.FeedsMissed
                    : [],
        };
    }

    private async Task<Forecast> WithOfficialAsync(City city, Task<Forecast> providing, CancellationToken cancel)
    {
        var asked = clock.GetCurrentInstant();
        var official = await reader.OfficialAsync(city, cancel);
        var provided = await providing with { AlertsAsOf = asked };
        if (official is not { Alerts: { } own })
        {
            return provided;
        }

        // A provider mostly relays the city's own warnings, under other names. It is heard where it knows of worse.
        var relayed = (provided.Alerts ?? []).Where(alert =>
            !own.Any(other =>
                other.Level >= alert.Level && other.InForceAt(Instant.Max(alert.Start, clock.GetCurrentInstant()))
            )
        );
        string[] relayMissed = provided is { Alerts: null } or { AlertsIncomplete: true } ? [Alert.Relay] : [];

        return provided with
        {
            Alerts = [.. own, .. relayed.Select(alert => alert with { Feed = alert.Feed ?? Alert.Relay })],
            AlertsIncomplete = official.AlertsIncomplete,
            FeedsMissed = [.. official.FeedsMissed, .. provided.FeedsMissed, .. relayMissed],
        };
    }
}
