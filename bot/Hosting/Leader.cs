using BotPlanner.Storage;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Npgsql;

namespace BotPlanner.Bot.Hosting;

/// <summary>
/// Runs a platform's services in one process of those that share the database. The lead is an advisory lock, which ends
/// with its process. While the database is away the leader carries on, since nobody else can take over.
/// </summary>
internal sealed partial class Leader(
    string platform,
    Func<BackgroundService[]> create,
    Database database,
    ILogger<Leader> log
) : BackgroundService
{
    private static readonly TimeSpan AskEvery = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan PingEvery = TimeSpan.FromSeconds(5);

    /// <summary>After the database restarts, the leader gets its lock back before anyone else asks.</summary>
    private static readonly TimeSpan LeadersHeadStart = TimeSpan.FromSeconds(4);

    private BackgroundService[] running = [];
    private bool outage;

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        while (!stoppingToken.IsCancellationRequested)
        {
            await using var session = database.CreateSession();
            try
            {
                await session.OpenAsync(stoppingToken);
                await ContendAsync(session, stoppingToken);
            }
            catch (Exception fault)
                when (fault is NpgsqlException or OperationCanceledException or InvalidOperationException)
            {
                await Task.Delay(AskEvery, stoppingToken).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
                outage = true;
            }

            if (stoppingToken.IsCancellationRequested)
            {
                // The lock is kept until the last message is out.
                await StepDownAsync();
            }
        }
    }

    private async Task ContendAsync(NpgsqlConnection session, CancellationToken stop)
    {
        // PostgreSQL would otherwise keep the lock of a machine that vanished for two hours.
        await using var probing = new NpgsqlCommand(
            "SET tcp_keepalives_idle = 10; SET tcp_keepalives_interval = 5; SET tcp_keepalives_count = 3",
            session
        );
        await probing.ExecuteNonQueryAsync(stop);
        await Task.Delay(outage && running.Length == 0 ? LeadersHeadStart : TimeSpan.Zero, stop);
        await using var ask = new NpgsqlCommand("SELECT pg_try_advisory_lock(hashtextextended($1, 0))", session)
        {
            Parameters = { new() { Value = $"lead {platform}" } },
        };
        if (await ask.ExecuteScalarAsync(stop) is false)
        {
            LogStandingBy(platform);
            await Task.Delay(AskEvery, stop);
            while (await ask.ExecuteScalarAsync(stop) is false)
            {
                await StepDownAsync();
                await Task.Delay(AskEvery, stop);
            }
        }

        if (running.Length == 0)
        {
            running = create();
            await Task.WhenAll(running.Select(service => service.StartAsync(CancellationToken.None)));
        }

        await using var ping = new NpgsqlCommand("SELECT 1", session);
        while (true)
        {
            // The wait ends at once if the server closes the connection. The ping finds one that has gone silent.
            await session.WaitAsync(PingEvery, stop);
            await ping.ExecuteScalarAsync(stop);
        }
    }

    private async Task StepDownAsync()
    {
        await Task.WhenAll(running.Select(service => service.StopAsync(CancellationToken.None)));
        Array.ForEach(running, service => service.Dispose());
        running = [];
    }

    [LoggerMessage(LogLevel.Information, "Another process leads on {Platform}. This one takes over if it ends.")]
    private partial void LogStandingBy(string platform);
}
