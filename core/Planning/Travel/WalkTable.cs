using BotPlanner.Planning.Places;

namespace BotPlanner.Planning.Travel;

/// <summary>The walks from one place, by the other place's index.</summary>
/// <param name="Network">0 for a place that no street comes near.</param>
/// <param name="Others">Ascending. Null where walks were measured only to this place.</param>
internal sealed record Walks(int Network, int[]? Others, ushort[] Metres);

/// <summary>Walking distances along the streets, measured at import so that planning only looks them up.</summary>
internal sealed class WalkTable(
    IReadOnlyList<string> ids,
    IReadOnlyList<Walks> withSteps,
    IReadOnlyList<Walks> stepFree
)
{
    /// <summary>Well past any leg that would be walked.</summary>
    public const int FurthestMetres = 2000;

    /// <summary>The search looks no further down a city's ranking than this.</summary>
    private const int MostSights = 5000;

    private readonly Dictionary<string, int> indexes = ids.Index()
        .ToDictionary(entry => entry.Item, entry => entry.Index);

    public IReadOnlyList<string> Ids => ids;
    public IReadOnlyList<Walks> WithSteps => withSteps;
    public IReadOnlyList<Walks> StepFree => stepFree;

    /// <summary>From each sight and gateway to each place but the eateries, which plans only suggest.</summary>
    public static WalkTable Measure(StreetMap streets, IEnumerable<Place> bestSightsFirst, IEnumerable<Place> all)
    {
        List<Place> places =
        [
            .. bestSightsFirst.Take(MostSights),
            .. all.Where(place => place.Kind is PlaceKind.Hotel or PlaceKind.Transport)
                .OrderByDescending(place => place.IsGateway),
        ];
        return new(
            [.. places.Select(place => place.Id)],
            Measure(streets.Graph(avoidSteps: false), places),
            Measure(streets.Graph(avoidSteps: true), places)
        );
    }

    /// <returns>
    /// At least <see cref="FurthestMetres"/> for a walk that is longer. Null where the streets do not tell.
    /// </returns>
    public int? Metres(string? from, string? to, bool avoidSteps)
    {
        if (
            from is null
            || to is null
            || !indexes.TryGetValue(from, out var one)
            || !indexes.TryGetValue(to, out var other)
        )
        {
            return null;
        }

        // Where only stairs join the two, there is no walk on wheels.
        return (avoidSteps ? Lookup(stepFree, one, other) : null)
            ?? (
                Lookup(withSteps, one, other) switch
                {
                    not null when avoidSteps => FurthestMetres,
                    var metres => metres,
                }
            );
    }

    private static int? Lookup(IReadOnlyList<Walks> table, int one, int other)
    {
        var walks = table[Math.Min(one, other)];
        var index = Math.Max(one, other);

        if (walks.Network == 0 || walks.Network != table[index].Network || walks.Others is null)
        {
            return null;
        }

        if (Array.BinarySearch(walks.Others, index) is var found and >= 0)
        {
            return walks.Metres[found];
        }

        return FurthestMetres;
    }

    private static Walks[] Measure(StreetGraph graph, List<Place> places)
    {
        var entrances = places.ConvertAll(place => graph.EntranceTo(place.Point));
        var placesAt = new List<int>?[graph.Size];
        foreach (var (index, entrance) in entrances.Index().Where(entry => entry.Item is not null))
        {
            (placesAt[entrance!.Value.Vertex] ??= []).Add(index);
        }

        var table = new Walks[places.Count];
        Parallel.For(
            0,
            places.Count,
            graph.Scratch,
            (index, _, scratch) =>
            {
                table[index] =
                    entrances[index] is not { } start
                    || !(places[index].Kind == PlaceKind.Sight || places[index].IsGateway)
                        ? new(entrances[index]?.Network ?? 0, null, [])
                        : From(index, start, scratch);
                return scratch;
            },
            _ => { }
        );
        return table;

        // Each pair is kept once, with its earlier place.
        Walks From(int index, Entrance start, float[] scratch)
        {
            var reached = graph
                .Spread(start.Vertex, FurthestMetres, scratch)
                .Where(step => placesAt[step.Vertex] is not null)
                .SelectMany(step =>
                    placesAt[step.Vertex]!
                        .Where(other => other > index)
                        .Select(other =>
                            (Index: other, Metres: start.Metres + step.Metres + entrances[other]!.Value.Metres)
                        )
                )
                .OrderBy(walk => walk.Index)
                .ToList();
            return new(
                start.Network,
                [.. reached.Select(walk => walk.Index)],
                [.. reached.Select(walk => (ushort)Math.Ceiling(walk.Metres))]
            );
        }
    }
}
