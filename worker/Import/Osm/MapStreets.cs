using BotPlanner.Planning.Geometry;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Streets;
using NetTopologySuite.Geometries;

namespace BotPlanner.Worker.Import.Osm;

/// <summary>A city's streets, water and parks from its map objects.</summary>
internal static class MapStreets
{
    /// <summary>An answer to a query for sights holds a few streets too, which are no network.</summary>
    private const double LeastShareOfSightsReached = 0.5;

    /// <summary>How far beyond its places a city's streets are kept.</summary>
    private const double OutskirtsMetres = 5000;

    /// <returns>Null where the file has no street network.</returns>
    public static StreetMap? Of(IReadOnlyList<Feature> features, IReadOnlyList<Place> places)
    {
        var city = Bounds.Of(places.Select(place => place.Point)).Widened(OutskirtsMetres);
        List<Street> streets =
        [
            .. features.SelectMany(Streets).Where(street => Array.Exists(street.Line, city.Contains)),
        ];
        var network = new StreetMap(streets, []);
        var onFoot = new Wayfinder(new(network), Gait.Walker);
        var sights = places.Where(place => place.Kind == PlaceKind.Sight).ToList();
        if (
            sights.Count(sight => onFoot.DoorstepOf(sight.Point) is not null) < LeastShareOfSightsReached * sights.Count
            || features.All(feature => !feature.Has("highway") || Classifier.Sight(feature) is not null)
        )
        {
            return null;
        }

        var water = features
            .Where(feature => feature.Has("natural", "water") || feature.Has("waterway", "riverbank", "dock"))
            .ToList();
        var green = features.Where(feature =>
            feature.Has("leisure", "park", "garden")
            || feature.Has("landuse", "forest", "grass", "cemetery")
            || feature.Has("natural", "wood")
        );
        var shores = water
            .Where(feature => feature.Area is null)
            .Concat(features.Where(feature => feature.Has("natural", "coastline")));
        bool InCity(Patch patch) => city.Overlaps(Bounds.Of(patch.Rings[0]));
        return network with
        {
            Buildings = MapBuildings.Of(features, places),
            Patches =
            [
                .. Patches(PatchKind.Water, OpenWater.Between([.. shores], streets, places)),
                .. Patches(PatchKind.Green, green.Select(feature => feature.Area)).Where(InCity),
                .. Patches(PatchKind.Water, water.Select(feature => feature.Area)).Where(InCity),
            ],
        };
    }

    private static IEnumerable<Patch> Patches(PatchKind kind, IEnumerable<Geometry?> areas) =>
        areas
            .OfType<Geometry>()
            .SelectMany(area => Enumerable.Range(0, area.NumGeometries).Select(area.GetGeometryN))
            .OfType<Polygon>()
            .Select(polygon => new Patch(
                kind,
                [.. polygon.InteriorRings.Prepend(polygon.ExteriorRing).Select(Feature.PointsOf)]
            ));

    private static IEnumerable<Street> Streets(Feature feature)
    {
        StreetKind? kind = feature["highway"] switch
        {
            "steps" => StreetKind.Steps,
            "footway"
            or "path"
            or "track"
            or "cycleway"
            or "bridleway"
            or "corridor"
            or "service"
            or "elevator"
            or "platform" => StreetKind.Path,
            "pedestrian" or "living_street" or "residential" or "unclassified" or "road" => StreetKind.Street,
            "tertiary"
            or "tertiary_link"
            or "secondary"
            or "secondary_link"
            or "primary"
            or "primary_link"
            or "trunk"
            or "trunk_link" => feature.Has("motorroad") ? StreetKind.Motorway : StreetKind.Road,
            "motorway" or "motorway_link" => StreetKind.Motorway,
            _ => feature.Has("waterway", "river", "canal") && !feature.Has("tunnel") ? StreetKind.River : null,
        };
        var invited = feature.Has("foot", "yes", "designated", "permissive");
        var barred =
            feature.Has("foot", "no", "private")
            || feature.Has("access", "no", "private")
            || (kind == StreetKind.Road && feature.Has("tunnel", "yes") && !feature.Has("sidewalk"));
        return kind is null
            ? []
            : feature
                .Parts.Where(part => part.Length > 1)
                .Select(part => new Street(
                    kind.Value,
                    feature.Has("oneway", "-1") ? [.. Enumerable.Reverse(part)] : part
                )
                {
                    OnFoot = kind != StreetKind.River && (invited || (!barred && kind != StreetKind.Motorway)),
                    OnWheels =
                        kind == StreetKind.Steps ? feature.Has("ramp:wheelchair") : !feature.Has("wheelchair", "no"),
                    OffGround = feature.Has("bridge") || feature.Has("tunnel", "yes"),
                    ByCar = IsForCars(feature, kind.Value),
                    OneWay =
                        feature.Has("oneway", "yes", "-1")
                        || (
                            feature["oneway"] is null
                            && (feature.Has("junction", "roundabout") || feature.Has("highway", "motorway"))
                        ),
                    Rise = MapHeights.RiseOf(feature, part) * (feature.Has("oneway", "-1") ? -1 : 1),
                });
    }

    // The most specific tag decides.
    private static bool IsForCars(Feature feature, StreetKind kind) =>
        (kind is StreetKind.Street or StreetKind.Road or StreetKind.Motorway || feature.Has("highway", "service"))
        && !feature.Has("highway", "pedestrian")
        && (
            feature["taxi"]
            ?? feature["psv"]
            ?? feature["motorcar"]
            ?? feature["motor_vehicle"]
            ?? feature["vehicle"]
            ?? feature["access"]
        )
            is not ("no" or "private");
}
