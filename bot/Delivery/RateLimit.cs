using System.Threading.RateLimiting;
using BotPlanner.Storage;

namespace BotPlanner.Bot.Delivery;

/// <summary>How fast one person may send. It is counted in memory, by each process for itself.</summary>
internal sealed class RateLimit(Limits limits) : IDisposable
{
    private readonly PartitionedRateLimiter<string> updates = PerMinute(Math.Max(1, limits.UpdatesPerMinute));
    private readonly PartitionedRateLimiter<string> refusals = PerMinute(1);

    public bool Allows(string user) => limits.UpdatesPerMinute == 0 || Take(updates, user);

    /// <summary>Answering every refused update would turn one flood into two.</summary>
    public bool ShouldTell(string user) => Take(refusals, user);

    public void Dispose()
    {
        updates.Dispose();
        refusals.Dispose();
    }

    private static bool Take(PartitionedRateLimiter<string> limiter, string user)
    {
        using var lease = limiter.AttemptAcquire(user);
        return lease.IsAcquired;
    }

    private static PartitionedRateLimiter<string> PerMinute(int most) =>
        PartitionedRateLimiter.Create<string, string>(user =>
            RateLimitPartition.GetFixedWindowLimiter(user, _ =>
                new() { PermitLimit = most, Window = TimeSpan.FromMinutes(1) }
            )
        );
}
