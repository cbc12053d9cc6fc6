using BotPlanner.Planning.Geometry;

namespace BotPlanner.Worker.Import.Osm;

/// <summary>Gathers a file's elements, in any order, and joins them into features.</summary>
internal sealed class OsmElements(InputFile file)
{
    public const int MostNodes = 50_000_000;

    private readonly Dictionary<long, (int Lat, int Lon)> nodes = [];
    private readonly Dictionary<long, long[]> ways = [];
    private readonly List<Func<Feature>> wanted = [];
    private readonly HashSet<string> seen = [];

    public void Node(long id, GeoPoint point, Dictionary<string, string>? tags)
    {
        if (!point.IsOnEarth)
        {
            throw file.Fault($"node {id} has coordinates that are not on Earth.");
        }

        nodes[id] =
            nodes.Count < MostNodes
                ? ((int)Math.Round(point.Lat * 1e7), (int)Math.Round(point.Lon * 1e7))
                : throw file.Fault(
                    $"the file has more than the limit of {MostNodes} nodes. Cut the city out of it, as with osmium extract."
                );
        Want($"node/{id}", tags, () => [
                [Find(id)!.Value],
            ]);
    }

    /// <param name="inline">The geometry or centre that Overpass may give in place of nodes.</param>
    public void Way(long id, long[] nodeIds, Dictionary<string, string>? tags, IReadOnlyList<GeoPoint[]>? inline = null)
    {
        ways[id] = nodeIds;
        Want($"way/{id}", tags, () => Best(Pieces(nodeIds), inline), IsWide);

        bool IsWide() =>
            Best(Pieces(nodeIds), inline) is [var line, ..]
            && Bounds.Of(line) is var box
            && new GeoPoint(box.South, box.West).MetresTo(new(box.North, box.East)) >= MapBuildings.LeastMetresAcross;
    }

    /// <summary>Relations within relations are not followed: routes and collections are not places.</summary>
    public void Relation(
        long id,
        IReadOnlyList<(string? Type, long Id)> members,
        Dictionary<string, string>? tags,
        IReadOnlyList<GeoPoint[]>? inline = null
    ) =>
        Want(
            $"relation/{id}",
            tags?.GetValueOrDefault("type") is "route" or "route_master" or "waterway" or "restriction" ? null : tags,
            () =>
                Best(
                    [
                        .. members
                            .Distinct()
                            .SelectMany(member =>
                                member.Type switch
                                {
                                    "way" => Pieces(ways.GetValueOrDefault(member.Id, [])),
                                    "node" => Pieces([member.Id]),
                                    _ => [],
                                }
                            ),
                    ],
                    inline
                )
        );

    public IReadOnlyList<Feature> Features() => wanted.ConvertAll(feature => feature());

    /// <summary>Cuts a line wherever a point is missing, so that no gap is bridged by a straight line.</summary>
    public static List<GeoPoint[]> Pieces(IEnumerable<GeoPoint?> points)
    {
        List<List<GeoPoint>> pieces =
        [
            [],
        ];
        foreach (var point in points)
        {
            if (point is { IsOnEarth: true } known)
            {
                pieces[^1].Add(known);
            }
            else
            {
                pieces.Add([]);
            }
        }

        return [.. pieces.Where(piece => piece.Count > 0).Select(piece => piece.ToArray())];
    }

    private static IReadOnlyList<GeoPoint[]> Best(List<GeoPoint[]> joined, IReadOnlyList<GeoPoint[]>? inline) =>
        inline?.Sum(part => part.Length) > joined.Sum(part => part.Length) ? inline : joined;

    private void Want(
        string id,
        Dictionary<string, string>? tags,
        Func<IReadOnlyList<GeoPoint[]>> parts,
        Func<bool>? isWide = null
    )
    {
        if (
            tags is not null
            && Classifier.IsMapped(tags) is var isMapped
            && (isMapped || MapBuildings.Needs(tags, isWide ?? (() => true)) || tags.ContainsKey("ele"))
            && seen.Add(id)
        )
        {
            wanted.Add(() => new(id, tags, parts()) { IsScenery = !isMapped });
        }
    }

    private GeoPoint? Find(long node) => nodes.TryGetValue(node, out var at) ? new(at.Lat / 1e7, at.Lon / 1e7) : null;

    private List<GeoPoint[]> Pieces(long[] nodeIds) => Pieces(nodeIds.Select(Find));
}
