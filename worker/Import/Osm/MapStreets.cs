using BotPlanner.Planning.Places;
using BotPlanner.Planning.Travel;
using NetTopologySuite.Geometries;

namespace BotPlanner.Worker.Import.Osm;

/// <summary>A city's streets, water and parks from its map objects.</summary>
internal static class MapStreets
{
    /// <summary>An answer to a query for sights holds a few streets too, which are no network.</summary>
    private const double LeastShareOfSightsReached = 0.5;

    /// <returns>Null where the file has no street network.</returns>
    public static StreetMap? Of(IReadOnlyList<Feature> features, IReadOnlyList<Place> places)
    {
        List<Street> streets = [.. features.SelectMany(Streets)];
        var network = new StreetMap(streets, []);
        var sights = places.Where(place => place.Kind == PlaceKind.Sight).ToList();
        var reached = sights
            .Select(sight => network.Graph(avoidSteps: false).EntranceTo(sight.Point)?.Network)
            .OfType<int>()
            .ToList();
        if (
            reached.Count < LeastShareOfSightsReached * sights.Count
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
        return network with
        {
            Patches =
            [
                .. Patches(PatchKind.Water, OpenWater.Between([.. shores], streets, places)),
                .. Patches(PatchKind.Green, green.Select(feature => feature.Area)),
                .. Patches(PatchKind.Water, water.Select(feature => feature.Area)),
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
                .Select(part => new Street(kind.Value, part)
                {
                    OnFoot = kind != StreetKind.River && (invited || (!barred && kind != StreetKind.Motorway)),
                    OnWheels =
                        kind == StreetKind.Steps ? feature.Has("ramp:wheelchair") : !feature.Has("wheelchair", "no"),
                    OffGround = feature.Has("bridge") || feature.Has("tunnel", "yes"),
                });
    }
}
