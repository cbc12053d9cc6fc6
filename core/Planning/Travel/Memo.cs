using System.Collections.Concurrent;

namespace BotPlanner.Planning.Travel;

/// <summary>Remembers answers for many threads, and forgets them all when there are too many.</summary>
internal sealed class Memo<TKey, TValue>(int most, Func<TKey, TValue> answer)
    where TKey : notnull
{
    private readonly ConcurrentDictionary<TKey, TValue> known = [];
    private int count;

    public TValue this[TKey key]
    {
        get
        {
            if (known.TryGetValue(key, out var value))
            {
                return value;
            }

            if (Interlocked.Increment(ref count) % (most + 1) == 0)
            {
                known.Clear();
            }

            return known.GetOrAdd(key, answer);
        }
    }
}
