using BotPlanner.Conversation.Turns;
using BotPlanner.Storage;
using BotPlanner.Storage.Chats;
using BotPlanner.Storage.Jobs;
using Microsoft.Extensions.Logging;

namespace BotPlanner.Worker.Jobs;

/// <summary>
/// Makes one attempt at a job, under a lease, and hands its result or its final failure to its conversation.
/// </summary>
internal sealed partial class JobRunner(
    PendingJobs jobs,
    JobWork work,
    Conversations conversations,
    JobTimes times,
    StorageHealth health,
    ILogger<JobRunner> log
) : IJobRunner
{
    private static readonly TimeSpan LongestJob = TimeSpan.FromMinutes(2);
    private static readonly TimeSpan LongestGoodbye = TimeSpan.FromSeconds(1);

    /// <summary>
    /// Where even the failure cannot be recorded, the lease runs out, and the sweep queues the job again.
    /// </summary>
    public async Task RunAsync(long pendingJobId, CancellationToken cancel)
    {
        try
        {
            if (await health.WatchAsync("jobs", () => jobs.BeginAsync(pendingJobId, cancel)) is { } job)
            {
                await RunLeasedAsync(job, cancel);
            }
        }
        catch (Exception fault) when (!cancel.IsCancellationRequested)
        {
            LogUnrecorded(pendingJobId, fault.Message);
        }
    }

    private async Task RunLeasedAsync(PendingJob job, CancellationToken cancel)
    {
        using var renewals = new PeriodicTimer(times.Lease / 4);
        var renewing = RenewAsync(job, renewals, cancel);
        try
        {
            await (job.KillsWorkers ? GiveUpAsync(job, cancel) : AttemptAsync(job, cancel));
        }
        catch (Exception) when (cancel.IsCancellationRequested)
        {
            using var briefly = new CancellationTokenSource(LongestGoodbye);
            await jobs.HandBackAsync(job, briefly.Token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            throw;
        }
        finally
        {
            renewals.Dispose();
            await renewing;
        }
    }

    private async Task AttemptAsync(PendingJob job, CancellationToken cancel)
    {
        try
        {
            await Telemetry.MeasureAsync("job", job.Job.GetType().Name, async () =>
            {
                var result = await work.DoAsync(job, cancel)
                    .WaitAsync(job.Job is Job.Download ? CityWork.LongestDownload + LongestJob : LongestJob, cancel);
                await FinishAsync(job, result, cancel);
                return result;
            });
        }
        catch (Exception fault) when (!cancel.IsCancellationRequested)
        {
            LogFailure(fault, job.Id, job.Failures + 1);

            // An attempt that has run out of time may still be running, so no second one joins it.
            var isFinal = fault is TimeoutException || Retries.AreUsedUp(job.Failures + 1, fault);
            await (isFinal ? GiveUpAsync(job, cancel) : jobs.FailAsync(job, cancel));
        }
    }

    private async Task GiveUpAsync(PendingJob job, CancellationToken cancel)
    {
        foreach (var input in new Input[] { new Input.JobFailed(job.Job), new Input.InternalError() })
        {
            try
            {
                await FinishAsync(job, input, cancel);
                return;
            }
            catch (Exception fault) when (!cancel.IsCancellationRequested && Retries.AreUsedUp(job.Starts + 1, fault))
            {
                LogUntold(fault, job.Id);
            }
        }

        await jobs.BuryAsync(job, cancel);
    }

    private async Task FinishAsync(PendingJob job, Input result, CancellationToken cancel)
    {
        await health.WatchAsync("jobs", () => conversations.FinishAsync(job, result, cancel));
        jobs.NoteEnded();
    }

    // A renewal that fails is made up for by the next. At worst the job runs twice, with one result.
    private async Task RenewAsync(PendingJob job, PeriodicTimer renewals, CancellationToken cancel)
    {
        while (await renewals.WaitForNextTickAsync(CancellationToken.None) && !cancel.IsCancellationRequested)
        {
            await jobs.RenewAsync(job, cancel).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    [LoggerMessage(LogLevel.Error, "Job {Job} failed on attempt {Attempt}")]
    private partial void LogFailure(Exception fault, long job, int attempt);

    [LoggerMessage(LogLevel.Error, "The failure of job {Job} could not be told to its chat")]
    private partial void LogUntold(Exception fault, long job);

    [LoggerMessage(LogLevel.Warning, "Job {Job} will be taken up again: {Cause}")]
    private partial void LogUnrecorded(long job, string cause);
}
