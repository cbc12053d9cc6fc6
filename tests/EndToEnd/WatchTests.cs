using BotPlanner.Bot.Cli;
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
            await WatchAsync(time);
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
        Assert.StartsWith("✓ Typhoon signal 8 is lifted.", await NewsAsync("2027-03-16T07:00", null));
    }

    [Fact]
    public async Task A_group_that_has_no_plan_yet_is_warned_on_its_dates()
    {
        await using var smg = new FakeSmg();
        Settings["Weather__WarningsUrl"] = smg.Url + "/{kind}";
        await StartAsync();
        var ana = new Phone(Telegram, 100, "Ana", group: -900);
        await CommandAsync(ana, "plan", "2027-03-14", 2);
        await PressAsync(ana, "Ask the group");

        smg.Signal = "8NE";
        await WatchAsync("2027-03-14T06:00");

        Assert.StartsWith("Stay inside.", ana.Public[^1]);
    }

    [Fact]
    public async Task A_feed_that_cannot_be_read_is_said_once_and_lifts_nothing()
    {
        await using var smg = await TravellingAsync();
        smg.Signal = "3";
        await WatchAsync("2027-03-14T10:00");
        var before = Phone.Messages.Count;

        smg.Empty = true;
        await WatchAsync("2027-03-14T10:05");
        await WatchAsync("2027-03-14T10:10");
        smg.Empty = false;
        await WatchAsync("2027-03-14T10:15");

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
            await SqlAsync<string>(
                "SELECT value FROM hangfire.hash WHERE key = 'recurring-job:weather-watch' AND field = 'Cron'"
            )
        );
    }

    [Fact]
    public async Task Nothing_is_read_while_no_trip_is_near()
    {
        await using var smg = await TravellingAsync();
        Clock.Set("2027-03-20T10:00");
        smg.Paths.Clear();

        await WatchAsync("2027-03-20T10:05");

        Assert.Empty(smg.Paths);
    }

    [Fact]
    public async Task Calls_do_not_grow_with_travellers_and_forecasts_are_read_hourly()
    {
        await using var smg = await TravellingAsync();
        var other = new Phone(Telegram, 1002);
        await CommandAsync(other, "plan", "2027-03-14", 1);
        await PressAsync(other, "Plan now");
        await WatchAsync("2027-03-14T09:55");
        smg.Paths.Clear();
        Weather.Paths.Clear();

        foreach (var time in new[] { "10:00", "10:05", "10:30", "11:00" })
        {
            await WatchAsync($"2027-03-14T{time}");
        }

        Assert.Equal((4 * 4, 1), (smg.Paths.Count, Weather.Paths.Count));
    }

    [Fact]
    public async Task Danger_goes_ahead_of_every_waiting_message()
    {
        await using var smg = await TravellingAsync();
        await StopAsync();
        await SqlAsync<int>(
            """
            INSERT INTO chats (platform, address, state, active_at) SELECT 'telegram', n::text, '{}', now() FROM generate_series(1, 150) n;
            INSERT INTO outbox (chat_id, screen, is_private, is_first_reply, urgency)
            SELECT id, '{"lines": [{"spans": [{"text": "Waiting"}]}], "controls": []}', false, false, 3 FROM chats
            """
        );
        smg.Signal = "10";
        await StartAsync(Role.Worker);
        Clock.Set("2027-03-14T10:00");
        await Services.GetRequiredService<IWeatherWatch>().RunAsync(Cancel);
        Telegram.Calls.Clear();
        Settings["Telegram__Throttle"] = "true";

        await StartAsync(Role.Bot);
        await Wait.UntilAsync(() => Phone.Last.Text == "Waiting");

        Assert.StartsWith("Stay inside", Phone.Messages[^2].Text);
        Assert.InRange(
            Telegram
                .Calls.Where(call => call.Method == "sendMessage")
                .TakeWhile(call => (long)call.Body["chat_id"] != 1001)
                .Count(),
            0,
            30
        );
    }

    [Fact]
    public async Task A_tile_server_that_hangs_holds_up_neither_the_plan_nor_its_maps()
    {
        await using var tiles = new FakeTiles { Hangs = true };
        Settings["Maps__TileUrl"] = tiles.Template;
        await StartAsync();

        await PlanAsync();

        Assert.Equal(
            ["sendMessage", "sendPhoto"],
            Telegram
                .Calls.Select(call => call.Method)
                .Where(method => method.StartsWith("send", StringComparison.Ordinal))
                .TakeLast(2)
        );
    }

    private async Task<FakeSmg> TravellingAsync()
    {
        var smg = new FakeSmg();
        Settings["Weather__WarningsUrl"] = smg.Url + "/{kind}";
        await StartAsync();
        Assert.DoesNotContain("alerts unavailable", (await PlanAsync("2027-03-14 3")).Text);
        await TypeAsync("/settings");
        await TapAsync("Morning briefing", "Rain ahead");
        return smg;
    }
}
