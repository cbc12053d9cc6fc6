using System.Runtime.InteropServices;
using BotPlanner.Planning.Geometry;
using BotPlanner.Planning.Transit;

namespace BotPlanner.Worker.Import.Gtfs;

/// <summary>Boils trips down to what they share: a few patterns, a few timings, and when each sets out.</summary>
internal sealed class GtfsRuns(GtfsArchive archive, IReadOnlyList<Halt> halts, GtfsShapes shapes)
{
    private static readonly EqualityComparer<int[]> ByContent = EqualityComparer<int[]>.Create(
        (one, other) => one.AsSpan().SequenceEqual(other),
        numbers =>
        {
            var hash = new HashCode();
            hash.AddBytes(MemoryMarshal.AsBytes(numbers.AsSpan()));
            return hash.ToHashCode();
        }
    );

    private readonly OrderedDictionary<int[], Pattern> patterns = new(ByContent);
    private readonly OrderedDictionary<int[], int[]> timings = new(ByContent);
    private readonly OrderedDictionary<string, string> services = [];

    /// <summary>A sign that names a halt has that halt's translations.</summary>
    private readonly Dictionary<Label, Label> translated = halts
        .Select(halt => halt.Name)
        .Where(name => name.Translations is not null)
        .Distinct()
        .ToDictionary(name => name);
    private readonly OrderedDictionary<Label, Label> signs = [];

    public List<Run> Runs { get; } = [];
    public IReadOnlyList<Pattern> Patterns => [.. patterns.Values];
    public IReadOnlyList<int[]> Timings => [.. timings.Values];

    /// <summary>The ids of those that the runs refer to.</summary>
    public IEnumerable<string> Services => services.Values;

    public void Add(GtfsTrip trip)
    {
        var calls = trip.TimedCalls();
        if (calls.Length < 2)
        {
            archive.Skip(GtfsTrips.Trips, trip.Row, "the trip has fewer than two calls with a time");
            return;
        }

        var times = GtfsTrip.TimesOf(calls, halts, out var faultyRow);
        if (faultyRow is { } row)
        {
            archive.Skip(GtfsTrips.StopTimes, row, "its time lies before the one before it, so the trip is left out");
            return;
        }

        var timing = Array.ConvertAll(times, time => time - times[1]);
        timings.TryAdd(timing, timing, out var timingNumber);
        services.TryAdd(trip.Service, trip.Service, out var service);
        var run = new Run(PatternOf(trip, calls), timingNumber, service, times[1]) { BarsWheels = trip.BarsWheels };
        Runs.AddRange(
            trip.Frequencies.Count == 0 ? [run] : trip.Frequencies.Distinct().SelectMany(band => Repeated(run, band))
        );
    }

    private static IEnumerable<Run> Repeated(Run run, Frequency band)
    {
        if (!band.IsExact && band.Until > band.Starts)
        {
            return [run with { Starts = band.Starts, Until = band.Until, Headway = band.Headway }];
        }

        var count = Math.Max(1, (band.Until - band.Starts + band.Headway - 1) / band.Headway);
        return Enumerable.Range(0, count).Select(index => run with { Starts = band.Starts + (index * band.Headway) });
    }

    private int PatternOf(GtfsTrip trip, StopTime[] calls)
    {
        var isInterpolated = Array.Exists(calls, call => call.Leaves < 0);
        var turn = TurnOf(calls);
        var end = trip.Sign ?? halts[calls[^1].Halt].Name;
        int[] towards =
        [
            .. calls.Select((call, at) => NumberOf(call.Sign ?? (at < turn ? halts[calls[turn].Halt].Name : end))),
        ];
        int[] key =
        [
            trip.Line,
            isInterpolated ? 1 : 0,
            .. calls.Select(call => (call.Halt << 2) + (int)call.Call),
            .. towards,
        ];
        if (patterns.IndexOf(key) is >= 0 and var known)
        {
            return known;
        }

        var (path, pathAt) = shapes.Through(Array.ConvertAll(calls, call => halts[call.Halt].Point), trip.Shape);
        patterns[key] = new(
            trip.Line,
            Array.ConvertAll(calls, call => call.Halt),
            Array.ConvertAll(calls, call => call.Call)
        )
        {
            Towards = Array.ConvertAll(towards, sign => signs.GetAt(sign).Value),
            Path = path,
            PathAt = pathAt,
            IsInterpolated = isInterpolated,
        };
        return patterns.Count - 1;
    }

    /// <summary>The furthest call of a trip that comes back to its start, which it is bound for until there. Otherwise 0.</summary>
    private int TurnOf(StopTime[] calls)
    {
        const double LoopShare = 0.15;
        var start = halts[calls[0].Halt].Point;
        var plane = new Plane(start);
        var away = Array.ConvertAll(calls, call => plane.Metres(start, halts[call.Halt].Point));
        return away.Max() is var furthest && away[^1] < LoopShare * furthest ? Array.IndexOf(away, furthest) : 0;
    }

    private int NumberOf(Label sign)
    {
        signs.TryAdd(sign, sign.Translations is null ? translated.GetValueOrDefault(sign, sign) : sign, out var number);
        return number;
    }
}
