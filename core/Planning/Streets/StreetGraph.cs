using System.Runtime.InteropServices;
using BotPlanner.Planning.Geometry;

namespace BotPlanner.Planning.Streets;

/// <summary>The part of a street between two junctions: its points from <paramref name="First"/> to <paramref name="Last"/>.</summary>
internal readonly record struct Block(Street Street, int First, int Last, int From, int To, float Metres)
{
    public ReadOnlySpan<GeoPoint> Line => Street.Line.AsSpan(First, Last - First + 1);
}

/// <summary>
/// Junctions and the blocks between them. An arc is a block taken one way: twice its number, and one more backwards.
/// </summary>
internal sealed class StreetGraph
{
    private const int CellMetres = 100;

    private readonly int[] firstArc;
    private readonly int[] arcs;
    private readonly CellIndex blocksByCell = new(CellMetres);
    private readonly CellIndex buildingsByCell = new(5 * CellMetres);

    public StreetGraph(StreetMap map)
    {
        Map = map;
        var streets = map.Streets.Where(street => (street.OnFoot || street.ByCar) && street.Line.Length > 1).ToList();
        List<GeoPoint> junctions = [];
        Blocks = Cut(streets, junctions);
        Junctions = [.. junctions];
        firstArc = new int[Junctions.Length + 1];
        arcs = new int[2 * Blocks.Length];
        Link();
        Climbs = Slopes.Of(this, map.Relief);
        for (var block = 0; block < Blocks.Length; block++)
        {
            Locate(block);
        }

        foreach (var (index, building) in map.Buildings.Index())
        {
            buildingsByCell.Add(index, Bounds.Of(building.Outline));
        }
    }

    public StreetMap Map { get; }
    public GeoPoint[] Junctions { get; }
    public Block[] Blocks { get; }

    /// <summary>Metres of ascent, by arc.</summary>
    public float[] Climbs { get; }

    public ReadOnlySpan<int> ArcsFrom(int junction) =>
        arcs.AsSpan(firstArc[junction], firstArc[junction + 1] - firstArc[junction]);

    public int EndOf(int arc) => (arc & 1) == 0 ? Blocks[arc >> 1].To : Blocks[arc >> 1].From;

    /// <summary>Those on the ground: a bridge or tunnel cannot be entered from what lies beside it.</summary>
    public List<int> BlocksNear(GeoPoint point, double metres) => blocksByCell.Within(Bounds.Around(point, metres));

    public Building? BuildingAt(GeoPoint point) =>
        buildingsByCell
            .Within(Bounds.Around(point, 0))
            .Select(index => Map.Buildings[index])
            .FirstOrDefault(building => building.Contains(point));

    private static Block[] Cut(List<Street> streets, List<GeoPoint> junctions)
    {
        const int Bend = -1;
        const int Unnumbered = -2;
        Dictionary<GeoPoint, int> numbers = new(streets.Sum(street => street.Line.Length));
        foreach (var street in streets)
        {
            for (var at = 0; at < street.Line.Length; at++)
            {
                ref var number = ref CollectionsMarshal.GetValueRefOrAddDefault(
                    numbers,
                    street.Line[at],
                    out var isShared
                );
                number = isShared || at == 0 || at == street.Line.Length - 1 ? Unnumbered : Bend;
            }
        }

        List<Block> blocks = [];
        foreach (var street in streets)
        {
            var plane = new Plane(street.Line[0]);
            var first = 0;
            var from = Number(street.Line[0]);
            var metres = 0.0;
            for (var at = 1; at < street.Line.Length; at++)
            {
                metres += plane.Metres(street.Line[at - 1], street.Line[at]);
                if (Number(street.Line[at]) is var to and not Bend)
                {
                    blocks.Add(new(street, first, at, from, to, (float)metres));
                    first = at;
                    from = to;
                    metres = 0;
                }
            }
        }

        return [.. blocks];

        int Number(GeoPoint point)
        {
            ref var number = ref CollectionsMarshal.GetValueRefOrNullRef(numbers, point);
            if (number == Unnumbered)
            {
                number = junctions.Count;
                junctions.Add(point);
            }

            return number;
        }
    }

    private void Link()
    {
        for (var arc = 0; arc < arcs.Length; arc++)
        {
            firstArc[EndOf(arc ^ 1)]++;
        }

        for (var junction = 1; junction < firstArc.Length; junction++)
        {
            firstArc[junction] += firstArc[junction - 1];
        }

        for (var arc = 0; arc < arcs.Length; arc++)
        {
            arcs[--firstArc[EndOf(arc ^ 1)]] = arc;
        }
    }

    private void Locate(int block)
    {
        if (Blocks[block].Street.OffGround)
        {
            return;
        }

        var line = Blocks[block].Line;
        var plane = new Plane(line[0]);
        blocksByCell.Add(block, line[0]);
        for (var at = 1; at < line.Length; at++)
        {
            var parts = Math.Min(1 + (int)(plane.Metres(line[at - 1], line[at]) * 4 / CellMetres), 400);
            for (var part = 1; part <= parts; part++)
            {
                blocksByCell.Add(block, line[at - 1].Towards(line[at], part / (double)parts));
            }
        }
    }
}
