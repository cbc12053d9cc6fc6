using BotPlanner.Storage.Jobs;
using Hangfire;
using Hangfire.AspNetCore;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace BotPlanner.Worker.Jobs;

/// <summary>Hangfire's server, without its process-wide storage and activator.</summary>
internal sealed class JobServer(string[] queues, JobQueue jobs, IServiceScopeFactory scopes) : IHostedService, IDisposable
{
    private BackgroundJobServer? server;

    public Task StartAsync(CancellationToken cancellationToken)
    {
        var options = new BackgroundJobServerOptions
        {
            Queues = queues,
            Activator = new AspNetCoreJobActivator(scopes),

            // Each idle worker holds a connection, and planning is bound by the processor anyway.
            WorkerCount = Math.Clamp(Environment.ProcessorCount * 2, 2, 8),
            SchedulePollingInterval = TimeSpan.FromSeconds(2),
        };
        var storage = jobs.CreateWorkerStorage();
        if (queues.Contains(JobQueue.Checks))
        {
            jobs.StartWatch(storage);
        }

        server = new(options, storage);
        return Task.CompletedTask;
    }

    public async Task StopAsync(CancellationToken cancellationToken)
    {
        if (server is not null)
        {
            server.SendStop();
            await server.WaitForShutdownAsync(cancellationToken);
        }
    }

    public void Dispose() => server?.Dispose();
}
