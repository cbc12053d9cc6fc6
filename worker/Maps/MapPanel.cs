using BotPlanner.Conversation.Wording;
using BotPlanner.Planning.Geometry;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Travel;
using SkiaSharp;

namespace BotPlanner.Worker.Maps;

/// <summary>One view of a day: the ground, the route, the markers and a scale.</summary>
/// <param name="Markers">Those that are drawn in this view.</param>
internal sealed record MapPanel(Viewport View, IReadOnlyList<Marker> Markers)
{
    public const int Width = 1080;
    private const int Tall = 960;
    private const int CloseUpHeight = 620;
    private const int OverviewHeight = 560;
    private const int LoneCloseUpHeight = 860;
    private const int LeastCrowd = 3;
    private const double LeastZoom = 1.8;
    private static readonly float[] CrowdPixels = [70, 130, 220];

    /// <summary>The close-ups that stand in for some of this view's stops.</summary>
    public IReadOnlyList<MapPanel> CloseUps { get; init; } = [];

    /// <summary>
    /// The whole day in one view. Where walks would shrink to heaps of markers, one or two close-ups come before it.
    /// </summary>
    public static IReadOnlyList<MapPanel> Of(IReadOnlyList<Marker> markers, IReadOnlyList<Track> tracks)
    {
        List<GeoPoint> all =
        [
            .. markers.Select(marker => marker.Place.Point),
            .. tracks.SelectMany(track => track.Points),
        ];
        var whole = Viewport.Around(all, Width, Tall);
        MapPanel CloseUp(List<GeoPoint> crowd, int height)
        {
            var view = Viewport.Around(crowd, Width, height);
            var frame = SKRect.Inflate(view.Bounds, -Marker.Radius, -Marker.Radius);
            return new(view, [.. markers.Where(marker => frame.Contains(view.At(marker.Place.Point)))]);
        }

        if (CrowdIn(whole, markers) is not { } first)
        {
            return [new(whole, markers)];
        }

        List<MapPanel> closeUps = CrowdIn(whole, [.. markers.Except(CloseUp(first, CloseUpHeight).Markers)])
            is { } second
            ?
            [
                .. new[] { first, second }
                    .Select(crowd => CloseUp(crowd, CloseUpHeight))
                    .OrderBy(panel => panel.Markers.Max(marker => marker.Number)),
            ]
            : [CloseUp(first, LoneCloseUpHeight)];
        return
        [
            .. closeUps,
            new(
                Viewport.Around(all, Width, OverviewHeight),
                [.. markers.Except(closeUps.SelectMany(panel => panel.Markers))]
            )
            {
                CloseUps = closeUps,
            },
        ];
    }

    public void Draw(Pen pen, Ground ground, PlanDay day, IReadOnlyList<Track> tracks)
    {
        ground.Draw(pen, View);
        foreach (var track in tracks.OrderByDescending(track => track.Mode))
        {
            RouteDrawing.Draw(pen, [.. track.Points.Select(View.At)], track.Mode);
        }

        var spots = Marker.Spread(Markers.Select(marker => View.At(marker.Place.Point)), View.Bounds);
        List<SKRect> taken =
        [
            .. spots.Select(at => Pen.Square(at, Marker.Radius + 6)),
            new(0, View.Height - 90, Width, View.Height),
            new(Width - 90, 0, Width, 110),
            .. CloseUps.Select(closeUp => DrawFrame(pen, closeUp)),
            .. tracks.SelectMany(track => RouteDrawing.Covered([.. track.Points.Select(View.At)], View.Bounds)),
        ];
        if (ground.Tiles.Count == 0)
        {
            Landmarks.Name(pen, View, ground.City, day, taken);
        }

        foreach (var (marker, spot) in Markers.Zip(spots))
        {
            pen.Line([View.At(marker.Place.Point), spot], Pen.Ink, 3);
            pen.Dot(View.At(marker.Place.Point), 6, Pen.Ink);
        }

        foreach (var (marker, spot) in Markers.Zip(spots))
        {
            if (day.Split?.MeetingPlace.Point == marker.Place.Point)
            {
                pen.Dot(spot, Marker.Radius + 20, new(0xF2, 0xB7, 0x05));
            }

            marker.Draw(pen, spot);
        }

        DrawScale(pen);
        pen.Text(ground.Credit ?? "", new(Width - 14, View.Height - 22), 25, Pen.Ink, SKTextAlign.Right, halo: true);
    }

    /// <returns>The most points that a close-up would show much larger.</returns>
    private static List<GeoPoint>? CrowdIn(Viewport whole, IReadOnlyList<Marker> markers) =>
        (
            from middle in markers
            from pixels in CrowdPixels
            let crowd = markers
                .Select(marker => marker.Place.Point)
                .Where(point => SKPoint.Distance(whole.At(point), whole.At(middle.Place.Point)) < pixels)
                .ToList()
            where crowd.Count >= LeastCrowd
            let view = Viewport.Around(crowd, Width, CloseUpHeight)
            where view.Scale >= LeastZoom * whole.Scale
            orderby crowd.Count descending, view.Scale descending
            select crowd
        ).FirstOrDefault();

    private SKRect DrawFrame(Pen pen, MapPanel closeUp)
    {
        var inner = closeUp.View;
        var numbers = closeUp.Markers.Where(marker => marker.Number > 0).Select(marker => marker.Number).ToList();
        var corner = View.At(inner.Left, inner.Top);
        var opposite = View.At(inner.Left + (inner.Width / inner.Scale), inner.Top + (inner.Height / inner.Scale));
        pen.Line([corner, new(opposite.X, corner.Y), opposite, new(corner.X, opposite.Y), corner], Pen.Ink, 4);
        pen.Text(
            MapWords.CloseUp(numbers),
            new((corner.X + opposite.X) / 2, corner.Y - 22),
            28,
            Pen.Ink,
            SKTextAlign.Center,
            halo: true
        );
        return new(corner.X - 60, corner.Y - 44, opposite.X + 60, opposite.Y);
    }

    private void DrawScale(Pen pen)
    {
        var (metres, label) = Measures.Scale(280 * View.MetresPerPixel);
        var left = 28f;
        var right = 28 + (float)(metres / View.MetresPerPixel);
        var y = View.Height - 26f;
        SKPoint[] bar = [new(left, y - 12), new(left, y), new(right, y), new(right, y - 12)];
        pen.Line(bar, SKColors.White, 10);
        pen.Line(bar, Pen.Ink, 4);
        pen.Text(label, new(left + 12, y - 28), 30, Pen.Ink, halo: true);
        pen.Polygon([new(Width - 46, 18), new(Width - 30, 62), new(Width - 46, 52), new(Width - 62, 62)], Pen.Ink);
        pen.Text(MapWords.North, new(Width - 46, 84), 28, Pen.Ink, SKTextAlign.Center, halo: true);
    }
}
