using BotPlanner.Conversation.Turns;
using BotPlanner.Storage.Format;
using Microsoft.EntityFrameworkCore;
using NodaTime;

namespace BotPlanner.Storage.Jobs;

/// <summary>One start of a job, by the worker that holds its lease.</summary>
internal sealed record PendingJob(
    long Id,
    long ChatId,
    Job Job,
    string? ReplyTo = null,
    bool IsFirstReply = false,
    int Starts = 0,
    int Failures = 0
)
{
    /// <summary>So many workers have ended in the middle of it that it is taken to be the cause.</summary>
    public bool KillsWorkers => Starts - Failures > 8;
}

/// <param name="Lease">A worker that has not renewed it for so long has ended.</param>
internal sealed record JobTimes(TimeSpan Lease, TimeSpan SweepEvery)
{
    public static readonly JobTimes Usual = new(TimeSpan.FromSeconds(20), TimeSpan.FromSeconds(2));
}

/// <summary>
/// A job's attempts, lease and death, all of which are in its own row. Hangfire may deliver it late, twice or never.
/// </summary>
internal sealed class PendingJobs(Database database, JobQueue queue, JobTimes times)
{
    private const string Heartbeat = "job-ended";
    private const int MostInSweep = 50;

    /// <summary>Longer than an idle worker takes to begin a job.</summary>
    private static readonly Duration Moment = Duration.FromSeconds(1);

    private volatile bool hasEndedOne;

    private Duration Lease => Duration.FromTimeSpan(times.Lease);

    /// <returns>Null where it is finished, is running elsewhere, or is pausing after a failure.</returns>
    public async Task<PendingJob?> BeginAsync(long id, CancellationToken cancel)
    {
        await using var db = database.Open();
        var rows = await db
            .PendingJobs.FromSql(
                $"""
                UPDATE pending_jobs SET starts = starts + 1, touched_at = now(), due_at = now() + {Lease}
                WHERE id = {id} AND (due_at IS NULL OR due_at <= now()) RETURNING *
                """
            )
            .AsNoTracking()
            .ToListAsync(cancel);
        return rows is [var row]
            ? new(
                id,
                row.ChatId,
                StoredJson.TryRead<Job>(row.Job) ?? new Job.Unreadable(),
                row.ReplyTo,
                row.IsFirstReply,
                row.Starts,
                row.Failures
            )
            : null;
    }

    public Task RenewAsync(PendingJob job, CancellationToken cancel) => SetDueAsync(job, Lease, job.Failures, cancel);

    /// <summary>Counts a failure, and gives the job up until its next try.</summary>
    public Task FailAsync(PendingJob job, CancellationToken cancel) =>
        SetDueAsync(job, Duration.FromTimeSpan(Retries.PauseAfter(job.Failures + 1)), job.Failures + 1, cancel);

    /// <summary>For a worker that is shutting down.</summary>
    public Task HandBackAsync(PendingJob job, CancellationToken cancel) =>
        SetDueAsync(job, Duration.Zero, job.Failures, cancel);

    /// <summary>For a job whose chat cannot even be told of its failure.</summary>
    public async Task BuryAsync(PendingJob job, CancellationToken cancel)
    {
        await using var db = database.Open();
        await db.Database.ExecuteSqlAsync($"DELETE FROM pending_jobs WHERE id = {job.Id}", cancel);
    }

    public void NoteEnded() => hasEndedOne = true;

    /// <summary>
    /// Queues again each job whose lease or pause has ended, and each that Hangfire has lost or overlooked: its turn
    /// has come, but it has waited a moment with nothing running, or a lease's length with nothing running ahead of it.
    /// </summary>
    public async Task SweepAsync(string[] queues, CancellationToken cancel)
    {
        await using var db = database.Open();
        var rows = await db
            .PendingJobs.FromSql(
                $"""
                WITH running AS MATERIALIZED (SELECT id, queue FROM pending_jobs WHERE due_at > now())
                UPDATE pending_jobs SET due_at = NULL, touched_at = now() WHERE id IN (
                    SELECT id FROM pending_jobs job
                    WHERE queue = ANY({queues}) AND (due_at <= now() OR (due_at IS NULL
                        AND touched_at < now() - CASE WHEN EXISTS (SELECT FROM running) THEN {Lease} ELSE {Moment} END
                        AND NOT EXISTS (SELECT FROM running WHERE (running.queue = job.queue AND running.id < job.id)
                            OR (running.queue = {JobQueue.Plans} AND job.queue = {JobQueue.Renders}))
                        AND NOT EXISTS (SELECT FROM pending_jobs earlier
                            WHERE earlier.chat_id = job.chat_id AND earlier.queue = job.queue AND earlier.id < job.id)))
                    ORDER BY due_at, touched_at LIMIT {MostInSweep} FOR UPDATE SKIP LOCKED)
                RETURNING *
                """
            )
            .AsNoTracking()
            .ToListAsync(cancel);
        rows.OrderBy(row => row.Id).ToList().ForEach(queue.Enqueue);

        if (hasEndedOne && queues.Contains(JobQueue.Checks))
        {
            hasEndedOne = false;
            await db.Database.ExecuteSqlAsync(
                $"INSERT INTO heartbeats (name, at) VALUES ({Heartbeat}, now()) ON CONFLICT (name) DO UPDATE SET at = now()",
                cancel
            );
        }
    }

    /// <summary>A job has waited so long, and none has ended in that time.</summary>
    public async Task<bool> AreStuckAsync(TimeSpan patience, CancellationToken cancel)
    {
        var waited = Duration.FromTimeSpan(patience);
        await using var db = database.Open();
        return await db
            .Database.SqlQuery<bool>(
                $"""
                SELECT EXISTS (SELECT FROM pending_jobs WHERE queued_at < now() - {waited} AND queue <> {JobQueue.Downloads} AND NOT starts_with(queue, {JobQueue.TerminalPrefix}))
                    AND NOT EXISTS (SELECT FROM heartbeats WHERE name = {Heartbeat} AND at > now() - {waited}) AS "Value"
                """
            )
            .SingleAsync(cancel);
    }

    // A worker whose lease has passed to another changes nothing.
    private async Task SetDueAsync(PendingJob job, Duration after, int failures, CancellationToken cancel)
    {
        await using var db = database.Open();
        await db.Database.ExecuteSqlAsync(
            $"UPDATE pending_jobs SET due_at = now() + {after}, failures = {failures} WHERE id = {job.Id} AND starts = {job.Starts} AND failures = {job.Failures}",
            cancel
        );
    }
}
