using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace BotPlanner.Solver;

/// <summary>One solution's counts, and what one more option would add to their worth.</summary>
internal sealed class Tallies(TallyTable table)
{
    private readonly int[] slots = table.Slots;
    private readonly int stride = table.Stride;
    private readonly int[] counts = new int[table.Gains.Length];

    /// <summary>By slot.</summary>
    private readonly long[] nextGain = [.. table.Gains.SelectMany(gains => gains.Take(Count.MostUnits))];

    public long Worth { get; private set; } = table.AtZero;

    public static bool IsForbidden(long gain) => gain <= TallyTable.OverCap / 2;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long GainOf(int optionCounts)
    {
        // The table has checked every slot.
        ref var gains = ref MemoryMarshal.GetArrayDataReference(nextGain);
        long gain = 0;
        foreach (var slot in slots.AsSpan(optionCounts, stride))
        {
            gain += Unsafe.Add(ref gains, (nuint)(uint)slot);
        }

        return gain;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(int optionCounts, int sign)
    {
        foreach (var slot in slots.AsSpan(optionCounts, stride))
        {
            if (slot == table.Idle)
            {
                break;
            }

            var (tally, extraUnits) = Math.DivRem((uint)slot, Count.MostUnits);
            var gains = table.Gains[tally];
            var before = nextGain[slot];
            var count = counts[tally] += sign * ((int)extraUnits + 1);
            var row = Math.Min(count * Count.MostUnits, gains.Length - Count.MostUnits);
            for (var more = 0; more < Count.MostUnits; more++)
            {
                nextGain[(tally * Count.MostUnits) + more] = gains[row + more];
            }

            Worth += sign > 0 ? before : -nextGain[slot];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void CopyFrom(Tallies other)
    {
        other.counts.AsSpan().CopyTo(counts);
        other.nextGain.AsSpan().CopyTo(nextGain);
        Worth = other.Worth;
    }
}
