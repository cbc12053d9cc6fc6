using BotPlanner.Conversation.Intents;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Turns;
using BotPlanner.Storage.Format;
using BotPlanner.Storage.Rows;
using Microsoft.EntityFrameworkCore;

namespace BotPlanner.Storage.Chats;

/// <summary>Follows a chat to its new address. Message ids do not carry over, so no card is live there.</summary>
internal sealed class ChatMoves(Database database)
{
    /// <summary>The chat's next step joins it to its new address.</summary>
    public async Task RecordAsync(string platform, string old, string to, CancellationToken cancel)
    {
        await using var db = database.Open();
        await db.Database.ExecuteSqlAsync(
            $"INSERT INTO chat_moves (platform, old_address, new_address) VALUES ({platform}, {old}, {to}) ON CONFLICT DO NOTHING",
            cancel
        );
    }

    public async Task FollowAsync(string platform, string old, string to, CancellationToken cancel)
    {
        await RecordAsync(platform, old, to, cancel);
        await using var db = database.Open();
        await using var transaction = await db.Database.BeginTransactionAsync(cancel);
        await JoinAsync(db, platform, old, to, cancel);
        await transaction.CommitAsync(cancel);
    }

    /// <summary>Where any of these chats have gone.</summary>
    public async Task<List<string>> NewAddressesAsync(string platform, string[] old, CancellationToken cancel)
    {
        await using var db = database.Open();
        return await db
            .ChatMoves.Where(move => move.Platform == platform && old.Contains(move.OldAddress))
            .Select(move => move.NewAddress)
            .ToListAsync(cancel);
    }

    /// <summary>
    /// An update from an old address, as the chat at the new one must read it. It works in the caller's transaction.
    /// </summary>
    public static async Task<ChatUpdate> RedirectAsync(BotPlannerDb db, ChatUpdate update, CancellationToken cancel)
    {
        var move = await db
            .ChatMoves.AsNoTracking()
            .Where(one =>
                one.Platform == update.Platform
                && (one.OldAddress == update.Address || one.NewAddress == update.Address)
            )
            .OrderBy(one => one.OldAddress)
            .FirstOrDefaultAsync(cancel);
        if (move is null)
        {
            return update;
        }

        var offset = move.TripOffset ?? await JoinAsync(db, move.Platform, move.OldAddress, move.NewAddress, cancel);
        var input = update.Input is Input.Tapped(var id) ? new Input.Tapped(Renumbered(id, offset)) : update.Input;
        return update.Address == move.NewAddress
            ? update
            : update with
            {
                Address = move.NewAddress,
                MessageId = null,
                Input = input,
            };
    }

    /// <returns>What was added to the numbers of the old chat's trips.</returns>
    private static async Task<int> JoinAsync(
        BotPlannerDb db,
        string platform,
        string from,
        string to,
        CancellationToken cancel
    )
    {
        await db.LockAsync($"move {platform} {from}", cancel);
        var chats = await db
            .Chats.FromSql(
                $"SELECT * FROM chats WHERE platform = {platform} AND address IN ({from}, {to}) ORDER BY id FOR UPDATE"
            )
            .AsNoTracking()
            .ToListAsync(cancel);
        var offset = 0;
        if (chats.Find(chat => chat.Address == from) is { } old)
        {
            await db.Database.ExecuteSqlAsync(
                $"DELETE FROM live_cards WHERE chat_id = {old.Id}; UPDATE outbox SET replaces = NULL WHERE chat_id = {old.Id}",
                cancel
            );
            offset = chats.Find(chat => chat.Address == to) is { } begun ? await MergeAsync(db, old, begun, cancel) : 0;
            await db.Database.ExecuteSqlAsync($"UPDATE chats SET address = {to} WHERE id = {chats[0].Id}", cancel);
            await MailNotices.AnnounceAsync(db, chats[0], new(chats[0].Id, Urgency.Picture), cancel);
        }

        var move = await db.ChatMoves.SingleAsync(one => one.Platform == platform && one.OldAddress == from, cancel);
        move.TripOffset ??= offset;
        await db.SaveChangesAsync(cancel);
        return move.TripOffset.Value;
    }

    // A message at the new address has begun a second chat. Its buttons are in people's hands there, so its trips keep
    // their numbers.
    private static async Task<int> MergeAsync(BotPlannerDb db, ChatRow old, ChatRow begun, CancellationToken cancel)
    {
        var earlier = await StoredState.ReadAsync(db, old, cancel);
        var later = await StoredState.ReadAsync(db, begun, cancel);
        var offset = later.TripsMade;
        await RenumberAsync(db, old, offset, cancel);

        var kept = Math.Min(old.Id, begun.Id);
        var gone = Math.Max(old.Id, begun.Id);
        var drafts = earlier.Drafts.Select(draft => KeyValuePair.Create(draft.Key, draft.Value.Renumbered(offset)));
        var state = (kept == old.Id ? earlier : later) with
        {
            Drafts = later.Drafts.UnionBy(drafts, draft => draft.Key).ToDictionary(),
            Stamp = Math.Max(earlier.Stamp, later.Stamp),
            HasOwnCities = earlier.HasOwnCities || later.HasOwnCities,
            TripsMade = earlier.TripsMade + offset,
            CurrentTrip = later.CurrentTrip ?? (earlier.CurrentTrip + offset),
        };

        // Jobs get new rows, so that the result of one that began under the old numbers finds none.
        await db.Database.ExecuteSqlAsync(
            $"""
            UPDATE trips SET chat_id = {kept}, number = abs(number) WHERE chat_id IN ({kept}, {gone});
            WITH begun AS (DELETE FROM pending_jobs WHERE chat_id IN ({kept}, {gone}) RETURNING *)
            INSERT INTO pending_jobs (chat_id, job, queue, reply_to, is_first_reply, starts, failures, due_at)
            SELECT {kept}, job, queue, reply_to, is_first_reply, 0, 0, now() FROM begun ORDER BY id;
            UPDATE cities SET chat_id = {kept} WHERE chat_id = {gone};
            UPDATE outbox SET chat_id = {kept} WHERE chat_id = {gone};
            UPDATE pictures SET chat_id = {kept} WHERE chat_id = {gone};
            UPDATE live_cards SET chat_id = {kept} WHERE chat_id = {gone};
            DELETE FROM chats WHERE id = {gone};
            UPDATE chats SET state = {StoredJson.Write(state)}::jsonb WHERE id = {kept};
            """,
            cancel
        );
        return offset;
    }

    // The numbers are negative until the merge, since they must be unique after every single row.
    private static async Task RenumberAsync(BotPlannerDb db, ChatRow chat, int offset, CancellationToken cancel)
    {
        foreach (var row in await db.Outbox.Where(row => row.ChatId == chat.Id).ToListAsync(cancel))
        {
            var screen = StoredJson
                .TryRead<Screen>(row.Screen)
                ?.WithEachButton(button => button with { Id = Renumbered(button.Id, offset) });
            row.Screen = screen is null ? row.Screen : StoredJson.Write(screen);
            row.Card = row.Card is null ? null : new Card(row.Card).Renumbered(offset).Key;
        }

        await db.SaveChangesAsync(cancel);
        await db.Database.ExecuteSqlAsync(
            $"""
            UPDATE trips SET number = -(number + {offset}) WHERE chat_id = {chat.Id};
            UPDATE pending_jobs SET job = jsonb_set(job, ARRAY['trip'], to_jsonb((job ->> 'trip')::int + {offset}))
            WHERE chat_id = {chat.Id} AND jsonb_typeof(job -> 'trip') = 'number';
            """,
            cancel
        );
    }

    private static string Renumbered(string buttonId, int offset) =>
        IntentIds.Read(buttonId) is ForTrip button
            ? IntentIds.Write(button with { Number = button.Number + offset })
            : buttonId;
}
