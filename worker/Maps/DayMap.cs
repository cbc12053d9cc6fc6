using BotPlanner.Conversation.Wording;
using BotPlanner.Planning.Cities;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Travel;
using SkiaSharp;

namespace BotPlanner.Worker.Maps;

/// <summary>
/// One day as a picture: a heading, the map, and the list of its numbered stops. Sizes suit a phone, which shows it at
/// a third.
/// </summary>
internal sealed class DayMap(City city, Plan plan, int index, IReadOnlyList<Track> tracks)
{
    private const int Width = MapPanel.Width;
    private const int Heading = 84;
    private const int Gap = 10;
    private const int Row = 58;
    private const float Lettering = 36;

    private readonly IReadOnlyList<Marker> markers = Marker.Of(plan.Days[index]);

    public IReadOnlyList<MapPanel> Panels => field ??= MapPanel.Of(markers, tracks);

    /// <param name="grounds">One for each panel.</param>
    public byte[] Draw(IReadOnlyList<Ground> grounds)
    {
        var key = new MapKey(markers, tracks);
        List<string> parting = [.. MapWords.Parting(plan.Days[index])];
        var keyTop = ((markers.Count + parting.Count) * Row) + 15;
        var height = Heading + Panels.Sum(panel => panel.View.Height + Gap) + keyTop + key.Height + 21;
        using var surface = SKSurface.Create(new SKImageInfo(Width, height, SKColorType.Rgba8888, SKAlphaType.Opaque));
        var pen = new Pen(surface.Canvas);
        surface.Canvas.Clear(SKColors.White);
        pen.Text(
            Pen.Fit(
                $"{(Pen.CanWrite(Words.Name(city)) ? $"{Words.Name(city)} · " : "")}{DayMessage.Heading(plan, index)}",
                42,
                Width - 56
            ),
            new(28, Heading / 2f),
            42,
            Pen.Ink,
            bold: true
        );
        surface.Canvas.Translate(0, Heading);
        foreach (var (panel, ground) in Panels.Zip(grounds))
        {
            using (new SKAutoCanvasRestore(surface.Canvas))
            {
                surface.Canvas.ClipRect(panel.View.Bounds);
                panel.Draw(pen, ground, plan.Days[index], tracks);
            }

            surface.Canvas.Translate(0, panel.View.Height + Gap);
        }

        DrawList(pen, 4 + (Row / 2f));
        foreach (var (row, line) in parting.Index())
        {
            pen.Text(
                Pen.Fit(line, Lettering - 3, Width - 56),
                new(28, 4 + ((markers.Count + row + 0.5f) * Row)),
                Lettering - 3,
                Pen.Ink,
                bold: true
            );
        }

        key.Draw(pen, keyTop);
        using var pixels = surface.PeekPixels();

        // Flat colours pack best as they are.
        var filter = grounds.Any(ground => ground.Tiles.Count > 0)
            ? SKPngEncoderFilterFlags.Sub
            : SKPngEncoderFilterFlags.None;
        using var png = pixels.Encode(new SKPngEncoderOptions(filter, zLibLevel: 2))!;
        return png.ToArray();
    }

    /// <summary>Where no font has the letters of its name: another of its names, or else what kind of place it is.</summary>
    private string Legible(Spot spot)
    {
        var place = city.Find(spot.Id);
        string?[] names =
        [
            Words.Name(spot),
            place?.Names.GetValueOrDefault("en"),
            .. place
                ?.Names.Values.Concat(place.Aliases)
                .OrderByDescending(name => name.Any(char.IsAsciiLetter))
                .ToList()
                ?? [],
        ];
        return names.OfType<string>().FirstOrDefault(Pen.CanWrite)
            ?? (place is null ? MapWords.Own : Words.Category(place.Category));
    }

    private void DrawList(Pen pen, float y)
    {
        var nameAt = 114 + markers.Max(marker => Pen.Width(Words.Time(marker.Minute), Lettering));
        foreach (var marker in markers)
        {
            var local =
                Words.LocalName(marker.Place) is { } name && Pen.CanWrite(name)
                    ? Pen.Fit(name, Lettering - 3, 400)
                    : "";
            var own = Pen.Fit(Legible(marker.Place), Lettering, Width - nameAt - 44 - Pen.Width(local, Lettering - 3));
            marker.Draw(pen, new(52, y), 23);
            pen.Text(Words.Time(marker.Minute), new(92, y), Lettering, Pen.Faint);
            pen.Text(own, new(nameAt, y), Lettering, Pen.Ink);
            pen.Text(local, new(nameAt + Pen.Width(own, Lettering) + 18, y), Lettering - 3, Pen.Faint);
            y += Row;
        }
    }
}
