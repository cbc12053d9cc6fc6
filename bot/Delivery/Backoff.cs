namespace BotPlanner.Bot.Delivery;

/// <summary>
/// Waits that double with each failure in a row, for a loop that never ends. Polly retries only an operation that does.
/// </summary>
internal sealed class Backoff(TimeSpan? most = null)
{
    private static readonly TimeSpan First = TimeSpan.FromMilliseconds(500);
    private readonly TimeSpan longest = most ?? TimeSpan.FromSeconds(20);

    private TimeSpan next = First;

    public void Reset() => next = First;

    /// <param name="asked">The wait that the other side named, if it did.</param>
    public Task WaitAsync(TimeSpan? asked, CancellationToken cancel)
    {
        var wait = asked ?? next;
        next = next * 2 < longest ? next * 2 : longest;
        return Task.Delay(wait, cancel);
    }
}
