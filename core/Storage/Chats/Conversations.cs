using System.Security.Cryptography;
using System.Transactions;
using BotPlanner.Conversation;
using BotPlanner.Conversation.Groups;
using BotPlanner.Conversation.Trips;
using BotPlanner.Storage.Cities;
using BotPlanner.Storage.Jobs;
using Microsoft.EntityFrameworkCore;
using NodaTime;

namespace BotPlanner.Storage.Chats;

/// <summary>Runs one step of a conversation in one transaction: its state, trips, messages and jobs are saved together or not at all.</summary>
internal sealed class Conversations(Database database, CityStore cities, JobQueue jobs, IClock clock)
{
    /// <summary>The latest by date; more than a chat may have ahead, so that only long-past trips drop out of sight.</summary>
    private const int MostTripsLoaded = 25;

    public async Task ReceiveAsync(ChatUpdate update, CancellationToken cancel)
    {
        using var scope = Begin();
        await using (var db = database.Open())
        {
            var isNew =
                await db.Database.ExecuteSqlAsync(
                    $"INSERT INTO seen_updates (key, seen_at) VALUES ({update.Key}, now()) ON CONFLICT DO NOTHING",
                    cancel
                ) == 1;
            if (isNew)
            {
                // The upsert also locks the row, so one chat's steps run one after another.
                var chats = await db
                    .Chats.FromSql(
                        $"""
                        INSERT INTO chats (platform, address, state, active_at) VALUES ({update.Platform}, {update.Address}, jsonb_build_object(), now())
                        ON CONFLICT (platform, address) DO UPDATE SET active_at = now() RETURNING *
                        """
                    )
                    .ToListAsync(cancel);
                var turn = await RouteAsync(db, chats[0], update, cancel);
                if (update.IsGuest && turn.PrivateChat is null)
                {
                    // Left uncommitted, so that nothing of a stranger is kept.
                    return;
                }

                await StepAsync(db, turn, cancel);
            }
        }

        scope.Complete();
    }

    /// <summary>Hands a job's result to its chat. A job that runs a second time finds its row gone, and adds nothing.</summary>
    public async Task FinishAsync(PendingJob job, Input result, CancellationToken cancel)
    {
        using var scope = Begin();
        await using (var db = database.Open())
        {
            var chats = await LockChatAsync(db, job.ChatId, cancel);
            if (await db.Database.ExecuteSqlAsync($"DELETE FROM pending_jobs WHERE id = {job.Id}", cancel) == 1)
            {
                await StepAsync(db, new(chats[0], result, Update: null, job.ReplyTo) { WasAnswered = !job.IsFirstReply }, cancel);
            }
        }

        scope.Complete();
    }

    /// <summary>Shows a chat the warnings that <paramref name="fingerprint"/> stands for. The chat's own state keeps each to one message.</summary>
    public async Task WarnAsync(long chatId, Input.WarningsRead warnings, string fingerprint, CancellationToken cancel)
    {
        using var scope = Begin();
        await using (var db = database.Open())
        {
            foreach (var chat in await LockChatAsync(db, chatId, cancel))
            {
                await StepAsync(db, new(chat, warnings, Update: null, ReplyTo: null), cancel, fingerprint);
            }
        }

        scope.Complete();
    }

    public async Task<Trip?> FindTripAsync(long chatId, int number, CancellationToken cancel)
    {
        await using var db = database.Open();
        return (await TripsAsync(db, chatId, cancel))
            .Where(trip => trip.Row.Number == number)
            .Select(trip => trip.Row.ToTrip(trip.Plan))
            .FirstOrDefault();
    }

    /// <summary>Whether a job or a message of this platform's chats is still under way.</summary>
    public async Task<bool> IsBusyAsync(string platform, CancellationToken cancel)
    {
        await using var db = database.Open();
        return await db.Chats.AnyAsync(
            chat =>
                chat.Platform == platform
                && (db.PendingJobs.Any(job => job.ChatId == chat.Id) || db.Outbox.Any(row => row.ChatId == chat.Id)),
            cancel
        );
    }

    /// <summary>Runs two steps for nobody, one with a job, and rolls them back, so that queries are compiled before anyone waits for them.</summary>
    public async Task RehearseAsync(CancellationToken cancel)
    {
        using var neverCompleted = Begin();
        var nobody = Guid.NewGuid().ToString("N");
        foreach (var command in new[] { "/plan tomorrow 1", "/weather" })
        {
            await ReceiveAsync(new("rehearsal", nobody, nobody + command, new Input.Typed(command)), cancel);
        }
    }

    // An ambient transaction, because Hangfire joins no other kind.
    private static TransactionScope Begin() =>
        new(
            TransactionScopeOption.Required,
            new TransactionOptions { IsolationLevel = IsolationLevel.ReadCommitted },
            TransactionScopeAsyncFlowOption.Enabled
        );

    /// <returns>The chat, or nothing if it is gone.</returns>
    private static Task<List<ChatRow>> LockChatAsync(BotPlannerDb db, long chatId, CancellationToken cancel) =>
        db.Chats.FromSql($"SELECT * FROM chats WHERE id = {chatId} FOR NO KEY UPDATE").ToListAsync(cancel);

    private static Task<List<StoredTrip>> TripsAsync(BotPlannerDb db, long chatId, CancellationToken cancel) =>
        db
            .Trips.Where(trip => trip.ChatId == chatId && trip.Status != TripStatus.Cancelled)
            .OrderByDescending(trip => trip.LastDate)
            .ThenByDescending(trip => trip.Number)
            .Take(MostTripsLoaded)
            .Select(trip => new StoredTrip(
                trip,
                trip.Plans.Where(plan => plan.Version == trip.PlanVersion).Select(plan => plan.Plan).FirstOrDefault()
            ))
            .ToListAsync(cancel);

    // What a member answers in their own chat is a step of the group's. Locks go from private chat to group, never back.
    private static async Task<Turn> RouteAsync(BotPlannerDb db, ChatRow chat, ChatUpdate update, CancellationToken cancel)
    {
        var here = new Turn(chat, update.Input, update, update.ReplyTo);
        if (update.IsGroup || update.Sender is null)
        {
            return here;
        }

        var state = StoredJson.Read<ChatState>(chat.State);
        var input = Invitation.Addressed(update.Input, state);
        var invite = Invitation.In(input)?.Invite;
        var groups = invite is null
            ? []
            : await db
                .Chats.FromSql(
                    $"SELECT * FROM chats WHERE platform = {chat.Platform} AND id <> {chat.Id} AND id = (SELECT chat_id FROM trips WHERE invite = {invite}) FOR NO KEY UPDATE"
                )
                .ToListAsync(cancel);
        chat.State = StoredJson.Write(state with { Answering = groups.Count > 0 ? invite : null });
        return groups is [var group] ? here with { Chat = group, Input = input, PrivateChat = chat } : here;
    }

    private async Task StepAsync(BotPlannerDb db, Turn turn, CancellationToken cancel, string? warningsSeen = null)
    {
        var (chat, input) = (turn.Chat, turn.Input);
        var city = await cities.GetAsync(CityStore.DefaultCity, cancel);
        var stored = await TripsAsync(db, chat.Id, cancel);
        var trips = stored.OrderBy(trip => trip.Row.FirstDate).ThenBy(trip => trip.Row.Number).Select(trip => trip.Row.ToTrip(trip.Plan));
        var context = new Context(StoredJson.Read<ChatState>(chat.State), clock.GetCurrentInstant(), city, [.. trips])
        {
            Sender = turn.Sender,
            CanWhisper = turn.CanWhisper,
            NewSecret = RandomNumberGenerator.GetHexString(20, lowercase: true),
        };

        var reply = Dialog.Step(context, input);

        chat.State = StoredJson.Write(reply.State);

        // A new or changed trip may be concerned by warnings that the chat was spared before.
        chat.WarningsSeen = reply.ChangedTrips.Count > 0 ? null : warningsSeen ?? chat.WarningsSeen;
        foreach (var trip in reply.ChangedTrips)
        {
            var row = stored.Find(one => one.Row.Number == trip.Number)?.Row
                ?? db.Trips.Add(
                    new()
                    {
                        ChatId = chat.Id,
                        Number = trip.Number,
                        CityId = trip.CityId,
                    }
                ).Entity;
            row.Update(trip);
            row.Forecast = input is Input.Planned planned ? StoredJson.Write(planned.Forecast) : row.Forecast;
        }

        db.Outbox.AddRange(reply.Messages.Select((message, index) => turn.Address(message, isFirst: index == 0)));
        var queued = reply
            .Jobs.Select(job =>
                (
                    Job: job,
                    Row: db.PendingJobs.Add(
                        new()
                        {
                            ChatId = chat.Id,
                            Job = StoredJson.Write(job),
                            ReplyTo = turn.ReplyTo,
                            IsFirstReply = reply.Messages.Count == 0 && !turn.WasAnswered,
                        }
                    ).Entity
                )
            )
            .ToList();
        await db.SaveChangesAsync(cancel);
        foreach (var addressee in new[] { turn.PrivateChat, chat }.OfType<ChatRow>())
        {
            await Outbox.AnnounceAsync(db, addressee, cancel);
        }

        queued.ForEach(entry => jobs.Enqueue(entry.Row.Id, entry.Job, chat.Platform));
    }

    private sealed record StoredTrip(TripRow Row, string? Plan);
}
