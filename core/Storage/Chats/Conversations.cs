using BotPlanner.Conversation.Intents;
using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Turns;
using BotPlanner.Storage.Cities;
using BotPlanner.Storage.Jobs;
using BotPlanner.Storage.Rows;
using Microsoft.EntityFrameworkCore;
using NodaTime;

namespace BotPlanner.Storage.Chats;

/// <summary>
/// Runs one step of a conversation in one transaction: its state, trips, messages and jobs are saved together or not at
/// all.
/// </summary>
internal sealed class Conversations(Database database, CityStore cities, Steps steps, Toasts toasts, IClock clock)
{
    /// <summary>
    /// A chat that keeps changing under a repair waits for it in the end, or it would never get its answer.
    /// </summary>
    private const int MostTriesUnlocked = 3;

    /// <returns>False for a stranger's update, whose transaction must not be committed.</returns>
    public async Task<bool> ReceiveAsync(ChatUpdate update, CancellationToken cancel)
    {
        var toast = toasts.Claim(update.Key);
        using var scope = Transactions.Begin();
        await using (var db = database.Open())
        {
            update = update.IsGroup ? await ChatMoves.RedirectAsync(db, update, cancel) : update;
            var (chat, citiesRevision) = await LockAsync(db, update, cancel);
            var turn = await new Routing(db, cities, chat, update, clock.GetCurrentInstant()).TurnAsync(cancel) with
            {
                CanToast = toast is not null,
            };
            if (
                update.Input.AsIntent() is (AskToForget or CopyMyData or EraseMyData or KeepMyData) and var request
                && (!update.IsGroup || update.CanWhisper)
            )
            {
                chat.IsForgotten = update.IsGuest && !await db.Trips.AnyAsync(trip => trip.ChatId == chat.Id, cancel);
                turn = turn with { Input = await ServeAsync(new(db, chat, update), request, cancel) ?? turn.Input };
            }
            else if (update.IsGuest && turn.Origin == Origin.Group)
            {
                return false;
            }

            var reply = await steps.TakeAsync(db, turn, citiesRevision, cancel);
            toast?.SetResult(reply?.Messages.FirstOrDefault(message => message.Route == Route.Toast)?.Screen);
        }

        scope.Complete();
        return true;
    }

    /// <summary>
    /// Hands a job's result to its chat. A job that runs a second time finds its row gone, and adds nothing.
    /// </summary>
    public async Task FinishAsync(PendingJob job, Input result, CancellationToken cancel)
    {
        var triesUnlocked = result.MaySearch() ? MostTriesUnlocked : 0;
        while (!await TryFinishAsync(job, result, prepare: triesUnlocked > 0, cancel))
        {
            triesUnlocked--;
        }
    }

    /// <summary>Whether an update, a job or a message of this platform's chats is still under way.</summary>
    public async Task<bool> IsBusyAsync(string platform, CancellationToken cancel)
    {
        await using var db = database.Open();
        return await db
            .Database.SqlQuery<bool>(
                $"""
                SELECT EXISTS (SELECT FROM inbox WHERE platform = {platform}) OR EXISTS (SELECT FROM chats WHERE platform = {platform}
                    AND id IN (SELECT chat_id FROM pending_jobs UNION ALL SELECT chat_id FROM outbox)) AS "Value"
                """
            )
            .SingleAsync(cancel);
    }

    /// <summary>
    /// Runs two steps for nobody, one with a job, and rolls them back, so that queries are compiled before anyone waits
    /// for them.
    /// </summary>
    public async Task RehearseAsync(CancellationToken cancel)
    {
        using var neverCompleted = Transactions.Begin();
        var nobody = Guid.NewGuid().ToString("N");
        foreach (var command in new[] { "/plan tomorrow 1", "/weather" })
        {
            await ReceiveAsync(new("rehearsal", nobody, nobody + command, new Input.Typed(command)), cancel);
        }
    }

    private async Task<bool> TryFinishAsync(PendingJob job, Input result, bool prepare, CancellationToken cancel)
    {
        Turn TurnOf(ChatRow chat) =>
            new(chat, result, Update: null, job.ReplyTo) { WasAnswered = !job.IsFirstReply, Asker = job.Job.Asker };

        PreparedStep? prepared = null;
        if (prepare)
        {
            await using var unlocked = database.Open();
            var chat = await unlocked.Chats.FindAsync([job.ChatId], cancel);
            prepared = chat is null ? null : await steps.PrepareAsync(unlocked, TurnOf(chat), cancel);
        }

        using var scope = Transactions.Begin();
        await using (var db = database.Open())
        {
            var chats = await db
                .Chats.FromSql($"SELECT * FROM chats WHERE id = {job.ChatId} FOR NO KEY UPDATE")
                .ToListAsync(cancel);
            var jobs = await ChatJobs.LoadAsync(db, job.ChatId, cancel);
            var isLost =
                job.Job.Asker?.Aside is { } aside
                && !await db.Chats.AnyAsync(chat => chat.Id == aside && !chat.IsForgotten, cancel);
            if (
                await jobs.EndAsync(job.Id, cancel)
                && !await steps.TryFinishAsync(
                    db,
                    TurnOf(chats[0]) with
                    {
                        HasLostAside = isLost,
                    },
                    jobs,
                    prepared,
                    cancel
                )
            )
            {
                return false;
            }
        }

        scope.Complete();
        return true;
    }

    // The upsert also locks the row, so one chat's steps run one after another.
    private async Task<(ChatRow Chat, string? CitiesRevision)> LockAsync(
        BotPlannerDb db,
        ChatUpdate update,
        CancellationToken cancel
    )
    {
        var owner = update.IsGroup ? null : update.Sender?.Id;
        return await database.FirstAsync(
            $"""
            INSERT INTO chats (platform, address, state, active_at, owner)
            VALUES ({update.Platform}, {update.Address}, jsonb_build_object(), now(), {owner})
            ON CONFLICT (platform, address) DO UPDATE SET active_at = now(), owner = excluded.owner, is_forgotten = false
            RETURNING id, state, active_at, (SELECT string_agg(revision::text, ' ' ORDER BY name, id) FROM cities WHERE chat_id IS NULL) AS cities
            """,
            row =>
            {
                var chat = new ChatRow
                {
                    Id = row.Get<long>("id"),
                    Platform = update.Platform,
                    Address = update.Address,
                    State = row.Get<string>("state"),
                    ActiveAt = row.Get<Instant>("active_at"),
                    Owner = owner,
                };
                return (db.Attach(chat).Entity, row.Text("cities"));
            },
            cancel
        );
    }

    private static async Task<Input?> ServeAsync(PersonalData data, Intent request, CancellationToken cancel)
    {
        if (request is EraseMyData)
        {
            await data.EraseAsync(cancel);
            return new Input.Erased();
        }

        return request is CopyMyData ? new Input.Copied(await data.CopyAsync(cancel)) : null;
    }
}
