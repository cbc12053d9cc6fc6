using System.Diagnostics.Metrics;
using System.Net;
using BotPlanner.Bot.Cli;
using BotPlanner.Storage;
using BotPlanner.Storage.Jobs;
using BotPlanner.Storage.Postgres;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using NodaTime;
using OpenTelemetry.Metrics;

namespace BotPlanner.EndToEnd;

/// <summary>
/// The product as <c>serve</c> composes it, on a database of its own, with both platforms and the weather on loopback.
/// </summary>
public abstract class World : IAsyncLifetime
{
    private string connectionString;
    private IHost host;
    private Database products;
    private readonly Scratch data = new();

    protected World()
    {
        Weather = new(Clock);
        Phone = new(Telegram, 1001);
    }

    internal static CancellationToken Cancel => TestContext.Current.CancellationToken;
    internal ManualClock Clock { get; } = new();
    internal FakeTelegram Telegram { get; } = new();
    internal FakeDiscord Discord { get; } = new();
    internal FakeWeather Weather { get; }
    internal Phone Phone { get; }
    internal Database Database { get; private set; }
    internal Dictionary<string, string> Settings { get; } = [];
    internal IServiceProvider Services => host.Services;

    public async ValueTask InitializeAsync()
    {
        connectionString = await Postgres.Server.CreateDatabaseAsync();
        Database = new(connectionString);
        Settings["ConnectionStrings__BotPlanner"] = connectionString;
        Settings["Offline"] = "true";
        Settings["DataDirectory"] = data.Folder;
        Settings["Logging__LogLevel__Default"] = "None";
        (Settings["Telegram__Token"], Settings["Telegram__BaseUrl"], Settings["Telegram__Throttle"]) = (
            FakeTelegram.Token,
            Telegram.Url,
            "false"
        );
        Settings["Weather__BaseUrl"] = Weather.Url;
    }

    public virtual async ValueTask DisposeAsync()
    {
        await StopAsync();
        await Telegram.DisposeAsync();
        await Discord.Gateway.DisposeAsync();
        await Discord.DisposeAsync();
        await Weather.DisposeAsync();
        await Database.DisposeAsync();
        await (products?.DisposeAsync() ?? ValueTask.CompletedTask);
        await Postgres.Server.DropDatabaseAsync(connectionString);
        data.Dispose();
        GC.SuppressFinalize(this);
    }

    /// <summary>
    /// From the next start on, the product reaches its database this way. The test's own queries do not.
    /// </summary>
    internal void ConnectThrough(string connection) => products = new(connection);

    internal async Task StartAsync(Role role = Role.All, Action<IServiceCollection>? change = null)
    {
        await StopAsync();
        var builder = ServeCommand.Compose(TestPostgres.SettingsOf(Settings), products ?? Database, role);
        builder.Services.AddSingleton<IClock>(Clock);
        // Tests run side by side in one process, where each host would also export the gauges of the others' databases.
        builder.Services.ConfigureOpenTelemetryMeterProvider(
            (services, metrics) =>
                metrics.AddView(gauge =>
                    gauge.Meter.Scope is IMeterFactory owner && owner != services.GetRequiredService<IMeterFactory>()
                        ? MetricStreamConfiguration.Drop
                        : null
                )
        );
        change?.Invoke(builder.Services);
        host = builder.Build();
        var sessions = Discord.Gateway.Sessions;
        await host.StartAsync(Cancel);
        await Wait.UntilAsync(() => !Settings.ContainsKey("Discord__Token") || Discord.Gateway.Sessions > sessions);
    }

    internal async Task<Finished> RunAsync(params string[] arguments)
    {
        await using var child = Child.BotPlanner(Settings, arguments);
        return await child.FinishAsync();
    }

    internal static void NeedDiscord() =>
        Assert.SkipUnless(DiscordRules.HasSpec, "../shared/platforms/specs is absent.");

    internal void UseDiscord()
    {
        NeedDiscord();
        Settings["Discord__Token"] = FakeDiscord.Token;
        Settings["Discord__BaseUrl"] = Discord.Url;
        Settings["Discord__GatewayUrl"] = Discord.Gateway.SocketUrl;
    }

    internal async Task StopAsync()
    {
        if (host is not null)
        {
            await host.StopAsync(CancellationToken.None);
            host.Dispose();
            host = null;
        }
    }

    /// <summary>Waits until every update is confirmed, every job done and every message sent.</summary>
    internal Task SettleAsync() =>
        Wait.UntilAsync(async () =>
            Telegram.AllConfirmed
            && Discord.Interactions.Values.All(interaction => interaction.Callback is not null)
            && await CountAsync("seen_updates WHERE key LIKE 'discord%'")
                == Discord.Interactions.Values.Count(interaction => (int)interaction.Callback["type"] is 5 or 6)
            && await CountAsync(
                "(SELECT id FROM inbox UNION ALL SELECT id FROM outbox UNION ALL SELECT id FROM pending_jobs) AS waiting"
            ) == 0
        );

    /// <summary>Two passes at once, as with two workers.</summary>
    internal async Task WatchAsync(string time)
    {
        Clock.Set(time);
        var watch = Services.GetRequiredService<IWeatherWatch>();
        await Task.WhenAll(watch.RunAsync(Cancel), watch.RunAsync(Cancel));
        await SettleAsync();
    }

    internal async Task PressAsync(IMember member, params string[] labels)
    {
        foreach (var label in labels)
        {
            member.Press(label);
            await SettleAsync();
        }
    }

    internal async Task CommandAsync(IMember member, string name, string? date = null, int? days = null)
    {
        member.Command(name, date, days);
        await SettleAsync();
    }

    internal async Task AnswerAsync(IMember member, string text, bool inPrivate = false)
    {
        await member.AnswerAsync(text, inPrivate);
        await SettleAsync();
    }

    internal async Task<ShownMessage> TypeAsync(string text)
    {
        Phone.Type(text);
        await SettleAsync();
        return Phone.Last;
    }

    internal async Task<ShownMessage> TapAsync(params string[] labels)
    {
        foreach (var label in labels)
        {
            Phone.Tap(label);
            await SettleAsync();
        }

        return Phone.Last;
    }

    internal async Task<ShownMessage> PlanAsync(string arguments = "2027-03-14 1")
    {
        await TypeAsync($"/plan {arguments}");
        return await TapAsync("Plan now");
    }

    internal async Task<T> SqlAsync<T>(string sql)
    {
        await using var command = Database.Source.CreateCommand(sql);
        return await command.ExecuteScalarAsync(Cancel) is T value ? value : default;
    }

    /// <summary>Hangfire's jobs, other than the weather watch.</summary>
    internal Task<long> CountJobsAsync(string table = "job") =>
        CountAsync(
            $"hangfire.{table} WHERE {(table == "job" ? "id" : "jobid")} IN (SELECT id FROM hangfire.job WHERE invocationdata::text LIKE '%IJobRunner%' AND id NOT IN (SELECT jobid FROM hangfire.state WHERE data::text LIKE '%renders%'))"
        );

    internal Task<long> CountAsync(string table) => SqlAsync<long>($"SELECT count(*) FROM {table}");

    internal string Url =>
        Services
            .GetRequiredService<Microsoft.AspNetCore.Hosting.Server.IServer>()
            .Features.Get<Microsoft.AspNetCore.Hosting.Server.Features.IServerAddressesFeature>()
            .Addresses.Single();

    internal async Task<(HttpStatusCode Status, string Text)> GetAsync(
        string path,
        params (string Name, string Value)[] headers
    )
    {
        using var http = new HttpClient();
        Array.ForEach(headers, header => http.DefaultRequestHeaders.Add(header.Name, header.Value));
        using var response = await http.GetAsync(new Uri(Url + path), Cancel);
        return (response.StatusCode, await response.Content.ReadAsStringAsync(Cancel));
    }

    /// <summary>Every table, as a backup holds it.</summary>
    internal async Task<string> DumpAsync()
    {
        var file = Path.Combine(data.Folder, "dump.sql");
        await new Backups(connectionString).WriteAsync(file, Cancel);
        return await File.ReadAllTextAsync(file, Cancel);
    }
}
