using System.Collections.Concurrent;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Npgsql;

namespace BotPlanner.Storage;

/// <summary>
/// The process's connection pool. EF Core and the job client share it, or they could not share a transaction.
/// </summary>
internal sealed class Database : IAsyncDisposable
{
    private readonly PooledDbContextFactory<BotPlannerDb> contexts;
    private readonly ConcurrentDictionary<int, string> plainPools = [];

    public Database(string connectionString)
    {
        var settings = new NpgsqlConnectionStringBuilder(connectionString);
        if (!settings.ShouldSerialize("GSS Encryption Mode"))
        {
            // The default probes for Kerberos, and prints an error where its library is missing.
            settings.GssEncryptionMode = GssEncryptionMode.Disable;
        }

        if (!settings.ShouldSerialize("Maximum Pool Size"))
        {
            settings.MaxPoolSize = Connections.UsualPool;
        }

        // Nothing is set on a pooled connection (see CreateSession), and a reset is seven statements.
        settings.NoResetOnClose = true;
        ConnectionString = settings.ConnectionString;
        PoolSize = settings.MaxPoolSize;
        if (!settings.ShouldSerialize("Max Auto Prepare"))
        {
            settings.MaxAutoPrepare = 64;
        }

        var builder = new NpgsqlDataSourceBuilder(settings.ConnectionString);
        builder.UseNodaTime();
        Source = builder.Build();
        contexts = new(
            new DbContextOptionsBuilder<BotPlannerDb>()
                .UseNpgsql(Source, npgsql => npgsql.UseNodaTime().MigrationsAssembly("BotPlanner.Migrations"))
                .UseSnakeCaseNamingConvention()
                .Options
        );
    }

    public string ConnectionString { get; }
    public NpgsqlDataSource Source { get; }

    public int PoolSize { get; }

    public BotPlannerDb Open() => contexts.CreateDbContext();

    /// <summary>A connection outside the pool, for session locks and LISTEN: closing it ends both.</summary>
    public NpgsqlConnection CreateSession() =>
        new(new NpgsqlConnectionStringBuilder(ConnectionString) { Pooling = false, KeepAlive = 30 }.ConnectionString);

    /// <summary>
    /// An open connection from a further pool, for Hangfire, whose dequeuing fails on those that map NodaTime types. It
    /// clones one to listen on, and the clone comes from the same pool only if the connection string keeps its
    /// password.
    /// </summary>
    public NpgsqlConnection OpenPlain(int poolSize)
    {
        var connection = new NpgsqlConnection(plainPools.GetOrAdd(poolSize, size => new NpgsqlConnectionStringBuilder(
                    ConnectionString
                )
                {
                    MaxPoolSize = size,
                    MinPoolSize = 0,
                    PersistSecurityInfo = true,
                }.ConnectionString));
        try
        {
            connection.Open();

            // Hangfire keeps its errors to itself, so it would go on with such a connection for ever.
            if (
                connection.PostgresParameters.Any(setting =>
                    setting is { Key: "default_transaction_read_only" or "in_hot_standby", Value: "on" }
                )
            )
            {
                NpgsqlConnection.ClearPool(connection);
                throw new NpgsqlException("The database is read-only.");
            }

            return connection;
        }
        catch
        {
            connection.Dispose();
            throw;
        }
    }

    /// <summary>
    /// A connection that was opened to a read-only server stays so, even once the address leads to one that is not.
    /// </summary>
    public void ForgetConnections() => Source.Clear();

    public ValueTask DisposeAsync()
    {
        foreach (var pool in plainPools.Values)
        {
            using var any = new NpgsqlConnection(pool);
            NpgsqlConnection.ClearPool(any);
        }

        return Source.DisposeAsync();
    }
}
