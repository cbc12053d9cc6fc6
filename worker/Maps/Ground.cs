using BotPlanner.Planning.Geometry;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Travel;
using SkiaSharp;

namespace BotPlanner.Worker.Maps;

/// <summary>What lies under a day's route: tiles, or else what is known of the city.</summary>
/// <param name="Credit">For whatever it shows of others' data.</param>
internal sealed record Ground(MappedTrip Trip, IReadOnlyList<Tile> Tiles, string? Credit)
{
    public void Draw(Pen pen, Viewport view)
    {
        foreach (var tile in Tiles)
        {
            using var image = SKImage.FromEncodedData(tile.Image);
            pen.Canvas.DrawImage(image, tile.Area, new SKSamplingOptions(SKFilterMode.Linear));
        }

        if (Tiles.Count == 0 && Trip.Streets is { } streets)
        {
            StreetDrawing.Draw(pen, view, streets);
        }
        else if (Tiles.Count == 0)
        {
            Landmarks.Tint(pen, view, Trip.City);
        }
    }

    public IReadOnlyList<GeoPoint> Route(Spot start, Stop stop) =>
        (
            stop.Travel.Main.Mode == TravelMode.Walk
                ? Trip.Streets?.Graph(Trip.StepFree).Route(start.Point, stop.Place!.Point)
                : null
        ) ?? [start.Point, stop.Place!.Point];
}
