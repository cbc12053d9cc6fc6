using BotPlanner.Planning.Places;
using BotPlanner.Planning.Text;
using BotPlanner.Worker.Import.Options;

namespace BotPlanner.Worker.Import.Tables;

/// <summary>Merges the rows that are one place, as when a list files it under two categories.</summary>
internal static class RepeatedRows
{
    private const int SightMetres = 150;

    /// <summary>Branches of a chain can be neighbours, and whoever gave two ids probably meant two places.</summary>
    private const int DoorMetres = 15;

    private const int MostCompared = 50;

    /// <summary>The first row stands, and a later one fills its gaps.</summary>
    public static List<(TableRow Row, Place Place)> Merge(List<(TableRow Row, Place Place)> read, ImportNotes notes)
    {
        List<(TableRow Row, Place Place)> kept = [];
        Dictionary<string, List<int>> byKey = [];
        Dictionary<string, string> renamed = [];
        foreach (var (row, place) in read)
        {
            string[] keys =
            [
                SearchText.ToSlug(place.Name),
                .. place.Wikidata is { } item && row.Text("id") is null ? [item] : Array.Empty<string>(),
            ];
            var metres = place.Kind == PlaceKind.Sight && row.Text("id") is null ? SightMetres : DoorMetres;
            var gist = Gist(row, place);
            string[] kinds = metres == SightMetres && KindWords.In(place.Name) is { } named ? [$"a {named}"] : [];
            IEnumerable<int> Earlier(string key, int within) =>
                byKey
                    .GetValueOrDefault(key, [])
                    .TakeLast(MostCompared)
                    .Where(at => IsSame(kept[at].Place, place, within));
            var index = keys.SelectMany(key => Earlier(key, metres))
                .Concat(Earlier(gist, DoorMetres))
                .Concat(
                    kinds
                        .SelectMany(kind => Earlier(kind, DoorMetres))
                        .Where(at => AreShortAndLong(kept[at].Place.Name, place.Name))
                )
                .FirstOrDefault(-1);
            if (index < 0)
            {
                Array.ForEach([.. keys, gist, .. kinds], key =>
                    (byKey[key] = byKey.GetValueOrDefault(key, [])).Add(kept.Count)
                );
                kept.Add((row, place));
                continue;
            }

            var first = kept[index];
            var stay = PlaceCells.HasStay(row) && !PlaceCells.HasStay(first.Row) ? place : first.Place;
            kept[index] = (
                first.Row,
                Filled(first.Place, place) with
                {
                    VisitMin = stay.VisitMin,
                    VisitMax = stay.VisitMax,
                }
            );
            renamed[place.Id] = first.Place.Id;
            notes.Repeats.Add($"{row.Label} is {first.Place.Name} again, as in {first.Row.Label}: it is visited once.");
        }

        return kept.ConvertAll(entry =>
            renamed.TryGetValue(entry.Place.PartOf ?? "", out var whole)
                ? (entry.Row, entry.Place with { PartOf = whole })
                : entry
        );
    }

    public static bool WasId(Place place, string id) => id == SearchText.ToSlug(id) && place.Aliases.Contains(id);

    /// <summary>What a name keeps in another language: "Torre de Belém" and "Belem Tower" have one.</summary>
    private static string Gist(TableRow row, Place place) =>
        $"{row.Text("id")} {KindWords.In(place.Name)} {string.Join(' ', KindWords.Proper(place.Name).Order(StringComparer.Ordinal))}";

    /// <summary>As "Castelo de S. Jorge" and "Castelo de São Jorge" are, or a name with and without its town.</summary>
    private static bool AreShortAndLong(string one, string other)
    {
        static bool IsIn(string part, string whole) =>
            KindWords
                .Proper(part)
                .All(word =>
                    KindWords
                        .Proper(whole)
                        .Any(full =>
                            full == word || (word is [var initial] && char.IsAsciiLetter(initial) && full[0] == initial)
                        )
                );
        return IsIn(one, other) || IsIn(other, one);
    }

    private static bool IsSame(Place one, Place other, int metres) =>
        one.Kind == other.Kind
        && one.Point.MetresTo(other.Point) <= metres
        && (one.Wikidata is null || other.Wikidata is null || one.Wikidata == other.Wikidata)
        && one.PartOf != other.Id
        && other.PartOf != one.Id;

    // The later row's id stays as an alias, so that a request that names it still finds the place.
    private static Place Filled(Place first, Place later) =>
        first with
        {
            Aliases = [.. first.Aliases.Union(later.Aliases).Union([later.Name, later.Id]).Except([first.Name])],
            OpeningHours = first.OpeningHours ?? later.OpeningHours,
            Popularity = Math.Max(first.Popularity, later.Popularity),
            Reviews = first.Reviews ?? later.Reviews,
            Price = first.Price ?? later.Price,
            Ticket = first.Ticket ?? later.Ticket,
            Wheelchair = first.Wheelchair ?? later.Wheelchair,
            Wikidata = first.Wikidata ?? later.Wikidata,
            Website = first.Website ?? later.Website,
            Descriptions = first.Descriptions.Count > 0 ? first.Descriptions : later.Descriptions,
        };
}
