using BotPlanner.Conversation;
using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Turns;
using BotPlanner.Planning.Cities;
using BotPlanner.Storage.Cities;
using BotPlanner.Storage.Format;
using BotPlanner.Storage.Jobs;
using BotPlanner.Storage.Rows;
using Microsoft.EntityFrameworkCore;

namespace BotPlanner.Storage.Chats;

/// <summary>A step that was worked out before its chat was locked.</summary>
/// <param name="Basis">All that it has read of the chat. It holds only while that is unchanged.</param>
internal sealed record PreparedStep(IReadOnlyList<object?> Basis, Reply Reply);

/// <summary>
/// Runs the conversation for chats that the caller has locked, and saves what comes back in the caller's transaction.
/// </summary>
internal sealed class Steps(
    CityStore cities,
    ChatReader reader,
    Outbox outbox,
    StoredPictures pictures,
    JobQueue queue,
    Limits limits
)
{
    /// <param name="citiesRevision">Saves a query, where it is known.</param>
    public async Task<Reply?> TakeAsync(BotPlannerDb db, Turn turn, string? citiesRevision, CancellationToken cancel)
    {
        var all = await cities.AllAsync(db, citiesRevision, cancel);
        var trips = await ChatReader.TripsAsync(db, turn.Chat.Id, cancel);
        Step step = new(turn, trips);
        await TakeAsync(db, [step], all, cancel);
        return step.Reply;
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
        var byChat = (await StoredTrip.From(trips).ToListAsync(cancel)).ToLookup(trip => trip.Row.ChatId);
        await TakeAsync(db, [.. turns.Select(turn => new Step(turn, [.. byChat[turn.Chat.Id]]))], all, cancel);
    }

    /// <summary>
    /// Needs no lock, and saves nothing. It has a thread of its own, since the pool's few must answer taps meanwhile.
    /// </summary>
    public async Task<PreparedStep> PrepareAsync(BotPlannerDb db, Turn turn, CancellationToken cancel)
    {
        var all = await cities.AllAsync(db, revision: null, cancel);
        var trips = await ChatReader.TripsAsync(db, turn.Chat.Id, cancel);
        var basis = BasisOf(turn.Chat, trips, all);
        var context = await reader.ContextAsync(db, turn, all, trips, cancel);
        const TaskCreationOptions OwnThread =
            TaskCreationOptions.LongRunning | TaskCreationOptions.RunContinuationsAsynchronously;
        return new(
            basis,
            await Task.Factory.StartNew(
                () => Dialog.Step(context, turn.Input),
                cancel,
                OwnThread,
                TaskScheduler.Default
            )
        );
    }

    /// <param name="jobs">The chat's, without the one whose result this is.</param>
    /// <returns>False, with nothing saved, where the chat has changed since the step was prepared.</returns>
    public async Task<bool> TryFinishAsync(
        BotPlannerDb db,
        Turn turn,
        ChatJobs jobs,
        PreparedStep? prepared,
        CancellationToken cancel
    )
    {
        var all = await cities.AllAsync(db, revision: null, cancel);
        var trips = await ChatReader.TripsAsync(db, turn.Chat.Id, cancel);
        if (prepared is not null && !prepared.Basis.SequenceEqual(BasisOf(turn.Chat, trips, all)))
        {
            return false;
        }

        await TakeAsync(db, [new(turn, trips) { Jobs = jobs, Reply = prepared?.Reply }], all, cancel);
        return true;
    }

    private static List<object?> BasisOf(ChatRow chat, List<StoredTrip> trips, IReadOnlyList<City> all) =>
        [
            chat.State,
            .. all,
            .. from trip in trips
            let row = trip.Row
            select (
                row.Number,
                row.Status,
                row.Revision,
                row.Answers,
                row.Request,
                row.Progress,
                row.Group,
                row.PlanVersion
            ),
        ];

    private async Task TakeAsync(BotPlannerDb db, List<Step> steps, IReadOnlyList<City> all, CancellationToken cancel)
    {
        long[] withWeather = [.. steps.Where(step => step.Turn.Input.HasWeather()).Select(step => step.Turn.Chat.Id)];
        var unsent = await UnsentMessages.LoadAsync(db, withWeather, cancel);
        List<OutboxRow> messages = [];
        List<(ChatRow Chat, MailNotice Notice)> mail = [];
        foreach (var step in steps)
        {
            var (turn, trips) = step;
            var context = await reader.ContextAsync(db, turn, all, trips, cancel) with
            {
                HasUnsentWarning = unsent.HasWarning(turn.Chat.Id),
            };
            var reply = step.Reply ?? Dialog.Step(context, turn.Input);
            if (!await TryQueueAsync(db, step, reply, cancel))
            {
                reply = Dialog.Step(context, new Input.QueueFull());
            }

            step.Reply = reply;
            SaveState(turn.Chat, context.State, reply.State);
            SaveTrips(db, turn, reply, trips);
            if (await unsent.ReviseAsync(turn.Chat.Id, reply, cancel))
            {
                mail.Add((turn.Chat, new(turn.Chat.Id, Urgency.Picture, IsRevision: true)));
            }

            List<Trip> known = [.. context.Trips, .. reply.ChangedTrips];
            var light = await pictures.SetAsideAsync(turn.Chat.Id, [.. reply.Messages.Where(turn.IsSent)], cancel);
            var first = light.FirstOrDefault(turn.IsAnswer);
            var rows = light.Select(message => turn.Address(message, ReferenceEquals(message, first), known)).ToList();
            messages.AddRange(rows);
            mail.AddRange(Notices(turn, rows));
        }

        await db.SaveChangesAsync(cancel);
        await outbox.AddAsync(messages, mail, cancel);
        steps.ForEach(step => step.Jobs?.Release(queue));
    }

    /// <returns>False where someone has asked for work, and too much is waiting.</returns>
    private async Task<bool> TryQueueAsync(BotPlannerDb db, Step step, Reply reply, CancellationToken cancel)
    {
        if (reply.Jobs.Count == 0)
        {
            return true;
        }

        var turn = step.Turn;
        var jobs = step.Jobs ??= await ChatJobs.LoadAsync(db, turn.Chat.Id, cancel);
        if (turn.Update is not null && await IsTooMuchAsync(db, jobs, reply.Jobs, cancel))
        {
            return false;
        }

        foreach (var job in reply.Jobs)
        {
            var row = new PendingJobRow
            {
                ChatId = turn.Chat.Id,
                Job = StoredJson.Write(job),
                Queue = JobQueue.For(job, turn.Chat.Platform),
                // The answer to an interaction must not appear in the chat that it did not come from.
                ReplyTo = job.Asker is null && turn.Origin != Origin.Group ? null : turn.ReplyTo,
                IsFirstReply =
                    !reply.Messages.Any(turn.IsAnswer) && !turn.WasAnswered && turn.Update?.HasPlaceholder != false,
            };
            await jobs.AddAsync(job, row, cancel);
            if (job is Job.ReadList && turn.Input is Input.FetchedFile(_, { } bytes))
            {
                db.Uploads.Add(new() { Job = row, Bytes = bytes });
            }
        }

        return true;
    }

    private async Task<bool> IsTooMuchAsync(
        BotPlannerDb db,
        ChatJobs own,
        IReadOnlyList<Job> wanted,
        CancellationToken cancel
    ) =>
        limits.WaitingJobs > 0
        && (
            own.Count >= Limits.WaitingJobsPerChat
            || (wanted.Any(job => job is Job.PlanTrip) && await db.PendingJobs.CountAsync(cancel) >= limits.WaitingJobs)
        );

    // PostgreSQL rewrites jsonb, so the stored text cannot tell whether anything has changed.
    private static void SaveState(ChatRow chat, ChatState before, ChatState after)
    {
        if (after != before && StoredJson.Write(after) is var state && state != StoredJson.Write(before))
        {
            chat.State = state;
        }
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

    private static IEnumerable<(ChatRow, MailNotice)> Notices(Turn turn, List<OutboxRow> messages) =>
        messages
            .GroupBy(row => row.ChatId)
            .Select(rows => (turn.Chat, new MailNotice(rows.Key, rows.Max(row => row.Urgency))));

    private sealed record Step(Turn Turn, List<StoredTrip> Trips)
    {
        public ChatJobs? Jobs { get; set; }
        public Reply? Reply { get; set; }
    }
}
