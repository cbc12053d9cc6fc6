using BotPlanner.Storage.Jobs;
using Microsoft.Extensions.DependencyInjection;

namespace BotPlanner.EndToEnd;

public class WatchTests : World
{
    [Fact]
    public async Task A_typhoon_is_told_unprompted_and_once_as_it_rises_and_falls()
    {
        await using var smg = await TravellingAsync();
        async Task<string> NewsAsync(string time, string? signal)
        {
            var before = Phone.Messages.Count;
            smg.Signal = signal;
            await PassAsync(time);
            return string.Join("|", Phone.Messages.Skip(before).Select(message => message.Text));
        }

        Assert.Empty(await NewsAsync("2027-03-14T10:00", null));
        Assert.Matches(
            "^⚠️ Typhoon signal 3 \\(SMG\\)\n“Made-up wording <3 & <b>”[^|]*Keep to indoor places[^|]*$",
            await NewsAsync("2027-03-14T15:00", "3")
        );
        smg.Wording = "Reworded";
        Assert.Empty(await NewsAsync("2027-03-14T15:05", "3"));
        Assert.Matches("^Stay inside.\n⚠️ Typhoon signal 8[^|]*$", await NewsAsync("2027-03-15T06:00", "8NE"));
        Assert.Contains("https://www.smg.gov.mo/", Phone.Last.Html);
        await StartAsync();
        Assert.Empty(await NewsAsync("2027-03-15T09:00", "8SE"));
        Assert.StartsWith("Stay inside", (await TypeAsync("/done")).Text);
        Assert.Empty(await NewsAsync("2027-03-15T23:00", null));
        Assert.Equal("✓ Typhoon signal 8 is lifted.", await NewsAsync("2027-03-16T07:00", null));
    }

    [Fact]
    public async Task A_feed_that_cannot_be_read_is_said_once_and_lifts_nothing()
    {
        await using var smg = await TravellingAsync();
        smg.Signal = "3";
        await PassAsync("2027-03-14T10:00");
        var before = Phone.Messages.Count;

        smg.Empty = true;
        await PassAsync("2027-03-14T10:05");
        await PassAsync("2027-03-14T10:10");
        smg.Empty = false;
        await PassAsync("2027-03-14T10:15");

        Assert.StartsWith("⚠️ I cannot read the official warnings", Assert.Single(Phone.Messages.Skip(before)).Text);
    }

    [Fact]
    public async Task Hangfire_runs_a_pass_at_start_up_and_keeps_the_schedule()
    {
        await using var smg = await TravellingAsync();
        await StopAsync();
        smg.Signal = "10";
        Clock.Set("2027-03-14T03:00");

        await StartAsync();

        await Wait.UntilAsync(() => Phone.Last.Text.StartsWith("Stay inside", StringComparison.Ordinal));
        Assert.Equal(
            "*/5 * * * *",
            await SqlAsync<string>("SELECT value FROM hangfire.hash WHERE key = 'recurring-job:weather-watch' AND field = 'Cron'")
        );
    }

    [Fact]
    public async Task Nothing_is_read_while_no_trip_is_near()
    {
        await using var smg = await TravellingAsync();
        Clock.Set("2027-03-20T10:00");
        smg.Paths.Clear();

        await PassAsync("2027-03-20T10:05");

        Assert.Empty(smg.Paths);
    }

    private async Task<FakeSmg> TravellingAsync()
    {
        var smg = new FakeSmg();
        Settings["Weather__WarningsUrl"] = smg.Url + "/{kind}";
        await StartAsync();
        Assert.DoesNotContain("alerts unavailable", (await PlanAsync("2027-03-14 3")).Text);
        return smg;
    }

    // Two at once, as with two workers.
    private async Task PassAsync(string time)
    {
        Clock.Set(time);
        var watch = Services.GetRequiredService<IWeatherWatch>();
        await Task.WhenAll(watch.RunAsync(Cancel), watch.RunAsync(Cancel));
        await SettleAsync();
    }
}
