using BotPlanner.Planning.Geometry;

namespace BotPlanner.Planning.Streets;

/// <summary>How much each block climbs, from the ground's heights and from what the map says of the street.</summary>
internal static class Slopes
{
    /// <summary>Closer samples would only add up the grid's noise.</summary>
    private const double SampleMetres = 60;

    private const int LevellingRounds = 40;

    /// <returns>Metres of ascent, by arc.</returns>
    public static float[] Of(StreetGraph graph, Relief? relief)
    {
        var climbs = new float[2 * graph.Blocks.Length];
        var heights = relief is null ? null : Heights(graph, relief);
        for (var index = 0; index < graph.Blocks.Length; index++)
        {
            var block = graph.Blocks[index];
            var both = climbs.AsSpan(2 * index, 2);
            if (block.Street.Rise is { } rise)
            {
                Add(both, rise * (block.Last - block.First) / (block.Street.Line.Length - 1));
            }
            else if (relief is not null && heights is not null)
            {
                var height = heights[block.From];
                var samples = block.Street.OffGround ? 0 : (int)(block.Metres / SampleMetres);
                for (var sample = 1; sample < samples; sample++)
                {
                    var next = relief.MetresAt(PointAt(block.Line, sample / (double)samples));
                    Add(both, next - height);
                    height = next;
                }

                Add(both, heights[block.To] - height);
            }
        }

        return climbs;
    }

    private static GeoPoint PointAt(ReadOnlySpan<GeoPoint> line, double share)
    {
        var at = share * (line.Length - 1);
        return line[(int)at].Towards(line[(int)at + 1], at % 1);
    }

    private static void Add(Span<float> both, float rise)
    {
        if (!float.IsNaN(rise))
        {
            both[rise > 0 ? 0 : 1] += Math.Abs(rise);
        }
    }

    // A junction on a bridge is not down at the river: it is level with its neighbours along the bridge.
    private static float[] Heights(StreetGraph graph, Relief relief)
    {
        var heights = Array.ConvertAll(graph.Junctions, relief.MetresAt);
        var isOnGround = new bool[heights.Length];
        foreach (var block in graph.Blocks)
        {
            isOnGround[block.From] |= !block.Street.OffGround;
            isOnGround[block.To] |= !block.Street.OffGround;
        }

        int[] aloft = [.. Enumerable.Range(0, heights.Length).Where(junction => !isOnGround[junction])];
        for (var round = 0; round < LevellingRounds; round++)
        {
            foreach (var junction in aloft)
            {
                var sum = 0f;
                var weights = 0f;
                foreach (var arc in graph.ArcsFrom(junction))
                {
                    var weight = 1 / (graph.Blocks[arc >> 1].Metres + 10);
                    sum += heights[graph.EndOf(arc)] * weight;
                    weights += weight;
                }

                heights[junction] = sum / weights;
            }
        }

        return heights;
    }
}
