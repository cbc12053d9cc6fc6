using System.Collections.Concurrent;
using BotPlanner.Planning.Streets;
using BotPlanner.Planning.Transit;

namespace BotPlanner.Planning.Travel;

/// <summary>
/// What a city has to get about by. Each part is unpacked, and indexed, when it is first needed.
/// </summary>
internal sealed class Infrastructure
{
    public static readonly Infrastructure None = Of(null, [], null);

    private readonly Lazy<StreetMap>? streets;
    private readonly Lazy<StreetGraph> graph;
    private readonly Lazy<Network>? network;
    private readonly ConcurrentDictionary<Gait, Lazy<Wayfinder>> wayfinders = [];
    private readonly ConcurrentDictionary<Gait, Footways> footways = [];

    public Infrastructure(Func<StreetMap>? streets, Func<IReadOnlyList<Feed>>? feeds, Tariff? tariff)
    {
        this.streets = streets is null ? null : new(streets);
        graph = new(() => new(Map ?? new([], [])));
        network = feeds is null ? null : new(() => new(feeds()));
        Tariff = tariff;
    }

    public bool HasMap => streets is not null;
    public bool HasTimetable => network is not null;
    public bool IsEmpty => !HasMap && !HasTimetable && Tariff is null;

    /// <summary>It may hold nothing but heights.</summary>
    public StreetMap? Map => streets?.Value;
    public bool HasStreets => Map?.Streets.Count > 0;
    public Network? Network => network?.Value;
    public Tariff? Tariff { get; }
    public Waters Waters => field ??= new(Map ?? new([], []));

    public static Infrastructure Of(StreetMap? streets, IReadOnlyList<Feed> feeds, Tariff? tariff) =>
        new(streets is null ? null : () => streets, feeds.Count == 0 ? null : () => feeds, tariff);

    /// <summary>Builds ahead of time what a walker's first journey needs.</summary>
    public void WarmUp()
    {
        WayfinderFor(Gait.Walker);
        if (Network?.Halts.Count > 0)
        {
            FootwaysFor(Gait.Walker).HaltsFrom(halt: 0);
        }
    }

    public Wayfinder WayfinderFor(Gait gait) => wayfinders.GetOrAdd(gait, _ => new(() => new(graph.Value, gait))).Value;

    public Footways FootwaysFor(Gait gait) => footways.GetOrAdd(gait, _ => new(this, gait));
}
