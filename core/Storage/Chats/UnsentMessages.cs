using BotPlanner.Conversation.Turns;
using BotPlanner.Storage.Format;
using Microsoft.EntityFrameworkCore;

namespace BotPlanner.Storage.Chats;

/// <summary>
/// The messages of some chats that still wait and that events may outdate, as a step finds and revises them.
/// </summary>
internal sealed class UnsentMessages(BotPlannerDb db, ILookup<long, UnsentMessages.Unsent> byChat)
{
    public static async Task<UnsentMessages> LoadAsync(BotPlannerDb db, long[] chats, CancellationToken cancel)
    {
        var rows =
            chats.Length == 0
                ? []
                : await db
                    .Outbox.FromSql(
                        $"SELECT * FROM outbox WHERE chat_id = ANY({chats}) AND (urgency <> ALL({new[] { (int)Urgency.Reply, (int)Urgency.Picture }}) OR (screen -> 'leadsOut') = 'true')"
                    )
                    .Select(row => new Unsent(row.Id, row.ChatId, row.Urgency))
                    .ToListAsync(cancel);
        return new(db, rows.ToLookup(row => row.ChatId));
    }

    public bool HasWarning(long chat) => Ids(chat, Urgency.Warning, Urgency.Danger).Length > 0;

    /// <returns>Whether one was removed or changed, so that whoever is about to send it must look again.</returns>
    public async Task<bool> ReviseAsync(long chat, Reply reply, CancellationToken cancel)
    {
        var warnings = Ids(chat, Urgency.Warning, Urgency.Danger);
        if (reply.RenewsWarningsUntil is { } until)
        {
            await db.Database.ExecuteSqlAsync(
                $"UPDATE outbox SET expires_at = {until} WHERE id = ANY({warnings})",
                cancel
            );
        }

        long[] untrue =
        [
            .. reply.WithdrawsWarnings ? warnings : [],
            .. reply.InsteadOfGoingOut is null ? [] : Ids(chat, Urgency.Notice),
        ];
        if (untrue.Length > 0)
        {
            await db.Database.ExecuteSqlAsync($"DELETE FROM outbox WHERE id = ANY({untrue})", cancel);
        }

        // Someone asked for these, so they get another answer rather than none.
        if (reply.InsteadOfGoingOut is { } instead && Ids(chat, Urgency.Reply) is [_, ..] leadingOut)
        {
            await db.Database.ExecuteSqlAsync(
                $"UPDATE outbox SET screen = {StoredJson.Write(instead)}::jsonb WHERE id = ANY({leadingOut})",
                cancel
            );
            return true;
        }

        return untrue.Length > 0;
    }

    private long[] Ids(long chat, params Urgency[] kinds) =>
        [.. byChat[chat].Where(row => kinds.Contains(row.Urgency)).Select(row => row.Id)];

    internal sealed record Unsent(long Id, long ChatId, Urgency Urgency);
}
