using BotPlanner.Planning;
using BotPlanner.Worker.Weather;

namespace BotPlanner.Unit.Reading;

public class RequestAndSettingsTests
{
    [Fact]
    public void Only_dates_are_required_and_one_place_serves_for_both_ends()
    {
        var days = Trips
            .Request("""{"days": [{"date": "2027-03-14"}, {"date": "2027-03-15", "to": "airport", "end": "24:30"}]}""")
            .Days;

        Assert.Equal(
            ["09:00-19:00 senado-square senado-square", "09:00-24:30 airport airport"],
            days.Select(day => $"{day.Hours} {day.From.Id} {day.To.Id}")
        );
    }

    [Theory]
    [InlineData("""{"days": """, "this is not valid JSON")]
    [InlineData("[]", "[] is not an object")]
    [InlineData("{}", "days: the field is required")]
    [InlineData("""{"days": []}""", "days: a trip needs at least one day")]
    [InlineData("""{"days": [{"date": "2027-02-30"}]}""", "days[0].date: \"2027-02-30\" is not a date")]
    [InlineData(
        """{"days": [{"date": "2027-03-14"}, {"date": "2027-03-14"}]}""",
        "days[1].date: this date is given twice"
    )]
    [InlineData("""{"days": [{"date": "2027-03-14", "end": "08:00"}]}""", "days[0].end: the day's end")]
    [InlineData("""{"days": [{"date": "2027-03-14", "strat": "08:00"}]}""", "days[0].strat: unknown field")]
    [InlineData(
        """{"days": [{"date": "2027-03-14", "from": "hotel-lisbao"}]}""",
        "days[0].from: there is no place \"hotel-lisbao\". The closest id is \"hotel-lisboa\""
    )]
    [InlineData(
        """{"days": [{"date": "2027-03-14", "from": {"lat": 113.5, "lon": 22}}]}""",
        "days[0].from.lat: 113.5 is not a number from -90 to 90"
    )]
    public void A_malformed_request_names_the_field(string json, string message) =>
        Assert.StartsWith($"trip.json: {message}", Assert.Throws<BadInputException>(() => Trips.Request(json)).Message);

    [Theory]
    [InlineData(""" "weights": {"quality": 5, "travel": 5, "preference": 5} """, "weights: the three must sum to 10")]
    [InlineData(""" "interested": ["museums"] """, "interested[0]: there is no category \"museums\"")]
    [InlineData(""" "interested": ["park"], "avoided": ["park"] """, "avoided: \"park\" is also in interested")]
    [InlineData(""" "mustVisit": ["airport"] """, "mustVisit[0]: \"airport\" is not a sight")]
    [InlineData(""" "mustVisit": ["\ud800"] """, "mustVisit[0]: the text has a broken")]
    [InlineData(""" "pace": "fast" """, "pace: \"fast\" is not one of relaxed, normal, packed")]
    [InlineData(""" "meals": "yes" """, "meals: \"yes\" is not true or false")]
    [InlineData(""" "meals": true, "meals": false """, "meals: the field is given twice")]
    [InlineData(
        """ "bookings": [{"place": "venetian", "date": "2027-03-16", "start": "19:30"}] """,
        "bookings[0].minutes: the field is required"
    )]
    public void So_does_a_wrong_wish(string field, string message) =>
        Assert.StartsWith(
            $"trip.json: {message}",
            Assert.Throws<BadInputException>(() => Trips.Days(1, field)).Message
        );

    [Fact]
    public void The_limits_are_named()
    {
        Assert.Contains("the limit is 30 days", Assert.Throws<BadInputException>(() => Trips.Days(31)).Message);
        Assert.Contains(
            "the limit is 50 must-visits",
            Assert
                .Throws<BadInputException>(() =>
                    Trips.Days(1, $"\"mustVisit\": [{string.Join(',', Enumerable.Repeat("\"x\"", 51))}]")
                )
                .Message
        );
    }

    [Theory]
    [InlineData("Offline", "maybe")]
    [InlineData("Planner__Engine", "magic")]
    [InlineData("Clock__StartAt", "2027-03-14 10:00")]
    [InlineData("Weather__Provider", "bbc")]
    [InlineData("Weather__File", "sunny")]
    [InlineData("Weather__BaseUrl", "localhost:80")]
    [InlineData("Weather__MaxCallsPerDay", "-1")]
    [InlineData("Access__AllowedUsers", "@alex")]
    [InlineData("Telegram__Token", "secret")]
    [InlineData("ConnectionStrings__BotPlanner", "postgres://me:secret@localhost/db")]
    public void A_wrong_setting_is_named_and_no_secret_is_repeated(string name, string value)
    {
        var message = Assert
            .Throws<BadInputException>(() => TestPostgres.SettingsOf(new Dictionary<string, string> { [name] = value }))
            .Message;

        Assert.StartsWith($"{name}: ", message);
        Assert.DoesNotContain("secret", message);
    }

    [Theory]
    [InlineData("", "", "false", "OpenMeteo")]
    [InlineData("key", "", "false", "Openweathermap")]
    [InlineData("key", "", "true", "None")]
    [InlineData("", "http://127.0.0.1:1", "true", "OpenMeteo")]
    public void The_key_chooses_the_provider_and_offline_allows_only_a_url_that_was_set(
        string key,
        string url,
        string offline,
        string provider
    ) =>
        Assert.Equal(
            Enum.Parse<WeatherProvider>(provider),
            TestPostgres
                .SettingsOf(
                    new Dictionary<string, string>
                    {
                        ["Weather__ApiKey"] = key,
                        ["Weather__BaseUrl"] = url,
                        ["Offline"] = offline,
                    }
                )
                .Weather.Provider
        );
}
