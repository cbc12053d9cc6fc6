using BotPlanner.Planning.Weather;
using BotPlanner.Storage.Weather;
using BotPlanner.Worker.Weather;
using Microsoft.Extensions.Logging.Abstractions;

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
    [InlineData("2.5", 41)]
    public async Task The_product_that_a_key_allows_is_found_and_remembered(string product, int periods)
    {
        (Settings["Weather__ApiKey"], Weather.Subscription, Weather.Alert) = (FakeWeather.Key, product, "Gale");
        var forecast = await GetAsync(WeatherScope.Forecast);
        Assert.Equal((periods, product == "2.5" ? null : "Gale"), (forecast.Periods.Count, forecast.Alerts?.Single().Event));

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
        (Settings["Weather__ApiKey"], Settings["Weather__MaxCallsPerDay"], Weather.Subscription) = (FakeWeather.Key, "1", "4.0");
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

    private async Task<Condition> ConditionAsync(WeatherScope scope) => (await GetAsync(scope)).At(Clock.GetCurrentInstant()).Condition;
}
