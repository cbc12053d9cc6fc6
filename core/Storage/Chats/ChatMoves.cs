using Microsoft.EntityFrameworkCore;

namespace BotPlanner.Storage.Chats;

/// <summary>Follows a chat to its new address. Message ids do not carry over, so no card is live there.</summary>
internal sealed class ChatMoves(Database database)
{
    public async Task FollowAsync(string platform, string old, string to, CancellationToken cancel)
    {
        await using var db = database.Open();
        await using var transaction = await db.Database.BeginTransactionAsync(cancel);
        await db.LockAsync($"move {platform} {old}", cancel);
        var chats = await db
            .Chats.AsNoTracking()
            .Where(chat => chat.Platform == platform && (chat.Address == old || chat.Address == to))
            .OrderBy(chat => chat.Id)
            .ToListAsync(cancel);
        if (!chats.Exists(chat => chat.Address == old))
        {
            return;
        }

        // An early message at the new address, or a late one at the old, has begun a second chat. Its trips join the older one's.
        var (kept, later, hasMoved) = (chats[0].Id, chats.ElementAtOrDefault(1)?.Id ?? 0, chats[0].Address == old);
        await db.Database.ExecuteSqlAsync(
            $"""
            WITH made AS (SELECT coalesce(max(number), 0) AS count FROM trips WHERE chat_id = {kept})
            UPDATE trips SET chat_id = {kept}, number = number + made.count, status = replace(status, 'Planning', 'Failed')
            FROM made WHERE chat_id = {later};
            DELETE FROM chats WHERE id = {later};
            UPDATE chats SET address = {to},
                state = jsonb_set(state, ARRAY['tripsMade'], (SELECT to_jsonb(coalesce(max(number), 0)) FROM trips WHERE chat_id = {kept}))
            WHERE id = {kept};
            DELETE FROM live_cards WHERE chat_id = {kept} AND {hasMoved};
            UPDATE outbox SET replaces = NULL WHERE chat_id = {kept} AND {hasMoved};
            """,
            cancel
        );
        await transaction.CommitAsync(cancel);
    }
}
