using System.Collections.Concurrent;
using BotPlanner.Bot.Cli;
using BotPlanner.Bot.Delivery;
using BotPlanner.Storage.Chats;
using BotPlanner.Storage.Jobs;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging.Abstractions;

namespace BotPlanner.EndToEnd;

/// <summary>What waited in the outbox until it was untrue is not sent, and nothing keeps a warning waiting.</summary>
public class StaleNewsTests : World
{
    private readonly FakeSmg smg = new();
    private int seen;

    private IEnumerable<string> News => Phone.Public.Skip(seen);

    [Fact]
    public async Task A_warning_that_was_lifted_while_it_waited_is_not_sent()
    {
        await TravellingAsync(Role.Worker);
        await PassAsync("13:00", "8NE");
        await PassAsync("13:05", null);

        await DeliverAsync();

        Assert.StartsWith("✓ Typhoon signal 8 is lifted.", Assert.Single(News));
    }

    [Fact]
    public async Task Nor_is_it_by_a_bot_that_is_trying_to_send_it()
    {
        await TravellingAsync(Role.All);
        Telegram.SendsFail = true;
        await PassAsync("13:00", "8NE");
        await Wait.UntilAsync(() => Telegram.Calls.Any(call => call.Refusal is not null));
        await PassAsync("13:05", "3");

        Telegram.SendsFail = false;
        await SettleAsync();

        Assert.Matches("^✓ Typhoon signal 8 is lifted.\n⚠️ Typhoon signal 3", Assert.Single(News));
    }

    [Fact]
    public async Task One_that_is_still_true_is_sent_however_long_it_waited()
    {
        await TravellingAsync(Role.Worker);
        await PassAsync("13:00", "8NE");
        await PassAsync("15:00", "8NE");

        await DeliverAsync();

        Assert.StartsWith("Stay inside", Assert.Single(News));
    }

    [Theory]
    [InlineData("8NE", "Stay inside")]
    [InlineData(null, "✓ Typhoon signal 8 is lifted")]
    public async Task One_that_nobody_has_confirmed_is_dropped_and_the_next_pass_says_what_is_true(
        string? signal,
        string expected
    )
    {
        await TravellingAsync(Role.Worker);
        await PassAsync("13:00", "8NE");
        Clock.Set("2027-03-14T16:00");
        await DeliverAsync();
        Assert.Empty(News);

        smg.Signal = signal;
        await StartAsync();

        await Wait.UntilAsync(() => News.Any());
        Assert.StartsWith(expected, Assert.Single(News));
    }

    [Theory]
    [InlineData("13:06", true)]
    [InlineData("19:00", true)]
    [InlineData("13:06", false)]
    public async Task A_chat_that_arrives_while_the_feed_is_down_hears_of_the_signal_that_was_last_read(
        string time,
        bool wasInForce
    )
    {
        await TravellingAsync(Role.All);
        await PassAsync("12:00", "8NE");
        await PassAsync("13:00", wasInForce ? "8NE" : null);
        smg.Down = true;
        await PassAsync("13:03", null);
        Clock.Set($"2027-03-14T{time}");
        var newcomer = new Phone(Telegram, 2);

        newcomer.Type("/nearby senado square");
        await Wait.UntilAsync(() => newcomer.Messages.Count > 0);

        Assert.Equal(wasInForce, newcomer.Last.Text.StartsWith("Stay inside", StringComparison.Ordinal));
    }

    [Fact]
    public async Task Neither_a_waiting_all_clear_nor_a_waiting_day_plan_follows_new_danger()
    {
        await TravellingAsync(Role.All);
        await PassAsync("13:00", "8NE");
        await SettleAsync();
        seen = Phone.Public.Count;
        Telegram.SendsFail = true;
        await PassAsync("13:05", null);
        Phone.Type("/today");
        await Wait.UntilAsync(async () => await CountAsync("outbox") == 3);
        await PassAsync("13:10", "10");

        Telegram.SendsFail = false;
        await SettleAsync();

        Assert.NotEmpty(News);
        Assert.All(News, text => Assert.StartsWith("Stay inside", text));
    }

    [Fact]
    public async Task A_briefing_is_not_sent_in_the_afternoon()
    {
        await TravellingAsync(Role.Worker);
        await PassAsync("08:00", null);
        Assert.Equal(1, await CountAsync("outbox"));

        Clock.Set("2027-03-14T15:00");
        await DeliverAsync();

        Assert.Empty(News);
    }

    [Fact]
    public async Task After_stay_inside_no_waiting_briefing_or_card_sends_anyone_out()
    {
        await TravellingAsync(Role.All);
        Telegram.SendsFail = true;
        await PassAsync("08:00", null);
        Phone.Type("/nearby senado square");
        await Wait.UntilAsync(async () => await CountAsync("outbox") == 2);
        await PassAsync("08:05", "10");

        Telegram.SendsFail = false;
        await SettleAsync();

        Assert.Equal(2, News.Count());
        Assert.All(News, text => Assert.StartsWith("Stay inside", text));
    }

    [Fact]
    public async Task An_answer_about_the_present_is_not_given_hours_later()
    {
        await TravellingAsync(Role.All);
        Clock.Set("2027-03-14T09:50");
        Telegram.SendsFail = true;
        Phone.Type("/nearby senado square");
        await Wait.UntilAsync(async () => await CountAsync("outbox") == 1);
        await StopAsync();

        Clock.Set("2027-03-14T12:05");
        Telegram.SendsFail = false;
        await DeliverAsync();

        Assert.StartsWith("My answer was held up", Assert.Single(News));
    }

    [Fact]
    public async Task A_warning_waits_neither_for_the_forecast_nor_for_maps_and_checks()
    {
        await using var tiles = new FakeTiles { Hangs = true };
        await TravellingAsync(Role.Bot);
        Phone.Tap("My trip");
        await SettleAsync();
        await TapAsync("Sun 14 Mar");
        Enumerable.Range(0, 6).ToList().ForEach(_ => Phone.Tap("Map"));
        Enumerable.Range(0, 6).ToList().ForEach(_ => Phone.Type("/weather"));
        await Wait.UntilAsync(async () => await CountAsync("pending_jobs") == 12);
        Assert.Equal(6, await CountAsync($"pending_jobs WHERE queue = '{JobQueue.Files}'"));

        (Settings["Maps__TileUrl"], Weather.Stall, smg.Signal) = (
            tiles.Template,
            new TaskCompletionSource().Task,
            "10"
        );
        Clock.Set("2027-03-14T13:00");
        seen = Phone.Messages.Count;
        await StartAsync();

        await Wait.UntilAsync(() => News.Any());
        Assert.Contains("don't set out until it is lifted", News.First());
    }

    [Fact]
    public async Task Nor_for_an_upload_that_hangs()
    {
        await TravellingAsync(Role.Bot);
        await SqlAsync<int>(
            """
            INSERT INTO outbox (chat_id, screen, is_private, is_first_reply, urgency)
            SELECT id, '{"lines": [], "controls": [], "files": [{"name": "a.png", "mediaType": "image/png", "bytes": "AA=="}]}', false, false, 3 FROM chats
            """
        );
        await StopAsync();
        var channel = new HangingUploads();
        var outbox = new Outbox(Database, new(Database));
        using var dispatcher = new Dispatcher(
            channel,
            outbox,
            new(Database, TimeProvider.System),
            new(
                channel,
                outbox,
                new(Database),
                new(Database),
                new(Database, TimeProvider.System),
                Clock,
                TimeProvider.System,
                NullLogger<Courier>.Instance
            ),
            TimeProvider.System,
            NullLogger<Dispatcher>.Instance
        );
        await dispatcher.StartAsync(Cancel);
        await channel.Hangs.Task;

        await StartAsync(Role.Worker);
        await PassAsync("13:00", "10");

        await Wait.UntilAsync(() => channel.Sent.Any(text => text.StartsWith("Stay inside", StringComparison.Ordinal)));
        await dispatcher.StopAsync(Cancel);
    }

    [Fact]
    public async Task With_the_feed_down_late_sends_nobody_out()
    {
        await TravellingAsync(Role.All);
        await PassAsync("10:00", "8NE");
        smg.Down = true;
        Clock.Set("2027-03-14T10:30");

        Assert.Matches(
            "(?s)^Stay inside.*Typhoon signal 8.*cannot read the official warnings",
            (await TypeAsync("/late 30")).Text
        );
    }

    [Fact]
    public async Task A_failed_look_up_of_an_alert_brings_no_second_warning_and_no_all_clear()
    {
        (Settings["Weather__ApiKey"], Weather.Subscription) = (FakeWeather.Key, "4.0");
        await StartAsync();
        await PlanAsync();
        await TypeAsync("/settings");
        await TapAsync("Rain ahead");
        seen = Phone.Messages.Count;

        (Weather.Alert, Weather.DetailsDown) = ("Frost", true);
        await WatchAsync("2027-03-14T13:00");
        Weather.DetailsDown = false;
        await WatchAsync("2027-03-14T13:05");
        Weather.DetailsDown = true;
        await WatchAsync("2027-03-14T13:10");
        Weather.Alert = "Frost, updated";
        await WatchAsync("2027-03-14T13:15");

        Assert.Equal(
            ["⚠️ Weather alert (official warning)", "⚠️ Frost (Test Bureau)"],
            News.Select(text => text.Split('\n')[0])
        );
    }

    public override async ValueTask DisposeAsync()
    {
        await base.DisposeAsync();
        await smg.DisposeAsync();
        GC.SuppressFinalize(this);
    }

    private async Task TravellingAsync(Role then)
    {
        Settings["Weather__WarningsUrl"] = smg.Url + "/{kind}";
        await StartAsync();
        await PlanAsync();
        seen = Phone.Messages.Count;
        await (then == Role.All ? Task.CompletedTask : StartAsync(then));
        await Wait.UntilAsync(async () => await CountAsync("hangfire.jobqueue") == 0);
    }

    private async Task PassAsync(string time, string? signal)
    {
        smg.Signal = signal;
        Clock.Set($"2027-03-14T{time}");
        await Services.GetRequiredService<IWeatherWatch>().RunAsync(Cancel);
    }

    private async Task DeliverAsync()
    {
        await StartAsync(Role.Bot);
        await SettleAsync();
    }

    /// <summary>Without the time limit of a real channel, so that only danger can end its upload.</summary>
    private sealed class HangingUploads : IChannel
    {
        public TaskCompletionSource Hangs { get; } = new();
        public ConcurrentQueue<string> Sent { get; } = [];
        public string Platform => "telegram";

        public async Task<string> SendAsync(WaitingMessage message, CancellationToken cancel)
        {
            await Task.Delay(message.Screen.Files.Count > 0 && Hangs.TrySetResult() ? Timeout.Infinite : 0, cancel);
            Sent.Enqueue(string.Concat(message.Screen.Texts));
            return "1";
        }

        public Task EditAsync(WaitingMessage message, string messageId, CancellationToken cancel) => Task.CompletedTask;

        public Task PinAsync(string address, string messageId, bool isPinned, CancellationToken cancel) =>
            Task.CompletedTask;

        public Task RemoveButtonsAsync(string address, string messageId, CancellationToken cancel) =>
            Task.CompletedTask;
    }
}
