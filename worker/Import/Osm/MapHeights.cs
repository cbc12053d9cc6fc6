using System.Globalization;
using BotPlanner.Planning.Geometry;
using BotPlanner.Worker.Import.Heights;

namespace BotPlanner.Worker.Import.Osm;

/// <summary>What a map's tags say of hills. The slopes for tags without a number are our estimates.</summary>
internal static class MapHeights
{
    private const double StepMetres = 0.16;
    private const double StairsSlope = 0.35;
    private const double MarkedSlope = 0.06;
    private const double SteepestSlope = 0.7;

    /// <summary>
    /// The hilltops and viewpoints, and the lowest ground: the shore, or else the lowest height of anything. On a
    /// building, <c>ele</c> is too often that of its roof.
    /// </summary>
    public static List<SpotHeight> Of(IReadOnlyList<Feature> features)
    {
        var known = (
            from feature in features
            where feature.Parts is [[_]] && !feature.Has("building")
            let metres = Number(feature["ele"], 'm')
            where metres is >= -500 and <= 9000
            select (Feature: feature, Spot: new SpotHeight(feature.Point, metres.Value))
        ).ToList();
        var tops = known
            .Where(one =>
                one.Feature.Has("natural", "peak", "hill", "volcano")
                || one.Feature.Has("tourism", "viewpoint")
                || one.Feature.Has("man_made", "survey_point")
            )
            .Select(one => one.Spot)
            .ToList();
        var shores = features
            .Where(feature => feature.Has("natural", "coastline") && feature.Parts.Count > 0)
            .Select(feature => new SpotHeight(feature.Point, 0));
        return tops.Count == 0 ? [] : [.. tops, .. shores, known.MinBy(one => one.Spot.Metres).Spot];
    }

    /// <returns>Metres by which the line's end lies above its start; null where the tags do not say.</returns>
    public static float? RiseOf(Feature way, GeoPoint[] line)
    {
        if (way["incline"]?.Trim() is not { } incline)
        {
            return null;
        }

        var metres = line.Zip(line.Skip(1), (one, other) => one.MetresTo(other)).Sum();
        var marked = way.Has("highway", "steps")
            ? Number(way["step_count"], ' ') * StepMetres / metres ?? StairsSlope
            : MarkedSlope;
        var slope = incline switch
        {
            "up" => marked,
            "down" => -marked,
            [.., '°'] => Number(incline, '°') is { } degrees ? Math.Tan(double.DegreesToRadians(degrees)) : null,
            _ => Number(incline, '%') / 100,
        };
        return slope is { } some && metres > 0
            ? (float)Math.Round(Math.Clamp(some, -SteepestSlope, SteepestSlope) * metres, 1)
            : null;
    }

    private static double? Number(string? text, char unit) =>
        double.TryParse(
            text?.TrimEnd(unit).Replace(',', '.'),
            NumberStyles.Float,
            CultureInfo.InvariantCulture,
            out var number
        ) && double.IsFinite(number)
            ? number
            : null;
}
