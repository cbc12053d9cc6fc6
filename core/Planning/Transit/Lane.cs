using System.Runtime.CompilerServices;

namespace BotPlanner.Planning.Transit;

/// <summary>One vehicle's times: its timing, moved to when it sets out.</summary>
internal readonly record struct Departure(int Starts, int[] Timing)
{
    public int ArrivesAt(int call) => Starts + Timing[2 * call];

    public int Leaves(int call) => Starts + Timing[(2 * call) + 1];
}

/// <summary>Vehicles that come at intervals, and at no published times.</summary>
/// <param name="First">From when one who is at the first halt can count on a vehicle.</param>
/// <param name="Last">Until when.</param>
/// <param name="Wait">What is allowed for it to come.</param>
internal readonly record struct Band(int First, int Last, int Wait, int Headway, int[] Timing);

/// <summary>A day's vehicles on one pattern, of which none overtakes another. It has departures or bands.</summary>
/// <param name="Halts">By the network's numbers.</param>
/// <param name="IsGuessed">The feed does not cover the date, and another stands in for it.</param>
internal sealed record Lane(
    Feed Feed,
    Pattern Pattern,
    int[] Halts,
    Call[] Calls,
    Departure[] Departures,
    Band[] Bands,
    bool IsGuessed
)
{
    public Line Line => Feed.Lines[Pattern.Line];

    public Halt HaltAt(int call) => Feed.Halts[Pattern.Halts[call]];

    /// <summary>The first vehicle for someone who is ready at that call. Its timing is null where there is none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Departure Next(int call, int ready)
    {
        if (Bands.Length == 0)
        {
            var index = IndexOfNext(call, ready);
            return index < Departures.Length ? Departures[index] : default;
        }

        Departure best = default;
        foreach (ref readonly var band in Bands.AsSpan())
        {
            var atFirstHalt = ready - band.Timing[(2 * call) + 1];
            var next = new Departure(Math.Max(atFirstHalt, band.First) + band.Wait, band.Timing);
            if (atFirstHalt <= band.Last && (best.Timing is null || next.Leaves(call) < best.Leaves(call)))
            {
                best = next;
            }
        }

        return best;
    }

    public int IndexOfNext(int call, int ready)
    {
        var low = 0;
        for (var high = Departures.Length; low < high; )
        {
            var middle = (low + high) >> 1;
            if (Departures[middle].Leaves(call) < ready)
            {
                low = middle + 1;
            }
            else
            {
                high = middle;
            }
        }

        return low;
    }

    /// <summary>The same with time running backwards.</summary>
    public Lane Mirrored(Func<int[], int[]> mirrorTiming) =>
        this with
        {
            Halts = [.. Enumerable.Reverse(Halts)],
            Calls =
            [
                .. Enumerable
                    .Reverse(Calls)
                    .Select(call =>
                        call is Call.PicksUp or Call.SetsDown ? call ^ (Call.PicksUp | Call.SetsDown) : call
                    ),
            ],
            Departures =
            [
                .. Enumerable.Reverse(Departures).Select(one => new Departure(-one.Starts, mirrorTiming(one.Timing))),
            ],
            Bands =
            [
                .. Bands.Select(band =>
                    band with
                    {
                        First = -band.Last - band.Wait,
                        Last = -band.First - band.Wait,
                        Timing = mirrorTiming(band.Timing),
                    }
                ),
            ],
        };
}
