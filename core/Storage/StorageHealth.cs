using System.Collections.Concurrent;
using Microsoft.EntityFrameworkCore;
using Npgsql;

namespace BotPlanner.Storage;

/// <summary>Whether this process can store its work, by what it last tried and by a write of its own.</summary>
internal sealed class StorageHealth(Database database, TimeProvider time)
{
    /// <summary>
    /// Longer than any pause between tries, so that a failure stands until its work is done, here or elsewhere.
    /// </summary>
    private static readonly TimeSpan FailureStands = TimeSpan.FromSeconds(30);

    private readonly ConcurrentDictionary<string, (long At, string Cause)> failures = [];

    /// <param name="work">What is being stored, in the plural.</param>
    public async Task<T> WatchAsync<T>(string work, Func<Task<T>> store)
    {
        try
        {
            var result = await store();
            failures.TryRemove(work, out _);
            return result;
        }
        catch (Exception fault) when (Retries.IsFromDatabase(fault))
        {
            failures[work] = (time.GetTimestamp(), Cause(fault));
            if (Retries.SqlState(fault) == PostgresErrorCodes.ReadOnlySqlTransaction)
            {
                database.ForgetConnections();
            }

            throw;
        }
    }

    public Task WatchAsync(string work, Func<Task> store) => WatchAsync(work, async () =>
        {
            await store();
            return true;
        });

    /// <returns>Null where all is well.</returns>
    public async Task<string?> TroubleAsync(CancellationToken cancel)
    {
        try
        {
            await WatchAsync("writes", () => ProbeAsync(cancel));
        }
        catch (Exception fault) when (Retries.IsFromDatabase(fault))
        {
            return Cause(fault);
        }

        return failures
            .Where(failure => time.GetElapsedTime(failure.Value.At) < FailureStands)
            .Select(failure => $"{failure.Key} cannot be stored: {failure.Value.Cause}")
            .FirstOrDefault();
    }

    // The server's own words may quote what was being stored.
    private static string Cause(Exception fault) =>
        Retries.SqlState(fault) switch
        {
            null => "the database does not answer",
            PostgresErrorCodes.ReadOnlySqlTransaction => "the database is read-only",
            PostgresErrorCodes.DiskFull => "the database's disk is full",
            ['2', '8', ..] => "the database refuses the login",
            var code => $"the database answers with error {code}",
        };

    private async Task ProbeAsync(CancellationToken cancel)
    {
        await using var db = database.Open();
        await using var neverCommitted = await db.Database.BeginTransactionAsync(cancel);
        await db.Database.ExecuteSqlAsync(
            $"INSERT INTO seen_updates (key, seen_at) VALUES ({$"probe {Guid.NewGuid()}"}, now())",
            cancel
        );
    }
}
