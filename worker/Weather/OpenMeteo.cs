using BotPlanner.Planning.Cities;
using BotPlanner.Planning.Weather;
using BotPlanner.Storage.Rows;

namespace BotPlanner.Worker.Weather;

/// <summary>Needs no key, but is free for non-commercial use only, and has no alerts.</summary>
internal sealed class OpenMeteo(WeatherHttp http, WeatherSettings settings, WeatherScope scope) : IWeatherSource
{
    public static readonly Uri Home = new("https://api.open-meteo.com");

    private const string Variables = "weather_code,temperature_2m,apparent_temperature";

    public async Task<Forecast> FetchAsync(City city, CancellationToken cancel)
    {
        // A day's last hour is stamped on the next day.
        var point = city.DefaultStart.Point;
        var zone = Uri.EscapeDataString(city.Zone.Id);
        var days = scope == WeatherScope.Now ? 2 : 16;
        return OpenMeteoFormat.Read(
            await http.GetAsync(
                settings.BaseUrl ?? Home,
                $"/v1/forecast?latitude={point.Lat:0.####}&longitude={point.Lon:0.####}&current={Variables}&hourly={Variables}&daily=weather_code,temperature_2m_min,temperature_2m_max&forecast_days={days}&timezone={zone}&timeformat=unixtime",
                cancel
            )
        );
    }
}
