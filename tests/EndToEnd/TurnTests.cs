using System.Collections.Concurrent;
using BotPlanner.Bot.Cli;
using BotPlanner.Planning;
using BotPlanner.Planning.Plans;
using BotPlanner.Worker.Jobs;
using Microsoft.Extensions.DependencyInjection;

namespace BotPlanner.EndToEnd;

/// <summary>Chats take turns, and no search holds a chat's lock.</summary>
public class TurnTests : World
{
    [Fact]
    public async Task A_bystanders_plan_waits_for_one_of_a_busy_chats_and_not_for_all()
    {
        Settings["Worker__Threads"] = "1";
        await StartAsync(Role.Bot);
        foreach (var (phone, date) in new[] { (Phone, 1), (Phone, 2), (Phone, 3), (new Phone(Telegram, 2), 20) })
        {
            await QueueAsync(() => phone.Type($"/plan 2027-04-{date:00} 1"));
            await QueueAsync(() => phone.Tap("Plan now"));
        }

        ConcurrentQueue<int> planned = [];
        await StartAsync(change: services =>
            services.AddSingleton<PlanTrip>(
                (city, request, forecast, seed) =>
                {
                    planned.Enqueue(request.Days[0].Date.Day);
                    return Planner.Offer(Engine.Paper, city, request, forecast, seed);
                }
            )
        );
        await SettleAsync();

        Assert.Equal([1, 20, 2, 3], planned);
    }

    [Fact]
    public async Task Of_several_changes_of_date_only_the_last_is_worked_out_and_another_change_is_kept()
    {
        await StartAsync();
        await PlanAsync();
        var menu = await TypeAsync("/edit");
        await StartAsync(Role.Bot);

        foreach (
            var (button, answer) in new[]
            {
                ("Length", "2"),
                ("Date", "2027-05-10"),
                ("Date", "2027-05-11"),
                ("Date", "2027-05-12"),
            }
        )
        {
            await QueueAsync(() => Phone.Tap(button, menu));
            await QueueAsync(() => Phone.Type(answer));
        }

        Assert.Equal(2, await CountAsync("pending_jobs"));
        await StartAsync();
        await SettleAsync();
        Assert.Equal(
            ["Your trip is now 2 days: Sun 14 – Mon 15 Mar", "Your trip moves to Wed 12 May"],
            Phone
                .Public.Where(text => text.StartsWith("Your trip ", StringComparison.Ordinal))
                .Select(text => text.Split('\n')[0])
        );
    }

    [Fact]
    public async Task On_discord_too_a_tap_drops_the_job_that_it_overtakes()
    {
        var user = new DiscordUser(Discord, 100, "Ana", channel: 500);
        UseDiscord();
        await StartAsync();
        await CommandAsync(user, "plan", "2027-03-14", 1);
        await PressAsync(user, "Plan now", "Edit", "Sun 14 Mar");
        await StartAsync(Role.Bot);
        var seen = await CountAsync("seen_updates");

        user.Press("Another version", times: 3);
        await Wait.UntilAsync(async () =>
            await CountAsync("seen_updates") == seen + 3 && await CountAsync("inbox") == 0
        );

        Assert.Equal(1, await CountAsync("pending_jobs"));
    }

    [Fact]
    public async Task A_quick_change_does_not_pass_a_slow_one()
    {
        await StartAsync();
        await PlanAsync();
        Clock.Set("2027-03-14T10:00");
        var menu = await TypeAsync("/edit");
        await StartAsync(Role.Bot);

        await QueueAsync(() => Phone.Tap("Length", menu));
        await QueueAsync(() => Phone.Type("9"));
        await QueueAsync(() => Phone.Type("/late 90"));

        Assert.Equal(2, await CountAsync("pending_jobs WHERE queue = 'changes'"));
        await StartAsync();
        await SettleAsync();
        Assert.StartsWith("Your trip is now 9 days", Phone.Public.SkipLast(1).Last());
        Assert.Contains("Running 1 h 30 late", Phone.Last.Text);
    }

    [Fact]
    public async Task Each_of_several_quick_undos_takes_back_the_change_that_is_then_the_latest()
    {
        await StartAsync();
        await PlanAsync();
        foreach (var date in new[] { "2027-05-10", "2027-05-11" })
        {
            await TypeAsync("/edit");
            await TapAsync("Date");
            await TypeAsync(date);
            await TapAsync("Apply");
        }

        await StartAsync(Role.Bot);
        for (var undo = 0; undo < 3; undo++)
        {
            await QueueAsync(() => Phone.Type("/undo"));
        }

        await StartAsync();
        await SettleAsync();

        Assert.Equal(2, Phone.Public.Count(text => text.Contains("Undone", StringComparison.Ordinal)));
        Assert.Equal("There is no change to undo.", Phone.Last.Text);
        Assert.Contains("14 Mar", (await TypeAsync("/trip")).Text);
    }

    [Fact]
    public async Task An_undo_never_takes_back_a_change_that_came_after_it()
    {
        await StartAsync();
        await PlanAsync();
        var menu = await TypeAsync("/edit");
        await TapAsync("Date");
        await TypeAsync("2027-05-10");
        await TapAsync("Apply");
        await QueueAsync(() => Phone.Tap("Date", menu));
        var offer = await TypeAsync("2027-05-11");

        await StartAsync(Role.Bot);
        await QueueAsync(() => Phone.Type("/undo"));
        await QueueAsync(() => Phone.Tap("Apply", offer));
        await StartAsync();
        await SettleAsync();

        Assert.StartsWith("That change is not the latest", Phone.Last.Text);
        Assert.Contains("11 May", (await TypeAsync("/trip")).Text);
    }

    [Fact]
    public async Task A_repair_whose_trip_changes_while_it_is_worked_out_is_worked_out_again()
    {
        await StartAsync();
        await PlanAsync();
        Clock.Set("2027-03-14T10:00");
        await StartAsync(Role.Bot);
        await QueueAsync(() => Phone.Type("/late 90"));
        await using var session = await Database.Source.OpenConnectionAsync(Cancel);
        await using var other = await session.BeginTransactionAsync(Cancel);
        await using var change = new Npgsql.NpgsqlCommand(
            "SELECT FROM chats FOR NO KEY UPDATE; UPDATE trips SET status = 'Cancelled'",
            session
        );
        await change.ExecuteNonQueryAsync(Cancel);

        // The job has read the trip and done its search by the time that it asks for the lock. So does the watch.
        await StartAsync();
        await Wait.UntilAsync(async () =>
            await CountAsync("pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'") == 2
        );
        await other.CommitAsync(Cancel);
        await SettleAsync();

        Assert.Contains("no plan to change", Phone.Last.Text);
        Assert.Equal(1, await CountAsync("trips WHERE status = 'Cancelled'"));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_map_waits_beside_the_outbox_and_its_loss_is_told(bool isLost)
    {
        await StartAsync(Role.Bot);
        await TypeAsync("/plan 2027-03-14 1");
        await QueueAsync(() => Phone.Tap("Plan now"));
        await StartAsync(Role.Worker);
        await Wait.UntilAsync(async () => await CountAsync("pictures") == 1);
        Assert.InRange(await SqlAsync<int>("SELECT length(screen::text) FROM outbox WHERE urgency = 0"), 1, 1000);
        Assert.Equal('u', await SqlAsync<char>("SELECT relpersistence FROM pg_class WHERE relname = 'pictures'"));

        await SqlAsync<int>($"DELETE FROM pictures WHERE {isLost}");
        await StartAsync();
        await SettleAsync();

        Assert.Equal(isLost ? 0 : 1, Telegram.Files.Count);
        Assert.Equal(isLost, Phone.Last.Text.Contains("could not send the map", StringComparison.Ordinal));
        await Wait.UntilAsync(async () => await CountAsync("pictures") == 0);
    }

    /// <summary>Waits for the step and its replies, and leaves its jobs.</summary>
    private async Task QueueAsync(Action send)
    {
        send();
        await Wait.UntilAsync(async () =>
            Telegram.AllConfirmed
            && await CountAsync("(SELECT id FROM inbox UNION ALL SELECT id FROM outbox) AS waiting") == 0
        );
    }
}
