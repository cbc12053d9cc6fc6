using Hangfire;

namespace BotPlanner.Storage.Jobs;

/// <summary>
/// What Hangfire calls every five minutes. Its stored schedule holds this type's and method's names, so both must stay.
/// </summary>
internal interface IWeatherWatch
{
    /// <remarks>Not retried, since the next pass is never far off.</remarks>
    [AutomaticRetry(Attempts = 0, OnAttemptsExceeded = AttemptsExceededAction.Delete)]
    [Queue(JobQueue.Watch)]
    Task RunAsync(CancellationToken cancel);
}
