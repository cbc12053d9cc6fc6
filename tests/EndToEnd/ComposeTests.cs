using System.Text.RegularExpressions;

namespace BotPlanner.EndToEnd;

/// <summary>Runs what docker-compose.yml runs, with its settings, as plain processes.</summary>
public class ComposeTests : World
{
    [Fact]
    public async Task Its_services_restore_a_backup_plan_a_trip_pass_its_health_check_and_stop_cleanly()
    {
        var compose = await File.ReadAllTextAsync(Path.Combine(Repository.Root, "docker-compose.yml"), Cancel);
        string Find(string pattern) => Assert.Single(Regex.Matches(compose, pattern)).Groups[1].Value;
        string[] CommandOf(string service) =>
            System.Text.Json.JsonSerializer.Deserialize<string[]>(Find($@"\n  {service}:\n.*\n +command: (.*)"));
        (Settings["Logging__Format"], Settings["Logging__LogLevel__Default"]) = (
            Find("Logging__Format: (.*)"),
            "Information"
        );
        Settings["Http__Url"] = Find("Http__Url: (.*)")
            .Replace("0.0.0.0:8080", "127.0.0.1:0", StringComparison.Ordinal);
        Dictionary<string, string> tokenless = new(Settings) { ["Telegram__Token"] = "" };

        var backup = (await DumpAsync()).TrimEnd().Split('\n');
        await SqlAsync<int>("DROP SCHEMA hangfire CASCADE; DROP SCHEMA public CASCADE; CREATE SCHEMA public");
        await using (var cutShort = Child.BotPlanner(Settings, CommandOf("restore")))
        {
            Assert.StartsWith(
                "standard input: this is not a whole backup",
                (await cutShort.FinishAsync(backup[..400])).Errors
            );
        }

        await using (var restore = Child.BotPlanner(Settings, CommandOf("restore")))
        {
            Assert.Equal("Restored.\n", (await restore.FinishAsync(backup)).Output);
        }

        Assert.Equal(0, (await RunAsync(CommandOf("migrate"))).Code);
        Assert.EndsWith($":{Find("127.0.0.1:.*:([0-9]+)\"")}", Find("Http__Url: (.*)"));
        await using Child bot = Child.BotPlanner(Settings, CommandOf("bot")),
            worker = Child.BotPlanner(tokenless, CommandOf("worker"));
        await PlanAsync();

        Assert.Equal(1, await CountAsync("plans"));
        using var http = new HttpClient();
        foreach (var service in new[] { bot, worker })
        {
            await Wait.UntilAsync(() => service.Errors.Contains("Serving as"));
            var url = Regex.Match(service.Errors, @"http://127\.0\.0\.1:\d+").Value + Find("\"curl\".*8080(.*)\"");
            Assert.Equal("ok\n", await http.GetStringAsync(new Uri(url), Cancel));
            Assert.Equal(0, (await service.TerminateAsync()).Code);
        }
    }
}
