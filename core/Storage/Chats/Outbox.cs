using System.Globalization;
using BotPlanner.Conversation;
using BotPlanner.Conversation.Screens;
using Microsoft.EntityFrameworkCore;
using Npgsql;

namespace BotPlanner.Storage.Chats;

/// <param name="LiveMessage">The message that now holds this card.</param>
/// <param name="Superseded">A later waiting edit redraws the same message.</param>
internal sealed record WaitingMessage(OutboxRow Row, string Address, Screen Screen, string? LiveMessage, bool Superseded)
{
    /// <summary>That of the chat's most urgent message, which cannot go before this one has.</summary>
    public Urgency Urgency { get; init; } = Row.Urgency;

    /// <summary>Ends its wait for a rate limit, when more urgent mail has come for the chat.</summary>
    public CancellationToken Overtaken { get; init; }

    /// <summary>The message to edit, if any. A tap on an outdated card is answered at the foot of the chat, where the live one is expected.</summary>
    public string? Target =>
        Row.Replaces is null ? null
        : Row.Replaces == Row.Card ? LiveMessage
        : (LiveMessage ?? Row.Replaces) == Row.Replaces ? Row.Replaces
        : null;
}

/// <summary>The reading side of the outbox, for whichever process delivers a platform's messages.</summary>
internal sealed class Outbox(Database database)
{
    private const string Channel = "botplanner_outbox";

    /// <summary>Takes effect when the transaction commits.</summary>
    public static Task AnnounceAsync(BotPlannerDb db, IEnumerable<(ChatRow Chat, Urgency Urgency)> mail, CancellationToken cancel) =>
        mail.Select(one => FormattableString.Invariant($"{one.Chat.Platform} {one.Chat.Id} {one.Urgency}")).ToArray() is [_, ..] notices
            ? db.Database.ExecuteSqlAsync($"SELECT pg_notify({Channel}, notice) FROM unnest({notices}) AS notice", cancel)
            : Task.CompletedTask;

    /// <summary>Names each chat that has mail, at once and again at every sweep, until cancelled or the connection fails.</summary>
    public async Task WatchAsync(string platform, Action<long, Urgency> hasMail, TimeSpan sweepEvery, CancellationToken cancel)
    {
        await using var session = database.CreateSession();
        session.Notification += (_, notice) =>
        {
            if (notice.Payload.Split(' ') is [var owner, var chat, var urgency] && owner == platform)
            {
                hasMail(long.Parse(chat, CultureInfo.InvariantCulture), Enum.Parse<Urgency>(urgency));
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
                var chats = await (
                    from row in db.Outbox
                    join chat in db.Chats on row.ChatId equals chat.Id
                    where chat.Platform == platform
                    group row.Urgency by row.ChatId into rows
                    select new { Id = rows.Key, Urgency = rows.Max() }
                ).ToListAsync(cancel);
                chats.OrderByDescending(chat => chat.Urgency).ToList().ForEach(chat => hasMail(chat.Id, chat.Urgency));
            }

            for (var until = DateTime.UtcNow + sweepEvery; until - DateTime.UtcNow is { TotalMilliseconds: >= 1 } left;)
            {
                await session.WaitAsync(left, cancel);
            }
        }
    }

    /// <summary>The oldest, with two exceptions: pictures wait for all text, and danger goes first, together with the warnings that it outdates.</summary>
    public async Task<WaitingMessage?> NextAsync(long chatId, CancellationToken cancel)
    {
        await using var db = database.Open();
        var next = await (
            from row in db.Outbox.AsNoTracking()
            join chat in db.Chats on row.ChatId equals chat.Id
            where row.ChatId == chatId
            let most = db.Outbox.Where(other => other.ChatId == chatId).Max(other => other.Urgency)
            orderby most == Urgency.Danger && (row.Urgency == Urgency.Danger || row.Urgency == Urgency.Warning) descending, row.Urgency
                == Urgency.Picture, row.Id
            select new
            {
                Most = most,
                Row = row,
                chat.Address,
                Live = db
                    .LiveCards.Where(card => card.ChatId == chatId && card.Card == row.Card)
                    .Select(card => card.MessageId)
                    .FirstOrDefault(),
                Superseded = row.Replaces != null
                    && db.Outbox.Any(later => later.ChatId == chatId && later.Id > row.Id && later.Replaces == row.Replaces),
            }
        ).FirstOrDefaultAsync(cancel);
        return next is null ? null : new(next.Row, next.Address, Read(next.Row), next.Live, next.Superseded) { Urgency = next.Most };
    }

    /// <param name="shownAs">The platform's id for the message; null if it was not shown.</param>
    public async Task RemoveAsync(WaitingMessage message, string? shownAs, CancellationToken cancel)
    {
        await using var db = database.Open();
        if (message.Row.Card is { } card && shownAs is not null)
        {
            // A card without buttons has none to lose later, so it is not live.
            await (
                message.Screen.Controls.Count == 0
                    ? db.LiveCards.Where(live => live.ChatId == message.Row.ChatId && live.Card == card).ExecuteDeleteAsync(cancel)
                : shownAs == message.LiveMessage ? Task.CompletedTask
                : db.Database.ExecuteSqlAsync(
                    $"INSERT INTO live_cards (chat_id, card, message_id) VALUES ({message.Row.ChatId}, {card}, {shownAs}) ON CONFLICT (chat_id, card) DO UPDATE SET message_id = {shownAs}",
                    cancel
                )
            );
        }

        await db.Database.ExecuteSqlAsync(
            $"""
            DELETE FROM outbox WHERE id = {message.Row.Id};
            DELETE FROM chats WHERE id = {message.Row.ChatId} AND is_forgotten AND NOT EXISTS (SELECT FROM outbox WHERE chat_id = chats.id);
            """,
            cancel
        );
    }

    // A row that cannot be read must not hold up the warnings behind it.
    private static Screen Read(OutboxRow row)
    {
        try
        {
            return StoredJson.Read<Screen>(row.Screen);
        }
        catch (Exception fault) when (fault is System.Text.Json.JsonException or NotSupportedException)
        {
            return Screen.Of(Welcome.Apology());
        }
    }
}
