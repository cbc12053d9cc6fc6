using BotPlanner.Planning;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Weather;
using BotPlanner.Storage;
using BotPlanner.Storage.Weather;
using Microsoft.Extensions.Logging;
using NodaTime;

namespace BotPlanner.Worker.Weather;

/// <summary>A city's weather from whichever source is set. A provider's failure gives <see cref="Forecast.Unavailable"/>, never an exception.</summary>
/// <param name="database">Null where no database runs; every request then goes to the provider.</param>
internal sealed partial class WeatherService(WeatherSettings settings, Database? database, IClock clock, ILogger<WeatherService> log) : IDisposable
{
    private const int TrustedDays = 16;

    /// <summary>Someone is waiting, and a plan without weather beats no plan.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(6);

    private readonly WeatherHttp http = new();

    public async Task<Forecast> GetAsync(City city, WeatherScope scope, CancellationToken cancel)
    {
        if (settings.Fixed is not null || settings.Provider == WeatherProvider.None)
        {
            return settings.Fixed ?? Forecast.None;
        }

        return database is null
            ? await FetchAsync(city, scope, cancel) ?? Forecast.Unavailable
            : await new ForecastCache(database, clock).GetAsync(city.Info.Id, Slug.Of(settings.Provider), scope, () => FetchAsync(city, scope, cancel), cancel);
    }

    public void Dispose() => http.Dispose();

    private async Task<Forecast?> FetchAsync(City city, WeatherScope scope, CancellationToken cancel)
    {
        IWeatherSource source = settings.Provider == WeatherProvider.OpenMeteo ? new OpenMeteo(http, settings) : new OpenWeather(http, settings, database is null ? null : new(database));
        using var deadline = CancellationTokenSource.CreateLinkedTokenSource(cancel);
        deadline.CancelAfter(Patience);
        try
        {
            var forecast = await source.FetchAsync(city, scope, deadline.Token);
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

    [LoggerMessage(LogLevel.Warning, "No weather for {City} from the provider. {Cause}")]
    private partial void LogFailure(string city, string cause);
}
