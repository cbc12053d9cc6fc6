using BotPlanner.Conversation.Cards;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Turns;
using BotPlanner.Storage.Format;
using BotPlanner.Storage.Rows;
using Microsoft.EntityFrameworkCore;
using NodaTime;
using Npgsql;

namespace BotPlanner.Storage.Chats;

/// <summary>The outbox table. Steps write it, and whichever process delivers a platform's messages reads it.</summary>
internal sealed class Outbox(Database database, StoredPictures pictures)
{
    /// <summary>Writes messages in their order, and announces them, in the caller's transaction.</summary>
    public async Task AddAsync(
        IReadOnlyList<OutboxRow> rows,
        IReadOnlyList<(ChatRow Chat, MailNotice Notice)> mail,
        CancellationToken cancel
    )
    {
        if (mail.Count == 0)
        {
            return;
        }

        T[] Column<T>(Func<OutboxRow, T> value) => [.. rows.Select(value)];
        string[] notices = [.. mail.Select(one => MailNotices.Payload(one.Chat, one.Notice))];
        await database.ExecuteAsync(
            $"""
            WITH added AS (
                INSERT INTO outbox
                    (chat_id, screen, replaces, card, is_private, reply_to, is_first_reply, urgency, expires_at, people)
                SELECT * FROM unnest(
                    {Column(row => row.ChatId)}, {Column(row => row.Screen)}::jsonb[],
                    {Column(row => row.Replaces)}, {Column(row => row.Card)},
                    {Column(row => row.IsPrivate)}, {Column(row => row.ReplyTo)},
                    {Column(row => row.IsFirstReply)}, {Column(row => (int)row.Urgency)},
                    {Column(row => row.ExpiresAt)}, {Column(row => row.People)}::jsonb[])
            )
            SELECT pg_notify({MailNotices.Channel}, notice) FROM unnest({notices}) AS notice
            """,
            cancel
        );
    }

    /// <summary>
    /// The oldest, with two exceptions: pictures wait for all text, and danger goes first, together with the warnings
    /// that it outdates.
    /// </summary>
    /// <remarks>
    /// A command's first reply is never superseded, since its sender may see a placeholder until it comes.
    /// </remarks>
    public Task<WaitingMessage?> NextAsync(long chatId, CancellationToken cancel) =>
        database.FirstAsync(
            $"""
            WITH waiting AS (SELECT id, urgency, replaces, max(urgency) OVER () AS most FROM outbox WHERE chat_id = {chatId}),
            next AS (
                SELECT id, most FROM waiting
                ORDER BY most = {(int)Urgency.Danger} AND urgency IN (most, {(int)Urgency.Warning}) DESC,
                    urgency = {(int)Urgency.Picture}, id
                LIMIT 1
            )
            SELECT message.*, most, address, is_forgotten, (SELECT count(*) FROM waiting) > 1 AS has_successor,
                (SELECT message_id FROM live_cards WHERE chat_id = message.chat_id AND card = message.card) AS live,
                EXISTS (SELECT FROM waiting WHERE id > message.id AND replaces = message.replaces)
                    AND (is_first_reply AND reply_to IS NOT NULL AND replaces = card) IS NOT TRUE AS superseded
            FROM next JOIN outbox message USING (id) JOIN chats ON chats.id = message.chat_id
            """,
            Waiting,
            cancel
        );

    /// <param name="shownAs">The platform's id for the message; null if it was not shown.</param>
    public async Task RemoveAsync(WaitingMessage message, string? shownAs, CancellationToken cancel)
    {
        // A card without buttons has none to lose later, so it is not live. A row that is gone was erased, and must
        // leave no trace.
        var isShown = shownAs is not null;
        var isLive = message.Screen.Controls.Count > 0;
        var becomesLive = isShown && isLive && shownAs != message.LiveMessage;

        // What goes with the row must go at once, or a crash would leave it behind. Most messages are one statement.
        using var together = message.IsChatForgotten || message.Screen.Files.Count > 0 ? Transactions.Begin() : null;
        await database.ExecuteAsync(
            $"""
            WITH sent AS (DELETE FROM outbox WHERE id = {message.Row.Id} RETURNING chat_id, card),
            ended AS (DELETE FROM live_cards WHERE (chat_id, card) IN (SELECT * FROM sent) AND {isShown && !isLive})
            INSERT INTO live_cards (chat_id, card, message_id)
            SELECT chat_id, card, {shownAs} FROM sent WHERE card IS NOT NULL AND {becomesLive}
            ON CONFLICT (chat_id, card) DO UPDATE SET message_id = excluded.message_id
            """,
            cancel
        );
        await pictures.RemoveAsync(message.Screen.Files, cancel);
        if (message.IsChatForgotten)
        {
            await database.ExecuteAsync(
                $"DELETE FROM chats WHERE id = {message.Row.ChatId} AND is_forgotten AND NOT EXISTS (SELECT FROM outbox WHERE chat_id = chats.id)",
                cancel
            );
        }

        together?.Complete();
    }

    /// <summary>
    /// Drops a message whose time has passed. For a warning, the watch's next pass then says what is true by now.
    /// </summary>
    public async Task ExpireAsync(WaitingMessage message, Instant now, CancellationToken cancel)
    {
        var isWarning = message.Row.Urgency is Urgency.Warning or Urgency.Danger;
        await using var db = database.Open();
        await db.Database.ExecuteSqlAsync(
            $"""
            SELECT FROM chats WHERE id = {message.Row.ChatId} FOR NO KEY UPDATE;
            WITH stale AS (DELETE FROM outbox WHERE id = {message.Row.Id} AND expires_at <= {now} RETURNING chat_id)
            UPDATE chats SET state = jsonb_set(state, ARRAY['told', 'undelivered'], 'true')
            WHERE id IN (SELECT * FROM stale) AND {isWarning} AND jsonb_typeof(state -> 'told') = 'object';
            """,
            cancel
        );
    }

    /// <summary>
    /// Puts other screens in the place of one that cannot be sent as it is. Later pictures are queued again behind
    /// them, or dropped if no file will go.
    /// </summary>
    public async Task ReplaceAsync(WaitingMessage message, IReadOnlyList<Screen> screens, CancellationToken cancel)
    {
        string[] stored = [.. screens.Select(screen => StoredJson.Write(StoredPictures.WithoutBytes(screen)))];
        await using var db = database.Open();
        await db.Database.ExecuteSqlAsync(
            $"""
            WITH kept AS (
                UPDATE outbox SET screen = {stored[0]}::jsonb, expires_at = NULL WHERE id = {message.Row.Id} RETURNING *
            ),
            later AS (
                DELETE FROM outbox WHERE chat_id = {message.Row.ChatId} AND id > {message.Row.Id}
                AND urgency = {(int)Urgency.Picture} AND card IS NULL AND {message.Row.Urgency
                == Urgency.Picture} RETURNING *
            )
            INSERT INTO outbox (chat_id, screen, is_private, reply_to, is_first_reply, urgency, people)
            SELECT chat_id, screen, is_private, reply_to, false, urgency, people FROM (
                SELECT chat_id, part::jsonb AS screen, is_private, reply_to, urgency, people, id, position
                FROM kept, unnest({stored[1..]}) WITH ORDINALITY AS parts (part, position)
                UNION ALL SELECT chat_id, screen, is_private, reply_to, urgency, people, id, 0
                FROM later WHERE {screens[0].Files.Count > 0}
            ) AS behind ORDER BY id, position
            """,
            cancel
        );
    }

    private static WaitingMessage Waiting(NpgsqlDataReader found)
    {
        var row = new OutboxRow
        {
            Id = found.Get<long>("id"),
            ChatId = found.Get<long>("chat_id"),
            Screen = found.Get<string>("screen"),
            Replaces = found.Text("replaces"),
            Card = found.Text("card"),
            IsPrivate = found.Get<bool>("is_private"),
            ReplyTo = found.Text("reply_to"),
            IsFirstReply = found.Get<bool>("is_first_reply"),
            Urgency = (Urgency)found.Get<int>("urgency"),
            WrittenAt = found.Get<Instant>("written_at"),
            ExpiresAt = found.Get<Instant?>("expires_at"),
        };
        return new(row, found.Get<string>("address"), Read(row), found.Text("live"), found.Get<bool>("superseded"))
        {
            Urgency = (Urgency)found.Get<int>("most"),
            HasSuccessor = found.Get<bool>("has_successor"),
            IsChatForgotten = found.Get<bool>("is_forgotten"),
        };
    }

    // A row that cannot be read must not hold up the warnings behind it.
    private static Screen Read(OutboxRow row) => StoredJson.TryRead<Screen>(row.Screen) ?? Screen.Of(Welcome.Apology());
}
