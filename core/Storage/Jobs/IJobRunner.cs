using Hangfire;

namespace BotPlanner.Storage.Jobs;

/// <summary>What Hangfire calls. Queued jobs store this type's and method's names, so both must stay.</summary>
internal interface IJobRunner
{
    /// <remarks>A job reports its own failure. These retries are for when it cannot.</remarks>
    [AutomaticRetry(Attempts = 20, DelaysInSeconds = [2, 5, 10, 30])]
    Task RunAsync(long pendingJobId, CancellationToken cancel);
}
