namespace BotPlanner.Solver;

/// <summary>What options count towards, and what each tally gains at each count. Solutions share it.</summary>
internal sealed class TallyTable
{
    /// <summary>The gain of passing a cap. No sum of other gains makes up for it.</summary>
    public const long OverCap = -(1L << 50);

    public TallyTable(Tally[] tallies, Option[] options)
    {
        Stride = options.Select(option => option.Counts.Length).DefaultIfEmpty().Max();

        // One more tally, which is worth nothing, pads the shorter lists, so that no loop's end is mispredicted.
        Tally[] padded = [.. tallies, new([0])];
        Idle = tallies.Length * Count.MostUnits;
        AtZero = tallies.Sum(tally => (long)tally.At(0));
        Gains =
        [
            .. padded.Select(tally =>
                Enumerable
                    .Range(0, tally.Totals.Length * Count.MostUnits)
                    .Select(at => Gain(tally, at / Count.MostUnits, (at % Count.MostUnits) + 1))
                    .ToArray()
            ),
        ];
        List<int> slots = [];
        CountsOf = new int[options.Length];
        foreach (var (index, option) in options.Index())
        {
            if (index == 0 || !option.Counts.AsSpan().SequenceEqual(options[index - 1].Counts))
            {
                slots.AddRange(option.Counts.Select(count => SlotOf(count, tallies.Length)));
                slots.AddRange(Enumerable.Repeat(Idle, Stride - option.Counts.Length));
            }

            CountsOf[index] = slots.Count - Stride;
        }

        Slots = [.. slots];
    }

    /// <summary>Each names a tally and a number of units. An option has <see cref="Stride"/> of them.</summary>
    public int[] Slots { get; }
    public int Stride { get; }

    /// <summary>The slot that counts towards nothing.</summary>
    public int Idle { get; }

    /// <summary>Where each option's slots begin.</summary>
    public int[] CountsOf { get; }

    /// <summary>By tally, and then by its count and the units added.</summary>
    public long[][] Gains { get; }
    public long AtZero { get; }

    private static int SlotOf(Count count, int tallies) =>
        count.Tally >= 0 && count.Tally < tallies && count.Units is >= 1 and <= Count.MostUnits
            ? (count.Tally * Count.MostUnits) + count.Units - 1
            : throw new ArgumentOutOfRangeException(nameof(count));

    private static long Gain(Tally tally, int count, int units) =>
        tally.IsCap && count + units >= tally.Totals.Length ? OverCap : tally.At(count + units) - tally.At(count);
}
