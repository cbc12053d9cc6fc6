using BotPlanner.Conversation.Turns;
using BotPlanner.Storage.Format;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Logging;
using NodaTime;

namespace BotPlanner.Storage.Chats;

/// <summary>Where a chat's updates come from.</summary>
internal readonly record struct ChatAddress(string Platform, string Address);

/// <summary>The inbox table. An update is safe once it is here, and leaves in the transaction of its step.</summary>
internal sealed partial class StoredUpdates(
    Database database,
    Conversations conversations,
    SentFiles files,
    ILogger<StoredUpdates> log
)
{
    /// <summary>All or none, in their order, and each only once however often its platform delivers it.</summary>
    public async Task AddAsync(IEnumerable<ChatUpdate> updates, CancellationToken cancel)
    {
        var all = updates.DistinctBy(update => update.Key).ToList();
        string?[] Column(Func<ChatUpdate, string?> value) => [.. all.Select(value)];

        await database.ExecuteAsync(
            $"""
            WITH given AS (
                SELECT * FROM unnest({Column(one => one.Key)}, {Column(one => one.Platform)},
                    {Column(one => one.Address)}, {Column(one => one.Sender?.Id)}, {Column(StoredJson.Write)})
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

    /// <summary>
    /// The chats with an update that has waited so long, as after the end of the process that stored it.
    /// </summary>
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

    /// <summary>
    /// Runs the step of a chat's oldest update. One that keeps failing gets an apology instead; until then this throws.
    /// </summary>
    /// <returns>Whether more may be waiting.</returns>
    public async Task<bool> HandleNextAsync(ChatAddress chat, CancellationToken cancel)
    {
        Taken? taken = null;
        try
        {
            using (var scope = Transactions.Begin())
            {
                taken = await TakeOldestAsync(chat, cancel);
                if (taken is not { WasFree: true })
                {
                    return taken is not null;
                }

                if (taken.Update is not { } update)
                {
                    LogDiscarded(null, taken.Id);
                }
                else if (
                    await Telemetry.MeasureAsync("update", chat.Platform, async () =>
                        await conversations.ReceiveAsync(await files.FetchAsync(update, cancel), cancel)
                    )
                )
                {
                    scope.Complete();
                    return taken.HasSuccessor;
                }
            }

            // The step is rolled back, so that nothing of a stranger is kept.
            await RemoveAsync(taken.Id, cancel);
            return taken.HasSuccessor;
        }
        catch (Exception fault) when (taken is { Update: { } failed } && !cancel.IsCancellationRequested)
        {
            await database.ExecuteAsync(
                $"UPDATE inbox SET failures = {taken.Failures + 1} WHERE id = {taken.Id}",
                cancel
            );
            if (!Retries.AreUsedUp(taken.Failures + 1, fault))
            {
                throw;
            }

            LogGivenUp(fault, failed.Key);
            await ApologiseAsync(taken.Id, failed, cancel);
            return taken.HasSuccessor;
        }
    }

    // Another process that wants the same row waits for this transaction, and then finds it gone.
    private Task<Taken?> TakeOldestAsync(ChatAddress chat, CancellationToken cancel) =>
        database.FirstAsync(
            $"""
            WITH waiting AS (SELECT * FROM inbox WHERE platform = {chat.Platform} AND address = {chat.Address} ORDER BY id LIMIT 2),
            taken AS (DELETE FROM inbox WHERE id = (SELECT min(id) FROM waiting) RETURNING id)
            SELECT id, content, failures, EXISTS (SELECT FROM taken) AS was_free, count(*) OVER () > 1 AS has_successor
            FROM waiting ORDER BY id LIMIT 1
            """,
            row => new Taken(
                row.Get<long>("id"),
                StoredJson.TryRead<ChatUpdate>(row.Text("content")),
                row.Get<int>("failures"),
                row.Get<bool>("was_free"),
                row.Get<bool>("has_successor")
            ),
            cancel
        );

    private async Task ApologiseAsync(long row, ChatUpdate update, CancellationToken cancel)
    {
        try
        {
            using var scope = Transactions.Begin();
            if (
                !await RemoveAsync(row, cancel)
                || await conversations.ReceiveAsync(update with { Input = new Input.InternalError() }, cancel)
            )
            {
                scope.Complete();
                return;
            }
        }
        catch (Exception fault) when (!cancel.IsCancellationRequested && !Retries.IsFromDatabase(fault))
        {
            LogDiscarded(fault, row);
        }

        await RemoveAsync(row, cancel);
    }

    private async Task<bool> RemoveAsync(long row, CancellationToken cancel) =>
        await database.ExecuteAsync($"DELETE FROM inbox WHERE id = {row}", cancel) == 1;

    [LoggerMessage(LogLevel.Error, "Update {Update} could not be handled, and gets an apology in place of an answer")]
    private partial void LogGivenUp(Exception fault, string update);

    [LoggerMessage(LogLevel.Error, "Row {Row} of the inbox could not even be answered with an apology, and is dropped")]
    private partial void LogDiscarded(Exception? fault, long row);

    /// <param name="Update">Null where it cannot be read.</param>
    /// <param name="WasFree">No other process had it.</param>
    private sealed record Taken(long Id, ChatUpdate? Update, int Failures, bool WasFree, bool HasSuccessor);
}
