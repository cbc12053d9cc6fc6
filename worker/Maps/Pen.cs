using System.Text;
using BotPlanner.Conversation.Model;
using SkiaSharp;

namespace BotPlanner.Worker.Maps;

/// <summary>Shapes and lettering on one canvas.</summary>
internal sealed class Pen(SKCanvas canvas)
{
    public static readonly SKColor Ink = new(0x22, 0x2B, 0x35);
    public static readonly SKColor Faint = new(0x66, 0x70, 0x7A);

    public SKCanvas Canvas => canvas;

    public static bool CanWrite(string text) =>
        text.EnumerateRunes().All(letter => !Rune.IsLetter(letter) || Typefaces.For(letter) is not null);

    public static float Width(string text, float size) => new Inscription(text).Width(size);

    public static string Fit(string text, float size, float width)
    {
        text = TypedText.Shorten(TypedText.Clean(text), 80);
        for (var length = text.EnumerateRunes().Count(); length > 1 && Width(text, size) > width; )
        {
            text = TypedText.Shorten(text, --length);
        }

        return text;
    }

    /// <param name="at">The middle of the text's height.</param>
    public void Text(
        string text,
        SKPoint at,
        float size,
        SKColor colour,
        SKTextAlign align = SKTextAlign.Left,
        bool halo = false,
        bool bold = false
    )
    {
        var line = new Inscription(text);
        using var glyphs = line.Glyphs(size, bold);
        if (glyphs is null)
        {
            return;
        }

        var left = align == SKTextAlign.Left ? at.X : at.X - (line.Width(size) / (align == SKTextAlign.Center ? 2 : 1));
        if (halo)
        {
            using var outline = Stroke(SKColors.White.WithAlpha(230), size / 4);
            canvas.DrawText(glyphs, left, at.Y + (size * 0.36f), outline);
        }

        using var fill = Fill(colour);
        canvas.DrawText(glyphs, left, at.Y + (size * 0.36f), fill);
    }

    public void Line(IReadOnlyList<SKPoint> points, SKColor colour, float width, bool dashed = false)
    {
        using var path = PathOf([points], close: false);
        using var paint = Stroke(colour, width);
        using var dashes = dashed ? SKPathEffect.CreateDash([width * 1.6f, width * 2.2f], 0) : null;
        paint.PathEffect = dashes;
        canvas.DrawPath(path, paint);
    }

    /// <summary>Thousands of pale lines. Smoothing them would not show on a phone, and take most of a map's time.</summary>
    public void FaintLines(IEnumerable<IReadOnlyList<SKPoint>> lines, SKColor colour, float width)
    {
        const int LeastRounded = 6;
        using var paint = Stroke(colour, width < 2 ? 0 : width);
        paint.IsAntialias = width < 2;
        paint.StrokeCap = width < LeastRounded ? SKStrokeCap.Butt : SKStrokeCap.Round;
        paint.StrokeJoin = width < LeastRounded ? SKStrokeJoin.Bevel : SKStrokeJoin.Round;
        foreach (var line in lines)
        {
            using var path = PathOf([line], close: false);
            canvas.DrawPath(path, paint);
        }
    }

    public void Polygon(IReadOnlyList<SKPoint> corners, SKColor colour) => Shape([corners], colour);

    /// <param name="rings">An outline, and its holes.</param>
    public void Shape(IReadOnlyList<IReadOnlyList<SKPoint>> rings, SKColor colour)
    {
        using var path = PathOf(rings, close: true);
        using var paint = Fill(colour);
        canvas.DrawPath(path, paint);
    }

    public void Box(SKRect area, SKColor colour, float rounding = 0)
    {
        using var paint = Fill(colour);
        canvas.DrawRoundRect(area, rounding, rounding, paint);
    }

    public void Dot(SKPoint at, float radius, SKColor colour) => Box(Square(at, radius), colour, radius);

    /// <summary>Faint discs, whose edges need no smoothing.</summary>
    public void Blots(IEnumerable<SKPoint> middles, float radius, SKColor colour)
    {
        using var paint = new SKPaint { Color = colour };
        foreach (var middle in middles)
        {
            canvas.DrawCircle(middle, radius, paint);
        }
    }

    public static SKRect Square(SKPoint middle, float radius) =>
        new(middle.X - radius, middle.Y - radius, middle.X + radius, middle.Y + radius);

    private static SKPath PathOf(IReadOnlyList<IReadOnlyList<SKPoint>> lines, bool close)
    {
        using var builder = new SKPathBuilder { FillType = SKPathFillType.EvenOdd };
        foreach (var points in lines)
        {
            builder.AddPoly([.. points], close);
        }

        return builder.Detach();
    }

    private static SKPaint Fill(SKColor colour) => new() { Color = colour, IsAntialias = true };

    private static SKPaint Stroke(SKColor colour, float width) =>
        new()
        {
            Color = colour,
            IsAntialias = true,
            Style = SKPaintStyle.Stroke,
            StrokeWidth = width,
            StrokeCap = SKStrokeCap.Round,
            StrokeJoin = SKStrokeJoin.Round,
        };
}
