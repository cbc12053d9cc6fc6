namespace BotPlanner.Bot.Delivery;

/// <summary>
/// Spaces calls out, for each key, after a first burst. The framework's token bucket will not do:
/// it credits idle time once more after a burst, and so lets twice the burst through.
/// </summary>
internal sealed class Pacer(int burst, TimeSpan interval, TimeProvider time)
{
    private const int KeysBeforeTidying = 1000;

    private readonly long start = time.GetTimestamp();
    private readonly Dictionary<long, TimeSpan> busyUntil = [];

    /// <summary>A wait that is given up gives its turn back.</summary>
    public async Task WaitAsync(long key, CancellationToken cancel)
    {
        try
        {
            await ReserveAsync(key, cancel);
        }
        catch (OperationCanceledException)
        {
            lock (busyUntil)
            {
                busyUntil[key] = busyUntil.GetValueOrDefault(key) - interval;
            }

            throw;
        }
    }

    private Task ReserveAsync(long key, CancellationToken cancel)
    {
        lock (busyUntil)
        {
            var now = time.GetElapsedTime(start);
            foreach (
                var idle in busyUntil.Count > KeysBeforeTidying
                    ? busyUntil.Where(entry => entry.Value < now).ToList()
                    : []
            )
            {
                busyUntil.Remove(idle.Key);
            }

            var until = busyUntil[key] =
                (busyUntil.TryGetValue(key, out var before) && before > now ? before : now) + interval;
            return until - now - (burst * interval) is { Ticks: > 0 } wait
                ? Task.Delay(wait, time, cancel)
                : Task.CompletedTask;
        }
    }
}
