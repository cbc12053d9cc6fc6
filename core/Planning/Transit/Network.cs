using BotPlanner.Planning.Geometry;

namespace BotPlanner.Planning.Transit;

/// <summary>A city's feeds as one. Their halts are numbered through, feed after feed.</summary>
internal sealed class Network
{
    private readonly int[] firstHalts;
    private readonly CellIndex haltsByCell = new(400);

    public Network(IReadOnlyList<Feed> feeds)
    {
        Feeds = feeds;
        Halts = [.. feeds.SelectMany(feed => feed.Halts)];
        firstHalts = [.. feeds.Select((_, index) => feeds.Take(index).Sum(feed => feed.Halts.Count))];
        foreach (var (index, halt) in Halts.Index())
        {
            haltsByCell.Add(index, halt.Point);
        }
    }

    public IReadOnlyList<Feed> Feeds { get; }
    public IReadOnlyList<Halt> Halts { get; }

    public int FirstHaltOf(int feed) => firstHalts[feed];

    /// <summary>Those within so many metres in a straight line.</summary>
    public List<int> HaltsNear(GeoPoint point, double metres)
    {
        var plane = new Plane(point);
        return haltsByCell
            .Within(Bounds.Around(point, metres))
            .FindAll(halt => plane.Metres(point, Halts[halt].Point) <= metres);
    }
}
