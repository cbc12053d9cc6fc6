using BotPlanner.Conversation;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Logging;
using NodaTime;

namespace BotPlanner.Storage.Chats;

/// <summary>Where a chat's updates come from.</summary>
internal readonly record struct ChatAddress(string Platform, string Address);

/// <summary>The inbox table. An update is safe once it is here, and leaves in the transaction of its step.</summary>
internal sealed partial class StoredUpdates(Database database, Conversations conversations, ILogger<StoredUpdates> log)
{
    /// <summary>All or none, in their order, and each only once however often its platform delivers it.</summary>
    public async Task AddAsync(IEnumerable<ChatUpdate> updates, CancellationToken cancel)
    {
        var all = updates.DistinctBy(update => update.Key).ToList();
        string?[] Column(Func<ChatUpdate, string?> value) => [.. all.Select(value)];

        await using var db = database.Open();
        await db.Database.ExecuteSqlAsync(
            $"""
            WITH given AS (
                SELECT * FROM unnest({Column(one => one.Key)}, {Column(one => one.Platform)}, {Column(one => one.Address)},
                    {Column(one => one.Sender?.Id)}, {Column(StoredJson.Write)})
                WITH ORDINALITY AS given (key, platform, address, sender, content, position)
            ), fresh AS (
                INSERT INTO seen_updates (key, seen_at) SELECT key, now() FROM given ORDER BY key ON CONFLICT DO NOTHING RETURNING key
            )
            INSERT INTO inbox (platform, address, sender, content, failures, stored_at)
            SELECT platform, address, sender, content, 0, now() FROM given JOIN fresh USING (key) ORDER BY position
            """,
            cancel
        );
    }

    /// <summary>The chats with an update that has waited so long, as after the end of the process that stored it.</summary>
    public async Task<List<ChatAddress>> WaitingAsync(string[] platforms, Duration age, CancellationToken cancel)
    {
        await using var db = database.Open();
        var rows = await db
            .Inbox.FromSql($"SELECT * FROM inbox WHERE platform = ANY({platforms}) AND stored_at <= now() - {age}")
            .Select(row => new { row.Platform, row.Address })
            .Distinct()
            .ToListAsync(cancel);
        return [.. rows.Select(row => new ChatAddress(row.Platform, row.Address))];
    }

    /// <summary>Runs the step of a chat's oldest update. One that keeps failing gets an apology instead; until then this throws.</summary>
    /// <returns>Whether more may be waiting.</returns>
    public async Task<bool> HandleNextAsync(ChatAddress chat, CancellationToken cancel)
    {
        var rows = await OldestTwoAsync(chat, cancel);
        if (rows is not [var row, ..])
        {
            return false;
        }

        if (StoredJson.TryRead<ChatUpdate>(row.Content) is not { } update)
        {
            LogDiscarded(null, row.Id);
            await RemoveAsync(row, cancel);
            return true;
        }

        try
        {
            await Telemetry.MeasureAsync("update", chat.Platform, () => StepAsync(row, update, cancel));
        }
        catch (Exception fault) when (!cancel.IsCancellationRequested)
        {
            if (!Retries.AreUsedUp(await CountFailureAsync(row, cancel), fault))
            {
                throw;
            }

            LogGivenUp(fault, update.Key);
            await ApologiseAsync(row, update, cancel);
        }

        return rows.Count > 1;
    }

    private async Task<List<InboxRow>> OldestTwoAsync(ChatAddress chat, CancellationToken cancel)
    {
        await using var db = database.Open();
        return await db
            .Inbox.AsNoTracking()
            .Where(row => row.Platform == chat.Platform && row.Address == chat.Address)
            .OrderBy(row => row.Id)
            .Take(2)
            .ToListAsync(cancel);
    }

    // Another process that wants the same row waits for this transaction, and then finds it gone.
    private async Task StepAsync(InboxRow row, ChatUpdate update, CancellationToken cancel)
    {
        using (var scope = Transactions.Begin())
        {
            if (!await RemoveAsync(row, cancel) || await conversations.ReceiveAsync(update, cancel))
            {
                scope.Complete();
                return;
            }
        }

        // The step is rolled back, so that nothing of a stranger is kept.
        await RemoveAsync(row, cancel);
    }

    private async Task ApologiseAsync(InboxRow row, ChatUpdate update, CancellationToken cancel)
    {
        try
        {
            await StepAsync(row, update with { Input = new Input.Fumbled() }, cancel);
        }
        catch (Exception fault) when (!cancel.IsCancellationRequested && !Retries.IsFromDatabase(fault))
        {
            LogDiscarded(fault, row.Id);
            await RemoveAsync(row, cancel);
        }
    }

    private async Task<int> CountFailureAsync(InboxRow row, CancellationToken cancel)
    {
        await using var db = database.Open();
        await db
            .Inbox.Where(one => one.Id == row.Id)
            .ExecuteUpdateAsync(set => set.SetProperty(one => one.Failures, row.Failures + 1), cancel);
        return row.Failures + 1;
    }

    private async Task<bool> RemoveAsync(InboxRow row, CancellationToken cancel)
    {
        await using var db = database.Open();
        return await db.Database.ExecuteSqlAsync($"DELETE FROM inbox WHERE id = {row.Id}", cancel) == 1;
    }

    [LoggerMessage(LogLevel.Error, "Update {Update} could not be handled, and gets an apology in place of an answer")]
    private partial void LogGivenUp(Exception fault, string update);

    [LoggerMessage(LogLevel.Error, "Row {Row} of the inbox could not even be answered with an apology, and is dropped")]
    private partial void LogDiscarded(Exception? fault, long row);
}
