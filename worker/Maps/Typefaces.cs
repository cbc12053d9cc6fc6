using System.Collections.Concurrent;
using System.Text;
using SkiaSharp;

namespace BotPlanner.Worker.Maps;

/// <summary>The bundled fonts, since a server may have none, and behind them the system's.</summary>
internal static class Typefaces
{
    private const string Resource = "map-font";

    public static readonly SKTypeface Main = Bundled(Resource);

    private static readonly Lazy<List<SKTypeface>> Scripts = new(() =>
        [
            .. typeof(Typefaces)
                .Assembly.GetManifestResourceNames()
                .Where(name => name.StartsWith($"{Resource}.", StringComparison.Ordinal))
                .Select(Bundled),
        ]
    );

    // Without fontconfig, Skia lists the system's families but cannot search them for a letter.
    private static readonly Lazy<List<SKTypeface>> Installed = new(() =>
        [
            .. SKFontManager
                .Default.FontFamilies.OrderByDescending(family => family.Contains("Sans", StringComparison.Ordinal))
                .ThenBy(family => family, StringComparer.Ordinal)
                .Select(family => SKFontManager.Default.MatchFamily(family))
                .OfType<SKTypeface>(),
        ]
    );

    private static readonly ConcurrentDictionary<Rune, SKTypeface?> ByLetter = [];

    /// <returns>Null where no font has it.</returns>
    public static SKTypeface? For(Rune letter) =>
        ByLetter.GetOrAdd(letter, _ =>
            Has(Main, letter)
                ? Main
                : Scripts.Value.Find(face => Has(face, letter)) ?? Installed.Value.Find(face => Has(face, letter))
        );

    public static bool Has(SKTypeface face, Rune letter)
    {
        using var font = new SKFont(face);
        return font.ContainsGlyph(letter.Value);
    }

    private static SKTypeface Bundled(string name) =>
        SKTypeface.FromStream(typeof(Typefaces).Assembly.GetManifestResourceStream(name));
}
