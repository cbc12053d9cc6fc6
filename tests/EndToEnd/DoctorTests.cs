using System.Globalization;
using System.Text.RegularExpressions;
using BotPlanner.Storage;

namespace BotPlanner.EndToEnd;

public class DoctorTests : World
{
    [Fact]
    public async Task It_finds_a_dead_warnings_feed_and_dead_tiles()
    {
        await using var smg = new FakeSmg();
        await using var tiles = new FakeTiles();
        (Settings["Weather__WarningsUrl"], Settings["Maps__TileUrl"], Settings["Weather__Provider"]) = (
            smg.Url + "/{kind}",
            tiles.Template,
            "none"
        );
        Assert.Equal(0, (await RunAsync("doctor")).Code);

        (smg.Down, Settings["Maps__TileUrl"]) = (true, smg.Url + "/{z}/{x}/{y}");
        var (code, output, _) = await RunAsync("doctor");

        Assert.Equal(1, code);
        Assert.Matches(
            "PROBLEM Warnings: the official warnings of Macao .*\nPROBLEM Map tiles: .*answered 503",
            output
        );
    }

    [Fact]
    public async Task It_finds_a_user_without_create_on_the_schema_and_too_few_connections()
    {
        var role = $"limited_{Guid.NewGuid():N}";
        await SqlAsync<int>(
            $"""
            CREATE ROLE {role} LOGIN PASSWORD 'loopback' CONNECTION LIMIT 40;
            GRANT USAGE, CREATE ON SCHEMA hangfire TO {role};
            GRANT ALL ON ALL TABLES IN SCHEMA public, hangfire TO {role}
            """
        );
        Settings["ConnectionStrings__BotPlanner"] += $";Username={role};Password=loopback";
        Settings["Worker__Threads"] = "2";

        var output = (await RunAsync("doctor")).Output;

        Assert.Contains("PROBLEM Database: its user lacks CREATE on the schema public", output);
        Assert.Contains("PROBLEM Connections: a bot and 3 workers may open 70, and PostgreSQL allows 40.", output);
        Assert.Contains("ok      Connections", (await RunAsync("doctor", "--workers", "1")).Output);
    }

    [Fact]
    public async Task Three_workers_on_any_machine_and_a_standby_fit_the_default_connections()
    {
        Settings["Worker__Threads"] = $"{Bot.Hosting.Settings.MostUsualThreads}";

        var counts = Regex
            .Match((await RunAsync("doctor")).Output, @"ok +Connections: .* may open (\d+), and PostgreSQL allows 97")
            .Groups;

        Assert.InRange(
            int.Parse(counts[1].Value, CultureInfo.InvariantCulture),
            1,
            97 - Connections.OfBot(Connections.UsualPool) + Connections.Dashboard
        );
    }

    [Fact]
    public async Task A_busy_process_keeps_within_what_doctor_counts()
    {
        ConnectThrough($"{Database.ConnectionString};Application Name=counted");
        Settings["Worker__Threads"] = "2";
        await StartAsync();
        var most = 0L;

        Enumerable.Range(1, 60).ToList().ForEach(id => new Phone(Telegram, id).Type("/weather"));
        await Wait.UntilAsync(async () =>
        {
            most = Math.Max(
                most,
                await CountAsync("pg_stat_activity WHERE application_name = 'counted' AND datname = current_database()")
            );
            return Telegram.Calls.Count(call => call.Method == "sendMessage") == 60;
        });

        // One pool serves both roles here, and Telegram has its two sessions.
        Assert.InRange(most, 5, Connections.OfWorker(Connections.UsualPool, threads: 5) + 2);
    }

    [Theory]
    [InlineData("http://127.0.0.1:0", null, "http://127.0.0.1:0")]
    [InlineData("http://*:5000; http://localhost:5001/", null, "http://*:5000 http://localhost:5001")]
    [InlineData("http://+:80", "http://[::1]:81", "http://[::1]:81")]
    public void Urls_is_read_as_ASP_NET_writes_it_and_our_own_setting_wins(string urls, string? own, string expected) =>
        Assert.Equal(
            expected,
            string.Join(
                ' ',
                TestPostgres
                    .SettingsOf(new Dictionary<string, string> { ["Urls"] = urls, ["Http__Url"] = own ?? "" })
                    .Web.Urls
            )
        );

    [Fact]
    public async Task Health_is_served_where_Urls_says()
    {
        Settings["Urls"] = "http://127.0.0.2:0";
        await StartAsync();

        Assert.StartsWith("http://127.0.0.2:", Url);
        Assert.Equal("ok\n", (await GetAsync("/health/live")).Text);
    }

    [Fact]
    public async Task The_script_finds_the_newest_PostgreSQL_where_Windows_keeps_it()
    {
        using var drive = new Scratch();
        var installed = ((string[])["9.6", "14", "99"])
            .Select(version =>
                Path.Combine(
                    Directory
                        .CreateDirectory(Path.Combine(drive.Folder, $"Program Files/PostgreSQL/{version}/bin"))
                        .FullName,
                    "initdb.exe"
                )
            )
            .ToList();
        installed.ForEach(initdb => File.Copy(Environment.ProcessPath, initdb));

        var programs = new Dictionary<string, string> { ["PROGRAMFILES"] = drive.Folder + "\\Program Files" };

        await using var script = new Child(
            "bash",
            [Path.Combine(Repository.Root, "scripts/need-postgres"), "--where"],
            programs
        );

        Assert.Equal(Path.GetFullPath(installed[^1]), Path.GetFullPath((await script.FinishAsync()).Output.Trim()));
    }
}
