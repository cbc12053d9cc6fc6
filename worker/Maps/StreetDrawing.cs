using BotPlanner.Planning.Geometry;
using BotPlanner.Planning.Streets;
using SkiaSharp;

namespace BotPlanner.Worker.Maps;

/// <summary>A city's own streets, water and parks as a map's ground.</summary>
internal static class StreetDrawing
{
    /// <summary>A bend closer than this to the one before cannot be seen.</summary>
    private const int LeastPixels = 3;

    private static readonly SKColor Land = new(0xEC, 0xE8, 0xDF),
        Water = new(0xA9, 0xD1, 0xE4),
        Green = new(0xCB, 0xE3, 0xBE);

    /// <summary>From the bottom up, each with its width in metres and the least in pixels.</summary>
    private static readonly (StreetKind Kind, SKColor Colour, double Metres, float Pixels)[] Layers =
    [
        (StreetKind.River, Water, 25, 3),
        (StreetKind.Path, new(0xFA, 0xF8, 0xF4), 3, 0),
        (StreetKind.Steps, new(0xD2, 0xB0, 0xA2), 3, 0),
        (StreetKind.Street, SKColors.White, 8, 1.5f),
        (StreetKind.Road, new(0xFF, 0xF6, 0xD6), 13, 3),
        (StreetKind.Motorway, new(0xF3, 0xD2, 0xA4), 15, 3),
    ];

    public static void Draw(Pen pen, Viewport view, StreetMap map)
    {
        var (northWest, southEast) = view.Corners;
        var seen = new Bounds(southEast.Lat, northWest.Lon, northWest.Lat, southEast.Lon);
        // A view over the antimeridian also shows what lies a whole turn away.
        var turn = seen.East > 180 ? -360 : 360;
        var beyond = seen with { West = seen.West + turn, East = seen.East + turn };
        bool IsInView(GeoPoint[] line) => Bounds.Of(line) is var box && (seen.Overlaps(box) || beyond.Overlaps(box));
        var leastMetres = LeastPixels * view.MetresPerPixel;
        List<SKPoint> Project(GeoPoint[] line)
        {
            var plane = new Plane(line[0]);
            List<SKPoint> points = [view.At(line[0])];
            for (int at = 1, last = 0; at < line.Length; at++)
            {
                if (at == line.Length - 1 || plane.Metres(line[last], line[at]) >= leastMetres)
                {
                    points.Add(view.At(line[last = at]));
                }
            }

            return points;
        }

        pen.Box(view.Bounds, Land);
        foreach (var patch in map.Patches.Where(patch => IsInView(patch.Rings[0])))
        {
            pen.Shape([.. patch.Rings.Select(Project)], patch.Kind == PatchKind.Water ? Water : Green);
        }

        var streets = map.Streets.Where(street => IsInView(street.Line)).ToLookup(street => street.Kind);
        foreach (var (kind, colour, metres, pixels) in Layers)
        {
            var width = Math.Max(pixels, (float)(metres / view.MetresPerPixel));
            pen.FaintLines((width < 0.6 ? [] : streets[kind]).Select(street => Project(street.Line)), colour, width);
        }
    }
}
