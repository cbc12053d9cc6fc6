using BotPlanner.Conversation;
using Hangfire;
using Hangfire.PostgreSql;
using Hangfire.PostgreSql.Factories;
using Hangfire.States;
using Microsoft.EntityFrameworkCore;
using Npgsql;

namespace BotPlanner.Storage.Jobs;

internal sealed record PendingJob(long Id, long ChatId, Job Job, string? ReplyTo = null, bool IsFirstReply = false);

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
    private const string Plans = "plans";
    private const string Renders = "renders";

    private readonly BackgroundJobClient client = new(new PostgreSqlStorage(new SharedPool(database.Source), Options()));

    static JobQueue() =>
        GlobalConfiguration.Configuration.SetDataCompatibilityLevel(CompatibilityLevel.Version_180).UseSimpleAssemblyNameTypeSerializer();

    public static string[] SharedQueues => [Checks, Plans, Renders];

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

    /// <summary>Schedules the watch, and asks for one pass at once.</summary>
    public void StartWatch(JobStorage workerStorage)
    {
        new RecurringJobManager(workerStorage).AddOrUpdate<IWeatherWatch>(
            "weather-watch",
            watch => watch.RunAsync(CancellationToken.None),
            "*/5 * * * *"
        );
        client.Enqueue<IWeatherWatch>(watch => watch.RunAsync(CancellationToken.None));
    }

    /// <returns>Null once the job has been finished.</returns>
    public async Task<PendingJob?> FindAsync(long id, CancellationToken cancel)
    {
        await using var db = database.Open();
        var row = await db.PendingJobs.AsNoTracking().SingleOrDefaultAsync(job => job.Id == id, cancel);
        return row is null ? null : new(id, row.ChatId, StoredJson.Read<Job>(row.Job), row.ReplyTo, row.IsFirstReply);
    }

    private static PostgreSqlStorageOptions Options() =>
        new()
        {
            PrepareSchemaIfNecessary = false,

            // Without long polling, a worker in another process finds a job only at its next poll.
            EnableLongPolling = true,
            QueuePollInterval = TimeSpan.FromSeconds(1),

            // A killed worker's job comes back within half a minute, and a slow job keeps its claim.
            UseSlidingInvisibilityTimeout = true,
            InvisibilityTimeout = TimeSpan.FromSeconds(30),

            // Locks are rows, held for milliseconds. One that is left behind would hold its job up for ten minutes.
            DistributedLockTimeout = TimeSpan.FromSeconds(10),
        };

    private sealed class SharedPool(NpgsqlDataSource source) : IConnectionFactory
    {
        public NpgsqlConnection GetOrCreateConnection() => source.CreateConnection();
    }
}
