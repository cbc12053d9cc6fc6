using BotPlanner.Planning.Places;

namespace BotPlanner.Worker.Import.Osm;

/// <summary>What a map object is to a traveller.</summary>
/// <param name="Draw">What its kind adds to its fame.</param>
/// <param name="Proof">What it takes to count as a sight at all.</param>
internal sealed record MapRole(PlaceKind Kind, string Category, double Draw = 0, Proof Proof = Proof.None);

internal enum Proof
{
    None,

    /// <summary>It is in Wikidata, listed as heritage, or tagged as an attraction.</summary>
    Recorded,

    /// <summary>
    /// It has an article, or is tagged as an attraction and is in Wikidata. For kinds that every street has.
    /// </summary>
    Notable,
}

/// <summary>
/// OpenStreetMap's tags as kinds of place. The first rule that fits decides; the weights are model-labelled estimates.
/// </summary>
internal static class Classifier
{
    private static readonly string[] Keys =
    [
        "tourism",
        "historic",
        "amenity",
        "leisure",
        "highway",
        "natural",
        "waterway",
        "railway",
        "aeroway",
        "man_made",
        "place",
        "landuse",
        "heritage",
        "wikipedia",
        "shop",
    ];

    /// <summary>Whether it may be a place, a street, water or a park. Most objects of a file are none.</summary>
    public static bool IsMapped(IReadOnlyDictionary<string, string> tags) =>
        Array.Exists(Keys, key =>
            tags.TryGetValue(key, out var value)
            && (key is not ("place" or "wikipedia" or "heritage") || tags.ContainsKey("name"))
            && !value.Contains(' ', StringComparison.Ordinal)
            && !value.Any(char.IsUpper)
        ) || (tags.ContainsKey("building") && tags.ContainsKey("wikidata"));

    public static MapRole? Sight(Feature feature) =>
        (feature["tourism"], feature["amenity"], feature["historic"], feature["building"]) switch
        {
            ("museum", _, _, _) => Of(
                feature.Has("historic", "castle", "palace") || feature.Has("building", "palace") ? "palace" : "museum",
                feature.Has("wikipedia") || feature.Has("wikidata") ? 2 : 1
            ),
            ("zoo", _, _, _) => Of("zoo", 2),
            ("aquarium", _, _, _) => Of("aquarium", 2),
            ("theme_park", _, _, _) => Of("theme-park", 2),
            _ when feature.Has("leisure", "water_park") => Of("theme-park", 0, Proof.Recorded),
            ("attraction", _, _, _) when IsRide(feature) && !IsLandmarkRide(feature) => Of(
                "attraction",
                -5,
                Proof.Notable
            ),
            (not "hotel", _, _, "train_station")
                when feature.Has("tourism", "attraction") && (feature.Has("historic") || feature.Has("heritage")) => Of(
                "station",
                1
            ),
            ("gallery", _, _, _) => Of("gallery", feature.Has("wikidata") ? 1 : -1),


            (_, "place_of_worship" or "monastery", _, _)
            or
            (_, _, "church" or "monastery", _)
            or (_, null, _, "cathedral" or "church" or "chapel" or "temple" or "mosque" or "synagogue") => Worship(
                feature
            ),
            (_, _, "castle" or "fort" or "palace" or "manor", _) or (_, _, _, "palace" or "castle") => Of(
                feature.Has("castle_type", "palace", "stately", "manor")
                || feature.Has("historic", "palace", "manor")
                || feature.Has("building", "palace")
                    ? "palace"
                    : "castle",
                1,
                feature.Has("historic", "castle", "fort") ? Proof.None : Proof.Recorded
            ),
            (_, "marketplace", _, _) => Of("market", 2.5, Proof.Recorded),
            ("viewpoint", _, _, _) => Of("viewpoint", 1),


            ("artwork", _, _, _)
            or
            (_, "fountain", _, _)
            or (_, _, "memorial" or "wayside_cross" or "wayside_shrine" or "tomb" or "pillory", _) => Of(
                "monument",
                -2,
                Proof.Notable
            ),
            (_, _, "monument", _) => Of(feature.Has("building") ? "landmark" : "monument", 0, Proof.Recorded),
            _ when feature.Has("leisure", "garden") => Of("garden", 1, Proof.Recorded),
            _ when feature.Has("leisure", "park", "nature_reserve") => Of("park", 0.5, Proof.Recorded),
            _ when feature.Has("leisure", "marina") => Of("street", 1, Proof.Notable),
            _ when feature.Has("natural", "beach") || feature.Has("leisure", "beach_resort") => Of("beach", 1),
            _ when feature.Has("man_made", "bridge")
                    || (feature.Has("bridge") && feature.Has("tourism", "attraction")) => Of(
                "bridge",
                IsWalkable(feature) ? 1 : -3,
                Proof.Notable
            ),
            _ when feature.Has("place", "square")
                    || (
                        feature.Has("highway", "pedestrian")
                        && (feature.Has("area") || feature.Has("type", "multipolygon"))
                    ) => Of("square", 1.5, Proof.Recorded),
            ("attraction", _, _, _) when feature.Has("highway") || feature.Has("place") => Of("street"),
            _ when feature.Has("highway", "pedestrian") => Of("street", -1, Proof.Notable),
            (_, "theatre" or "concert_hall" or "arts_centre", _, _) => Of("theatre", -1, Proof.Notable),
            (_, "casino", _, _) => Of("landmark", 1, Proof.Notable),
            (_, "townhall", _, _) => Of("landmark", 0, Proof.Notable),
            ("attraction", _, _, _) when feature.Has("shop") => Of("shopping"),
            ("attraction", _, _, _) => Of(
                feature.Has("fee", "yes")
                && !feature.Has("building")
                && !feature.Has("historic")
                && !feature.Has("man_made")
                    ? "attraction"
                    : "landmark",
                feature.Has("wikidata") || feature.Has("website") ? 0 : -1
            ),
            (
                null,
                _,
                "ruins"
                    or "archaeological_site"
                    or "city_gate"
                    or "tower"
                    or "citywalls"
                    or "aqueduct"
                    or "ship",
                _
            ) => Of("landmark", 0, Proof.Recorded),
            (null, _, _, _) when feature.Has("man_made", "tower", "lighthouse") => Of("landmark", 0, Proof.Notable),
            (null, null, not null, _) when !feature.Has("highway") && !feature.Has("railway") => Of(
                "landmark",
                -1,
                Proof.Notable
            ),
            (null, _, _, "train_station") when feature.Has("heritage") || feature.Has("historic") => Of(
                "landmark",
                0,
                Proof.Notable
            ),
            _ => null,
        };

    /// <summary>A hotel, station or eatery. A famous one can be a sight as well.</summary>
    public static MapRole? Service(Feature feature) =>
        (feature["tourism"], feature["amenity"]) switch
        {
            ("hotel" or "hostel" or "guest_house" or "motel" or "apartment", _) => new(PlaceKind.Hotel, "hotel"),
            (_, "restaurant" or "biergarten" or "food_court") => new(PlaceKind.Food, "restaurant"),
            (_, "cafe") => new(PlaceKind.Food, "cafe"),
            // A chain's counter is no reason to travel.
            (_, "fast_food") when !feature.Has("brand") => new(PlaceKind.Food, "restaurant"),
            (_, "ice_cream") => new(PlaceKind.Food, "cafe"),
            _ when feature.Has("shop", "bakery", "pastry") => new(PlaceKind.Food, "bakery"),
            (_, "ferry_terminal") => new(PlaceKind.Transport, "ferry"),
            (_, "bus_station") => new(PlaceKind.Transport, "station"),
            _ when feature.Has("railway", "station", "halt") => new(
                PlaceKind.Transport,
                feature.Has("station", "subway", "light_rail") ? "metro" : "station"
            ),
            _ when feature.Has("aeroway", "aerodrome") && feature.Has("iata") => new(PlaceKind.Transport, "airport"),
            _ => null,
        };

    /// <returns>Why a sight is left out; null if it is not.</returns>
    public static string? Objection(Feature feature, MapRole role)
    {
        if (role.Kind != PlaceKind.Sight)
        {
            return feature.Has("disused") || feature.Has("abandoned") ? "closed or disused places" : null;
        }

        if (
            (feature.Has("access", "no") && !feature.Has("tourism", "attraction"))
            || feature.Has("access", "private")
            || (feature.Has("access", "customers") && role.Category == "beach")
        )
        {
            return "private places";
        }

        if (
            feature.Has("disused")
            || feature.Has("abandoned")
            || feature.Has("building", "construction")
            || feature["opening_hours"]?.StartsWith("closed", StringComparison.Ordinal) == true
            || feature.Has("opening_hours", "off")
        )
        {
            return "closed or disused places";
        }

        if (
            feature.Has("memorial", "plaque", "stolperstein", "blue_plaque", "ghost_bike")
            || feature.Has("memorial:type", "plaque", "stolperstein", "plate")
        )
        {
            return "plaques";
        }

        return null;
    }

    public static bool IsMinor(Feature feature, MapRole role)
    {
        var isAttraction = feature.Has("tourism", "attraction");
        var isRecorded = feature.Has("wikidata") || feature.Has("wikipedia") || feature.Has("heritage");
        return role.Proof switch
        {
            Proof.Recorded => !isRecorded && !isAttraction,
            Proof.Notable => !feature.Has("wikipedia")
                && !(isAttraction && (isRecorded || role.Category is not ("monument" or "attraction"))),
            _ => false,
        };
    }

    /// <summary>Whether a visit is under a roof, where the tags say more than the category.</summary>
    public static bool? IsIndoor(Feature feature, MapRole role)
    {
        if (feature.Has("museum", "open_air") || feature.Has("ruins") || feature.Has("historic", "ruins", "city_gate"))
        {
            return false;
        }

        if (
            role.Category is "market" or "landmark" or "attraction"
            && (
                feature.Has("amenity")
                || feature.Has("shop")
                || feature.Has("railway")
                || feature.Has("building", "train_station")
                || feature.Has("fee", "yes")
            )
            && (feature.Has("building") || feature.Has("amenity", "casino", "restaurant", "cafe", "pub", "library"))
        )
        {
            return true;
        }

        return null;
    }

    public static bool IsCathedral(Feature feature) =>
        feature.Has("building", "cathedral", "basilica")
        || feature.Has("church:type", "cathedral", "basilica")
        || (
            feature.Has("amenity", "place_of_worship")
            && feature.Has("wikipedia")
            && Tables.KindWords.In(feature["name"] ?? "") == "cathedral"
        );

    /// <summary>One ride of a fairground, or one pen of a zoo.</summary>
    private static bool IsRide(Feature feature) =>
        feature.Has("roller_coaster")
        || feature.Has(
            "attraction",
            "animal",
            "amusement_ride",
            "big_wheel",
            "boat_ride",
            "bumper_car",
            "carousel",
            "dark_ride",
            "drop_tower",
            "kiddie_ride",
            "log_flume",
            "maze",
            "pirate_ship",
            "river_rafting",
            "roller_coaster",
            "swing_carousel",
            "train",
            "water_slide"
        );

    /// <summary>Roller coasters have articles too, but people come for the fair and not for one of them.</summary>
    private static bool IsLandmarkRide(Feature feature) =>
        feature.Has("wikipedia")
        && (feature.Has("attraction", "big_wheel", "train", "boat_ride") || feature.Has("heritage"));

    private static MapRole Of(string category, double draw = 0, Proof proof = Proof.None) =>
        new(PlaceKind.Sight, category, draw, proof);

    private static bool IsWalkable(Feature bridge) =>
        !bridge.Has("foot", "no") && !bridge.Has("railway", "rail", "abandoned", "disused");

    private static MapRole Worship(Feature feature) =>
        Of(
            feature["religion"] switch
            {
                "muslim" => "mosque",
                "jewish" => "synagogue",
                "christian" or null => feature["building"] is "temple" or "mosque" or "synagogue"
                    ? feature["building"]!
                    : "church",
                _ => "temple",
            },
            feature switch
            {
                _ when IsCathedral(feature) => 2,
                _ when feature.Has("building", "chapel") => -1,
                _ => 0,
            },
            Proof.Recorded
        );
}
