using BotPlanner.Planning.Cities;
using BotPlanner.Planning.Weather;

namespace BotPlanner.Worker.Weather;

/// <summary>A weather provider. <see cref="WeatherService"/> chooses one, and sees to caching and failure.</summary>
internal interface IWeatherSource
{
    /// <exception cref="HttpRequestException">The provider refused, or answered with something else.</exception>
    Task<Forecast> FetchAsync(City city, CancellationToken cancel);
}
