using BotPlanner.Planning.Geometry;
using SkiaSharp;

namespace BotPlanner.Worker.Maps;

/// <summary>A part of the world in Web Mercator, and its pixels.</summary>
/// <param name="Left">In the world's width, from 0 to 1; likewise <paramref name="Top"/>.</param>
/// <param name="Scale">The world's width in pixels.</param>
internal sealed record Viewport(double Left, double Top, double Scale, int Width, int Height)
{
    private const double EquatorMetres = 40_075_017;
    private const double LeastMetresAcross = 700;
    private const int Margin = 100;

    public SKRect Bounds => new(0, 0, Width, Height);

    public double MetresPerPixel =>
        EquatorMetres / Scale / Math.Cosh(Math.PI * (1 - (2 * (Top + (Height / Scale / 2)))));

    public (GeoPoint NorthWest, GeoPoint SouthEast) Corners =>
        (Unproject(Left, Top), Unproject(Left + (Width / Scale), Top + (Height / Scale)));

    public static Viewport Around(IReadOnlyList<GeoPoint> points, int width, int height)
    {
        var world = points.Select(point => Project(point, Project(points[0], 0.5).X)).ToList();
        var west = world.Min(at => at.X);
        var east = world.Max(at => at.X);
        var north = world.Min(at => at.Y);
        var south = world.Max(at => at.Y);
        var closest =
            width
            * EquatorMetres
            * Math.Cos(double.DegreesToRadians(Math.Min(85, Math.Abs(points[0].Lat))))
            / LeastMetresAcross;
        var scale = Math.Min(
            closest,
            Math.Min((width - (2 * Margin)) / (east - west), (height - (2 * Margin)) / (south - north))
        );
        return new(
            ((west + east) / 2) - (width / scale / 2),
            ((north + south) / 2) - (height / scale / 2),
            scale,
            width,
            height
        );
    }

    public SKPoint At(GeoPoint point) => Project(point, Left + (Width / Scale / 2)) is var (x, y) ? At(x, y) : default;

    public SKPoint At(double x, double y) => new((float)((x - Left) * Scale), (float)((y - Top) * Scale));

    /// <param name="near">The world repeats east and west, and the copy nearest to this is taken.</param>
    private static (double X, double Y) Project(GeoPoint point, double near) =>
        (
            ((point.Lon + 180) / 360) + Math.Round(near - ((point.Lon + 180) / 360)),
            (1 - (Math.Asinh(Math.Tan(double.DegreesToRadians(Math.Clamp(point.Lat, -85, 85)))) / Math.PI)) / 2
        );

    private static GeoPoint Unproject(double x, double y) =>
        new(double.RadiansToDegrees(Math.Atan(Math.Sinh(Math.PI * (1 - (2 * y))))), (x * 360) - 180);
}
