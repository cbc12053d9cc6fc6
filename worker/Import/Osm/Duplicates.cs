using BotPlanner.Planning.Places;
using BotPlanner.Planning.Text;

namespace BotPlanner.Worker.Import.Osm;

/// <summary>Merges the objects that stand for one place: a building and its node, the pieces of a street.</summary>
internal static class Duplicates
{
    private const int SameNameMetres = 250;
    private const int SameItemMetres = 1000;
    private const int SameBranchMetres = 40;

    /// <param name="candidates">Those that come first absorb the others.</param>
    public static List<MapPlace> Merge(IEnumerable<MapPlace> candidates)
    {
        List<MapPlace> kept = [];
        Dictionary<(PlaceKind, string), List<MapPlace>> byKey = [];
        foreach (var candidate in candidates)
        {
            var keys = Keys(candidate).ToList();
            var same = keys.SelectMany(key =>
                    byKey
                        .GetValueOrDefault((candidate.Role.Kind, key.Text), [])
                        .Where(other => IsSame(other, candidate, key.Metres))
                )
                .FirstOrDefault();
            if (same is null)
            {
                kept.Add(candidate);
            }
            else
            {
                same.Absorb(candidate);
            }

            foreach (var key in keys.Select(key => (candidate.Role.Kind, key.Text)))
            {
                (byKey[key] = byKey.GetValueOrDefault(key, [])).Add(same ?? candidate);
            }
        }

        return kept;
    }

    private static IEnumerable<(string Text, int Metres)> Keys(MapPlace candidate) =>
        candidate.Role.Kind is PlaceKind.Food or PlaceKind.Hotel
            ? [(Plain(candidate.Names.First()), SameBranchMetres)]
            :
            [
                .. new[] { candidate.Feature["wikidata"], candidate.Feature["wikipedia"] }
                    .OfType<string>()
                    .Select(item => (item, SameItemMetres)),
                .. candidate
                    .Names.Select(Plain)
                    .Distinct()
                    .Select(name =>
                        (name, candidate.Role.Category is "street" or "bridge" ? SameItemMetres : SameNameMetres)
                    ),
            ];

    // Two objects with an item each in Wikidata are two things, such as a square and the church that it is named after.
    private static bool IsSame(MapPlace one, MapPlace other, int metres) =>
        (one.Point.MetresTo(other.Point) <= metres || one.Contains(other.Point))
        && !(
            one.Feature["wikidata"] is { } item
            && other.Feature["wikidata"] is { } otherItem
            && item != otherItem
            && one.Role.Category != other.Role.Category
        );

    /// <summary>Without the short words that spellings differ in: "Mercado do Bolhão" is "Mercado Bolhão".</summary>
    private static string Plain(string name) =>
        SearchText.Words(name.Split(" (")[0]) is var words
            ? string.Concat(
                words
                    .Where(word => word.Length > 3 || !word.All(char.IsAsciiLetter) || words.Length < 3)
                    .DefaultIfEmpty(name)
            )
            : "";
}
