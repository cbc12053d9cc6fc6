using System.Net;
using System.Net.Http.Json;
using System.Text;
using System.Text.Json.Nodes;
using BotPlanner.Bot.Cli;
using BotPlanner.Planning;
using BotPlanner.Storage.Jobs;
using Microsoft.Extensions.DependencyInjection;

namespace BotPlanner.EndToEnd;

public class OperatingTests : World
{
    private const string Password = "correct horse battery";

    [Fact]
    public async Task The_dashboard_is_off_without_a_password_and_refuses_even_loopback_without_it()
    {
        await StartAsync();
        Assert.StartsWith("http://127.0.0.1:", Url);
        Assert.Equal(HttpStatusCode.NotFound, (await GetAsync("/hangfire")).Status);

        Settings["Dashboard__Password"] = Password;
        await StartAsync();
        static (string, string) Login(string password) =>
            ("Authorization", $"Basic {Convert.ToBase64String(Encoding.UTF8.GetBytes($"admin:{password}"))}");
        Assert.Equal(HttpStatusCode.Unauthorized, (await GetAsync("/hangfire")).Status);
        Assert.Equal(
            HttpStatusCode.Unauthorized,
            (await GetAsync("/hangfire/jobs/enqueued", ("X-Forwarded-For", "127.0.0.1"))).Status
        );
        Assert.Equal(HttpStatusCode.Unauthorized, (await GetAsync("/hangfire", Login("guess"))).Status);
        Assert.Contains("weather-watch", (await GetAsync("/hangfire/recurring", Login(Password))).Text);
    }

    [Fact]
    public async Task Readiness_notices_a_stuck_queue_and_metrics_count_it()
    {
        Settings["Health__PatienceSeconds"] = "2";
        await StartAsync(Role.Bot);
        await TypeAsync("/help");
        Assert.DoesNotContain("jobs", (await GetAsync("/health/ready")).Text);
        Phone.Type("/weather");

        await Wait.UntilAsync(async () =>
            (await GetAsync("/health/ready")) is (HttpStatusCode.ServiceUnavailable, var why)
            && why.Contains("none is being done")
        );
        var metrics = (await GetAsync("/metrics")).Text;
        Assert.Matches(@"botplanner_jobs_waiting\S* 1", metrics);
        Assert.Matches("botplanner_work_duration_seconds_count.*kind=\"telegram\"", metrics);
    }

    [Fact]
    public async Task Liveness_notices_a_deaf_poller()
    {
        await StartAsync();
        Assert.Equal((HttpStatusCode.OK, "ok\n"), await GetAsync("/health/live"));

        (Settings["Health__PatienceSeconds"], Telegram.Webhook) = (
            "1",
            new JsonObject { ["url"] = "https://example.org/left" }
        );
        await StartAsync();
        await Wait.UntilAsync(async () =>
            await GetAsync("/health/live") is (HttpStatusCode.ServiceUnavailable, "nothing heard from telegram\n")
        );
    }

    [Fact]
    public async Task One_bot_polls_and_the_other_takes_over_when_it_is_killed()
    {
        Settings["Logging__LogLevel__Default"] = "Information";
        await using var first = Child.BotPlanner(Settings, "serve", "--role", "bot");
        await Wait.UntilAsync(() => first.Errors.Contains("Ready on Telegram"));
        await using var second = Child.BotPlanner(Settings, "serve", "--role", "bot");
        await Wait.UntilAsync(() => second.Errors.Contains("Another process leads"));
        await TypeAsync("/help");
        Assert.DoesNotContain("Ready on Telegram", second.Errors);

        first.Process.Kill();
        await TypeAsync("/start");

        Assert.Equal(2, Phone.Messages.Count);
        Assert.Equal(0, (await second.TerminateAsync()).Code);
    }

    [Fact]
    public async Task Any_bot_takes_a_webhook_update_with_the_secret_and_none_without()
    {
        (Settings["Telegram__WebhookUrl"], Settings["Telegram__WebhookSecret"]) = (
            "https://example.org/telegram",
            "a-secret-of-some-length"
        );
        await StartAsync();
        await Wait.UntilAsync(() => Telegram.Webhook is not null);
        await using var standby = ServeCommand.Compose(TestPostgres.SettingsOf(Settings), Database, Role.Bot).Build();
        await standby.StartAsync(Cancel);
        async Task<HttpStatusCode> PostAsync(string url, JsonNode update, string secret)
        {
            using var http = new HttpClient
            {
                DefaultRequestHeaders = { { "X-Telegram-Bot-Api-Secret-Token", secret } },
            };
            return (await http.PostAsJsonAsync($"{url}/telegram", update, Cancel)).StatusCode;
        }

        var (help, secret) = (Phone.Type("/help"), (string)Telegram.Webhook["secret_token"]);
        Assert.Equal(HttpStatusCode.Unauthorized, await PostAsync(Url, Phone.Type("/plan"), "guess"));
        Assert.All(
            await Task.WhenAll(PostAsync(Url, help, secret), PostAsync(standby.Urls.Single(), help, secret)),
            status => Assert.Equal(HttpStatusCode.OK, status)
        );
        await Wait.UntilAsync(async () => await CountAsync("inbox") == 0 && await CountAsync("outbox") == 0);
        await standby.StopAsync(Cancel);

        Assert.Contains("/cancel", Assert.Single(Phone.Messages).Text);
        Assert.DoesNotContain(Telegram.Calls, call => call.Method == "getUpdates");
    }

    [Fact]
    public async Task Processes_that_start_together_migrate_once()
    {
        await SqlAsync<int>("DROP SCHEMA hangfire CASCADE; DROP SCHEMA public CASCADE; CREATE SCHEMA public");
        var runs = await Task.WhenAll(RunAsync("migrate"), RunAsync("migrate"), RunAsync("migrate"));

        Assert.All(runs, run => Assert.Equal((0, ""), (run.Code, run.Errors)));
        Assert.Equal(1, await CountAsync("cities"));
    }

    [Fact]
    public async Task Doctor_passes_a_sound_set_up_and_names_each_usual_mistake()
    {
        UseDiscord();
        (Settings["Weather__ApiKey"], Weather.Subscription, Settings["Clock__StartAt"]) = (
            FakeWeather.Key,
            "3.0",
            Clock.GetCurrentInstant().ToString()
        );
        var sound = await RunAsync("doctor");
        Assert.True(sound.Code == 0, sound.Output + sound.Errors);

        (Telegram.Webhook, Weather.Subscription, Discord.Permissions) = (
            new JsonObject { ["url"] = "https://example.org/left" },
            null,
            "3072"
        );
        await SqlAsync<int>("INSERT INTO \"__EFMigrationsHistory\" VALUES ('29990101000000_Future', '99')");
        var faulty = await RunAsync("doctor");
        Assert.Equal(1, faulty.Code);
        Assert.All(
            [
                "newer BotPlanner",
                "deleteWebhook",
                "Hikers (SendMessagesInThreads, EmbedLinks, AttachFiles)",
                "no One Call",
            ],
            advice => Assert.Contains(advice, faulty.Output)
        );

        (Settings["Telegram__Token"], Settings["ConnectionStrings__BotPlanner"]) = (
            "1:wrong",
            Settings["ConnectionStrings__BotPlanner"] + ";Password=wrong"
        );
        var locked = await RunAsync("doctor");
        Assert.All(["@BotFather", "Check ConnectionStrings__BotPlanner"], advice =>
            Assert.Contains(advice, locked.Output)
        );
    }

    [Theory]
    [InlineData("Worker__Threads", "0")]
    [InlineData("Http__Url", "http://example.org:80")]
    [InlineData("Urls", "https://127.0.0.1:443")]
    [InlineData("Logging__Format", "xml")]
    [InlineData("Limits__WaitingJobs", "many")]
    public void A_wrong_setting_is_named(string name, string value) =>
        Assert.StartsWith(
            name,
            Assert
                .Throws<BadInputException>(() =>
                    TestPostgres.SettingsOf(new Dictionary<string, string> { [name] = value })
                )
                .Message
        );

    [Fact]
    public async Task Logs_traces_and_job_arguments_hold_no_secret_and_no_location()
    {
        await using var collector = new FakeCollector();
        (Settings["Logging__LogLevel__Default"], Settings["Logging__Format"], Settings["Weather__ApiKey"]) = (
            "Trace",
            "json",
            FakeWeather.Key
        );
        (Settings["OTEL_EXPORTER_OTLP_ENDPOINT"], Settings["OTEL_EXPORTER_OTLP_PROTOCOL"], Weather.Down) = (
            collector.Url,
            "http/protobuf",
            true
        );
        Telegram.Refuse("sendMessage", new(502, $"Bad gateway for /bot{FakeTelegram.Token}/sendMessage"));
        await using var serve = Child.BotPlanner(Settings, "serve");
        await TypeAsync("/plan tomorrow 1");
        await TapAsync("Hotel");
        Phone.Send("location", new JsonObject { ["latitude"] = 22.19731, ["longitude"] = 113.54177 });
        await SettleAsync();
        await TapAsync("Plan now");
        var (code, _, log) = await serve.TerminateAsync();

        Assert.Equal(0, code);
        Assert.All(log.Split('\n', StringSplitOptions.RemoveEmptyEntries), line =>
            Assert.NotNull(JsonNode.Parse(line)["Message"])
        );
        Assert.Contains("/bot[secret]/", log);
        Assert.Contains("job PlanTrip", collector.Received);
        Assert.Equal(1, await CountAsync("trips WHERE request::text LIKE '%22.19731%'"));
        var everything =
            log + collector.Received + await SqlAsync<string>("SELECT string_agg(job::text, ' ') FROM hangfire.job");
        Assert.All([FakeTelegram.Token, FakeWeather.Key, "22.1973", "113.5417"], secret =>
            Assert.DoesNotContain(secret, everything)
        );
    }

    [Fact]
    public async Task The_clean_up_removes_what_is_old_and_nothing_else()
    {
        await StartAsync();
        await PlanAsync();
        await PlanAsync("2027-04-14 1");
        await SqlAsync<int>(
            "UPDATE trips SET last_date = current_date - CASE number WHEN 1 THEN 364 ELSE 366 END; UPDATE chats SET active_at = now() - interval '2 years'; UPDATE seen_updates SET seen_at = now() - interval '4 days'"
        );
        await Services.GetRequiredService<ICleanUp>().RunAsync(Cancel);
        Assert.Equal(
            (1, 1, 1, 0),
            (
                await SqlAsync<int>("SELECT sum(number)::int FROM trips"),
                await CountAsync("plans"),
                await CountAsync("chats"),
                await CountAsync("seen_updates")
            )
        );

        await SqlAsync<int>("UPDATE trips SET status = 'Cancelled'");
        await Services.GetRequiredService<ICleanUp>().RunAsync(Cancel);
        Assert.Equal(0, await CountAsync("chats"));
    }
}
