using BotPlanner.Storage;
using BotPlanner.Storage.Jobs;
using BotPlanner.Storage.Postgres;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Npgsql;

namespace BotPlanner.Migrations;

internal static class Migrator
{
    /// <summary>Brings our tables and Hangfire's up to date. Processes that start together take turns.</summary>
    public static async Task MigrateAsync(Database database, CancellationToken cancel)
    {
        await using var db = database.Open();
        await using var session = await OpenCreatingAsync(database, db, cancel);
        await using (
            var takeTurn = new NpgsqlCommand("SELECT pg_advisory_lock(hashtextextended('migrate', 0))", session)
            {
                CommandTimeout = 0,
            }
        )
        {
            await takeTurn.ExecuteNonQueryAsync(cancel);
        }

        JobQueue.InstallSchema(session);
        if (!await IsCurrentAsync(database, cancel))
        {
            await db.Database.MigrateAsync(cancel);
        }
    }

    public static async Task RequireCurrentAsync(Database database, CancellationToken cancel)
    {
        if (!await IsCurrentAsync(database, cancel))
        {
            throw new SetupException("The database is not up to date. Run \"botplanner migrate\" first.");
        }
    }

    /// <summary>Throws for a database that is newer than this program.</summary>
    public static async Task<bool> IsCurrentAsync(Database database, CancellationToken cancel)
    {
        await using var db = database.Open();
        var known = db.Database.GetMigrations().ToList();
        var applied = (await db.Database.GetAppliedMigrationsAsync(cancel)).ToList();
        return applied.Except(known).Any()
            ? throw new SetupException("The database was migrated by a newer BotPlanner. Upgrade this one.")
            : applied.Count == known.Count;
    }

    private static async Task<NpgsqlConnection> OpenCreatingAsync(
        Database database,
        BotPlannerDb db,
        CancellationToken cancel
    )
    {
        var session = database.CreateSession();
        try
        {
            await session.OpenAsync(cancel);
        }
        catch (PostgresException fault) when (fault.SqlState == PostgresErrorCodes.InvalidCatalogName)
        {
            await db.GetService<Microsoft.EntityFrameworkCore.Storage.IRelationalDatabaseCreator>().CreateAsync(cancel);
            await session.OpenAsync(cancel);
        }

        return session;
    }
}
