using BotPlanner.Planning.Cities;
using BotPlanner.Planning.Geometry;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Text;
using BotPlanner.Worker.Import.Tables;

namespace BotPlanner.Worker.OwnPlaces;

/// <summary>Which of a city's places a traveller's entry is.</summary>
internal static class Matching
{
    /// <summary>A pin on a park or a resort can be far from ours.</summary>
    private const int SameNameMetres = 1000;
    private const int LikeNameMetres = 300;
    private const int SameSpotMetres = 40;
    private const int InTownMetres = 6000;

    public static bool Holds(City city, GeoPoint point) =>
        city.Places.Any(place => place.Point.MetresTo(point) <= InTownMetres);

    /// <summary>A remark or a town may follow the name, as in "Guia Fortress - go early!".</summary>
    public static Place? ByName(City city, string name) =>
        Named(city, name)
        ?? (
            name.Split([" - ", " – ", " — ", "(", "（", ",", "，", ":", "："], StringSplitOptions.TrimEntries)
                is [{ Length: > 0 } bare, _, ..]
                ? Named(city, bare)
                : null
        );

    /// <summary>By a name like its own nearby, or, whatever the language, as the place of its kind on that very spot.</summary>
    public static Place? Of(City city, Place entry)
    {
        bool IsNear(Place place, int metres) => place.Point.MetresTo(entry.Point) <= metres;
        var named = city.Search.Find(entry.Name, place => IsNear(place, SameNameMetres), entry.Kind);
        var words = KindWords.Proper(entry.Name).Where(word => word.Length > 3 && KindWords.In(word) is null).ToList();
        return city.Places.FirstOrDefault(place =>
            entry.Wikidata is not null && place.Wikidata == entry.Wikidata && IsNear(place, SameNameMetres)
        )
            ?? named
                .Places.Take(named.Certain ? 1 : named.Places.Count)
                .FirstOrDefault(place => named.Certain || IsNear(place, LikeNameMetres))
            ?? city.Places.Where(place =>
                    place.Kind == entry.Kind
                    && IsNear(place, SameSpotMetres)
                    && (IsAlike(place, entry) || SearchText.Words(place.Name).Intersect(words).Any())
                )
                .MinBy(place => place.Point.MetresTo(entry.Point))
            ?? city.Places.FirstOrDefault(place => IsNear(place, LikeNameMetres) && Extends(entry, place));
    }

    private static Place? Named(City city, string name) =>
        city.Search.Find(name, place => place.CanBeVisited) is { Certain: true, Places: [var sight, ..] }
        && !NamesAHotel(name)
            ? sight
            : city.Search.Find(name, _ => true, NamesAHotel(name) ? PlaceKind.Hotel : PlaceKind.Sight) switch
            {
                { Certain: true, Places: [var place, ..] } => place,
                _ => null,
            };

    // As "Lord Stow's Bakery Main Store" does. A café named after the tower beside it is not the tower.
    private static bool Extends(Place entry, Place place) =>
        place.Kind != PlaceKind.Sight
        && entry.Kind == PlaceKind.Sight
        && SearchText.Words(place.Name) is { Length: > 1 } words
        && SearchText.Words(entry.Name).AsSpan().StartsWith(words);

    // Eateries and hotels stand door to door, and a shop beside a church is not the church.
    private static bool IsAlike(Place place, Place entry) =>
        entry.Kind == PlaceKind.Sight
        && (
            entry.Category == CategoryProfile.DefaultCategory
                ? place.Point.MetresTo(entry.Point) <= SameSpotMetres / 2.0
                : entry.Typical == place.Typical
        );

    private static bool NamesAHotel(string name) => KindWords.In(name) == "hotel";
}
