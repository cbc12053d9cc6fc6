using BotPlanner.Conversation.Features.Watch;
using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Turns;
using BotPlanner.Storage.Jobs;
using BotPlanner.Storage.Rows;
using Microsoft.EntityFrameworkCore;
using NodaTime;

namespace BotPlanner.Storage.Chats;

/// <summary>The trips of one city that are under way, near or due to be chased, and the watch's steps for their chats.</summary>
/// <param name="terminal">A terminal keeps its own watch, by its own clock. Null is every other platform.</param>
internal sealed class WatchedTrips(Database database, Steps steps, string cityId, ZonedDateTime now, string? terminal)
{
    /// <returns>Each chat with the first date of its earliest such trip, the earliest first.</returns>
    public async Task<List<(long Chat, LocalDate FirstDate)>> ChatsAsync(CancellationToken cancel)
    {
        await using var db = database.Open();
        var chats = await (
            from trip in Trips(db)
            join chat in db.Chats on trip.ChatId equals chat.Id
            where terminal == null ? !chat.Platform.StartsWith(JobQueue.TerminalPrefix) : chat.Platform == terminal
            group trip.FirstDate by trip.ChatId into dates
            select new { Chat = dates.Key, FirstDate = dates.Min() }
        ).ToListAsync(cancel);
        return [.. chats.Select(one => (one.Chat, one.FirstDate)).OrderBy(one => (one.FirstDate, one.Chat))];
    }

    /// <summary>
    /// One transaction for all of the chats. Several never wait for a lock, as that could deadlock with a group's step.
    /// </summary>
    /// <returns>The chats that were busy.</returns>
    public async Task<IEnumerable<long>> ShowAsync(long[] chatIds, Input.Watched news, CancellationToken cancel)
    {
        using var scope = Transactions.Begin();
        List<ChatRow> chats;
        await using (var db = database.Open())
        {
            chats = await (
                chatIds is [var only]
                    ? db.Chats.FromSql($"SELECT * FROM chats WHERE id = {only} FOR NO KEY UPDATE")
                    : db.Chats.FromSql($"SELECT * FROM chats WHERE id = ANY({chatIds}) FOR NO KEY UPDATE SKIP LOCKED")
            ).ToListAsync(cancel);
            await steps.TakeAsync(
                db,
                [.. chats.Select(chat => new Turn(chat, news, Update: null, ReplyTo: null))],
                Trips(db).Where(trip => chatIds.Contains(trip.ChatId)),
                cancel
            );
        }

        scope.Complete();
        return chatIds.Length == 1 ? [] : chatIds.Except(chats.Select(chat => chat.Id));
    }

    private IQueryable<TripRow> Trips(BotPlannerDb db)
    {
        var yesterday = now.Date.PlusDays(-1);
        var horizon = now.Date.PlusDays(WatchPass.DaysAhead);
        var instant = now.ToInstant();
        return db.Trips.Where(trip =>
            trip.CityId == cityId
            && trip.Status != TripStatus.Cancelled
            && trip.LastDate >= yesterday
            && (trip.FirstDate <= horizon || trip.WakesAt <= instant)
        );
    }
}
