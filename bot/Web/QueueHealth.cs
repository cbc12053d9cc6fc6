using BotPlanner.Bot.Configuration;
using BotPlanner.Storage;
using BotPlanner.Storage.Jobs;
using Microsoft.Extensions.Diagnostics.HealthChecks;

namespace BotPlanner.Bot.Web;

/// <param name="needsDatabase">A restart does not bring the database back, so liveness does not ask for it.</param>
internal sealed class QueueHealth(bool needsDatabase, PendingJobs jobs, StorageHealth storage, WebSettings settings)
    : IHealthCheck
{
    public async Task<HealthCheckResult> CheckHealthAsync(
        HealthCheckContext context,
        CancellationToken cancellationToken = default
    )
    {
        var trouble = await storage.TroubleAsync(cancellationToken);
        try
        {
            if (trouble is null && await jobs.AreStuckAsync(settings.Patience, cancellationToken))
            {
                return HealthCheckResult.Unhealthy("jobs are waiting and none is being done");
            }
        }
        catch (Exception fault) when (Retries.IsFromDatabase(fault))
        {
            trouble = "the waiting jobs cannot be read";
        }

        return needsDatabase && trouble is not null
            ? HealthCheckResult.Unhealthy(trouble)
            : HealthCheckResult.Healthy();
    }
}
