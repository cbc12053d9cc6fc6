using BotPlanner.Storage.Jobs;
using Hangfire;
using Hangfire.AspNetCore;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace BotPlanner.Worker.Jobs;

/// <summary>Threads that serve some queues.</summary>
internal sealed record Crew(int Threads, params string[] Queues)
{
    /// <summary>Checks have threads of their own, so that someone in the street never waits behind a new plan.</summary>
    public static Crew[] Shared(int planners) =>
        [new(2, JobQueue.Checks), new(planners, JobQueue.Retries, JobQueue.Plans, JobQueue.Renders)];
}

/// <summary>Hangfire's servers, without its process-wide storage and activator.</summary>
internal sealed partial class JobServer(Crew[] crews, JobQueue jobs, IServiceScopeFactory scopes, ILogger<JobServer> log)
    : BackgroundService
{
    private static readonly TimeSpan RescueEvery = TimeSpan.FromSeconds(10);

    private BackgroundJobServer[] servers = [];

    public override Task StartAsync(CancellationToken cancellationToken)
    {
        var storage = jobs.CreateWorkerStorage();
        if (crews.Any(crew => crew.Queues.Contains(JobQueue.Checks)))
        {
            jobs.StartSchedules(storage);
        }

        servers =
        [
            .. crews.Select(crew => new BackgroundJobServer(
                new()
                {
                    Queues = crew.Queues,
                    WorkerCount = crew.Threads,
                    Activator = new AspNetCoreJobActivator(scopes),
                    SchedulePollingInterval = TimeSpan.FromSeconds(2),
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
        using var timer = new PeriodicTimer(RescueEvery);
        do
        {
            try
            {
                await jobs.RescueAsync(stoppingToken);
            }
            catch (Exception fault) when (!stoppingToken.IsCancellationRequested)
            {
                LogRescueFailed(fault.Message);
            }
        } while (await timer.WaitForNextTickAsync(stoppingToken));
    }

    [LoggerMessage(LogLevel.Warning, "The job queue could not be checked: {Cause}")]
    private partial void LogRescueFailed(string cause);
}
