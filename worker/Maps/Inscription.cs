using System.Collections.Concurrent;
using System.Globalization;
using System.Text;
using SkiaSharp;
using SkiaSharp.HarfBuzz;

namespace BotPlanner.Worker.Maps;

/// <summary>One line of text as it is seen, from left to right: runs that each have one font and one direction.</summary>
internal sealed class Inscription
{
    private static readonly ConcurrentDictionary<SKTypeface, SKShaper> Shapers = [];

    private readonly List<(string Text, SKTypeface Face, bool IsBackwards)> runs = [];

    public Inscription(string text)
    {
        // A sign that no font has, such as an emoji, is left out rather than drawn as a box.
        List<Rune> letters = [.. text.EnumerateRunes().Where(letter => Typefaces.For(letter) is not null)];
        var stated = letters.ConvertAll(IsBackwards);
        var lineIsBackwards = stated.Find(one => one is not null) ?? false;
        foreach (var (index, letter) in letters.Index())
        {
            // A space or a stop between words of one direction goes with them, and any other with the line.
            var before = stated.Take(index).LastOrDefault(one => one is not null);
            var backwards = stated[index]
                ?? (before == stated.Skip(index).FirstOrDefault(one => one is not null) ? before : null)
                ?? lineIsBackwards;
            var face =
                runs is [.., var last] && !Rune.IsLetterOrDigit(letter) && Typefaces.Has(last.Face, letter)
                    ? last.Face
                    : Typefaces.For(letter) ?? Typefaces.Main;
            if (runs.Count > 0 && runs[^1].Face == face && runs[^1].IsBackwards == backwards)
            {
                runs[^1] = (runs[^1].Text + letter, face, backwards);
            }
            else
            {
                runs.Add(($"{letter}", face, backwards));
            }
        }

        Reorder(lineIsBackwards);
    }

    /// <summary>Their texts from left to right, each in the order in which it is read.</summary>
    public IEnumerable<string> Runs => runs.Select(run => run.Text);

    public float Width(float size) => runs.Sum(run => Lay(run, size, bold: false, blob: null, left: 0));

    /// <returns>Null for an empty line.</returns>
    public SKTextBlob? Glyphs(float size, bool bold)
    {
        using var blob = new SKTextBlobBuilder();
        _ = runs.Aggregate(0f, (left, run) => left + Lay(run, size, bold, blob, left));
        return blob.Build();
    }

    private static bool? IsBackwards(Rune letter) =>
        letter.Value switch
        {
            _ when Rune.IsDigit(letter) => false,
            (>= 0x0590 and <= 0x08FF) or (>= 0xFB1D and <= 0xFDFF) or (>= 0xFE70 and <= 0xFEFC) => true,
            _ when Rune.IsLetter(letter) || Rune.GetUnicodeCategory(letter) <= UnicodeCategory.EnclosingMark => false,
            _ => null,
        };

    /// <returns>Its width.</returns>
    private static float Lay(
        (string Text, SKTypeface Face, bool IsBackwards) run,
        float size,
        bool bold,
        SKTextBlobBuilder? blob,
        float left
    )
    {
        using var font = new SKFont(run.Face, size) { Embolden = bold, Subpixel = true };

        // Latin, Cyrillic and Chinese need no shaping.
        if (run.Face == Typefaces.Main && !run.IsBackwards)
        {
            blob?.AddRun(font.GetGlyphs(run.Text), font, new(left, 0));
            return font.MeasureText(run.Text);
        }

        using var buffer = new HarfBuzzSharp.Buffer();
        buffer.AddUtf16(run.Text);
        buffer.Direction = run.IsBackwards ? HarfBuzzSharp.Direction.RightToLeft : HarfBuzzSharp.Direction.LeftToRight;
        buffer.GuessSegmentProperties();
        var shaper = Shapers.GetOrAdd(run.Face, face => new(face));
        lock (shaper)
        {
            var shaped = shaper.Shape(buffer, left, 0, font);
            blob?.AddPositionedRun(Array.ConvertAll(shaped.Codepoints, glyph => (ushort)glyph), font, shaped.Points);
            return shaped.Width;
        }
    }

    // Each stretch that runs against the line is turned, and then a backwards line as a whole.
    private void Reorder(bool lineIsBackwards)
    {
        for (var start = 0; start < runs.Count; start++)
        {
            var count = runs.Skip(start).TakeWhile(run => run.IsBackwards != lineIsBackwards).Count();
            runs.Reverse(start, count);
            start += count;
        }

        runs.Reverse(0, lineIsBackwards ? runs.Count : 0);
    }
}
