using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using BotPlanner.Planning.Geometry;

namespace BotPlanner.Planning.Streets;

/// <summary>The streets as one gait finds them. It may be used by many threads.</summary>
internal sealed class Wayfinder
{
    private const double FurthestKerbMetres = 200;
    private const double FurthestFromDoorMetres = 60;
    private const double DoorsApartMetres = 80;

    /// <summary>A side this far from every mapped door has one that the map lacks.</summary>
    private const double UnmappedWingMetres = 200;

    /// <summary>A stranger's way to the right door of a resort or a terminal is far from straight.</summary>
    private const double Indoors = 2;

    /// <summary>A network of fewer junctions is a courtyard, or a scrap that the extract cut off.</summary>
    private const int LeastNetwork = 100;

    private readonly ConcurrentBag<Spread> idle = [];
    private readonly int[] networkOf;
    private readonly List<int> networkSizes = [0];
    private readonly int leastNetwork;

    public Wayfinder(StreetGraph graph, Gait gait)
    {
        Graph = graph;
        Gait = gait;
        Arcs = new Passage[2 * graph.Blocks.Length];
        for (var arc = 0; arc < Arcs.Length; arc++)
        {
            ref var block = ref graph.Blocks[arc >> 1];
            var up = graph.Climbs[arc];
            var seconds = gait.Uses(block.Street)
                ? gait.Seconds(block.Street, (arc & 1) == 0, block.Metres, up)
                : float.PositiveInfinity;
            Arcs[arc] = new(seconds, block.Metres, up, graph.Climbs[arc ^ 1]);
        }

        networkOf = new int[graph.Junctions.Length];
        for (var junction = 0; junction < networkOf.Length; junction++)
        {
            if (networkOf[junction] == 0)
            {
                networkSizes.Add(Flood(junction, networkSizes.Count));
            }
        }

        leastNetwork = Math.Min(LeastNetwork, networkSizes.Max() / 4);
    }

    public StreetGraph Graph { get; }
    public Gait Gait { get; }

    /// <summary>Infinitely long where this gait cannot go.</summary>
    public Passage[] Arcs { get; }

    /// <returns>Null for a point that no street comes near.</returns>
    public Doorstep? DoorstepOf(GeoPoint point)
    {
        var building = Graph.BuildingAt(point);
        Kerb[] doors = building is null ? [] : [.. KerbsOf(building, point)];
        if (doors.Length > 0)
        {
            return new(point, doors, building);
        }

        // A car cannot get as close as a walker, to a hilltop or into an old town.
        return
            (Nearest(point, FurthestFromDoorMetres) ?? Nearest(point, FurthestKerbMetres * (Gait.Drives ? 3 : 1)))
                is { } kerb
            ? new(point, [kerb], building)
            : null;
    }

    /// <summary>Whether any way leads from one to the other, however long.</summary>
    public bool Joins(Doorstep one, Doorstep other) =>
        Array.Exists(one.Kerbs, start =>
            Array.Exists(other.Kerbs, end => NetworkOf(start.Block) == NetworkOf(end.Block))
        );

    /// <summary>The quickest ways from a doorstep to all that lies within the time. Dispose of the result.</summary>
    /// <param name="goal">Where only one way is wanted, this finds it sooner.</param>
    public Spread From(Doorstep start, float seconds, Doorstep? goal = null)
    {
        var spread = idle.TryTake(out var used) ? used : new(this, idle.Add);
        spread.Run(start, seconds, goal);
        return spread;
    }

    private int NetworkOf(int block) => networkOf[Graph.Blocks[block].From];

    private IEnumerable<Kerb> KerbsOf(Building building, GeoPoint point) =>
        from door in building.Doors.Concat(
            Sides(building.Outline)
                .Where(side => Array.TrueForAll(building.Doors, door => door.MetresTo(side) > UnmappedWingMetres))
        )
        let kerb = Nearest(door, FurthestFromDoorMetres)
        where kerb is not null
        select kerb.Value with
        {
            Metres = kerb.Value.Metres + (float)(point.MetresTo(door) * Indoors),
        };

    private static IEnumerable<GeoPoint> Sides(GeoPoint[] outline)
    {
        var last = outline[0];
        yield return last;
        foreach (var corner in outline)
        {
            if (corner.MetresTo(last) >= DoorsApartMetres)
            {
                yield return last = corner;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Kerb? Nearest(GeoPoint point, double within)
    {
        var plane = new Plane(point);
        Kerb? nearest = null;
        foreach (var index in Graph.BlocksNear(point, within))
        {
            if (float.IsInfinity(Arcs[2 * index].Seconds) || networkSizes[NetworkOf(index)] < leastNetwork)
            {
                continue;
            }

            var block = Graph.Blocks[index];
            var line = block.Line;
            var along = 0.0;
            for (var at = 1; at < line.Length; at++)
            {
                var share = plane.ShareAlong(line[at - 1], line[at], point);
                var foot = line[at - 1].Towards(line[at], share);
                var length = plane.Metres(line[at - 1], line[at]);
                if (plane.Metres(point, foot) is var metres && metres < within)
                {
                    within = metres;
                    nearest = new(
                        index,
                        (float)Math.Min(1, (along + (share * length)) / Math.Max(block.Metres, 0.01)),
                        foot,
                        point,
                        (float)metres
                    );
                }

                along += length;
            }
        }

        return nearest;
    }

    private int Flood(int start, int network)
    {
        var size = 0;
        var open = new Stack<int>();
        open.Push(start);
        networkOf[start] = network;
        while (open.TryPop(out var junction))
        {
            size++;
            foreach (var arc in Graph.ArcsFrom(junction))
            {
                if (float.IsFinite(Arcs[arc].Seconds) && Graph.EndOf(arc) is var next && networkOf[next] == 0)
                {
                    networkOf[next] = network;
                    open.Push(next);
                }
            }
        }

        return size;
    }
}
