using BotPlanner.Planning.Cities;
using BotPlanner.Planning.Geometry;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Text;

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

    public static Place? ByName(City city, string name) =>
        city.Search.Find(name, place => place.CanBeVisited) is { Certain: true, Places: [var sight, ..] }
        && !NamesAHotel(name)
            ? sight
            : city.Search.Find(name, _ => true, NamesAHotel(name) ? PlaceKind.Hotel : PlaceKind.Sight) switch
            {
                { Certain: true, Places: [var place, ..] } => place,
                _ => null,
            };

    /// <summary>By a name like its own nearby, or, whatever the language, as the place of its kind on that very spot.</summary>
    public static Place? Of(City city, Place entry)
    {
        bool IsNear(Place place, int metres) => place.Point.MetresTo(entry.Point) <= metres;
        var named = city.Search.Find(entry.Name, place => IsNear(place, SameNameMetres), entry.Kind);
        var words = SearchText
            .Words(entry.Name)
            .Where(word => word.Length > 3 && Import.Tables.KindWords.In(word) is null)
            .ToList();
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
                .MinBy(place => place.Point.MetresTo(entry.Point));
    }

    // Eateries and hotels stand door to door, and a shop beside a church is not the church.
    private static bool IsAlike(Place place, Place entry) =>
        entry.Kind == PlaceKind.Sight
        && (
            entry.Category == CategoryProfile.DefaultCategory
                ? place.Point.MetresTo(entry.Point) <= SameSpotMetres / 2.0
                : entry.Typical == place.Typical
        );

    private static bool NamesAHotel(string name) => Import.Tables.KindWords.In(name) == "hotel";
}
