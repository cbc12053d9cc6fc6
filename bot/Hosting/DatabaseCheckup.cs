using System.Globalization;
using BotPlanner.Conversation.Features.Watch;
using BotPlanner.Conversation.Model;
using BotPlanner.Migrations;
using BotPlanner.Planning.Cities;
using BotPlanner.Storage;
using BotPlanner.Storage.Chats;
using BotPlanner.Storage.Cities;
using BotPlanner.Storage.Postgres;
using BotPlanner.Worker.Jobs;
using Microsoft.EntityFrameworkCore;
using Npgsql;

namespace BotPlanner.Bot.Hosting;

/// <summary>
/// What <c>doctor</c> examines in PostgreSQL. A check says what it found, or throws with how to mend it.
/// </summary>
/// <param name="workers">How many worker processes are to share it with a bot.</param>
internal sealed class DatabaseCheckup(Settings settings, int workers) : IAsyncDisposable
{
    private const string NotChecked = "not checked, for want of a working database.";
    private const int MostNamed = 10;

    private Store? store;

    /// <summary>Each is set once the first check has got so far.</summary>
    private Database? reachable;
    private Database? current;

    public async Task<string> AccessAsync(CancellationToken cancel)
    {
        store = await Store.ConnectAsync(settings);
        var database = store.Database;
        try
        {
            var (tables, trouble) = await PermissionsAsync(database, cancel);
            reachable = database;
            if (trouble is not null)
            {
                throw new SetupException(trouble);
            }

            if (tables > 0 && settings.ConnectionString is not null)
            {
                await Migrator.RequireCurrentAsync(database, cancel);
            }

            current = await Migrator.IsCurrentAsync(database, cancel) ? database : null;
            if (
                current is not null
                && await new StorageHealth(database, TimeProvider.System).TroubleAsync(cancel) is { } unwritable
            )
            {
                throw new SetupException($"nothing can be stored: {unwritable}. See the server's log.");
            }

            return current is null
                ? "it answers. \"botplanner migrate\" or \"botplanner serve\" keeps its tables up to date."
                : "it answers and is up to date.";
        }
        catch (NpgsqlException fault)
        {
            throw new SetupException(
                $"{fault.Message}. Check ConnectionStrings__BotPlanner, and that the server runs."
            );
        }
    }

    public async Task<string> ConnectionsAsync(CancellationToken cancel)
    {
        if (reachable is null)
        {
            return NotChecked;
        }

        // A limit of -1 is none.
        await using var ask = reachable.Source.CreateCommand(
            """
            SELECT least(current_setting('max_connections')::int - current_setting('superuser_reserved_connections')::int,
                (SELECT nullif(rolconnlimit, -1) FROM pg_roles WHERE rolname = current_user),
                (SELECT nullif(datconnlimit, -1) FROM pg_database WHERE datname = current_database()))
            """
        );
        var allowed = Convert.ToInt32(await ask.ExecuteScalarAsync(cancel), CultureInfo.InvariantCulture);
        var threads = WorkerPool
            .Shared(settings.WorkerThreads, settings.Downloads.IsOpenToTravellers)
            .Sum(pool => pool.Threads);
        var needed =
            Connections.OfBot(reachable.PoolSize) + (workers * Connections.OfWorker(reachable.PoolSize, threads));
        var demand =
            $"a bot and {workers} {(workers == 1 ? "worker" : "workers")} may open {needed}, and PostgreSQL allows {allowed}.";
        return needed <= allowed
            ? demand
            : throw new SetupException(
                $"{demand} Raise max_connections, or lower Worker__Threads or the connection string's Maximum Pool Size. If you run fewer workers, say so with --workers."
            );
    }

    public async Task<string> TripsAsync(CancellationToken cancel)
    {
        if (current is null)
        {
            return NotChecked;
        }

        // Those under way or near are read now. Steps have marked any other that they met.
        var today = settings.Clock.GetCurrentInstant().InUtc().Date;
        var from = today.PlusDays(-1);
        var to = today.PlusDays(WatchPass.DaysAhead);
        await using var db = current.Open();
        var trips = db
            .Trips.AsNoTracking()
            .Where(trip =>
                trip.Status != TripStatus.Cancelled
                && (trip.UnreadableSince != null || (trip.LastDate >= from && trip.FirstDate <= to))
            );
        var unreadable = await StoredTrip
            .From(trips)
            .AsAsyncEnumerable()
            .Where(trip => trip.TryRead(out _) is null)
            .Select(trip => trip.Row.Id)
            .ToListAsync(cancel);
        return unreadable.Count == 0
            ? "none is known to be unreadable."
            : throw new SetupException(
                $"{unreadable.Count} unreadable, in the table trips with id {string.Join(", ", unreadable.Take(MostNamed))}. The log gives the cause. Mend them from a backup, or their travellers can cancel them."
            );
    }

    /// <returns>Null without a working database.</returns>
    public async Task<IReadOnlyList<City>?> CitiesAsync(CancellationToken cancel) =>
        current is null
            ? null
            : [.. (await new CityStore(current).AllAsync(cancel)).Where(city => !city.Info.IsRemoved)];

    public ValueTask DisposeAsync() => store?.DisposeAsync() ?? ValueTask.CompletedTask;

    private static async Task<(long Tables, string? Trouble)> PermissionsAsync(
        Database database,
        CancellationToken cancel
    )
    {
        await using var ask = database.Source.CreateCommand(
            """
            SELECT count(*), min(relname::text) FILTER (WHERE NOT (has_schema_privilege(relnamespace, 'USAGE') AND has_table_privilege(oid, 'SELECT')
                AND has_table_privilege(oid, 'INSERT') AND has_table_privilege(oid, 'UPDATE') AND has_table_privilege(oid, 'DELETE'))),
                (SELECT min(nspname::text) FROM pg_namespace WHERE nspname IN ('public', 'hangfire') AND NOT has_schema_privilege(oid, 'CREATE')),
                has_database_privilege(current_database(), 'CREATE') OR to_regnamespace('hangfire') IS NOT NULL,
                current_setting('transaction_read_only')::bool
            FROM pg_class WHERE relkind = 'r' AND relnamespace IN (SELECT oid FROM pg_namespace WHERE nspname IN ('public', 'hangfire'))
            """
        );
        await using var found = await ask.ExecuteReaderAsync(cancel);
        await found.ReadAsync(cancel);
        string?[] faults =
        [
            found[1] is string table
                ? $"its user lacks a permission on the table {table}. Make that user the owner of the database and its tables."
                : null,
            found[2] is string schema
                ? $"its user lacks CREATE on the schema {schema}, which migrating needs. Run GRANT CREATE ON SCHEMA {schema} TO that user."
                : null,
            found[3] is false
                ? "its user lacks CREATE on the database, which the first migration needs. Make that user its owner."
                : null,
            found[4] is true
                ? "it is read-only. Connect to the primary server, or turn default_transaction_read_only off."
                : null,
        ];
        var trouble = string.Join(" Also, ", faults.OfType<string>());
        return (found.GetInt64(0), trouble.Length == 0 ? null : trouble);
    }
}
