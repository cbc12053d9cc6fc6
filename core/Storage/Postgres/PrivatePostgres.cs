using BotPlanner.Planning;

namespace BotPlanner.Storage.Postgres;

/// <summary>
/// One process's share in the private server: the first to come starts it, and the last to leave stops it.
/// Shares are file locks, which the system releases however a process ends.
/// </summary>
internal sealed class PrivatePostgres : IAsyncDisposable
{
    private static readonly TimeSpan WatchEvery = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan LongestTurn = TimeSpan.FromMinutes(2);

    private readonly string directory;
    private readonly Cluster cluster;
    private readonly FileStream share;
    private readonly PeriodicTimer watch = new(WatchEvery);
    private readonly Task watching;

    private PrivatePostgres(string directory, Cluster cluster, FileStream share)
    {
        this.directory = directory;
        this.cluster = cluster;
        this.share = share;
        ConnectionString = cluster.ConnectionString;
        watching = RestartWhenKilledAsync();
    }

    public static string DefaultDirectory =>
        PostgresTools.UnprivilegedUser is null
            ? Path.Combine(
                Environment.GetFolderPath(
                    Environment.SpecialFolder.LocalApplicationData,
                    Environment.SpecialFolderOption.DoNotVerify
                ),
                "BotPlanner"
            )
            : "/var/lib/botplanner";

    public string ConnectionString { get; }

    public static async Task<PrivatePostgres> JoinAsync(string dataDirectory)
    {
        var directory = Path.TrimEndingDirectorySeparator(Path.GetFullPath(dataDirectory));
        try
        {
            Directory.CreateDirectory(directory);
            await using var turn = await TakeTurnAsync(directory);
            var cluster = new Cluster(directory);
            cluster.EnsureRunning();
            return new(
                directory,
                cluster,
                new(UsersFile(directory), FileMode.OpenOrCreate, FileAccess.Read, FileShare.Read)
            );
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw new BadInputException($"DataDirectory: {directory} cannot be used. {fault.Message}");
        }
    }

    public async ValueTask DisposeAsync()
    {
        watch.Dispose();
        await watching;
        await using var turn = await TakeTurnAsync(directory);
        await share.DisposeAsync();
        await using var alone = TryLock(UsersFile(directory));
        if (alone is not null)
        {
            cluster.Stop();
        }
    }

    private static string UsersFile(string directory) => Path.Combine(directory, "users.lock");

    private static FileStream? TryLock(string file)
    {
        try
        {
            return new(file, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None);
        }
        catch (IOException) when (File.Exists(file))
        {
            return null;
        }
    }

    private static async Task<FileStream> TakeTurnAsync(string directory)
    {
        var file = Path.Combine(directory, "control.lock");
        for (
            var deadline = TimeProvider.System.GetUtcNow() + LongestTurn;
            TimeProvider.System.GetUtcNow() < deadline;
            await Task.Delay(25)
        )
        {
            if (TryLock(file) is { } turn)
            {
                return turn;
            }
        }

        throw new SetupException(
            $"Another botplanner has held {file} for {LongestTurn.TotalMinutes} minutes. End it and try again."
        );
    }

    private async Task RestartWhenKilledAsync()
    {
        while (await watch.WaitForNextTickAsync())
        {
            try
            {
                if (!cluster.IsRunning)
                {
                    await using var turn = await TakeTurnAsync(directory);
                    cluster.EnsureRunning();
                }
            }
            catch (Exception fault) when (fault is SetupException or IOException)
            {
                // Whoever needs the database reports its absence; the next tick tries again.
            }
        }
    }
}
