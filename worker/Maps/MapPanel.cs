using BotPlanner.Conversation.Wording;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Travel;
using SkiaSharp;

namespace BotPlanner.Worker.Maps;

/// <summary>One view of a day: the ground, the route, the markers and a scale.</summary>
/// <param name="Markers">Those that are drawn in this view. Any beyond its edge are shown at the edge.</param>
internal sealed record MapPanel(Viewport View, IReadOnlyList<Marker> Markers)
{
    public const int Width = 1080;
    private const int Tall = 960;
    private const int CloseUpHeight = 640;
    private const int OverviewHeight = 560;
    private const int LeastCrowd = 4;
    private const float CrowdPixels = 130;
    private static readonly int[] RoundSteps = [5, 2];

    /// <summary>The close-up that stands in for some of this view's stops.</summary>
    public MapPanel? CloseUp { get; init; }

    /// <summary>
    /// One view, or where a walk would shrink to a heap of markers, a close-up of it and an overview.
    /// </summary>
    public static IReadOnlyList<MapPanel> Of(IReadOnlyList<Marker> markers)
    {
        static Viewport Around(IEnumerable<Marker> some, int height) =>
            Viewport.Around([.. some.Select(marker => marker.Place.Point)], Width, height);
        var whole = Around(markers, Tall);
        var sights = markers.Where(marker => marker.Kind != MarkerKind.Base).ToList();

        // A distant hotel would shrink the sights to a dot, so it is shown at the edge, in its direction.
        var view =
            sights.Count > 1 && Around(sights, Tall) is var close && close.Scale > 2 * whole.Scale ? close : whole;
        var crowd = sights
            .Select(middle =>
                markers
                    .Where(marker =>
                        SKPoint.Distance(view.At(marker.Place.Point), view.At(middle.Place.Point)) < CrowdPixels
                    )
                    .ToList()
            )
            .MaxBy(near => near.Count)
            ?? [];
        if (crowd.Count < LeastCrowd || Around(crowd, CloseUpHeight) is var near && near.Scale < 2 * view.Scale)
        {
            return [new(view, markers)];
        }

        MapPanel closeUp = new(Around(crowd, CloseUpHeight), crowd);
        return [closeUp, new(Around(markers, OverviewHeight), [.. markers.Except(crowd)]) { CloseUp = closeUp }];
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
            .. DrawCloseUpFrame(pen),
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
            marker.Draw(pen, spot);
        }

        DrawScale(pen);
        pen.Text(ground.Credit ?? "", new(Width - 14, View.Height - 22), 25, Pen.Ink, SKTextAlign.Right, halo: true);
    }

    private SKRect[] DrawCloseUpFrame(Pen pen)
    {
        if (CloseUp?.View is not { } inner)
        {
            return [];
        }

        var corner = View.At(inner.Left, inner.Top);
        var opposite = View.At(inner.Left + (inner.Width / inner.Scale), inner.Top + (inner.Height / inner.Scale));
        pen.Line([corner, new(opposite.X, corner.Y), opposite, new(corner.X, opposite.Y), corner], Pen.Ink, 4);
        pen.Text(
            MapWords.CloseUp,
            new((corner.X + opposite.X) / 2, corner.Y - 22),
            28,
            Pen.Ink,
            SKTextAlign.Center,
            halo: true
        );
        return [new(corner.X - 60, corner.Y - 44, opposite.X + 60, opposite.Y)];
    }

    private void DrawScale(Pen pen)
    {
        var most = 280 * View.MetresPerPixel;
        var decade = Math.Pow(10, Math.Floor(Math.Log10(most)));
        var metres = decade * RoundSteps.FirstOrDefault(step => most >= step * decade, 1);
        var left = 28f;
        var right = 28 + (float)(metres / View.MetresPerPixel);
        var y = View.Height - 26f;
        SKPoint[] bar = [new(left, y - 12), new(left, y), new(right, y), new(right, y - 12)];
        pen.Line(bar, SKColors.White, 10);
        pen.Line(bar, Pen.Ink, 4);
        pen.Text(MapWords.Distance(metres), new(left + 12, y - 28), 30, Pen.Ink, halo: true);
        pen.Polygon([new(Width - 46, 18), new(Width - 30, 62), new(Width - 46, 52), new(Width - 62, 62)], Pen.Ink);
        pen.Text(MapWords.North, new(Width - 46, 84), 28, Pen.Ink, SKTextAlign.Center, halo: true);
    }
}
