using System.Runtime.CompilerServices;

namespace BotPlanner.Planning.Streets;

/// <summary>
/// Junctions by their seconds, least first: a binary heap. The library's own runs unoptimised for a process's first
/// second, which is when a city's streets are searched most.
/// </summary>
internal sealed class Frontier
{
    /// <summary>The seconds' bits, which for positive numbers sort as they do, above the junction's.</summary>
    private long[] heap = new long[256];
    private int count;

    public void Clear() => count = 0;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(int junction, float seconds)
    {
        if (count == heap.Length)
        {
            Array.Resize(ref heap, 2 * count);
        }

        var entry = ((long)BitConverter.SingleToInt32Bits(seconds) << 32) | (uint)junction;
        var at = count++;
        for (; at > 0 && heap[(at - 1) / 2] > entry; at = (at - 1) / 2)
        {
            heap[at] = heap[(at - 1) / 2];
        }

        heap[at] = entry;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TryTake(out int junction, out float seconds)
    {
        junction = (int)heap[0];
        seconds = BitConverter.Int32BitsToSingle((int)(heap[0] >> 32));
        if (count == 0)
        {
            return false;
        }

        var last = heap[--count];
        var at = 0;
        for (var child = 1; child < count; child = (2 * at) + 1)
        {
            child += heap[child + 1] < heap[child] ? 1 : 0;
            if (last <= heap[child])
            {
                break;
            }

            heap[at] = heap[child];
            at = child;
        }

        heap[at] = last;
        return true;
    }
}
