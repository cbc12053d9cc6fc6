using System.Runtime.InteropServices;

namespace BotPlanner.Planning.Geometry;

/// <summary>Finds numbered things by where they are. Once filled, it may be read by many threads.</summary>
internal sealed class CellIndex(double cellMetres)
{
    private readonly double degrees = cellMetres / GeoPoint.MetresADegree;
    private readonly Dictionary<long, List<int>> cells = [];

    public void Add(int item, GeoPoint point) => Add(item, Key(Cell(point.Lat), Cell(point.Lon)));

    public void Add(int item, Bounds box)
    {
        for (var row = Cell(box.South); row <= Cell(box.North); row++)
        {
            for (var column = Cell(box.West); column <= Cell(box.East); column++)
            {
                Add(item, Key(row, column));
            }
        }
    }

    /// <summary>All that lie in the box, and some near it. What was added in several cells may come several times.</summary>
    public List<int> Within(Bounds box)
    {
        List<int> found = [];
        for (var row = Cell(box.South); row <= Cell(box.North); row++)
        {
            for (var column = Cell(box.West); column <= Cell(box.East); column++)
            {
                if (cells.TryGetValue(Key(row, column), out var items))
                {
                    found.AddRange(items);
                }
            }
        }

        return found;
    }

    // A long's hash is its halves XORed, which would make every diagonal of a plain shift collide.
    private static long Key(int row, int column) => (row * 40_000_003L) + column;

    private int Cell(double degree) => (int)Math.Floor(degree / degrees);

    private void Add(int item, long key)
    {
        var items = CollectionsMarshal.GetValueRefOrAddDefault(cells, key, out _) ??= [];
        if (items.Count == 0 || items[^1] != item)
        {
            items.Add(item);
        }
    }
}
