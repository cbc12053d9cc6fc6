using System.Globalization;
using BotPlanner.Conversation.Turns;
using BotPlanner.Storage.Rows;
using Microsoft.EntityFrameworkCore;
using Npgsql;

namespace BotPlanner.Storage.Chats;

/// <param name="IsRevision">A message that was waiting has been withdrawn or changed.</param>
internal sealed record MailNotice(long Chat, Urgency Urgency, bool IsRevision = false);

/// <summary>Tells whichever process delivers a chat's messages that some are waiting.</summary>
internal sealed class MailNotices(Database database, TimeProvider time)
{
    public const string Channel = "botplanner_outbox";

    /// <summary>Takes effect when the transaction commits.</summary>
    public static Task AnnounceAsync(BotPlannerDb db, ChatRow chat, MailNotice notice, CancellationToken cancel) =>
        db.Database.ExecuteSqlAsync($"SELECT pg_notify({Channel}, {Payload(chat, notice)})", cancel);

    public static string Payload(ChatRow chat, MailNotice notice) =>
        FormattableString.Invariant($"{chat.Platform} {notice.Chat} {notice.Urgency} {notice.IsRevision}");

    /// <summary>
    /// Names each chat that has mail, at once and again at every sweep, until cancelled or the connection fails.
    /// </summary>
    public async Task WatchAsync(
        string platform,
        Action<MailNotice> hasMail,
        TimeSpan sweepEvery,
        CancellationToken cancel
    )
    {
        await using var session = database.CreateSession();
        session.Notification += (_, notice) =>
        {
            if (notice.Payload.Split(' ') is [var owner, var chat, var urgency, var isRevision] && owner == platform)
            {
                hasMail(
                    new(
                        long.Parse(chat, CultureInfo.InvariantCulture),
                        Enum.Parse<Urgency>(urgency),
                        bool.Parse(isRevision)
                    )
                );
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
                chats
                    .OrderByDescending(chat => chat.Urgency)
                    .ToList()
                    .ForEach(chat => hasMail(new(chat.Id, chat.Urgency)));
            }

            for (
                var until = time.GetUtcNow() + sweepEvery;
                until - time.GetUtcNow() is { TotalMilliseconds: >= 1 } left;

            )
            {
                await session.WaitAsync(left, cancel);
            }
        }
    }
}
