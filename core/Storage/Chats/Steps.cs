using System.Security.Cryptography;
using BotPlanner.Conversation;
using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Turns;
using BotPlanner.Planning.Cities;
using BotPlanner.Storage.Cities;
using BotPlanner.Storage.Format;
using BotPlanner.Storage.Jobs;
using BotPlanner.Storage.Rows;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Logging;
using NodaTime;

namespace BotPlanner.Storage.Chats;

/// <summary>
/// Runs the conversation for chats that the caller has locked, and saves what comes back in the caller's transaction.
/// </summary>
internal sealed partial class Steps(
    CityStore cities,
    Outbox outbox,
    JobQueue jobs,
    IClock clock,
    Limits limits,
    ILogger<Steps> log
)
{
    /// <summary>
    /// The latest by date; more than a chat may have ahead, so that only long-past trips drop out of sight.
    /// </summary>
    private const int MostTripsLoaded = 25;

    private static readonly Func<BotPlannerDb, long, IAsyncEnumerable<StoredTrip>> TripsOfChat = EF.CompileAsyncQuery(
        (BotPlannerDb db, long chat) =>
            db
                .Trips.Where(trip => trip.ChatId == chat && trip.Status != TripStatus.Cancelled)
                .OrderByDescending(trip => trip.LastDate)
                .ThenByDescending(trip => trip.Number)
                .Take(MostTripsLoaded)
                .Select(StoredTrip.WithPlan)
    );

    /// <param name="citiesRevision">Saves a query, where it is known.</param>
    public async Task TakeAsync(BotPlannerDb db, Turn turn, string? citiesRevision, CancellationToken cancel)
    {
        var all = await cities.AllAsync(db, citiesRevision, cancel);
        await TakeAsync(db, [turn], all, await TripsOfChat(db, turn.Chat.Id).ToListAsync(cancel), cancel);
    }

    /// <param name="trips">Those that the steps may see.</param>
    public async Task TakeAsync(
        BotPlannerDb db,
        IReadOnlyList<Turn> turns,
        IQueryable<TripRow> trips,
        CancellationToken cancel
    )
    {
        var all = await cities.AllAsync(db, revision: null, cancel);
        await TakeAsync(db, turns, all, await trips.Select(StoredTrip.WithPlan).ToListAsync(cancel), cancel);
    }

    private async Task TakeAsync(
        BotPlannerDb db,
        IReadOnlyList<Turn> turns,
        IReadOnlyList<City> all,
        List<StoredTrip> trips,
        CancellationToken cancel
    )
    {
        var stored = trips.ToLookup(trip => trip.Row.ChatId);
        long[] withWeather = [.. turns.Where(turn => turn.Input.HasWeather()).Select(turn => turn.Chat.Id)];
        var unsent = await UnsentMessages.LoadAsync(db, withWeather, cancel);
        List<PendingJobRow> queued = [];
        List<OutboxRow> messages = [];
        List<(ChatRow Chat, MailNotice Notice)> mail = [];
        foreach (var turn in turns)
        {
            var context = await ContextAsync(db, turn, all, stored[turn.Chat.Id], cancel) with
            {
                HasUnsentWarning = unsent.HasWarning(turn.Chat.Id),
            };
            var reply = Dialog.Step(context, turn.Input);
            if (turn.Update is not null && await IsTooMuchAsync(db, turn.Chat.Id, reply.Jobs, cancel))
            {
                reply = Dialog.Step(context, new Input.QueueFull());
            }

            // PostgreSQL rewrites jsonb, so the stored text cannot tell whether anything has changed.
            if (
                reply.State != context.State
                && StoredJson.Write(reply.State) is var state
                && state != StoredJson.Write(context.State)
            )
            {
                turn.Chat.State = state;
            }

            SaveTrips(db, turn, reply, stored[turn.Chat.Id]);
            if (await unsent.ReviseAsync(turn.Chat.Id, reply, cancel))
            {
                mail.Add((turn.Chat, new(turn.Chat.Id, Urgency.Picture, IsRevision: true)));
            }

            List<Trip> known = [.. context.Trips, .. reply.ChangedTrips];
            var rows = reply
                .Messages.Select((message, index) => turn.Address(message, isFirst: index == 0, known))
                .ToList();
            messages.AddRange(rows);
            mail.AddRange(Notices(turn, rows));
            queued.AddRange(SaveJobs(db, turn, reply));
        }

        await db.SaveChangesAsync(cancel);
        await outbox.AddAsync(messages, mail, cancel);
        queued.ForEach(jobs.Enqueue);
    }

    private static IEnumerable<(ChatRow, MailNotice)> Notices(Turn turn, List<OutboxRow> messages) =>
        messages
            .GroupBy(row => row.ChatId)
            .Select(rows =>
                (
                    rows.Key == turn.PrivateChat?.Id ? turn.PrivateChat : turn.Chat,
                    new MailNotice(rows.Key, rows.Max(row => row.Urgency))
                )
            );

    private static List<PendingJobRow> SaveJobs(BotPlannerDb db, Turn turn, Reply reply)
    {
        var rows = reply
            .Jobs.Select(job => new PendingJobRow
            {
                ChatId = turn.Chat.Id,
                Job = StoredJson.Write(job),
                Queue = JobQueue.For(job, turn.Chat.Platform),
                ReplyTo = turn.ReplyTo,
                IsFirstReply = reply.Messages.Count == 0 && !turn.WasAnswered,
            })
            .ToList();
        db.PendingJobs.AddRange(rows);
        return rows;
    }

    private static void SaveTrips(BotPlannerDb db, Turn turn, Reply reply, IEnumerable<StoredTrip> stored)
    {
        if (stored.FirstOrDefault(one => one.Row.Number == reply.CancelsUnreadable)?.Row is { } unreadable)
        {
            unreadable.Status = TripStatus.Cancelled;
            unreadable.UnreadableSince = null;
        }

        foreach (var trip in reply.ChangedTrips)
        {
            var row = stored.FirstOrDefault(one => one.Row.Number == trip.Number)?.Row
                ?? db.Trips.Add(
                    new()
                    {
                        ChatId = turn.Chat.Id,
                        Number = trip.Number,
                        CityId = trip.CityId,
                    }
                ).Entity;
            row.Update(trip);
            row.Forecast = turn.Input is Input.Planned planned ? StoredJson.Write(planned.Forecast) : row.Forecast;
        }
    }

    private async Task<bool> IsTooMuchAsync(
        BotPlannerDb db,
        long chat,
        IReadOnlyList<Job> wanted,
        CancellationToken cancel
    ) =>
        wanted.Count > 0
        && limits.WaitingJobs > 0
        && (
            await db.PendingJobs.CountAsync(job => job.ChatId == chat, cancel) >= Limits.WaitingJobsPerChat
            || (wanted.Any(job => job is Job.PlanTrip) && await db.PendingJobs.CountAsync(cancel) >= limits.WaitingJobs)
        );

    private async Task<Context> ContextAsync(
        BotPlannerDb db,
        Turn turn,
        IReadOnlyList<City> all,
        IEnumerable<StoredTrip> stored,
        CancellationToken cancel
    )
    {
        var state = await StoredState.ReadAsync(db, turn.Chat, cancel);
        if (turn.Chat.WasSalvaged)
        {
            LogSalvaged(turn.Chat.Id);
        }

        var trips = stored
            .OrderBy(trip => trip.Row.FirstDate)
            .ThenBy(trip => trip.Row.Number)
            .Select(trip => (Stored: trip, Read: Read(trip)))
            .ToList();
        return new(state, clock.GetCurrentInstant(), all[0], [.. trips.Select(trip => trip.Read).OfType<Trip>()])
        {
            UnreadableTrips = [.. trips.Where(trip => trip.Read is null).Select(trip => trip.Stored.AsUnreadable())],
            Cities = all,
            Sender = turn.Sender,
            Locale = turn.Locale,
            CanWhisper = turn.CanWhisper,
            HearsLocations = turn.Update is { HearsLocations: true },
            NewSecret = RandomNumberGenerator.GetHexString(20, lowercase: true),
        };
    }

    // The mark on its row tells the operator once, and goes when they have mended the trip.
    private Trip? Read(StoredTrip stored)
    {
        var trip = stored.TryRead(out var cause);
        if (trip is null && stored.Row.UnreadableSince is null)
        {
            LogUnreadable(cause, stored.Row.Id, stored.Row.ChatId);
        }

        stored.Row.UnreadableSince = trip is null
            ? stored.Row.UnreadableSince ?? SystemClock.Instance.GetCurrentInstant()
            : null;
        return trip;
    }

    [LoggerMessage(
        LogLevel.Error,
        "The trip in row {Trip} of chat {Chat} is unreadable. Its travellers hear so when they ask, and can cancel it"
    )]
    private partial void LogUnreadable(Exception? cause, long trip, long chat);

    [LoggerMessage(LogLevel.Error, "Part of the state of chat {Chat} was unreadable, and is dropped")]
    private partial void LogSalvaged(long chat);
}
