using Hangfire;

namespace BotPlanner.Storage.Jobs;

/// <summary>What Hangfire calls. Queued jobs store this type's and method's names, so both must stay.</summary>
internal interface IJobRunner
{
    /// <remarks>The job's row decides whether it is tried again.</remarks>
    [AutomaticRetry(Attempts = 0, OnAttemptsExceeded = AttemptsExceededAction.Delete)]
    Task RunAsync(long pendingJobId, CancellationToken cancel);
}
