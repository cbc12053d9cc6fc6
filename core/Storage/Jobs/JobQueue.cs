using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Turns;
using BotPlanner.Storage.Rows;
using Hangfire;
using Hangfire.PostgreSql;
using Hangfire.States;
using Npgsql;

namespace BotPlanner.Storage.Jobs;

/// <summary>
/// Hangfire on PostgreSQL, set up so that a job is queued in its step's transaction and starts at once. It only
/// carries: see <see cref="PendingJobs"/>.
/// </summary>
internal sealed class JobQueue(Database database)
{
    /// <summary>
    /// A platform of this prefix has a queue to itself, served by its own process: a rehearsal's clock and
    /// weather must reach its own jobs, and no real traveller's.
    /// </summary>
    public const string TerminalPrefix = "terminal-";

    public const string Watch = "alerts";
    public const string Checks = "checks";

    // These share threads, and Hangfire drains them in alphabetical order: a large change, a file that someone asked
    // for, a new plan, then its maps.
    public const string Changes = "changes";
    public const string Files = "files";
    public const string Plans = "plans";
    public const string Renders = "renders";

    // Each has a thread of its own, since a map service can keep it waiting for minutes.
    public const string Downloads = "downloads";
    public const string Searches = "searches";

    /// <summary>Earlier releases left retried jobs here.</summary>
    public const string Leftovers = EnqueuedState.DefaultQueue;

    /// <summary>Hangfire hands a killed worker's job out again after this long.</summary>
    public static readonly TimeSpan Claim = TimeSpan.FromSeconds(20);

    private readonly BackgroundJobClient client = new(
        new PostgreSqlStorage(new Pool(database.Source.CreateConnection), Options())
    )
    {
        RetryAttempts = 0,
    };

    static JobQueue() =>
        GlobalConfiguration
            .Configuration.SetDataCompatibilityLevel(CompatibilityLevel.Version_180)
            .UseSimpleAssemblyNameTypeSerializer();

    public static void InstallSchema(NpgsqlConnection connection) =>
        PostgreSqlObjectsInstaller.Install(connection, Options().SchemaName);

    public static string For(Job job, string platform) =>
        job switch
        {
            _ when platform.StartsWith(TerminalPrefix, StringComparison.Ordinal) => platform,
            Job.PlanTrip => Plans,
            Job.Mend { Change: Change.Reframe or Change.Redo } => Changes,
            Job.DrawMaps { Asked: false } => Renders,
            Job.DrawMaps or Job.WriteCalendar or Job.Interpret or Job.ReadList => Files,
            Job.FindTown => Searches,
            Job.Download => Downloads,
            _ => Checks,
        };

    /// <summary>For servers and the dashboard.</summary>
    public PostgreSqlStorage CreateStorage(int connections) =>
        new(new Pool(() => database.OpenPlain(connections)), Options());

    public void Enqueue(PendingJobRow job)
    {
        var id = job.Id;
        client.Create<IJobRunner>(runner => runner.RunAsync(id, CancellationToken.None), new EnqueuedState(job.Queue));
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

    private static PostgreSqlStorageOptions Options() =>
        new()
        {
            PrepareSchemaIfNecessary = false,

            // Without long polling, a worker in another process finds a job only at its next poll.
            EnableLongPolling = true,

            // Only for a notification that is missed, which our own sweep mostly makes up for sooner.
            QueuePollInterval = TimeSpan.FromSeconds(10),

            UseSlidingInvisibilityTimeout = true,
            InvisibilityTimeout = Claim,

            // Locks are rows, held for milliseconds. One that is left behind would hold its job up for ten minutes.
            DistributedLockTimeout = TimeSpan.FromSeconds(10),
        };

    private sealed class Pool(Func<NpgsqlConnection> connect) : IConnectionFactory
    {
        public NpgsqlConnection GetOrCreateConnection() => connect();
    }
}
