using System.Text.Json.Nodes;
using BotPlanner.Bot.Cli;
using BotPlanner.Planning;
using BotPlanner.Planning.Plans;
using BotPlanner.Storage.Jobs;
using BotPlanner.Worker.Jobs;
using Microsoft.Extensions.DependencyInjection;

namespace BotPlanner.EndToEnd;

public class RecoveryTests : World
{
    [Fact]
    public async Task Every_kind_of_fault_loses_nothing()
    {
        NeedDiscord();
        await using var run = new FaultRun(seed: 1);
        await run.RunAsync(faults: 27, atOnce: 3);

        Assert.Equal(Enum.GetValues<Fault>().Length, run.Struck.Count);
        Assert.Empty(run.Losses);
    }

    [Fact]
    public async Task A_job_that_outlasts_its_claim_runs_once()
    {
        var runs = 0;
        await StartAsync(change: services =>
            services.AddSingleton<PlanTrip>(
                (city, request, forecast, seed) =>
                {
                    Interlocked.Increment(ref runs);
                    Thread.Sleep(JobQueue.Claim + TimeSpan.FromSeconds(5));
                    return Planner.Offer(Engine.Hybrid, city, request, forecast, seed);
                }
            )
        );
        await PlanAsync();

        Assert.Equal((1, 1), (runs, await CountAsync("plans")));
    }

    [Fact]
    public async Task A_job_that_meets_an_outage_is_taken_up_again()
    {
        var runs = 0;
        await StartAsync(change: services =>
            services.AddSingleton<PlanTrip>(
                (city, request, forecast, seed) =>
                    Interlocked.Increment(ref runs) <= 2
                        ? throw new Npgsql.NpgsqlException("Away", new IOException())
                        : Planner.Offer(Engine.Hybrid, city, request, forecast, seed)
            )
        );
        await PlanAsync();

        Assert.Equal(1, await CountAsync("plans"));
    }

    [Fact]
    public async Task Jobs_and_messages_go_on_after_their_listeners_are_cut()
    {
        await StartAsync();
        const string Listeners = "pg_stat_activity WHERE datname = current_database() AND query ILIKE 'LISTEN%'";
        await Wait.UntilAsync(async () => await CountAsync(Listeners) >= 2);
        await SqlAsync<long>($"SELECT count(pg_terminate_backend(pid)) FROM {Listeners}");
        await PlanAsync();

        Assert.Equal(1, await CountAsync("plans"));
    }

    [Theory]
    [InlineData(
        "DELETE FROM hangfire.jobqueue; UPDATE pending_jobs SET touched_at = now() - interval '1 minute'",
        "Back at"
    )]
    [InlineData("UPDATE pending_jobs SET job = '{\"$type\": \"unknown\"}'", "planning Sun 14 Mar failed on my side")]
    [InlineData("UPDATE pending_jobs SET starts = 8", "Try again")]
    [InlineData("UPDATE trips SET request = '[]'", "cannot read your trip")]
    [InlineData("DELETE FROM hangfire.jobqueue; UPDATE pending_jobs SET starts = 1, due_at = now()", "Back at")]
    public async Task A_lost_or_poisoned_job_still_gets_an_answer(string damage, string answer)
    {
        await StartAsync(Role.Bot);
        await TypeAsync("/plan tomorrow 1");
        Phone.Tap("Plan now");
        await Wait.UntilAsync(async () => await CountAsync("pending_jobs") == 1);
        await SqlAsync<int>(damage);
        await StartAsync();
        await SettleAsync();

        Assert.Contains(
            answer,
            string.Concat(
                Phone.Messages.SelectMany(message =>
                    message.Buttons.Select(button => button.Label).Append(message.Text)
                )
            )
        );
    }

    [Fact]
    public async Task An_update_that_cannot_be_read_holds_up_no_other()
    {
        Telegram.Push(new() { ["message"] = new JsonObject { ["date"] = "soon" } });
        Telegram.Push(new() { ["callback_query"] = new JsonObject { ["data"] = "x" } });
        await StartAsync();

        Assert.Contains("/cancel", (await TypeAsync("/help")).Text);
    }

    [Fact]
    public async Task A_message_that_cannot_be_read_holds_up_no_other()
    {
        await StartAsync();
        await TypeAsync("/start");
        await SqlAsync<int>(
            "INSERT INTO outbox (chat_id, screen, is_private, is_first_reply, urgency) SELECT id, '[]', false, false, 3 FROM chats"
        );

        Assert.Contains("/cancel", (await TypeAsync("/help")).Text);
    }

    [Fact]
    public async Task A_late_update_from_a_groups_old_address_leaves_the_moved_chat_whole()
    {
        await StartAsync();
        await CommandAsync(new Phone(Telegram, 7, "Ana", -10090), "plan", "2027-04-21", 1);
        Telegram.Refuse(
            "sendMessage",
            new(400, "Bad Request: group chat was upgraded to a supergroup chat") { MigrateTo = -10090 }
        );
        await CommandAsync(new Phone(Telegram, 7, "Ana", -90), "help");

        Assert.Contains("2027-04-21", await SqlAsync<string>("SELECT string_agg(state::text, '') FROM chats"));
        Assert.Equal(1, await CountAsync("chats"));
    }

    public static TheoryData<string> Dumps =>
        [.. Directory.GetFiles(Path.Combine(Repository.Root, "tests/EndToEnd/Dumps")).Select(Path.GetFileName)];

    [Theory]
    [MemberData(nameof(Dumps))]
    public async Task Each_stored_format_is_restored_and_carried_on_with(string name)
    {
        using var scratch = new Scratch();
        var dump = Path.Combine(scratch.Folder, "dump.sql");
        await using (
            var packed = new System.IO.Compression.GZipStream(
                File.OpenRead(Path.Combine(Repository.Root, "tests/EndToEnd/Dumps", name)),
                System.IO.Compression.CompressionMode.Decompress
            )
        )
        await using (var plain = File.Create(dump))
        {
            await packed.CopyToAsync(plain, Cancel);
        }

        await SqlAsync<int>("DROP SCHEMA hangfire CASCADE; DROP SCHEMA public CASCADE; CREATE SCHEMA public");
        var restored = await RunAsync("restore", dump);
        Assert.True(restored.Code == 0, restored.Errors);

        // This Telegram counts its updates from 1 again.
        await SqlAsync<int>("DELETE FROM seen_updates");
        Clock.Set("2027-03-14T10:00");
        await StartAsync();
        await SettleAsync();
        Phone walker = new(Telegram, 1),
            asked = new(Telegram, 2),
            waiting = new(Telegram, 3),
            organiser = new(Telegram, 4, "Ana", -9);
        Assert.Contains("Back at", string.Concat(waiting.Public));

        await CommandAsync(walker, "done");
        Assert.Equal(1, await CountAsync("trips WHERE jsonb_array_length(progress -> 'done' -> '2027-03-14') = 2"));

        await AnswerAsync(asked, "2", inPrivate: true);
        await PressAsync(asked, "Plan now");
        Assert.Contains("Day 2", string.Concat(asked.Public));
        Assert.Matches(@"🚌 Bus \d", string.Concat(asked.Public));

        await CommandAsync(organiser, "trip");
        await PressAsync(organiser, "Vote B", "Close vote");
        Assert.Contains("Plan B wins", string.Concat(organiser.Public));
    }

    [Fact]
    public async Task A_backup_of_the_private_database_restores_whole_and_overwrites_nothing()
    {
        using Scratch old = new(),
            fresh = new();
        var file = Path.Combine(old.Folder, "back up.sql");
        async Task<Finished> InAsync(Scratch folder, string[] arguments, params string[] input)
        {
            await using var child = Child.BotPlanner(
                new Dictionary<string, string>
                {
                    ["DataDirectory"] = folder.Folder,
                    ["Clock__StartAt"] = "2027-03-01T10:00:00Z",
                },
                arguments
            );
            return await child.FinishAsync(input);
        }

        await InAsync(old, ["chat"], "/plan 2027-04-21 1");
        Assert.Equal(0, (await InAsync(old, ["backup", file])).Code);
        Assert.Contains("overwrites nothing", (await InAsync(old, ["restore", file])).Errors);
        await File.WriteAllLinesAsync($"{file}.cut", File.ReadLines(file).Take(400), Cancel);
        Assert.Contains("not a whole backup", (await InAsync(fresh, ["restore", $"{file}.cut"])).Errors);

        Assert.Equal(0, (await InAsync(fresh, ["restore", file])).Code);
        Assert.Contains("21 Apr", (await InAsync(fresh, ["chat"], "/start")).Output);
    }

    [Fact]
    public async Task Telegrams_recorded_topic_and_migration_payloads_are_followed()
    {
        var samples = Path.Combine(Repository.Shared, "platforms/samples/telegram");
        Assert.SkipUnless(Directory.Exists(samples), "It needs ../shared.");
        JsonObject Sample(string name) =>
            JsonNode.Parse(File.ReadAllText(Path.Combine(samples, $"{name}.json"))).AsObject();
        async Task<JsonNode> AnswerToAsync(string name)
        {
            var message = Sample(name)["message"].DeepClone();
            message["text"] = "/help";
            Telegram.Push(new() { ["message"] = message });
            await SettleAsync();
            return Telegram.Calls.Last(call => call.Method == "sendMessage").Body;
        }

        await StartAsync();
        Assert.Equal(
            (int)Sample("update-message-topic")["message"]["message_thread_id"],
            (int?)(await AnswerToAsync("update-message-topic"))["message_thread_id"]
        );
        Assert.Null((await AnswerToAsync("update-message-general-topic-reply"))["message_thread_id"]);

        var error = Sample("error-400-migrated");
        var moved = (long)error["parameters"]["migrate_to_chat_id"];
        Telegram.Refuse(
            "sendMessage",
            new((int)error["error_code"], (string)error["description"]) { MigrateTo = moved }
        );
        await CommandAsync(new Phone(Telegram, 7, "Ana", -90), "help");
        Assert.Single(Telegram.Messages(moved));
        Assert.Equal(1, await CountAsync($"chats WHERE address = '{moved}'"));
    }
}
