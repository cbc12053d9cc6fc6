using BotPlanner.Planning.Cities;
using BotPlanner.Planning.Weather;
using BotPlanner.Worker.Warnings;
using NodaTime;

namespace BotPlanner.Worker.Weather;

internal enum WeatherProvider
{
    None,
    Openweathermap,
    OpenMeteo,
}

/// <param name="BaseUrl">Null for the provider's own.</param>
/// <param name="Fixed">Used in place of any provider.</param>
internal sealed record WeatherSettings(
    WeatherProvider Provider,
    string? ApiKey = null,
    Uri? BaseUrl = null,
    Forecast? Fixed = null,
    int MaxCallsPerDay = WeatherSettings.DefaultCalls
)
{
    public const int DefaultCalls = 900;

    /// <summary>Replaces the city's official warnings feed.</summary>
    public string? WarningsUrl { get; init; }

    /// <summary>A city's own feed may be read.</summary>
    public bool UseCityFeeds { get; init; }

    /// <summary>Where a rehearsal's clock starts. Null for real time.</summary>
    public Instant? RehearsedFrom { get; init; }

    /// <summary>The provider may carry alerts.</summary>
    public bool Relays => Fixed is null && Provider == WeatherProvider.Openweathermap;

    /// <returns>Null where no feed is read for the city.</returns>
    public string? FeedOf(CityInfo city) =>
        WarningsUrl ?? city.WarningsUrl ?? (UseCityFeeds && city.Id == CityInfo.BundledId ? SmgBulletin.Feed : null);
}
