using System.Runtime.CompilerServices;
using BotPlanner.Planning.Geometry;

namespace BotPlanner.Planning.Streets;

/// <summary>
/// The quickest ways from one doorstep, by Dijkstra's algorithm, or by A* where there is a goal. Its arrays are as
/// large as the city, so disposing of it hands it back for the next search.
/// </summary>
internal sealed class Spread(Wayfinder streets, Action<Spread> handBack) : IDisposable
{
    private readonly StreetGraph graph = streets.Graph;
    private readonly Passage[] ways = new Passage[streets.Graph.Junctions.Length];

    /// <summary>The arc by which a junction is reached; below zero, the complement of the start's kerb.</summary>
    private readonly int[] cameBy = new int[streets.Graph.Junctions.Length];
    private readonly int[] reachedIn = new int[streets.Graph.Junctions.Length];
    private readonly Frontier queue = new();
    private Doorstep start = new(default, [], null);
    private float limit;
    private int search;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run(Doorstep from, float seconds, Doorstep? goal)
    {
        start = from;
        limit = seconds;
        search++;
        queue.Clear();
        var plane = new Plane(from.Point);
        var nearGoal = goal?.Kerbs.Max(kerb => plane.Metres(kerb.Point, goal.Point)) ?? 0;
        for (var index = 0; index < from.Kerbs.Length; index++)
        {
            var kerb = from.Kerbs[index];
            Reach(graph.Blocks[kerb.Block].To, Off(kerb) + Along(kerb.Block, kerb.Share, 1), ~index);
            Reach(graph.Blocks[kerb.Block].From, Off(kerb) + Along(kerb.Block, kerb.Share, 0), ~index);
        }

        var arcs = streets.Arcs;
        for (var settled = 0; queue.TryTake(out var junction, out var least) && least <= seconds; settled++)
        {
            var way = ways[junction];
            if (least > way.Seconds + AtLeast(junction))
            {
                continue;
            }

            if (goal is not null && settled % 32 == 0 && To(goal) is { } found)
            {
                seconds = found.Seconds;
            }

            foreach (var arc in graph.ArcsFrom(junction))
            {
                Reach(graph.EndOf(arc), way + arcs[arc], arc);
            }
        }

        // A little short, since the plane is not quite the one that each block was measured on.
        float AtLeast(int junction) =>
            goal is null
                ? 0
                : (float)(
                    0.98
                    * Math.Max(0, plane.Metres(graph.Junctions[junction], goal.Point) - nearGoal)
                    / streets.Gait.MetresASecond
                );

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        void Reach(int junction, Passage way, int by)
        {
            if (way.Seconds <= limit && (reachedIn[junction] != search || way.Seconds < ways[junction].Seconds))
            {
                reachedIn[junction] = search;
                ways[junction] = way;
                cameBy[junction] = by;
                queue.Add(junction, way.Seconds + AtLeast(junction));
            }
        }
    }

    /// <returns>Null where it is not reached within the time.</returns>
    public Passage? To(Doorstep end) => Best(end)?.Way;

    /// <summary>The streets' line between the two kerbs, with the doors and points at its ends.</summary>
    public List<GeoPoint>? PathTo(Doorstep end)
    {
        if (Best(end) is not var (_, last, side, sameBlock))
        {
            return null;
        }

        List<GeoPoint> backwards = [end.Point, last.Door, last.Point];
        if (sameBlock is not { } first)
        {
            Trace(backwards, last.Block, last.Share, side);
            var junction = side == 0 ? graph.Blocks[last.Block].From : graph.Blocks[last.Block].To;
            for (; cameBy[junction] is var arc and >= 0; junction = graph.EndOf(arc ^ 1))
            {
                Trace(backwards, arc >> 1, 1 - (arc & 1), arc & 1);
            }

            first = start.Kerbs[~cameBy[junction]];
            Trace(backwards, first.Block, junction == graph.Blocks[first.Block].From ? 0 : 1, first.Share);
        }
        else
        {
            Trace(backwards, last.Block, last.Share, first.Share);
        }

        backwards.AddRange([first.Point, first.Door, start.Point]);
        backwards.Reverse();
        return backwards;
    }

    public void Dispose() => handBack(this);

    // The way from a car to the door is walked, and is not the drive's.
    private Passage Off(Kerb kerb) =>
        new(Gait.Walker.Walking(kerb.Metres, 0), streets.Gait.Drives ? 0 : kerb.Metres, 0, 0);

    private Passage Along(int block, float from, float to) =>
        streets.Arcs[(2 * block) + (to >= from ? 0 : 1)] * Math.Abs(to - from);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Arrival? Best(Doorstep end)
    {
        Arrival? best = null;
        foreach (var kerb in end.Kerbs)
        {
            for (var side = 0; side <= 1; side++)
            {
                var junction = side == 0 ? graph.Blocks[kerb.Block].From : graph.Blocks[kerb.Block].To;
                if (reachedIn[junction] == search)
                {
                    Offer(ways[junction] + Along(kerb.Block, side, kerb.Share) + Off(kerb), kerb, side, null);
                }
            }

            foreach (var first in start.Kerbs)
            {
                if (first.Block == kerb.Block)
                {
                    Offer(Off(first) + Along(kerb.Block, first.Share, kerb.Share) + Off(kerb), kerb, 0, first);
                }
            }
        }

        return best;

        void Offer(Passage way, Kerb kerb, int side, Kerb? sameBlock)
        {
            if (way.Seconds <= limit && !(best?.Way.Seconds <= way.Seconds))
            {
                best = new(way, kerb, side, sameBlock);
            }
        }
    }

    private void Trace(List<GeoPoint> path, int index, float from, float to)
    {
        var block = graph.Blocks[index];
        var line = block.Line;
        var plane = new Plane(line[0]);
        var first = path.Count;
        var along = 0.0;
        for (var at = 0; at < line.Length; at++)
        {
            along += at == 0 ? 0 : plane.Metres(line[at - 1], line[at]);
            if (
                along >= (Math.Min(from, to) * block.Metres) - 0.1
                && along <= (Math.Max(from, to) * block.Metres) + 0.1
            )
            {
                path.Add(line[at]);
            }
        }

        if (from > to)
        {
            path.Reverse(first, path.Count - first);
        }
    }

    /// <param name="Side">The end of the kerb's block that it is entered by: 0 or 1.</param>
    /// <param name="SameBlock">The start's kerb, where the way passes no junction.</param>
    private readonly record struct Arrival(Passage Way, Kerb Kerb, int Side, Kerb? SameBlock);
}
