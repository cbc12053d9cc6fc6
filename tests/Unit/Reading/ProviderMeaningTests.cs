using System.Text;
using System.Text.Json;
using BotPlanner.Conversation.Wording;
using BotPlanner.Planning;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Weather;
using BotPlanner.Worker;
using BotPlanner.Worker.Weather;
using NodaTime;

namespace BotPlanner.Unit.Reading;

/// <summary>Answers are read as their services mean them, and an odd part spoils only itself.</summary>
public class ProviderMeaningTests
{
    private static readonly LocalDate Day = new(2027, 3, 16);

    [Fact]
    public void Open_Meteo_stamps_rain_at_the_end_of_its_hour_and_temperature_at_the_instant()
    {
        var forecast = Saved(
            """
            {"latitude": 22, "utc_offset_seconds": 28800, "hourly": {
              "time": ["2027-03-16T09:00", "2027-03-16T10:00", "2027-03-16T11:00", "2027-03-16T12:00", "2027-03-16T13:00"],
              "weather_code": [0, 0, 95, 95, 0], "temperature_2m": [19, 20, 21, 22, 23]}}
            """
        );

        Assert.Equal(
            [
                (Condition.Clear, 19),
                (Condition.ExtremeWeather, 20),
                (Condition.ExtremeWeather, 21),
                (Condition.Clear, 22),
            ],
            Enumerable
                .Range(9, 4)
                .Select(hour => forecast.PeriodAt(Skies.At(Day, hour)))
                .Select(period => (period.Sky.Condition, period.Temperature.Value))
        );
    }

    [Fact]
    public void OpenWeathers_three_hours_end_at_their_stamp()
    {
        string Step(int hour, int id) =>
            $$"""{"dt": {{Skies.At(Day, hour).ToUnixTimeSeconds()}}, "main": {"temp": 20}, "weather": [{"id": {{id}}}]}""";
        var forecast = Saved($$"""{"list": [{{Step(11, 800)}}, {{Step(14, 501)}}, {{Step(17, 800)}}]}""");

        Assert.EndsWith(
            "moderate rain 11:00–14:00",
            WeatherWords.Day(DayOutlook.Of(forecast, Trips.Macao.Zone, Day, new(9 * 60, 17 * 60)))
        );
    }

    [Fact]
    public void Every_recorded_wet_hour_is_the_one_before_the_stamp_of_its_precipitation()
    {
        var path = SharedFiles.Path("platforms/samples/open-meteo/forecast-current-hourly-daily.json");
        var millimetres = JsonElement.Parse(File.ReadAllText(path)).GetProperty("hourly").GetProperty("precipitation");
        var periods = SavedWeather.Read(InputFile.Read(path)).Periods;
        var firstStamp = Stamp(JsonElement.Parse(File.ReadAllText(path)));

        Assert.Contains(periods, period => period.Sky.Condition.IsBad);
        Assert.All(periods.Where(period => period.Sky.Condition.IsBad), wet =>
            Assert.True(millimetres[(int)(wet.End - firstStamp).TotalHours].GetDouble() > 0)
        );
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void A_plan_is_never_outdoors_in_a_storm_from_ten_to_noon(int seed)
    {
        var forecast = OpenMeteoHours.Read(Skies.At(Day, 0), 24, from =>
            from >= Skies.At(Day, 10) && from < Skies.At(Day, 12) ? 95 : 0
        );

        var outdoors = Planner
            .Plan(Engine.Hybrid, Trips.Macao, Trips.Days(1), forecast, seed)
            .Visits.Where(stop => !stop.Indoor)
            .ToList();

        Assert.NotEmpty(outdoors);
        Assert.DoesNotContain(outdoors, stop => stop.Hours.Overlaps(new(10 * 60, 12 * 60)));
    }

    [Theory]
    [InlineData("Tornado", "...A TORNADO WARNING REMAINS IN EFFECT UNTIL 5 PM...", "Tornado warning StayInside")]
    [InlineData(
        "Tornado",
        "The Weather Service has issued a\\n* Tornado\\nWarning for Hinds County",
        "Tornado warning StayInside"
    )]
    [InlineData(
        "Tornado",
        "TORNADO WATCH 2 REMAINS VALID. Take cover if a tornado warning is issued.",
        "Tornado watch Indoors"
    )]
    [InlineData(
        "Tornado",
        "The Severe Thunderstorm Warning has been upgraded to a TORNADO WARNING.",
        "Tornado warning StayInside"
    )]
    [InlineData(
        "Tornado",
        "A Tornado Watch remains in effect. TORNADO WARNING for Hinds. If outdoors, take cover.",
        "Tornado warning StayInside"
    )]
    [InlineData("Cyclone", "Signal No. 3 was replaced by Signal No. 8 at noon.", "Signal no. 8 StayInside")]
    [InlineData("Cyclone", "三號風球現正生效。稍後可能改發八號風球。", "三號風球 Indoors")]
    [InlineData("Tornado", "Stay alert.", "Tornado Indoors")]
    [InlineData(
        "Cyclone",
        "The No. 8 Northeast Gale or Storm Signal is in force.",
        "No. 8 northeast gale or storm signal StayInside"
    )]
    [InlineData("Cyclone", "Signal No. 3 is in force. Signal No. 8 may follow.", "Signal no. 3 Indoors")]
    [InlineData("Cyclone", "八號東北風球現正生效", "八號東北風球 StayInside")]
    [InlineData("Rain", "The Black Rainstorm Warning is in force.", "Black rainstorm warning StayInside")]
    public void An_alert_without_an_event_goes_by_the_gravest_warning_that_its_text_names(
        string tag,
        string text,
        string expected
    )
    {
        var alert = OpenWeatherAlert.Read(
            JsonElement.Parse(
                $$"""{"event": "", "start": 1, "tags": ["{{tag}}"], "description": [{"language": "en-US", "description": "{{text}}"}]}"""
            )
        );

        Assert.Equal(expected, $"{alert.Event} {alert.Level}");
    }

    [Theory]
    [InlineData(@"Take cover \ud83c", "Take cover ")]
    [InlineData(@"\udf2a 🌪 \ud83c\udf2a \\ud83c", @" 🌪 🌪 \ud83c")]
    public void Half_an_emoji_is_left_out_and_the_alert_stays(string written, string read) =>
        Assert.Equal(
            read,
            OpenWeatherAlert
                .Read(JsonElement.Parse($$"""{"event": "Gale", "start": 1, "description": "{{written}}"}"""))
                .Text
        );

    [Theory]
    [InlineData("1e308")]
    [InlineData("-1e308")]
    [InlineData("300")]
    [InlineData("99")]
    public void An_impossible_temperature_spoils_no_other(string odd)
    {
        string[] answers =
        [
            $$"""{"lat": 1, "hourly": [{"dt": 3600, "temp": 20}, {"dt": 7200, "temp": {{odd}}}, {"dt": 10800, "temp": 22}]}""",
            $$$"""{"latitude": 1, "hourly": {"time": [3600, 7200, 10800, 14400], "temperature_2m": [20, {{{odd}}}, 22, 22]}}""",
        ];

        Assert.All(answers, answer =>
            Assert.Equal([20, null, 22], Saved(answer).Periods.TakeLast(3).Select(period => period.Temperature))
        );
    }

    private static Instant Stamp(JsonElement response) =>
        NodaTime
            .Text.LocalDateTimePattern.ExtendedIso.Parse(
                response.GetProperty("hourly").GetProperty("time")[0].GetString() + ":00"
            )
            .Value.WithOffset(Offset.FromSeconds(response.GetProperty("utc_offset_seconds").GetInt32()))
            .ToInstant();

    private static Forecast Saved(string json) => SavedWeather.Read(new("saved.json", Encoding.UTF8.GetBytes(json)));
}
