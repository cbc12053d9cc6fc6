using BotPlanner.Planning.Travel;
using SkiaSharp;

namespace BotPlanner.Worker.Maps;

/// <summary>A walk or a ride as a line, with an arrow on a long one.</summary>
internal static class RouteDrawing
{
    private const float LeastForArrow = 150;
    private const float ArrowSize = 16;

    public static void Draw(Pen pen, IReadOnlyList<SKPoint> path, TravelMode mode)
    {
        // They differ in more than colour, which not everyone sees.
        var (colour, width, dashed) = mode switch
        {
            TravelMode.Walk => (new SKColor(0x1F, 0x7A, 0x6D), 8, false),
            TravelMode.Bus => (new SKColor(0x4A, 0x3F, 0xB5), 6, true),
            _ => (new SKColor(0x3A, 0x3F, 0x46), 4, false),
        };
        pen.Line(path, SKColors.White.WithAlpha(200), width + 5);
        pen.Line(path, colour, width, dashed);
        var length = path.Zip(path.Skip(1), SKPoint.Distance).Sum();
        if (
            length > LeastForArrow
            && At(path, (length / 2) + ArrowSize) is var tip
            && At(path, (length / 2) - ArrowSize) is var tail
            && tip != tail
        )
        {
            var way = SKPoint.Normalize(tip - tail);
            var side = new SKPoint(-way.Y * ArrowSize, way.X * ArrowSize);
            pen.Polygon([tip, tail + side, tail - side], colour);
        }
    }

    /// <summary>Squares along the part of a line that is in view, for lettering to keep off.</summary>
    public static IEnumerable<SKRect> Covered(IReadOnlyList<SKPoint> path, SKRect view)
    {
        const int Side = 20;
        const int MostSteps = 200;
        return (
            from hop in path.Zip(path.Skip(1))
            let steps = Math.Min(1 + (int)(SKPoint.Distance(hop.First, hop.Second) / Side), MostSteps)
            from step in Enumerable.Range(0, steps)
            let at = new SKPoint(
                float.Lerp(hop.First.X, hop.Second.X, step / (float)steps),
                float.Lerp(hop.First.Y, hop.Second.Y, step / (float)steps)
            )
            where view.Contains(at)
            select SKRect.Create((int)at.X / Side * Side, (int)at.Y / Side * Side, Side, Side)
        ).Distinct();
    }

    private static SKPoint At(IReadOnlyList<SKPoint> path, float along)
    {
        foreach (var (start, end) in path.Zip(path.Skip(1)))
        {
            var length = SKPoint.Distance(start, end);
            if (along < length)
            {
                return new(float.Lerp(start.X, end.X, along / length), float.Lerp(start.Y, end.Y, along / length));
            }

            along -= length;
        }

        return path[^1];
    }
}
