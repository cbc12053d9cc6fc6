using System.Text.Json;
using BotPlanner.Planning.Weather;
using BotPlanner.Worker.Weather;
using NodaTime;

namespace BotPlanner.Fakes;

/// <summary>
/// The hourly block as Open-Meteo's manual defines it: a stamp's rain code is that of the hour which ends there, and
/// its temperatures are those of the instant.
/// </summary>
internal static class OpenMeteoHours
{
    /// <param name="codeOfHourFrom">The WMO code for the hour that begins at an instant.</param>
    public static object Block(
        Instant first,
        int count,
        Func<Instant, int> codeOfHourFrom,
        Func<Instant, double> feelsLikeAt
    )
    {
        var stamps = Enumerable.Range(0, count).Select(hour => first + Duration.FromHours(hour)).ToList();
        return new
        {
            time = stamps.Select(stamp => stamp.ToUnixTimeSeconds()),
            weather_code = stamps.Select(stamp => codeOfHourFrom(stamp - Duration.FromHours(1))),
            apparent_temperature = stamps.Select(feelsLikeAt),
            temperature_2m = stamps.Select(_ => 21.0),
        };
    }

    /// <summary>A response with that block alone, as the product reads it.</summary>
    public static Forecast Read(Instant first, int count, Func<Instant, int> codeOfHourFrom) =>
        OpenMeteoFormat.Read(
            JsonSerializer.SerializeToElement(
                new { latitude = 22.2, hourly = Block(first, count, codeOfHourFrom, _ => 21) }
            )
        );
}
