using BotPlanner.Planning.Weather;
using BotPlanner.Storage.Cities;
using BotPlanner.Storage.Rows;
using BotPlanner.Worker.Weather;
using Microsoft.Extensions.Logging.Abstractions;
using NodaTime;

namespace BotPlanner.EndToEnd;

public class WeatherTests : World
{
    [Fact]
    public async Task Many_travellers_at_once_cost_one_call()
    {
        var forecasts = await Task.WhenAll(Enumerable.Range(0, 50).Select(_ => GetAsync(WeatherScope.Forecast)));

        Assert.All(forecasts, forecast => Assert.Equal(16, forecast.Days.Count));
        Assert.Single(Weather.Paths);
    }

    [Fact]
    public async Task The_weather_now_is_at_most_ten_minutes_old_and_a_forecast_an_hour()
    {
        await GetAsync(WeatherScope.Forecast);
        Weather.Raining = true;

        Clock.Advance(10);
        Assert.Equal(Condition.Clear, await ConditionAsync(WeatherScope.Now));
        Clock.Advance(1);
        Assert.Equal(
            (Condition.ModerateRain, Condition.Clear),
            (await ConditionAsync(WeatherScope.Now), await ConditionAsync(WeatherScope.Forecast))
        );
        Clock.Advance(50);
        Assert.Equal(Condition.ModerateRain, await ConditionAsync(WeatherScope.Forecast));
    }

    [Fact]
    public async Task In_an_outage_an_older_forecast_serves_plans_but_never_stands_for_now()
    {
        await GetAsync(WeatherScope.Forecast);
        Weather.Down = true;
        Clock.Advance(120);

        Assert.Equal(
            (Condition.Clear, Condition.Unknown),
            (await ConditionAsync(WeatherScope.Forecast), await ConditionAsync(WeatherScope.Now))
        );
        await GetAsync(WeatherScope.Now);
        Assert.Equal(3, Weather.Paths.Count);
    }

    [Theory]
    [InlineData("4.0", 60)]
    [InlineData("3.0", 48)]
    [InlineData("2.5", 40)]
    public async Task The_product_that_a_key_allows_is_found_and_remembered(string product, int periods)
    {
        (Settings["Weather__ApiKey"], Weather.Subscription, Weather.Alert) = (FakeWeather.Key, product, "Gale");
        var forecast = await GetAsync(WeatherScope.Forecast);
        Assert.Equal(
            (periods, product == "2.5" ? null : "Gale"),
            (forecast.Periods.Count, forecast.Alerts?.Single().Event)
        );

        Weather.Paths.Clear();
        Clock.Advance(61);
        await GetAsync(WeatherScope.Forecast);

        Assert.NotEmpty(Weather.Paths);
        Assert.All(Weather.Paths, path => Assert.StartsWith($"/data/{product}/", path));
    }

    [Fact]
    public async Task Days_without_a_code_are_unknown_and_days_past_sixteen_are_ignored()
    {
        (Settings["Weather__ApiKey"], Weather.Subscription) = (FakeWeather.Key, "4.0");

        var days = (await GetAsync(WeatherScope.Forecast)).Days;

        Assert.Equal(17, days.Count);
        Assert.DoesNotContain(days, day => day.Sky.IsKnown);
    }

    [Fact]
    public async Task Past_the_daily_budget_the_free_endpoints_serve()
    {
        (Settings["Weather__ApiKey"], Settings["Weather__MaxCallsPerDay"], Weather.Subscription) = (
            FakeWeather.Key,
            "1",
            "4.0"
        );
        await GetAsync(WeatherScope.Now);
        Clock.Advance(11);

        Assert.Equal(Condition.Clear, await ConditionAsync(WeatherScope.Now));
        Assert.Equal(["/data/4.0/onecall/current", "/data/2.5/weather"], Weather.Paths);
    }

    [Fact]
    public async Task A_key_without_a_subscription_says_that_alerts_are_unavailable()
    {
        Settings["Weather__ApiKey"] = FakeWeather.Key;
        await StartAsync();

        Assert.Contains("Weather by OpenWeather · official alerts unavailable", (await PlanAsync()).Text);
        Assert.Contains("Official alerts are unavailable", (await TypeAsync("/weather")).Text);
    }

    [Theory]
    [InlineData(true, "2027-03-14", "the weather service did not answer")]
    [InlineData(false, "2027-06-12", "No forecast yet")]
    public async Task A_trip_is_planned_without_a_forecast_and_says_so(bool down, string date, string reason)
    {
        Weather.Down = down;
        await StartAsync();

        var day = (await PlanAsync($"{date} 1")).Text;

        Assert.Contains(reason, day);
        Assert.Contains("Back at Senado Square", day);
        Assert.DoesNotContain("Clear", day);
    }

    [Theory]
    [InlineData(null)]
    [InlineData(FakeWeather.Key)]
    public async Task Rain_from_eleven_to_two_is_read_as_that(string? key)
    {
        Settings["Weather__ApiKey"] = key ?? "";
        Weather.RainsAt = time => time.Hour is >= 11 and < 14;
        await StartAsync();

        Assert.Contains("moderate rain 11:00–14:00", (await PlanAsync()).Text);
    }

    [Fact]
    public async Task An_alerts_details_are_looked_up_once_and_outlast_a_failing_look_up()
    {
        (Settings["Weather__ApiKey"], Weather.Subscription, Weather.Alert) = (FakeWeather.Key, "4.0", "Gale");
        await GetAsync(WeatherScope.Now);

        Weather.DetailsDown = true;
        Clock.Advance(4 * 60);
        var later = await GetAsync(WeatherScope.Now);

        Assert.Equal(
            ("Gale", false),
            (Assert.Single(later.At(Clock.GetCurrentInstant()).Alerts).Event, later.AlertsIncomplete)
        );
        Assert.Single(Weather.Paths, path => path.Contains("/alert/"));
    }

    [Theory]
    [InlineData("""{"latitude": 22, "\ud83c": 1, "current": {"\ud83c": 1, "time": 1804939200}}""")]
    [InlineData(
        """{"latitude": 22, "utc_offset_seconds": 1e308, "current": {"time": "\ud83c", "temperature_2m": 1e308}}"""
    )]
    [InlineData(
        """{"latitude": 22, "hourly_units": {"temperature_2m": "°F"}, "hourly": {"time": [1804939200], "temperature_2m": [-1.7e308]}}"""
    )]
    [InlineData("[[[[")]
    public async Task A_providers_odd_answer_leaves_the_official_warnings(string answer)
    {
        await using var smg = new FakeSmg { Signal = "8NE" };
        (Settings["Weather__WarningsUrl"], Weather.Oddity) = (smg.Url + "/{kind}", answer);

        Assert.Equal("Typhoon signal 8", Assert.Single((await GetAsync(WeatherScope.Forecast)).Alerts).Event);
    }

    [Fact]
    public async Task So_does_a_cache_that_cannot_be_read_or_written()
    {
        await using var smg = new FakeSmg { Signal = "8NE" };
        Settings["Weather__WarningsUrl"] = smg.Url + "/{kind}";
        await GetAsync(WeatherScope.Forecast);

        await SqlAsync<int>("UPDATE weather_readings SET forecast = '[]'");
        Assert.Single((await GetAsync(WeatherScope.Forecast)).Alerts);
        await SqlAsync<int>("DROP TABLE weather_readings");
        Assert.Single((await GetAsync(WeatherScope.Forecast)).Alerts);
    }

    [Fact]
    public async Task A_feed_is_followed_through_a_redirect_on_its_own_host_only()
    {
        await using FakeSmg own = new() { Signal = "3" },
            other = new() { Signal = "3" };

        Settings["Weather__WarningsUrl"] = $"{own.Url}/moved?redirect=/typhoon";
        Assert.Single((await GetAsync(WeatherScope.Now)).Alerts);

        Settings["Weather__WarningsUrl"] = $"{own.Url}/moved?redirect={other.Url}/typhoon";
        Assert.True((await GetAsync(WeatherScope.Now)).AlertsIncomplete);
        Assert.Empty(other.Paths);
    }

    [Fact]
    public async Task A_drill_or_a_rehearsal_shares_no_reading_with_real_travellers()
    {
        await using FakeSmg real = new(),
            drill = new() { Signal = "10" };
        Settings["Weather__WarningsUrl"] = drill.Url + "/{kind}";
        Assert.Single((await GetAsync(WeatherScope.Now)).Alerts);
        Settings["Weather__WarningsUrl"] = real.Url + "/{kind}";
        Assert.Empty((await GetAsync(WeatherScope.Now)).Alerts);

        (Settings["Clock__StartAt"], Weather.Raining) = ("2027-03-13T12:00:00Z", true);
        Assert.Equal(Condition.ModerateRain, await ConditionAsync(WeatherScope.Now));
        Settings.Remove("Clock__StartAt");
        Assert.Equal(Condition.Clear, await ConditionAsync(WeatherScope.Now));
    }

    [Fact]
    public async Task A_city_is_given_its_regions_and_loses_them_by_command()
    {
        await RunAsync("cities", "set", "macao", "--region", "Pearl River Estuary", "--region", "EMMA_ID=MO001");
        Assert.Contains("region: Pearl River Estuary\n  region: EMMA_ID=MO001", (await RunAsync("cities")).Output);

        await RunAsync("cities", "set", "macao", "--region", "none");
        Assert.Empty((await new CityStore(Database).GetAsync("macao", Cancel)).Info.WarningRegions);
    }

    [Fact]
    public async Task Only_a_forecast_can_call_off_what_only_a_forecast_announced()
    {
        (Settings["Weather__ApiKey"], Weather.Subscription, Weather.Alert) = (
            FakeWeather.Key,
            "4.0",
            "Hurricane Warning"
        );
        Weather.AlertFrom = Clock.GetCurrentInstant() + Duration.FromHours(2);
        var announced = Assert.Single((await GetAsync(WeatherScope.Forecast)).Alerts);
        Assert.False((await GetAsync(WeatherScope.Now)).Covers(announced));

        (Weather.TimelinesLimited, Weather.Alert) = (true, null);
        Clock.Advance(61);
        Assert.False((await GetAsync(WeatherScope.Forecast)).Covers(announced));

        Weather.TimelinesLimited = false;
        Clock.Advance(61);
        Assert.True((await GetAsync(WeatherScope.Forecast)).Covers(announced));
    }

    [Theory]
    [InlineData("1", "22:00", "Typhoon signal 1, Typhoon signal 8, Tornado Warning")]
    [InlineData("8NE", "", "Typhoon signal 8")]
    public async Task A_relayed_danger_is_heard_until_the_citys_own_is_in_force(
        string signal,
        string eightFrom,
        string expected
    )
    {
        await using var smg = new FakeSmg
        {
            Signal = signal,
            More = $"<InforceChange>8NE</InforceChange><IssuedAtChange>2027-03-13 {eightFrom}</IssuedAtChange>",
        };
        (Settings["Weather__ApiKey"], Weather.Subscription, Weather.Alert) = (
            FakeWeather.Key,
            "3.0",
            "Tornado Warning"
        );
        Settings["Weather__WarningsUrl"] = smg.Url + "/{kind}";

        Assert.Equal(
            expected,
            string.Join(", ", (await GetAsync(WeatherScope.Now)).Alerts.Select(alert => alert.Event))
        );
    }

    // A new service each time, as in another worker.
    private async Task<Forecast> GetAsync(WeatherScope scope)
    {
        using var service = new WeatherService(
            TestPostgres.SettingsOf(Settings).Weather,
            Database,
            Clock,
            NullLogger<WeatherService>.Instance
        );
        return await service.GetAsync(Trips.Macao, scope, Cancel);
    }

    private async Task<Condition> ConditionAsync(WeatherScope scope) =>
        (await GetAsync(scope)).At(Clock.GetCurrentInstant()).Condition;
}
