using BotPlanner.Bot.Cli;
using BotPlanner.Fakes;
using BotPlanner.Storage;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using NodaTime;

namespace BotPlanner.Benchmarks;

/// <summary>A fresh database with Telegram and the weather on loopback, for real processes to run against.</summary>
internal sealed class Stage : IAsyncDisposable
{
    private readonly TestPostgres postgres;

    private Stage(TestPostgres postgres, string connection)
    {
        (this.postgres, Database, Weather) = (postgres, new(connection), new(Clock));
        Settings = new()
        {
            ["ConnectionStrings__BotPlanner"] = connection,
            ["Offline"] = "true",
            ["Telegram__Token"] = FakeTelegram.Token,
            ["Telegram__BaseUrl"] = Telegram.Url,
            ["Weather__BaseUrl"] = Weather.Url,
        };
    }

    public ManualClock Clock { get; } = new();
    public FakeTelegram Telegram { get; } = new();
    public FakeWeather Weather { get; }
    public Database Database { get; }
    public Dictionary<string, string> Settings { get; }

    public static async Task<Stage> StartAsync()
    {
        var postgres = await TestPostgres.StartAsync();
        return new(postgres, await postgres.CreateDatabaseAsync());
    }

    public Child Serve(string role) => Child.BotPlanner(Settings, "serve", "--role", role);

    public IHost Compose(Role role)
    {
        var builder = ServeCommand.Compose(TestPostgres.SettingsOf(Settings), Database, role);
        builder.Services.AddSingleton<IClock>(Clock);
        return builder.Build();
    }

    public async Task<long> CountAsync(string table)
    {
        await using var count = Database.Source.CreateCommand($"SELECT count(*) FROM {table}");
        return (long)(await count.ExecuteScalarAsync())!;
    }

    /// <summary>Plans three days in one chat, as a traveller would, and copies that chat.</summary>
    public async Task StoreTripsAsync(int count, string firstDate)
    {
        using (var host = Compose(Role.All))
        {
            await host.StartAsync();
            var phone = new Phone(Telegram, 1_000_000);
            phone.Type($"/plan {firstDate} 3");
            await Wait.UntilAsync(() => phone.Messages.Count > 0);
            phone.Tap("Plan now");
            await Wait.UntilAsync(() => !Telegram.Files.IsEmpty);
            await host.StopAsync();
        }

        await using var copy = Database.Source.CreateCommand(
            $"""
            INSERT INTO chats SELECT (jsonb_populate_record(c, jsonb_build_object('id', -n, 'address', (1000000 + n)::text))).*
            FROM chats c, generate_series(1, {count - 1}) n;
            INSERT INTO trips SELECT copy.*
            FROM trips t, generate_series(1, {count - 1}) n,
                jsonb_populate_record(t, jsonb_build_object('id', -n, 'chat_id', -n)) copy;
            INSERT INTO plans (trip_id, version, plan) SELECT -n, version, plan FROM plans, generate_series(1, {count
                - 1}) n
            """
        );
        copy.CommandTimeout = 0;
        await copy.ExecuteNonQueryAsync();

        // Real trips gather over a year. The work that a gigabyte at once leaves behind is no part of what is measured.
        foreach (var chore in new[] { "VACUUM ANALYZE", "CHECKPOINT" })
        {
            copy.CommandText = chore;
            await copy.ExecuteNonQueryAsync();
        }

        Telegram.Calls.Clear();
    }

    public async ValueTask DisposeAsync()
    {
        await Telegram.DisposeAsync();
        await Weather.DisposeAsync();
        await Database.DisposeAsync();
        await postgres.DisposeAsync();
    }
}
