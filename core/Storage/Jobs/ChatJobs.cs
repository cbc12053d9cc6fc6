using BotPlanner.Conversation.Turns;
using BotPlanner.Storage.Format;
using BotPlanner.Storage.Rows;
using Microsoft.EntityFrameworkCore;

namespace BotPlanner.Storage.Jobs;

/// <summary>
/// One locked chat's jobs, as a step changes them. Hangfire gets only the first of each queue, and the next when that
/// has ended, so it joins the back of the line and chats take turns.
/// </summary>
internal sealed class ChatJobs(BotPlannerDb db, List<PendingJobRow> waiting)
{
    private readonly HashSet<long> carried = [.. Firsts(waiting).Select(row => row.Id)];

    public int Count => waiting.Count;

    public static async Task<ChatJobs> LoadAsync(BotPlannerDb db, long chat, CancellationToken cancel) =>
        new(
            db,
            await db
                .PendingJobs.AsNoTracking()
                .Where(row => row.ChatId == chat)
                .OrderBy(row => row.Id)
                .ToListAsync(cancel)
        );

    /// <returns>False where it has ended before.</returns>
    public async Task<bool> EndAsync(long id, CancellationToken cancel)
    {
        waiting.RemoveAll(row => row.Id == id);
        return await db.Database.ExecuteSqlAsync($"DELETE FROM pending_jobs WHERE id = {id}", cancel) == 1;
    }

    /// <summary>
    /// Drops the jobs that it overtakes, unless they have begun or someone sees a placeholder for their answer.
    /// </summary>
    public async Task AddAsync(Job job, PendingJobRow row, CancellationToken cancel)
    {
        var jobs = waiting.ToDictionary(earlier => earlier, earlier => StoredJson.TryRead<Job>(earlier.Job));
        var overtaken = waiting.FindAll(earlier =>
            earlier is { Id: not 0, Starts: 0 } and not { IsFirstReply: true, ReplyTo: not null }
            && jobs[earlier] is { } read
            && job.Overtakes(read)
        );
        foreach (var earlier in overtaken)
        {
            if (
                await db.Database.ExecuteSqlAsync(
                    $"DELETE FROM pending_jobs WHERE id = {earlier.Id} AND starts = 0",
                    cancel
                ) == 1
            )
            {
                waiting.Remove(earlier);
            }
        }

        // Order holds only within a queue, and a quick change or an undo must not pass a slow one.
        if (job.IsChange && waiting.FindLast(one => jobs[one]?.IsChange == true) is { } ahead)
        {
            row.Queue = ahead.Queue;
        }

        waiting.Add(db.PendingJobs.Add(row).Entity);
    }

    /// <summary>For when the new rows are saved, and have their ids.</summary>
    public void Release(JobQueue queue) =>
        Firsts(waiting).Where(row => carried.Add(row.Id)).ToList().ForEach(queue.Enqueue);

    private static IEnumerable<PendingJobRow> Firsts(List<PendingJobRow> rows) => rows.DistinctBy(row => row.Queue);
}
