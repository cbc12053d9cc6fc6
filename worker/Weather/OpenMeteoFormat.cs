using System.Text.Json;
using BotPlanner.Planning.Weather;
using NodaTime;
using NodaTime.Text;

namespace BotPlanner.Worker.Weather;

/// <summary>Open-Meteo's response: for each block, one array per variable.</summary>
internal static class OpenMeteoFormat
{
    private static readonly LocalDateTimePattern LocalTime = LocalDateTimePattern.CreateWithInvariantCulture(
        "uuuu'-'MM'-'dd'T'HH':'mm"
    );

    public static bool Matches(JsonElement root) => root.Get("latitude").Number() is not null;

    public static Forecast Read(JsonElement root)
    {
        // The one offset holds for the whole response, even across a clock change, so it and not the zone gives the
        // instants.
        var offset = root.Get("utc_offset_seconds").UtcOffset();
        var current = new Block(root, "current", offset);
        var hourly = new Block(root, "hourly", offset);
        var daily = new Block(root, "daily", offset);
        return new(ForecastSource.OpenMeteo)
        {
            Current = Periods(current, OpenWeatherFormat.ObservationHolds).FirstOrDefault(),
            Periods = Readings.EndingAtTheirStamps([.. Periods(hourly, Duration.FromHours(1))]),
            Days =
            [
                .. daily
                    .Times.Zip(
                        daily.Skies(),
                        daily.Celsius("temperature_2m_min").Zip(daily.Celsius("temperature_2m_max"))
                    )
                    .Where(day => day.First is not null)
                    .Select(day => new DailyWeather(
                        day.First!.Value.Plus(Duration.FromHours(12)).WithOffset(offset).Date,
                        day.Second,
                        day.Third.First,
                        day.Third.Second
                    )),
            ],
        };
    }

    private static IEnumerable<WeatherPeriod> Periods(Block block, Duration length) =>
        block
            .Times.Zip(block.Skies(), block.Celsius("temperature_2m").Zip(block.Celsius("apparent_temperature")))
            .Where(hour => hour.First is not null)
            .Select(hour => new WeatherPeriod(
                hour.First!.Value,
                hour.First.Value + length,
                hour.Second,
                hour.Third.First,
                hour.Third.Second
            ));

    private sealed class Block(JsonElement root, string name, Offset offset)
    {
        public IEnumerable<Instant?> Times => Values("time").Select(time => time.UnixTime() ?? Local(time.Text()));

        public IEnumerable<Sky> Skies() =>
            Padded(Key("weather_code") is null ? "weathercode" : "weather_code")
                .Select(code => Sky.FromWmo(code.Code()));

        public IEnumerable<double?> Celsius(string variable)
        {
            var fahrenheit = root.Get(name + "_units").Get(Key(variable) ?? "").Text() == "°F";
            return Padded(variable)
                .Select(value => Readings.Plausible(fahrenheit ? (value.Number() - 32) / 1.8 : value.Number()));
        }

        // Asking for several models appends each one's name to the key; the first is used.
        private string? Key(string variable) =>
            root.Get(name) is { ValueKind: JsonValueKind.Object } block
                ? block
                    .EnumerateObject()
                    .Select(field => field.Name)
                    .Where(key => key == variable || key.StartsWith(variable + "_", StringComparison.Ordinal))
                    .OrderBy(key => key != variable)
                    .FirstOrDefault()
                : null;

        private JsonElement[] Values(string variable) =>
            root.Get(name).Get(Key(variable) ?? "") switch
            {
                { ValueKind: JsonValueKind.Array } many => many.Items(),
                var one => [one],
            };

        private IEnumerable<JsonElement> Padded(string variable) =>
            Values(variable).Concat(Enumerable.Repeat(default(JsonElement), Values("time").Length));

        private Instant? Local(string? text) =>
            text is not null
            && LocalTime.Parse(text.Contains('T', StringComparison.Ordinal) ? text : text + "T00:00")
                is { Success: true, Value.Year: > 1900 and < 3000 } time
                ? time.Value.WithOffset(offset).ToInstant()
                : null;
    }
}
