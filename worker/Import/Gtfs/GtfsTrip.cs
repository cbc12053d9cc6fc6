using BotPlanner.Planning.Transit;
using NodaTime;

namespace BotPlanner.Worker.Import.Gtfs;

/// <summary>A row of stop_times.txt. Its times are below zero where they are blank.</summary>
internal readonly record struct StopTime(
    int Sequence,
    int Row,
    int Halt,
    int Arrives,
    int Leaves,
    Call Call,
    Label? Sign
);

/// <summary>A row of frequencies.txt.</summary>
/// <param name="IsExact">Its trips leave to the second, so that they are a timetable.</param>
internal readonly record struct Frequency(int Starts, int Until, int Headway, bool IsExact);

/// <summary>A trip, while its calls and frequencies are gathered from the other tables.</summary>
internal sealed record GtfsTrip(int Row, int Line, string Service, Label? Sign, string? Shape, bool BarsWheels)
{
    private const int Day = NodaConstants.SecondsPerDay;

    public List<StopTime> Calls { get; } = [];
    public List<Frequency> Frequencies { get; } = [];

    /// <summary>In order, from the first that has a time to the last.</summary>
    public StopTime[] TimedCalls()
    {
        StopTime[] calls =
        [
            .. Calls
                .OrderBy(call => call.Sequence)
                .DistinctBy(call => (call.Sequence, call.Halt))
                .SkipWhile(call => call.Leaves < 0),
        ];
        return calls[..(Array.FindLastIndex(calls, call => call.Leaves >= 0) + 1)];
    }

    /// <summary>Each call's arrival and departure. Blanks are filled in by distance.</summary>
    /// <param name="faultyRow">Where time runs backwards, if it does.</param>
    public static int[] TimesOf(StopTime[] calls, IReadOnlyList<Halt> halts, out int? faultyRow)
    {
        faultyRow = null;
        var times = new int[2 * calls.Length];
        var now = 0;
        var lastTimed = 0;
        for (var call = 0; call < calls.Length; call++)
        {
            if (calls[call].Leaves < 0)
            {
                continue;
            }

            for (var at = 2 * call; at <= (2 * call) + 1; at++)
            {
                // Some feeds go on from 23:59 with 00:00.
                var time = at % 2 == 0 ? calls[call].Arrives : calls[call].Leaves;
                times[at] = time < now - (Day / 2) ? time + Day : time;
                faultyRow ??= times[at] < now ? calls[call].Row : null;
                now = times[at];
            }

            if (call > lastTimed + 1)
            {
                Interpolate(
                    calls.AsSpan(lastTimed..(call + 1)),
                    times.AsSpan((2 * lastTimed)..(2 * (call + 1))),
                    halts
                );
            }

            lastTimed = call;
        }

        return times;
    }

    private static void Interpolate(ReadOnlySpan<StopTime> calls, Span<int> times, IReadOnlyList<Halt> halts)
    {
        var along = new double[calls.Length];
        for (var call = 1; call < calls.Length; call++)
        {
            along[call] =
                along[call - 1] + 1 + halts[calls[call - 1].Halt].Point.MetresTo(halts[calls[call].Halt].Point);
        }

        for (var call = 1; call < calls.Length - 1; call++)
        {
            times.Slice(2 * call, 2).Fill((int)Math.Round(double.Lerp(times[1], times[^2], along[call] / along[^1])));
        }
    }
}
