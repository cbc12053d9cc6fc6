using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Npgsql;

namespace BotPlanner.Storage;

/// <summary>The process's one connection pool. EF Core and the job client share it, or they could not share a transaction.</summary>
internal sealed class Database : IAsyncDisposable
{
    private readonly PooledDbContextFactory<BotPlannerDb> contexts;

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
            // PostgreSQL admits 100 connections by default, and Hangfire and other processes need some.
            settings.MaxPoolSize = 20;
        }

        ConnectionString = settings.ConnectionString;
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

    /// <summary>Whether the fault lies in reaching PostgreSQL, so that the same work may succeed later.</summary>
    public static bool IsOutage(Exception? fault) =>
        fault is not null
        && (
            fault is NpgsqlException { IsTransient: true } or PostgresException { SqlState: ['5', '7', ..] }
            || IsOutage(fault.InnerException)
        );

    public BotPlannerDb Open() => contexts.CreateDbContext();

    /// <summary>A connection outside the pool, for session locks and LISTEN: closing it ends both.</summary>
    public NpgsqlConnection CreateSession() =>
        new(new NpgsqlConnectionStringBuilder(ConnectionString) { Pooling = false, KeepAlive = 30 }.ConnectionString);

    public ValueTask DisposeAsync() => Source.DisposeAsync();
}
