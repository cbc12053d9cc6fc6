using BotPlanner.Planning.Cities;
using SkiaSharp;

namespace BotPlanner.Worker.Maps;

/// <summary>What lies under a day's route: tiles, or else what is known of the city.</summary>
/// <param name="Credit">For whatever it shows of others' data.</param>
internal sealed record Ground(City City, IReadOnlyList<Tile> Tiles, string? Credit)
{
    public void Draw(Pen pen, Viewport view)
    {
        foreach (var tile in Tiles)
        {
            using var image = SKImage.FromEncodedData(tile.Image);
            pen.Canvas.DrawImage(image, tile.Area, new SKSamplingOptions(SKFilterMode.Linear));
        }

        if (Tiles.Count == 0 && City.Infrastructure.Map is { Streets.Count: > 0 } streets)
        {
            StreetDrawing.Draw(pen, view, streets);
        }
        else if (Tiles.Count == 0)
        {
            Landmarks.Tint(pen, view, City);
        }
    }
}
