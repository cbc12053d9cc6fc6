using BotPlanner.Storage;
using BotPlanner.Storage.Jobs;
using Hangfire;
using Hangfire.AspNetCore;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace BotPlanner.Worker.Jobs;

/// <summary>Threads that serve some queues.</summary>
internal sealed record WorkerPool(int Threads, params string[] Queues)
{
    /// <summary>
    /// The watch and the checks have threads of their own, so that neither a warning nor someone in the street waits
    /// behind a plan or a map.
    /// </summary>
    public static WorkerPool[] Shared(int planners, bool downloads) =>
        [
            new(1, JobQueue.Watch),
            new(2, JobQueue.Checks),
            // With downloads turned off, one that still waits is refused at once.
            new(
                planners,
                [
                    JobQueue.Changes,
                    JobQueue.Leftovers,
                    .. downloads ? [] : new[] { JobQueue.Downloads, JobQueue.Searches },
                    JobQueue.Files,
                    JobQueue.Plans,
                    JobQueue.Renders,
                ]
            ),
            .. downloads ? [new(1, JobQueue.Downloads), new(1, JobQueue.Searches)] : Array.Empty<WorkerPool>(),
        ];
}

/// <summary>Hangfire's servers, without its process-wide storage and activator.</summary>
internal sealed partial class JobServer(
    WorkerPool[] pools,
    JobQueue queue,
    PendingJobs jobs,
    JobTimes times,
    StorageHealth health,
    IServiceScopeFactory scopes,
    ILogger<JobServer> log
) : BackgroundService
{
    private BackgroundJobServer[] servers = [];

    public override Task StartAsync(CancellationToken cancellationToken)
    {
        var storage = queue.CreateStorage(Connections.ForHangfire(pools.Sum(pool => pool.Threads)));
        if (pools.Any(pool => pool.Queues.Contains(JobQueue.Watch)))
        {
            queue.StartSchedules(storage);
        }

        servers =
        [
            .. pools.Select(pool => new BackgroundJobServer(
                new()
                {
                    Queues = pool.Queues,
                    WorkerCount = pool.Threads,
                    Activator = new AspNetCoreJobActivator(scopes),

                    // One server's schedulers and housekeeping serve them all.
                    IsLightweightServer = pool != pools[0],
                    SchedulePollingInterval = TimeSpan.FromSeconds(15),
                },
                storage
            )),
        ];
        return base.StartAsync(cancellationToken);
    }

    public override async Task StopAsync(CancellationToken cancellationToken)
    {
        Array.ForEach(servers, server => server.SendStop());
        await Task.WhenAll([
            base.StopAsync(cancellationToken),
            .. servers.Select(server => server.WaitForShutdownAsync(cancellationToken)),
        ]);
    }

    public override void Dispose()
    {
        Array.ForEach(servers, server => server.Dispose());
        base.Dispose();
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        string[] queues = [.. pools.SelectMany(pool => pool.Queues)];
        using var timer = new PeriodicTimer(times.SweepEvery);
        do
        {
            try
            {
                await health.WatchAsync("jobs' leases", () => jobs.SweepAsync(queues, stoppingToken));
            }
            catch (Exception fault) when (!stoppingToken.IsCancellationRequested)
            {
                LogSweepFailed(fault.Message);
            }
        } while (await timer.WaitForNextTickAsync(stoppingToken));
    }

    [LoggerMessage(LogLevel.Warning, "The job queue could not be checked: {Cause}")]
    private partial void LogSweepFailed(string cause);
}
