using System.Globalization;
using BotPlanner.Conversation;
using BotPlanner.Conversation.Screens;
using Microsoft.EntityFrameworkCore;
using Npgsql;

namespace BotPlanner.Storage.Chats;

/// <param name="LiveMessage">The message that now holds this kind of card.</param>
/// <param name="Superseded">A later waiting edit redraws the same message.</param>
internal sealed record WaitingMessage(long Id, long ChatId, string Address, Screen Screen, string? Replaces, Card? Card, string? LiveMessage, bool Superseded);

/// <summary>The reading side of the outbox, for whichever process delivers a platform's messages.</summary>
internal sealed class Outbox(Database database)
{
    private const string Channel = "botplanner_outbox";

    /// <summary>Takes effect when the transaction commits.</summary>
    public static Task AnnounceAsync(BotPlannerDb db, ChatRow chat, CancellationToken cancel) =>
        db.Database.ExecuteSqlAsync($"SELECT pg_notify({Channel}, {FormattableString.Invariant($"{chat.Platform} {chat.Id}")})", cancel);

    /// <summary>Names each chat that has mail, at once and again at every sweep, until cancelled or the connection fails.</summary>
    public async Task WatchAsync(string platform, Action<long> hasMail, TimeSpan sweepEvery, CancellationToken cancel)
    {
        await using var session = database.CreateSession();
        session.Notification += (_, notice) =>
        {
            if (notice.Payload.Split(' ') is [var owner, var chat] && owner == platform)
            {
                hasMail(long.Parse(chat, CultureInfo.InvariantCulture));
            }
        };
        await session.OpenAsync(cancel);
        await using (var listen = new NpgsqlCommand($"LISTEN {Channel}", session))
        {
            await listen.ExecuteNonQueryAsync(cancel);
        }

        while (true)
        {
            await using (var db = database.Open())
            {
                var chats = await db.Chats.Where(chat => chat.Platform == platform && db.Outbox.Any(row => row.ChatId == chat.Id)).Select(chat => chat.Id).ToListAsync(cancel);
                chats.ForEach(hasMail);
            }

            for (var until = DateTime.UtcNow + sweepEvery; until - DateTime.UtcNow is { TotalMilliseconds: >= 1 } left;)
            {
                await session.WaitAsync(left, cancel);
            }
        }
    }

    public async Task<WaitingMessage?> NextAsync(long chatId, CancellationToken cancel)
    {
        await using var db = database.Open();
        var next = await (
            from row in db.Outbox.AsNoTracking()
            join chat in db.Chats on row.ChatId equals chat.Id
            where row.ChatId == chatId
            orderby row.Id
            select new
            {
                Row = row,
                chat.Address,
                Live = db.LiveCards.Where(card => card.ChatId == chatId && card.Card == row.Card).Select(card => card.MessageId).FirstOrDefault(),
                Superseded = row.Replaces != null && db.Outbox.Any(later => later.ChatId == chatId && later.Id > row.Id && later.Replaces == row.Replaces),
            }).FirstOrDefaultAsync(cancel);
        return next is null ? null : new(next.Row.Id, chatId, next.Address, StoredJson.Read<Screen>(next.Row.Screen), next.Row.Replaces, next.Row.Card, next.Live, next.Superseded);
    }

    /// <param name="shownAs">The platform's id for the message; null if it was not shown.</param>
    public async Task RemoveAsync(WaitingMessage message, string? shownAs, CancellationToken cancel)
    {
        await using var db = database.Open();
        if (message.Card is { } card && shownAs is not null)
        {
            // A card without buttons has none to lose later, so it is not live.
            await (message.Screen.Controls.Count == 0
                ? db.LiveCards.Where(live => live.ChatId == message.ChatId && live.Card == card).ExecuteDeleteAsync(cancel)
                : shownAs == message.LiveMessage ? Task.CompletedTask : db.Database.ExecuteSqlAsync(
                    $"INSERT INTO live_cards (chat_id, card, message_id) VALUES ({message.ChatId}, {card.ToString()}, {shownAs}) ON CONFLICT (chat_id, card) DO UPDATE SET message_id = {shownAs}",
                    cancel));
        }

        await db.Database.ExecuteSqlAsync($"DELETE FROM outbox WHERE id = {message.Id}", cancel);
    }
}
