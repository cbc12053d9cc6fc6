using System.CommandLine;
using System.Diagnostics;
using BotPlanner.Fakes;

namespace BotPlanner.Benchmarks;

/// <summary>
/// Any build of the product, on a database that it has migrated itself, so that two releases can be compared.
/// </summary>
internal sealed class Installation : IAsyncDisposable
{
    private readonly string program;
    private readonly TestPostgres postgres;
    private readonly FakeWeather weather = new(new ManualClock());
    private readonly Dictionary<string, string> settings;
    private int phones;

    private Installation(string program, TestPostgres postgres)
    {
        this.program = program;
        this.postgres = postgres;
        settings = new()
        {
            ["ConnectionStrings__BotPlanner"] = postgres.ConnectionTo("measured"),
            ["Telegram__Token"] = FakeTelegram.Token,
            ["Telegram__BaseUrl"] = Telegram.Url,
            ["Telegram__Throttle"] = "false",
            ["Limits__UpdatesPerMinute"] = "0",
            ["Weather__BaseUrl"] = weather.Url,
            ["Clock__StartAt"] = "2027-03-13T10:00:00+08:00",
        };
    }

    public FakeTelegram Telegram { get; } = new();

    public static Option<string[]> ProgramsOption() =>
        new("--program")
        {
            Description = "A botplanner.dll to measure. Give it twice to compare two builds.",
            DefaultValueFactory = _ => [Path.Combine(AppContext.BaseDirectory, "botplanner.dll")],
        };

    public static async Task<Installation> MigrateAsync(string program)
    {
        var postgres = await TestPostgres.StartAsync();
        await postgres.CountStatementsAsync();
        var installation = new Installation(program, postgres);
        await using var migrate = new Child("dotnet", [program, "migrate"], installation.settings);
        return await migrate.FinishAsync() is { Code: not 0 } failed
            ? throw new InvalidOperationException(failed.Errors)
            : installation;
    }

    public async Task<Child> ServeAsync(string role)
    {
        var child = new Child("dotnet", [program, "serve", "--role", role], settings);
        await Wait.UntilAsync(() =>
            child.Errors.Contains(role == "worker" ? "Serving as" : "Ready on Telegram", StringComparison.Ordinal)
        );
        return child;
    }

    public Task<double> StatementsAsync() =>
        postgres.ReadAsync(
            "SELECT sum(calls) FROM pg_stat_statements WHERE dbid = (SELECT oid FROM pg_database WHERE datname = 'measured')"
        );

    public Task<double> WalBytesAsync() => postgres.ReadAsync("SELECT pg_current_wal_insert_lsn() - '0/0'");

    public Phone NewPhone() => new(Telegram, ++phones);

    /// <returns>The seconds until the phone shows that text anew.</returns>
    public static async Task<double> TimeAsync(Phone phone, Action act, string answer)
    {
        int Shown() => phone.Public.Count(text => text.Contains(answer, StringComparison.Ordinal));
        var before = Shown();
        var start = Stopwatch.GetTimestamp();
        act();
        await Wait.UntilAsync(() => Shown() > before);
        return Stopwatch.GetElapsedTime(start).TotalSeconds;
    }

    /// <returns>The seconds from Plan now to the plan's last day.</returns>
    public static async Task<double> PlanAsync(Phone phone, int days)
    {
        await TimeAsync(phone, () => phone.Type($"/plan tomorrow {days}"), "Tap Plan now");
        return await TimeAsync(phone, () => phone.Tap("Plan now"), $"Day {days} of {days}");
    }

    public async ValueTask DisposeAsync()
    {
        await Telegram.DisposeAsync();
        await weather.DisposeAsync();
        await postgres.DisposeAsync();
    }
}
