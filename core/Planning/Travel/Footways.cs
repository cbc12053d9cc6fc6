using System.Runtime.CompilerServices;
using BotPlanner.Planning.Geometry;
using BotPlanner.Planning.Streets;

namespace BotPlanner.Planning.Travel;

/// <summary>A walk, along the streets or else as the crow flies.</summary>
internal readonly record struct Walk(Passage Way, Basis Basis)
{
    public int Minutes => (int)Math.Ceiling((Way.Seconds - 1) / 60);

    public Segment Segment =>
        new(
            TravelMode.Walk,
            Minutes,
            (int)Math.Round(Way.Metres / (Basis == Basis.Streets ? 1 : StraightLine.Winding)),
            Basis
        )
        {
            Climb = (int)Math.Round(Way.Up),
        };
}

/// <summary>A city on foot, at one gait: between points, to halts, and from halt to halt.</summary>
internal sealed class Footways
{
    /// <summary>Closer than this, two points are across a square or a street, wherever the mapped way runs.</summary>
    private const int InSightMetres = 40;
    private const int ToHaltSeconds = 16 * 60;
    private const int ToRemoteHaltSeconds = 35 * 60;
    private const int ChangeMetres = 400;

    private readonly Infrastructure city;
    private readonly Memo<GeoPoint, Doorstep?> doorsteps;
    private readonly Memo<GeoPoint, (int Halt, Walk Walk)[]> halts;
    private readonly Lazy<(int Halt, Walk Walk)[][]> changes;

    public Footways(Infrastructure city, Gait gait)
    {
        this.city = city;
        Gait = gait;
        doorsteps = new(100_000, point => Streets.DoorstepOf(point));
        halts = new(5000, point =>
            HaltsWithin(point, ToHaltSeconds) is { Length: > 1 } near ? near : HaltsWithin(point, ToRemoteHaltSeconds)
        );
        changes = new(() =>
        {
            var all = city.Network?.Halts ?? [];
            var ways = new (int Halt, Walk Walk)[all.Count][];
            Parallel.For(0, all.Count, new() { MaxDegreeOfParallelism = Environment.ProcessorCount }, halt =>
                ways[halt] = HaltsWithin(all[halt].Point, ChangeMetres / gait.MetresASecond)
            );
            return ways;
        });
    }

    public Gait Gait { get; }

    private Wayfinder Streets => city.WayfinderFor(Gait);

    /// <summary>The halts that one might walk to.</summary>
    public (int Halt, Walk Walk)[] HaltsFrom(GeoPoint point) => halts[point];

    /// <summary>Those that one might change to.</summary>
    public (int Halt, Walk Walk)[] HaltsFrom(int halt) => changes.Value[halt];

    public Walk Back(Walk walk) => walk with { Way = Gait.Back(walk.Way) };

    /// <returns>For each end its walk; null where there is none within the time.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Walk?[] Between(GeoPoint from, IReadOnlyList<GeoPoint> ends, float seconds)
    {
        var walks = new Walk?[ends.Count];
        var plane = new Plane(from);
        var start = doorsteps[from];
        List<(int Index, Doorstep End)> onStreets = [];
        for (var index = 0; index < ends.Count; index++)
        {
            var to = ends[index];
            var metres = plane.Metres(from, to);
            if (metres > seconds * Gait.MetresASecond)
            {
                continue;
            }

            if (start is null || doorsteps[to] is not { } end)
            {
                walks[index] =
                    IsBehindSteps(from) || IsBehindSteps(to) || city.Waters.LieBetween(from, to)
                        ? null
                        : Straight(from, to, city.HasStreets ? Basis.Fallback : Basis.StraightLine);
            }
            else if (
                metres <= InSightMetres
                || (start.Building is not null && ReferenceEquals(start.Building, end.Building))
            )
            {
                walks[index] = Straight(from, to, Basis.Streets);
            }
            else if (Streets.Joins(start, end))
            {
                onStreets.Add((index, end));
            }
        }

        if (start is not null && onStreets.Count > 0)
        {
            using var spread = Streets.From(start, seconds, onStreets is [var only] ? only.End : null);
            onStreets.ForEach(one => walks[one.Index] = spread.To(one.End) is { } way ? new(way, Basis.Streets) : null);
        }

        return Array.ConvertAll(walks, walk => walk?.Way.Seconds <= seconds ? walk : null);
    }

    public Walk Straight(GeoPoint from, GeoPoint to, Basis basis)
    {
        var metres = (float)(from.MetresTo(to) * StraightLine.Winding);
        var rise = city.Map?.Relief?.RiseBetween(from, to) ?? 0;
        return new(new(Gait.Walking(metres, Math.Max(0, rise)), metres, Math.Max(0, rise), Math.Max(0, -rise)), basis);
    }

    private bool IsBehindSteps(GeoPoint point) =>
        Gait.AvoidsSteps && doorsteps[point] is null && city.FootwaysFor(Gait.Walker).doorsteps[point] is not null;

    private (int Halt, Walk Walk)[] HaltsWithin(GeoPoint point, float seconds)
    {
        if (city.Network is not { } network)
        {
            return [];
        }

        var near = network.HaltsNear(point, seconds * Gait.MetresASecond);
        var walks = Between(point, near.ConvertAll(halt => network.Halts[halt].Point), seconds);
        return
        [
            .. near.Zip(walks)
                .Where(pair => pair.Second is not null)
                .Select(pair => (pair.First, pair.Second.GetValueOrDefault())),
        ];
    }
}
