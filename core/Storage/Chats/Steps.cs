using System.Security.Cryptography;
using BotPlanner.Conversation;
using BotPlanner.Conversation.Trips;
using BotPlanner.Planning.Places;
using BotPlanner.Storage.Cities;
using BotPlanner.Storage.Jobs;
using Microsoft.EntityFrameworkCore;
using NodaTime;

namespace BotPlanner.Storage.Chats;

/// <summary>Runs the conversation for chats that the caller has locked, and saves what comes back in the caller's transaction.</summary>
internal sealed class Steps(CityStore cities, JobQueue jobs, IClock clock, Limits limits)
{
    /// <summary>The latest by date; more than a chat may have ahead, so that only long-past trips drop out of sight.</summary>
    private const int MostTripsLoaded = 25;

    public async Task TakeAsync(BotPlannerDb db, Turn turn, CancellationToken cancel)
    {
        var trips = db
            .Trips.Where(trip => trip.ChatId == turn.Chat.Id && trip.Status != TripStatus.Cancelled)
            .OrderByDescending(trip => trip.LastDate)
            .ThenByDescending(trip => trip.Number)
            .Take(MostTripsLoaded);
        await TakeAsync(db, [turn], trips, cancel);
    }

    /// <param name="trips">Those that the steps may see.</param>
    public async Task TakeAsync(BotPlannerDb db, IReadOnlyList<Turn> turns, IQueryable<TripRow> trips, CancellationToken cancel)
    {
        var all = await cities.AllAsync(db, cancel);
        var stored = (await StoredTrip.From(trips).ToListAsync(cancel)).ToLookup(trip => trip.Row.ChatId);
        List<(PendingJobRow Row, Job Job, string Platform)> queued = [];
        List<(ChatRow Chat, Urgency Urgency)> mail = [];
        foreach (var turn in turns)
        {
            var context = ContextOf(turn, all, stored[turn.Chat.Id]);
            var reply = Dialog.Step(context, turn.Input);
            if (turn.Update is not null && await IsTooMuchAsync(db, turn.Chat.Id, reply.Jobs, cancel))
            {
                reply = Dialog.Step(context, new Input.QueueFull());
            }

            // PostgreSQL rewrites jsonb, so the stored text cannot tell whether anything has changed.
            if (StoredJson.Write(reply.State) is var state && state != StoredJson.Write(context.State))
            {
                turn.Chat.State = state;
            }

            SaveTrips(db, turn, reply, stored[turn.Chat.Id]);
            var messages = reply.Messages.Select((message, index) => turn.Address(message, isFirst: index == 0)).ToList();
            db.Outbox.AddRange(messages);
            mail.AddRange(
                messages
                    .GroupBy(row => row.ChatId)
                    .Select(rows => (rows.Key == turn.Chat.Id ? turn.Chat : turn.PrivateChat!, rows.Max(row => row.Urgency)))
            );
            queued.AddRange(
                reply.Jobs.Select(job =>
                    (
                        db.PendingJobs.Add(
                            new()
                            {
                                ChatId = turn.Chat.Id,
                                Job = StoredJson.Write(job),
                                ReplyTo = turn.ReplyTo,
                                IsFirstReply = reply.Messages.Count == 0 && !turn.WasAnswered,
                            }
                        ).Entity,
                        job,
                        turn.Chat.Platform
                    )
                )
            );
        }

        await db.SaveChangesAsync(cancel);
        await Outbox.AnnounceAsync(db, mail, cancel);
        queued.ForEach(entry => jobs.Enqueue(entry.Row.Id, entry.Job, entry.Platform));
    }

    private static void SaveTrips(BotPlannerDb db, Turn turn, Reply reply, IEnumerable<StoredTrip> stored)
    {
        foreach (var trip in reply.ChangedTrips)
        {
            var row =
                stored.FirstOrDefault(one => one.Row.Number == trip.Number)?.Row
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

    private async Task<bool> IsTooMuchAsync(BotPlannerDb db, long chat, IReadOnlyList<Job> wanted, CancellationToken cancel) =>
        wanted.Count > 0
        && limits.WaitingJobs > 0
        && (
            await db.PendingJobs.CountAsync(job => job.ChatId == chat, cancel) >= Limits.WaitingJobsPerChat
            || (wanted.Any(job => job is Job.PlanTrip) && await db.PendingJobs.CountAsync(cancel) >= limits.WaitingJobs)
        );

    private Context ContextOf(Turn turn, IReadOnlyList<City> all, IEnumerable<StoredTrip> stored)
    {
        var trips = stored.OrderBy(trip => trip.Row.FirstDate).ThenBy(trip => trip.Row.Number).Select(trip => trip.ToTrip());
        return new(StoredJson.Read<ChatState>(turn.Chat.State), clock.GetCurrentInstant(), all[0], [.. trips])
        {
            Cities = all,
            Sender = turn.Sender,
            Locale = turn.Locale,
            CanWhisper = turn.CanWhisper,
            NewSecret = RandomNumberGenerator.GetHexString(20, lowercase: true),
        };
    }
}
