using BotPlanner.Conversation;
using Hangfire;
using Hangfire.PostgreSql;
using Hangfire.PostgreSql.Factories;
using Hangfire.States;
using Microsoft.EntityFrameworkCore;
using Npgsql;

namespace BotPlanner.Storage.Jobs;

internal sealed record PendingJob(long Id, long ChatId, Job Job, string? ReplyTo = null, bool IsFirstReply = false, int Starts = 0);

/// <summary>Hangfire on PostgreSQL, set up so that a job is queued in its step's transaction and starts at once.</summary>
internal sealed class JobQueue(Database database)
{
    /// <summary>
    /// A platform of this prefix has a queue to itself, served by its own process: a rehearsal's clock and
    /// weather must reach its own jobs, and no real traveller's.
    /// </summary>
    public const string TerminalPrefix = "terminal-";

    // Hangfire drains queues in alphabetical order, so someone standing in the street goes before a new plan, and that before a map.
    public const string Checks = "checks";
    public const string Plans = "plans";
    public const string Renders = "renders";

    /// <summary>Where Hangfire puts a job that it retries, whichever queue it came from.</summary>
    public const string Retries = EnqueuedState.DefaultQueue;

    /// <summary>A killed worker's job comes back after this long. A slow job keeps renewing its claim.</summary>
    public static readonly TimeSpan Claim = TimeSpan.FromSeconds(20);

    private readonly BackgroundJobClient client = new(new PostgreSqlStorage(new SharedPool(database.Source), Options()));

    static JobQueue() =>
        GlobalConfiguration.Configuration.SetDataCompatibilityLevel(CompatibilityLevel.Version_180).UseSimpleAssemblyNameTypeSerializer();

    public static void InstallSchema(NpgsqlConnection connection) => PostgreSqlObjectsInstaller.Install(connection, Options().SchemaName);

    /// <summary>Workers need a pool of their own: dequeuing fails on connections that map NodaTime types.</summary>
    public PostgreSqlStorage CreateWorkerStorage()
    {
        var options = Options();
        return new(new NpgsqlConnectionFactory(database.ConnectionString, options), options);
    }

    public void Enqueue(long pendingJobId, Job job, string platform)
    {
        var queue =
            platform.StartsWith(TerminalPrefix, StringComparison.Ordinal) ? platform
            : job is Job.PlanTrip ? Plans
            : job is Job.DrawMaps { Asked: false } ? Renders
            : Checks;
        client.Create<IJobRunner>(runner => runner.RunAsync(pendingJobId, CancellationToken.None), new EnqueuedState(queue));
    }

    /// <summary>Schedules the clean-up and the watch, and asks for one pass of the watch at once.</summary>
    public void StartSchedules(JobStorage workerStorage)
    {
        new RecurringJobManager(workerStorage).AddOrUpdate<ICleanUp>(
            "clean-up",
            cleanUp => cleanUp.RunAsync(CancellationToken.None),
            "17 19 * * *"
        );
        new RecurringJobManager(workerStorage).AddOrUpdate<IWeatherWatch>(
            "weather-watch",
            watch => watch.RunAsync(CancellationToken.None),
            "*/5 * * * *"
        );
        client.Enqueue<IWeatherWatch>(watch => watch.RunAsync(CancellationToken.None));
    }

    /// <returns>Null once the job has been finished.</returns>
    public async Task<PendingJob?> BeginAsync(long id, CancellationToken cancel)
    {
        await using var db = database.Open();
        var rows = await db
            .PendingJobs.FromSql($"UPDATE pending_jobs SET starts = starts + 1, touched_at = now() WHERE id = {id} RETURNING *")
            .AsNoTracking()
            .ToListAsync(cancel);
        return rows is [var row] ? new(id, row.ChatId, Read(row), row.ReplyTo, row.IsFirstReply, row.Starts) : null;
    }

    /// <summary>Queues again what a chat still waits for although Hangfire has nothing waiting. A job that runs twice has one result.</summary>
    public async Task RescueAsync(CancellationToken cancel)
    {
        using var scope = Transactions.Begin();
        await using (var db = database.Open())
        {
            var rows = await db
                .PendingJobs.FromSql(
                    $"""
                    UPDATE pending_jobs SET touched_at = now() WHERE id IN (
                        SELECT job.id FROM pending_jobs job JOIN chats ON chats.id = chat_id
                        WHERE touched_at < now() - CASE starts WHEN 0 THEN interval '40 seconds' ELSE interval '3 minutes' END
                        AND NOT EXISTS (SELECT FROM hangfire.jobqueue WHERE fetchedat IS NULL AND queue IN ({Checks}, {Plans}, {Renders}, platform))
                        FOR UPDATE OF job SKIP LOCKED)
                    RETURNING *
                    """
                )
                .AsNoTracking()
                .ToListAsync(cancel);
            foreach (var row in rows)
            {
                Enqueue(
                    row.Id,
                    Read(row),
                    await db.Chats.Where(chat => chat.Id == row.ChatId).Select(chat => chat.Platform).SingleAsync(cancel)
                );
            }
        }

        scope.Complete();
    }

    /// <summary>A job has waited so long, and none has ended in that time.</summary>
    public async Task<bool> IsStuckAsync(TimeSpan patience, CancellationToken cancel)
    {
        await using var db = database.Open();
        return await db
            .Database.SqlQuery<bool>(
                $"""
                SELECT EXISTS (SELECT FROM hangfire.jobqueue JOIN hangfire.job ON job.id = jobid
                        WHERE queue IN ({Checks}, {Plans}, {Renders}) AND createdat < now() - make_interval(secs => {patience.TotalSeconds}))
                    AND coalesce((SELECT createdat FROM hangfire.state WHERE name = 'Succeeded' ORDER BY id DESC LIMIT 1), '-infinity')
                        < now() - make_interval(secs => {patience.TotalSeconds}) AS "Value"
                """
            )
            .SingleAsync(cancel);
    }

    private static Job Read(PendingJobRow row)
    {
        try
        {
            return StoredJson.Read<Job>(row.Job);
        }
        catch (Exception fault) when (fault is System.Text.Json.JsonException or NotSupportedException)
        {
            return new Job.Unreadable();
        }
    }

    private static PostgreSqlStorageOptions Options() =>
        new()
        {
            PrepareSchemaIfNecessary = false,

            // Without long polling, a worker in another process finds a job only at its next poll.
            EnableLongPolling = true,
            QueuePollInterval = TimeSpan.FromSeconds(1),

            UseSlidingInvisibilityTimeout = true,
            InvisibilityTimeout = Claim,

            // Locks are rows, held for milliseconds. One that is left behind would hold its job up for ten minutes.
            DistributedLockTimeout = TimeSpan.FromSeconds(10),
        };

    private sealed class SharedPool(NpgsqlDataSource source) : IConnectionFactory
    {
        public NpgsqlConnection GetOrCreateConnection() => source.CreateConnection();
    }
}
