using System.Net;
using System.Net.Http.Json;
using BotPlanner.Bot.Cli;
using BotPlanner.Planning;
using BotPlanner.Planning.Plans;
using BotPlanner.Storage.Jobs;
using BotPlanner.Worker.Jobs;
using Microsoft.Extensions.DependencyInjection;

namespace BotPlanner.EndToEnd;

/// <summary>Whatever PostgreSQL does, what a traveller sent is answered, and once.</summary>
public class OutageTests : World
{
    private static readonly JobTimes Quick = new(TimeSpan.FromSeconds(2), TimeSpan.FromMilliseconds(200));

    [Theory]
    [InlineData("ReadOnly", "read-only")]
    [InlineData("RefusedLogin", "refuses the login")]
    [InlineData("FullDisk", "disk is full")]
    public async Task While_nothing_can_be_stored_nothing_is_confirmed_or_repeated_and_readiness_fails(
        string kind,
        string why
    )
    {
        UseDiscord();
        Settings["Limits__UpdatesPerMinute"] = "2";
        ConnectThrough(await Outage.PrepareAsync(Database.ConnectionString));
        await StartAsync(change: services => services.AddSingleton(Quick));
        var phones = Enumerable.Range(1, 10).Select(id => new Phone(Telegram, id)).ToList();
        var user = new DiscordUser(Discord, 100, "Ana", channel: 500);
        Telegram.SendsFail = true;
        Phone.Type("/help");
        await Wait.UntilAsync(async () => await CountAsync("outbox") == 1);

        await using (await Outage.BeginAsync(Database.ConnectionString, Enum.Parse<OutageKind>(kind)))
        {
            Telegram.SendsFail = false;
            phones.ForEach(phone => phone.Type("/weather"));
            user.Command("weather");
            var polls = Polls;
            await Wait.UntilAsync(() => Polls >= polls + 4);

            Assert.Equal(10, Telegram.Unconfirmed);
            Assert.Equal(
                (HttpStatusCode.ServiceUnavailable, true),
                await GetAsync("/health/ready") is var (status, text) ? (status, text.Contains(why)) : default
            );
            Assert.Equal(HttpStatusCode.OK, (await GetAsync("/health/live")).Status);
        }

        await SettleAsync();
        Assert.All([.. phones, (IMember)user], one => Assert.StartsWith("Weather in Macao", Assert.Single(one.Public)));
        Assert.Single(Phone.Messages);
        await Wait.UntilAsync(async () => (await GetAsync("/health/ready")).Status == HttpStatusCode.OK);
    }

    [Fact]
    public async Task A_webhook_update_that_cannot_be_stored_is_refused_so_that_Telegram_repeats_it()
    {
        (Settings["Telegram__WebhookUrl"], Settings["Telegram__WebhookSecret"]) = (
            "https://example.org/telegram",
            "a-secret-of-some-length"
        );
        ConnectThrough(await Outage.PrepareAsync(Database.ConnectionString));
        await StartAsync();
        using var http = new HttpClient
        {
            DefaultRequestHeaders = { { "X-Telegram-Bot-Api-Secret-Token", Settings["Telegram__WebhookSecret"] } },
        };
        var help = Phone.Type("/help");

        await using (await Outage.BeginAsync(Database.ConnectionString, OutageKind.FullDisk))
        {
            Assert.Equal(
                HttpStatusCode.ServiceUnavailable,
                (await http.PostAsJsonAsync($"{Url}/telegram", help, Cancel)).StatusCode
            );
        }

        Assert.Equal(HttpStatusCode.OK, (await http.PostAsJsonAsync($"{Url}/telegram", help, Cancel)).StatusCode);
        await Wait.UntilAsync(() => Phone.Messages.Count == 1);
    }

    [Fact]
    public async Task An_update_that_alone_cannot_be_stored_holds_up_no_other_and_is_not_lost()
    {
        await StartAsync(Role.Bot);
        await SqlAsync<int>(
            "CREATE FUNCTION no() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN RAISE 'no'; END $$; CREATE TRIGGER no BEFORE INSERT ON inbox FOR EACH ROW WHEN (NEW.address = '1001') EXECUTE FUNCTION no()"
        );
        var others = Enumerable.Range(1, 110).Select(id => new Phone(Telegram, id)).ToList();

        Phone.Type("/help");
        others.ForEach(other => other.Type("/help"));
        await Wait.UntilAsync(() => others.TrueForAll(other => other.Messages.Count == 1));
        Assert.Empty(Phone.Messages);

        await SqlAsync<int>("DROP TRIGGER no ON inbox");
        others[0].Type("/help");
        await Wait.UntilAsync(() => Phone.Messages.Count == 1);
    }

    [Fact]
    public async Task Such_an_update_stays_unconfirmed_while_Telegram_still_sends_others_and_so_outlives_a_restart()
    {
        await StartAsync(Role.Bot);
        await SqlAsync<int>("ALTER TABLE inbox ADD CONSTRAINT no CHECK (address <> '1001')");
        var other = new Phone(Telegram, 2);

        Phone.Type("/help");
        other.Type("/help");
        await Wait.UntilAsync(() => other.Messages.Count == 1);
        var polls = Polls;
        await Wait.UntilAsync(() => Polls >= polls + 4);
        await StopAsync();
        await SqlAsync<int>("ALTER TABLE inbox DROP CONSTRAINT no");
        await StartAsync(Role.Bot);

        await Wait.UntilAsync(() => Phone.Messages.Count == 1);
        Assert.Single(other.Messages);
    }

    [Fact]
    public async Task A_step_that_the_database_refuses_waits_and_holds_up_no_other_chat_even_across_a_restart()
    {
        await StartAsync();
        await TypeAsync("/plan 2027-03-14 1");
        await SqlAsync<int>(
            "CREATE FUNCTION no() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN RAISE 'no'; END $$; CREATE TRIGGER no BEFORE INSERT ON trips EXECUTE FUNCTION no()"
        );
        var other = new Phone(Telegram, 2);

        Phone.Tap("Plan now");
        Phone.Type("/help");
        await Wait.UntilAsync(async () => await CountAsync("inbox WHERE failures >= 3") == 1);
        other.Type("/help");
        await Wait.UntilAsync(() => other.Messages.Count == 1);
        Assert.Single(Phone.Messages);

        await StopAsync();
        await SqlAsync<int>("DROP TRIGGER no ON trips");
        await StartAsync();
        await SettleAsync();
        Assert.Equal(1, await CountAsync("plans"));
        Assert.Contains(Phone.Public, text => text.Contains("/cancel"));
    }

    [Fact]
    public async Task Each_statement_of_a_step_a_job_and_a_delivery_may_fail_and_the_plan_still_comes_once()
    {
        using var relay = new FaultyPostgres(Database.ConnectionString);
        ConnectThrough(relay.ConnectionString);
        IReadOnlyList<Plan>? plans = null;
        Clock.Set("2027-02-01T12:00");
        await StartAsync(change: services =>
            services
                .AddSingleton(Quick)
                .AddSingleton<PlanTrip>(
                    (city, request, forecast, seed) =>
                        plans ??= Planner.Offer(Engine.Hybrid, city, request, forecast, seed)
                )
        );

        var chats = 0;
        async Task<bool> PlanThroughAsync((string Sql, int Occurrence)? failing)
        {
            var phone = new Phone(Telegram, ++chats);
            Clock.Advance(61);
            await CommandAsync(phone, "plan", "2027-03-14", 1);
            relay.Aim(failing);
            await PressAsync(phone, "Plan now");

            var outcome = (
                phone.Messages.Count,
                phone.Last.Text.Contains("Back at"),
                Telegram.Files.Count(file => file.Chat == chats),
                await CountAsync("plans")
            );
            Assert.True(outcome == (2, true, 1, chats), $"{outcome} when this failed: {failing}");
            return relay.HasStruck;
        }

        await PlanThroughAsync(null);
        await PlanThroughAsync(null);

        // A statement that comes again, such as a poll, is failed on its first three turns.
        var statements = relay
            .Seen.SelectMany(one => Enumerable.Range(1, Math.Min(one.Value, 3)).Select(turn => (Sql: one.Key, turn)))
            .ToList();
        List<string> struck = [];
        foreach (var statement in statements)
        {
            struck.AddRange(await PlanThroughAsync(statement) ? [statement.Sql] : []);
        }

        string[] parts =
        [
            "INTO inbox",
            "INTO chats",
            "INTO trips",
            "INTO plans",
            "UPDATE pending_jobs",
            "jobqueue",
            "DELETE FROM outbox",
            "COMMIT after",
        ];
        Assert.All(parts, part => Assert.Contains(struck, sql => sql.Contains(part)));
        TestContext.Current.SendDiagnosticMessage($"{struck.Count} statements were failed in turn.");
    }

    private int Polls => Telegram.Calls.Count(call => call.Method == "getUpdates");
}
