namespace BotPlanner.Bot.Telegram;

/// <summary>
/// Telegram's 429 does not say whose limit was passed. When several chats are refused and nothing gets through in
/// between, it is the whole bot's, and every chat waits.
/// </summary>
internal sealed class BotWideLimit(TimeProvider time)
{
    private const int ChatsThatShowIt = 3;

    private readonly long start = time.GetTimestamp();

    /// <summary>Until when each chat is to wait, of those refused since the last call that succeeded.</summary>
    private readonly Dictionary<long, TimeSpan> refused = [];

    /// <summary>Another chat has got through since these were refused, so their limits may be their own.</summary>
    private readonly HashSet<long> limitedAlone = [];
    private TimeSpan pausedUntil;

    public void Passed(long chat)
    {
        lock (refused)
        {
            limitedAlone.UnionWith(refused.Keys);
            limitedAlone.Remove(chat);
            refused.Clear();
        }
    }

    public void Refused(long chat, TimeSpan wait)
    {
        lock (refused)
        {
            if (limitedAlone.Contains(chat))
            {
                return;
            }

            var now = time.GetElapsedTime(start);
            refused[chat] = now + wait;

            // The shortest wait is taken, since one chat's own limit may be longer than the bot's.
            if (refused.Count >= ChatsThatShowIt)
            {
                pausedUntil = refused.Values.Where(until => until > now).DefaultIfEmpty(now).Min();
            }
        }
    }

    public async Task WaitAsync(CancellationToken cancel)
    {
        while (Left() is { Ticks: > 0 } left)
        {
            await Task.Delay(left, time, cancel);
        }
    }

    private TimeSpan Left()
    {
        lock (refused)
        {
            return pausedUntil - time.GetElapsedTime(start);
        }
    }
}
