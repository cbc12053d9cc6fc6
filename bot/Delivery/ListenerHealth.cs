using System.Collections.Concurrent;
using BotPlanner.Bot.Configuration;
using Microsoft.Extensions.Diagnostics.HealthChecks;

namespace BotPlanner.Bot.Delivery;

/// <summary>When each of this process's listeners last heard from its platform.</summary>
internal sealed class ListenerHealth(WebSettings settings, TimeProvider time) : IHealthCheck
{
    private readonly ConcurrentDictionary<string, long> lastHeard = [];

    public void Heard(string platform) => lastHeard[platform] = time.GetTimestamp();

    public void StopListening(string platform) => lastHeard.TryRemove(platform, out _);

    public Task<HealthCheckResult> CheckHealthAsync(
        HealthCheckContext context,
        CancellationToken cancellationToken = default
    ) =>
        Task.FromResult(
            lastHeard
                .Where(entry => time.GetElapsedTime(entry.Value) > settings.Patience)
                .Select(entry => entry.Key)
                .ToList()
                is [_, ..] deaf
                ? HealthCheckResult.Unhealthy($"nothing heard from {string.Join(" or ", deaf)}")
                : HealthCheckResult.Healthy()
        );
}
