using System.Text;
using System.Text.Json;
using BotPlanner.Conversation.Wording;
using BotPlanner.Planning;
using BotPlanner.Planning.Requests;
using BotPlanner.Planning.Weather;
using BotPlanner.Worker;
using BotPlanner.Worker.Weather;
using NodaTime;

namespace BotPlanner.Unit.Reading;

public class WeatherReadingTests
{
    [Theory]
    [InlineData("open-meteo/forecast-hourly.json", 192, 8, 0.0)]
    [InlineData("open-meteo/forecast-nulls.derived.json", 192, 8, 0.0)]
    [InlineData("open-meteo/forecast-current-hourly-daily.json", 168, 7, -7.1)]
    [InlineData("open-meteo/forecast-two-models.json", 168, 7, null)]
    [InlineData("openweathermap/forecast25-5day-3h.json", 40, 0, 14.87)]
    [InlineData("openweathermap/onecall3-alerts-four-minor.json", 48, 8, 0.43)]
    [InlineData("openweathermap/onecall3-alerts-portuguese.json", 48, 8, 24.18)]
    [InlineData("openweathermap/onecall3-alerts-tornado-watch.json", 48, 8, 18.96)]
    [InlineData("openweathermap/onecall3-no-alerts-half-hour-zone.json", 48, 8, 25.0)]
    [InlineData("openweathermap/onecall3-no-alerts-heavy-rain-no-current.json", 48, 8, 26.91)]
    [InlineData("openweathermap/onecall3-no-alerts-rain.json", 48, 8, 12.44)]
    public void Every_recorded_forecast_is_read_in_celsius(
        string sample,
        int periods,
        int days,
        double? firstTemperature
    )
    {
        var forecast = Sample(sample);

        Assert.Equal(
            (periods, days, firstTemperature),
            (
                forecast.Periods.Count,
                forecast.Days.Count,
                forecast.Periods[0].Temperature is { } degrees ? Math.Round(degrees, 2) : (double?)null
            )
        );
        Assert.True(forecast.Periods[0].Sky.IsKnown);
    }

    [Theory]
    [InlineData("weather25-current.json", "Moderate rain now, 9 °C")]
    [InlineData("onecall4-current.docs-example.json", "Clear now, 13 °C")]
    [InlineData("onecall3-alerts-four-minor.json", "Snow now, 0 °C")]
    public void Recorded_observations_are_read(string sample, string words)
    {
        var forecast = Sample($"openweathermap/{sample}");

        Assert.EndsWith(words, WeatherWords.Now(forecast.At(forecast.Current.Start)));
    }

    [Theory]
    [InlineData("onecall3-alerts-four-minor.json", "Notice Notice Notice Notice")]
    [InlineData("onecall3-alerts-portuguese.json", "Indoors")]
    [InlineData("onecall3-alerts-tornado-watch.json", "Indoors Indoors")]
    [InlineData("onecall3-no-alerts-rain.json", "")]
    public void Recorded_alerts_get_their_level(string sample, string levels) =>
        Assert.Equal(levels, string.Join(' ', Sample($"openweathermap/{sample}").Alerts.Select(alert => alert.Level)));

    [Fact]
    public void An_alert_without_a_name_goes_by_its_tag() =>
        Assert.Equal(
            "Extreme high temperature",
            OpenWeatherAlert
                .Read(
                    JsonElement.Parse(
                        File.ReadAllText(
                            SharedFiles.Path("platforms/samples/openweathermap/onecall4-alert.trimmed.json")
                        )
                    )
                )
                .Event
        );

    [Theory]
    [InlineData("Tornado Warning", "StayInside")]
    [InlineData("Typhoon Signal No. 10", "StayInside")]
    [InlineData("Typhoon Signal No. 1", "Notice")]
    [InlineData("Frost Advisory", "Notice")]
    [InlineData("黃色暴雨", "Indoors")]
    public void An_untagged_alert_goes_by_its_name(string name, string level) =>
        Assert.Equal(
            level,
            OpenWeatherAlert.Read(JsonElement.Parse($$"""{"event": "{{name}}", "start": 1}""")).Level.ToString()
        );

    [Fact]
    public void Recorded_errors_are_no_forecast() =>
        Assert.All(
            Directory
                .GetFiles(SharedFiles.Path("platforms/samples"), "error-*.json", SearchOption.AllDirectories)
                .Where(file => file.Contains("/open", StringComparison.Ordinal)),
            file =>
                Assert.Contains(
                    "but an error",
                    Assert.Throws<BadInputException>(() => SavedWeather.Read(InputFile.Read(file))).Message
                )
        );

    [Fact]
    public void Recorded_null_codes_are_unknown_never_clear() =>
        Assert.Equal(
            [60, 189, 190, 191],
            Sample("open-meteo/forecast-nulls.derived.json")
                .Periods.Index()
                .Where(hour => !hour.Item.Sky.IsKnown)
                .Select(hour => hour.Index)
        );

    [Fact]
    public void Recorded_hours_after_a_clock_change_keep_their_instants()
    {
        var forecast = Sample("open-meteo/forecast-hourly.json");

        Assert.Equal(Instant.FromUtc(2026, 3, 9, 5, 0), forecast.Periods[5 * 24].End);
        Assert.Equal(new(2026, 3, 9), forecast.Days[5].Date);
    }

    [Theory]
    [InlineData("openweathermap-condition-ids.csv")]
    [InlineData("open-meteo-wmo-codes.csv")]
    public void Every_published_code_has_a_condition(string list) =>
        Assert.All(File.ReadLines(SharedFiles.Path($"platforms/specs/{list}")).Skip(1), line =>
        {
            var code = int.Parse(line.Split(',')[0], System.Globalization.CultureInfo.InvariantCulture);
            Assert.True((code < 100 ? Sky.FromWmo(code) : Sky.FromOpenWeather(code)).IsKnown);
        });

    [Fact]
    public void A_day_names_its_wet_hours_and_its_gaps_and_ignores_the_night()
    {
        var hours = string.Join(',', Enumerable.Range(0, 24).Select(hour => $"\"2027-03-14T{hour:00}:00\""));
        var codes = string.Join(
            ',',
            Enumerable
                .Range(0, 24)
                .Select(hour =>
                    hour switch
                    {
                        3 => "95",
                        12 => "null",
                        > 14 and <= 17 => "63",
                        _ => "0",
                    }
                )
        );
        var forecast = SavedWeather.Read(
            new(
                "saved.json",
                Encoding.UTF8.GetBytes(
                    $$$"""{"latitude": 22, "utc_offset_seconds": 28800, "hourly": {"time": [{{{hours}}}], "weather_code": [{{{codes}}}]}}"""
                )
            )
        );

        var day = DayOutlook.Of(forecast, Trips.Macao.Zone, new(2027, 3, 14), DayRequest.DefaultHours);

        Assert.Equal("🌧 Moderate rain 14:00–17:00 · no forecast 11:00–12:00", WeatherWords.Day(day));
        Assert.Equal(Condition.ModerateRain, day.AsOneCondition());
    }

    [Theory]
    [InlineData("{", "not valid JSON")]
    [InlineData("[1]", "not a saved")]
    [InlineData("""{"latitude": 1, "hourly": {"time": [1e300, "x", null]}}""", "not a saved")]
    public void Anything_else_is_refused_by_name(string content, string cause) =>
        Assert.StartsWith(
            $"saved.json: this is {cause}",
            Assert
                .Throws<BadInputException>(() => SavedWeather.Read(new("saved.json", Encoding.UTF8.GetBytes(content))))
                .Message
        );

    private static Forecast Sample(string name) =>
        SavedWeather.Read(InputFile.Read(SharedFiles.Path($"platforms/samples/{name}")));
}
