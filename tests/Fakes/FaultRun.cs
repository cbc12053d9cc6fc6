using System.Collections.Concurrent;
using System.Diagnostics;
using BotPlanner.Storage.Postgres;
using Npgsql;

namespace BotPlanner.Fakes;

internal enum Fault
{
    KillBot,
    KillWorker,
    RestartDatabase,
    DropListeners,
    ReadOnly,
    RefusedLogin,
    FullDisk,
    RepeatUpdate,
    ReorderUpdates,
    Telegram,
    Discord,
    Weather,
}

/// <summary>Travellers on both platforms plan trips with real processes, while seeded faults strike.</summary>
internal sealed class FaultRun(int seed) : IAsyncDisposable
{
    private readonly Random random = new(seed);
    private readonly Scratch data = new();
    private readonly FakeTelegram telegram = new();
    private readonly FakeDiscord discord = new();
    private readonly FakeWeather weather = new(new ManualClock());

    private readonly FakeSmg smg = new();
    private readonly Dictionary<string, Child> processes = [];
    private readonly Dictionary<string, string> settings = [];
    private readonly ConcurrentBag<Itinerary> travellers = [];
    private readonly ConcurrentBag<TimeSpan> waits = [];
    private PrivatePostgres? postgres;
    private volatile bool isOver;
    private int lastId = 5000;

    public Dictionary<Fault, int> Struck { get; } = [];
    public int Trips => travellers.Count;
    public ConcurrentBag<string> Losses { get; } = [];
    public TimeSpan LongestWait => waits.Max();

    public int Repeats(bool onDiscord) =>
        travellers
            .Where(one => one.OnDiscord == onDiscord)
            .Sum(one => one.Traveller.Public.Count - one.Traveller.Public.Distinct().Count());

    /// <param name="faults">Each kind comes in turn, in a seeded order.</param>
    public async Task RunAsync(int faults, int atOnce)
    {
        postgres = await PrivatePostgres.JoinAsync(data.Folder);
        (settings["DataDirectory"], settings["ConnectionStrings__BotPlanner"], settings["Clock__StartAt"]) = (
            data.Folder,
            postgres.ConnectionString,
            "2027-03-13T12:00:00+08:00"
        );
        settings["Weather__WarningsUrl"] = $"{smg.Url}/{{kind}}";
        (settings["Telegram__Token"], settings["Telegram__BaseUrl"], settings["Weather__BaseUrl"]) = (
            FakeTelegram.Token,
            telegram.Url,
            weather.Url
        );
        (settings["Discord__Token"], settings["Discord__BaseUrl"], settings["Discord__GatewayUrl"]) = (
            FakeDiscord.Token,
            discord.Url,
            discord.Gateway.SocketUrl
        );
        await using (var migrate = Child.BotPlanner(settings, "migrate"))
        {
            await migrate.FinishAsync();
        }

        settings["ConnectionStrings__BotPlanner"] = await Outage.PrepareAsync(postgres.ConnectionString);

        var travelling = Enumerable
            .Range(0, atOnce)
            .Select(index => Task.Run(() => TravelAsync(kind: index % 3)))
            .ToList();
        Fault[] round =
        [
            .. Enum.GetValues<Fault>(),
            .. Enumerable
                .Repeat(new[] { Fault.Telegram, Fault.Telegram, Fault.Discord, Fault.Weather, Fault.RepeatUpdate }, 3)
                .SelectMany(more => more),
        ];
        await ReviveAsync();
        for (var count = 0; count < faults; count++)
        {
            random.Shuffle(count % round.Length == 0 ? round : []);
            await Task.Delay(random.Next(400));
            await StrikeAsync(round[count % round.Length]);
            await ReviveAsync();
        }

        isOver = true;
        await Task.WhenAll(travelling);

        // A typhoon on the eve of every trip, with one more round of faults while its warnings go out.
        smg.Signal = "8";
        foreach (
            var fault in new[]
            {
                Fault.Weather,
                Fault.KillWorker,
                Fault.Telegram,
                Fault.Discord,
                Fault.KillBot,
                Fault.KillWorker,
            }
        )
        {
            await StrikeAsync(fault);
            await ReviveAsync();
        }

        await Wait.UntilAsync(() => !Losses.IsEmpty || travellers.All(one => one.Sees("Typhoon signal 8")));
        await DrainAsync();
        await AuditAsync();
    }

    public async ValueTask DisposeAsync()
    {
        await Task.WhenAll(processes.Values.Select(process => process.DisposeAsync().AsTask()));
        foreach (
            var part in new IAsyncDisposable?[]
            {
                telegram,
                discord.Gateway,
                discord,
                weather,
                smg,
                postgres,
            }.OfType<IAsyncDisposable>()
        )
        {
            await part.DisposeAsync();
        }

        data.Dispose();
    }

    private async Task TravelAsync(int kind)
    {
        while (!isOver)
        {
            var id = Interlocked.Add(ref lastId, 2);
            var itinerary = kind switch
            {
                0 => Itinerary.Alone(new Phone(telegram, id)),
                1 => Itinerary.Alone(new DiscordUser(discord, id, "Ana", id)),
                _ => Itinerary.Together(new Phone(telegram, id, "Ana", -id), new Phone(telegram, id + 1, "Rui", -id)),
            };
            travellers.Add(itinerary);
            foreach (var (act, answer) in itinerary.Steps)
            {
                // Discord delivers nothing to a bot that is away, so its user tries again. Telegram's never has to.
                var waited = Stopwatch.StartNew();
                act();
                for (var tries = 1; !itinerary.Sees(answer); await Task.Delay(50))
                {
                    if (waited.Elapsed.TotalMinutes > 2)
                    {
                        Losses.Add(
                            $"No \"{answer}\" after: {string.Join(" | ", itinerary.Traveller.Public.Select(text => text.Split('\n')[0]))}"
                                + $" ({telegram.Unconfirmed} unconfirmed, {telegram.Chaos.Count + discord.Chaos.Count} mishaps to come, {await SqlAsync("SELECT count(*) FROM inbox")} stored)"
                        );
                        return;
                    }

                    if (
                        itinerary.Traveller is DiscordUser user
                        && waited.Elapsed.TotalSeconds > tries * 5
                        && !await WasHeardAsync(user)
                    )
                    {
                        tries++;
                        act();
                    }
                }

                waits.Add(waited.Elapsed);
            }
        }
    }

    private async Task<bool> WasHeardAsync(DiscordUser user) =>
        await SqlAsync($"SELECT count(*) FROM seen_updates WHERE key = 'discord {user.Latest!.Id}'") is not 0L;

    private async Task StrikeAsync(Fault fault)
    {
        Struck[fault] = Struck.GetValueOrDefault(fault) + 1;
        switch (fault)
        {
            case Fault.KillBot or Fault.KillWorker:
                var victim = processes[fault == Fault.KillBot ? "bot" : "worker"].Process;
                victim.Kill();
                await victim.WaitForExitAsync();
                break;
            case Fault.RestartDatabase:
                // SIGQUIT skips the checkpoint, so the next start goes through crash recovery.
                await Child.RunAsync(
                    "sh",
                    "-c",
                    $"kill -QUIT {File.ReadLines(Path.Combine(data.Folder, "postgres/data/postmaster.pid")).First()}"
                );
                await Wait.UntilAsync(async () => await SqlAsync("SELECT 1") is 1);
                break;
            case Fault.ReadOnly or Fault.RefusedLogin or Fault.FullDisk:
                await using (await Outage.BeginAsync(postgres!.ConnectionString, Enum.Parse<OutageKind>($"{fault}")))
                {
                    await Task.Delay(random.Next(1000, 4000));
                }

                break;
            case Fault.DropListeners:
                await SqlAsync(
                    "SELECT count(pg_terminate_backend(pid)) FROM pg_stat_activity WHERE query ILIKE 'LISTEN%'"
                );
                break;
            case Fault.RepeatUpdate when telegram.LastPushed is { } update:
                telegram.Push(update.DeepClone().AsObject());
                break;
            case Fault.ReorderUpdates:
                telegram.Reorders = !telegram.Reorders;
                break;
            case Fault.Telegram or Fault.Discord or Fault.Weather:
                Loopback service =
                    fault == Fault.Telegram ? telegram
                    : fault == Fault.Discord ? discord
                    : weather;
                service.Chaos.Enqueue(random.GetItems(Enum.GetValues<Mishap>(), 1)[0]);

                // A cached forecast would keep the provider from being asked at all.
                await (fault == Fault.Weather ? SqlAsync("DELETE FROM weather_readings") : Task.CompletedTask);
                break;
        }
    }

    /// <summary>As a service manager would.</summary>
    private Task ReviveAsync() =>
        Wait.UntilAsync(() =>
        {
            foreach (
                var role in new[] { "bot", "worker" }.Where(role =>
                    processes.GetValueOrDefault(role)?.Process.HasExited != false
                )
            )
            {
                processes[role] = Child.BotPlanner(settings, "serve", "--role", role);
            }

            return processes.Values.All(process => process.Errors.Contains("Serving as", StringComparison.Ordinal));
        });

    /// <summary>
    /// Maps go last, so a long run leaves many waiting. Only a backlog that stops shrinking is a loss.
    /// </summary>
    private async Task DrainAsync()
    {
        var (stalled, least) = (Stopwatch.StartNew(), long.MaxValue);
        while (least > 0)
        {
            if (
                await SqlAsync(
                    "SELECT (SELECT count(*) FROM inbox) + (SELECT count(*) FROM outbox) + (SELECT count(*) FROM pending_jobs)"
                )
                    is long waiting
                && waiting < least
            )
            {
                (stalled, least) = (Stopwatch.StartNew(), waiting);
            }
            else if (stalled.Elapsed.TotalSeconds > 90)
            {
                Losses.Add(
                    $"{least} rows are stuck: {await SqlAsync("SELECT concat((SELECT min(job::text) FROM pending_jobs job), (SELECT min(left(message::text, 300)) FROM outbox message))")}"
                );
                return;
            }

            await Task.Delay(200);
        }
    }

    private async Task AuditAsync()
    {
        if (travellers.Count(one => !one.IsInOrder()) is > 0 and var muddled)
        {
            Losses.Add($"{muddled} chats are out of order.");
        }

        var (trips, plans) = (
            await SqlAsync("SELECT count(*) FROM trips"),
            await SqlAsync("SELECT count(*) FROM plans")
        );
        if ((long?)trips != Trips || (long?)plans != Trips)
        {
            Losses.Add($"{Trips} requests left {trips} trips and {plans} plans.");
        }
    }

    /// <returns>Null while the database is away.</returns>
    private async Task<object?> SqlAsync(string sql)
    {
        try
        {
            await using var connection = new NpgsqlConnection($"{postgres!.ConnectionString};Pooling=false");
            await connection.OpenAsync();
            await using var command = new NpgsqlCommand(sql, connection);
            return await command.ExecuteScalarAsync();
        }
        catch (NpgsqlException)
        {
            return null;
        }
    }
}
