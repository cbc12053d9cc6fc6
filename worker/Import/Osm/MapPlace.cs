using BotPlanner.Conversation.Model;
using BotPlanner.Planning.Geometry;

namespace BotPlanner.Worker.Import.Osm;

/// <summary>One place, from all the map objects that stand for it, the most telling first.</summary>
internal sealed class MapPlace(Feature first, MapRole role)
{
    private static readonly string[] NameKeys =
    [
        "name",
        "name:en",
        "alt_name",
        "official_name",
        "short_name",
        "loc_name",
        "int_name",
    ];

    private readonly List<Feature> features = [first];

    public Feature Feature { get; private set; } = first;
    public MapRole Role => role;
    public GeoPoint Point { get; } = first.Point;
    public IReadOnlyList<Feature> Features => features;

    public double SquareMetres => features.Max(feature => feature.SquareMetres);

    /// <summary>The object that was made first is the likeliest to last, so its id is the place's.</summary>
    public string Id =>
        features
            .Select(feature => feature.Id)
            .OrderBy(id => id.Length)
            .ThenBy(id => id, StringComparer.Ordinal)
            .First()
            .Replace('/', '-');

    public IEnumerable<string> Names =>
        features
            .SelectMany(feature => NameKeys.Select(key => feature[key]))
            .OfType<string>()
            .SelectMany(names => names.Split(';', '|'))
            .Select(TypedText.Clean)
            .Where(name => name.Length > 0)
            .Distinct();

    /// <summary>Read from the tags: articles, translations, listings, tickets and size come with visitors.</summary>
    public double Fame
    {
        get
        {
            double If(bool holds, double weight) => holds ? weight : 0;
            var tags = Feature;
            var languages = Feature.Tags.Keys.Count(key =>
                key.StartsWith("name:", StringComparison.Ordinal) && key.Length <= 12
            );
            return role.Draw
                + If(tags.Has("wikipedia"), 2)
                + If(tags.Has("wikidata"), 1)
                + (1.5 * Math.Log2(1 + Math.Min(languages, 24)))
                + If(features.Exists(feature => feature.Has("tourism", "attraction")), 2.5)
                + If(tags.Has("heritage", "1"), 1)
                + If(tags.Has("heritage"), 0.5)
                + If(tags.Has("opening_hours"), 0.5)
                + If(tags.Has("website") || tags.Has("contact:website"), 0.5)
                + If(tags.Has("fee", "yes"), 1)
                + Math.Clamp(0.5 * Math.Log2(SquareMetres / 1000), 0, 1.5)
                + If(tags.Has("wikimedia_commons") || tags.Has("image"), 0.3)
                + If(tags.Has("wheelchair", "yes", "limited", "no"), 0.2);
        }
    }

    public void Absorb(MapPlace other)
    {
        features.AddRange(other.features);

        // The hours of a café in a palace are not the palace's.
        var tags = other.Feature.Tags.Where(tag =>
            other.Role.Category == role.Category || tag.Key is not ("opening_hours" or "fee")
        );
        Feature = new(Feature.Id, Feature.Tags.Concat(tags).DistinctBy(tag => tag.Key).ToDictionary(), Feature.Parts);
    }

    public bool Contains(GeoPoint point) => features.Exists(feature => feature.Contains(point));
}
