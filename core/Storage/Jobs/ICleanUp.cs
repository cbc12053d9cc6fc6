using Hangfire;

namespace BotPlanner.Storage.Jobs;

/// <summary>
/// What Hangfire calls once a day. Its stored schedule holds this type's and method's names, so both must stay.
/// </summary>
internal interface ICleanUp
{
    [AutomaticRetry(Attempts = 3)]
    [Queue(JobQueue.Renders)]
    Task RunAsync(CancellationToken cancel);
}
