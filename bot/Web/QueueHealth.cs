using BotPlanner.Storage;
using BotPlanner.Storage.Jobs;
using Microsoft.Extensions.Diagnostics.HealthChecks;

namespace BotPlanner.Bot.Web;

/// <param name="needsDatabase">A restart does not bring the database back, so liveness does not ask for it.</param>
internal sealed class QueueHealth(bool needsDatabase, JobQueue jobs, WebSettings settings) : IHealthCheck
{
    public async Task<HealthCheckResult> CheckHealthAsync(HealthCheckContext context, CancellationToken cancellationToken = default)
    {
        try
        {
            return await jobs.IsStuckAsync(settings.Patience, cancellationToken)
                ? HealthCheckResult.Unhealthy("jobs are waiting and none is being done")
                : HealthCheckResult.Healthy();
        }
        catch (Exception fault) when (fault is Npgsql.NpgsqlException || Database.IsOutage(fault))
        {
            return needsDatabase ? HealthCheckResult.Unhealthy("the database does not answer") : HealthCheckResult.Healthy();
        }
    }
}
