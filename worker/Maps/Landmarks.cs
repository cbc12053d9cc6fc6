using BotPlanner.Conversation.Wording;
using BotPlanner.Planning.Cities;
using BotPlanner.Planning.Plans;
using SkiaSharp;

namespace BotPlanner.Worker.Maps;

/// <summary>
/// What gives a map without tiles its bearings: where the city's places lie, and the best known by name.
/// </summary>
internal static class Landmarks
{
    private const int MostNamed = 9;
    private const float Lettering = 27;

    /// <summary>
    /// A tint around each known place, which shows where the city is busy. It is no coastline, so nothing is blue.
    /// </summary>
    public static void Tint(Pen pen, Viewport view, City city)
    {
        var radius = (float)Math.Clamp(260 / view.MetresPerPixel, 14, 150);
        var points = city
            .Places.Select(place => view.At(place.Point))
            .Where(SKRect.Inflate(view.Bounds, radius, radius).Contains)
            .DistinctBy(at => ((int)at.X / 8, (int)at.Y / 8))
            .ToList();
        pen.Box(view.Bounds, new(0xF7, 0xF6, 0xF3));
        pen.Blots(points, radius, new(0xEE, 0xE9, 0xDD));
        points.ForEach(at => pen.Dot(at, 3, new(0xCF, 0xC9, 0xBC)));
    }

    /// <param name="taken">Areas that no name may cover.</param>
    public static void Name(Pen pen, Viewport view, City city, PlanDay day, List<SKRect> taken)
    {
        var known = city
            .Sights.Take(60)
            .Where(sight => sight.Popularity >= city.Sights[0].Popularity - 3)
            .Concat(city.Places.Where(place => place.IsGateway))
            .OrderByDescending(place => place.IsGateway ? 9 : place.Popularity);
        var named = 0;
        foreach (
            var spot in known
                .Select(city.SpotOf)
                .Where(spot => !day.From.IsAt(spot) && day.Stops.All(stop => stop.Place?.Id != spot.Id))
        )
        {
            var at = view.At(spot.Point);
            var name = Pen.Fit(Words.Name(spot), Lettering, 380);
            var width = Pen.Width(name, Lettering);
            SKRect[] sides =
            [
                SKRect.Create(at.X - 8, at.Y - 20, width + 24, 40),
                SKRect.Create(at.X - width - 16, at.Y - 20, width + 24, 40),
            ];
            if (
                named < MostNamed
                && Pen.CanWrite(name)
                && Array.FindIndex(sides, side => view.Bounds.Contains(side) && !taken.Exists(side.IntersectsWith))
                    is var side
                        and >= 0
            )
            {
                pen.Dot(at, 6, Pen.Faint);
                pen.Text(
                    name,
                    at + new SKPoint(side == 0 ? 12 : -12, 0),
                    Lettering,
                    Pen.Faint,
                    side == 0 ? SKTextAlign.Left : SKTextAlign.Right,
                    halo: true
                );
                taken.Add(sides[side]);
                named++;
            }
        }
    }
}
