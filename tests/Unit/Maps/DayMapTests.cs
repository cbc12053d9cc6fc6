using BotPlanner.Planning;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Travel;
using BotPlanner.Planning.Weather;
using BotPlanner.Worker.Maps;
using Microsoft.Extensions.Logging.Abstractions;
using SkiaSharp;

namespace BotPlanner.Unit.Maps;

public sealed class DayMapTests : IAsyncDisposable
{
    private static readonly Plan Plan = Planner.Plan(Engine.Hybrid, Trips.Macao, Trips.Days(1), Forecast.None, 1);
    private readonly FakeTiles server = new();
    private readonly Scratch cache = new();

    public async ValueTask DisposeAsync()
    {
        await server.DisposeAsync();
        cache.Dispose();
    }

    [Fact]
    public async Task Tiles_are_drawn_kept_for_a_week_and_then_revalidated()
    {
        Assert.Contains(FakeTiles.Colour, await PixelsAsync());
        var fetched = server.Requests.Count;
        await PixelsAsync();
        Assert.InRange(fetched, 4, 24);
        Assert.Equal(fetched, server.Requests.Count);

        var files = Directory
            .GetFiles(cache.Folder, "*", SearchOption.AllDirectories)
            .Where(file => !file.EndsWith(".etag", StringComparison.Ordinal))
            .ToList();
        Assert.All(files, file => Assert.True(File.GetLastWriteTimeUtc(file) > DateTime.UtcNow.AddDays(6.9)));
        files.ForEach(file => File.SetLastWriteTimeUtc(file, DateTime.UtcNow.AddMinutes(-1)));
        Assert.Contains(FakeTiles.Colour, await PixelsAsync());
        Assert.Equal(fetched, server.Requests.Count(request => request.Status == 304));
    }

    [Fact]
    public async Task A_server_that_hangs_leaves_a_drawing_with_indoor_and_outdoor_stops()
    {
        server.Hangs = true;

        var colours = await PixelsAsync();

        Assert.DoesNotContain(FakeTiles.Colour, colours);
        Assert.Superset(new HashSet<SKColor> { new(0xC8, 0x55, 0x00), new(0x1B, 0x5E, 0xAB) }, colours);
    }

    [Theory]
    [InlineData("hotel-lisboa")]
    [InlineData("hotel-pousada-de-coloane")]
    [InlineData("hzmb-port")]
    public void Every_marker_is_drawn_where_it_lies_and_the_last_view_holds_the_whole_day(string from)
    {
        var plan = Planner.Plan(Engine.Hybrid, Trips.Macao, Trips.Days(3, from: from), Forecast.None, 1);

        Assert.All(plan.Days.Select(Marker.Of), markers =>
        {
            var panels = MapPanel.Of(markers, []);
            Assert.Equal(markers.ToHashSet(), [.. panels.SelectMany(panel => panel.Markers)]);
            Assert.All(panels, panel =>
                Assert.All(panel == panels[^1] ? markers : panel.Markers, marker =>
                    Assert.True(panel.View.Bounds.Contains(panel.View.At(marker.Place.Point)))
                )
            );
        });
    }

    [Fact]
    public void A_long_key_goes_on_in_another_row()
    {
        var stop = Marker.Of(Plan.Days[0])[0];
        var key = new MapKey(
            [.. Enum.GetValues<MarkerKind>().Select(kind => stop with { Kind = kind })],
            [.. Enum.GetValues<TravelMode>().Select(mode => new Track(mode, []))]
        );
        using var picture = new SKBitmap(2 * MapPanel.Width, 2 * key.Height);
        using var canvas = new SKCanvas(picture);
        canvas.Clear(SKColors.White);

        key.Draw(new Pen(canvas), 0);

        var inked = picture.Pixels.Index().Where(pixel => pixel.Item != SKColors.White).ToList();
        Assert.InRange(inked.Max(pixel => pixel.Index % picture.Width), MapPanel.Width / 2, MapPanel.Width - 20);
        Assert.InRange(inked.Max(pixel => pixel.Index / picture.Width), new MapKey([stop], []).Height, key.Height);
    }

    [Fact]
    public void The_font_has_every_name_in_the_bundled_city() =>
        Assert.DoesNotContain(Trips.Macao.Sights.SelectMany(place => place.Names.Values.Append(place.Name)), name =>
            !Pen.CanWrite(name)
        );

    [Fact]
    public void Stops_in_one_spot_get_markers_that_do_not_overlap()
    {
        var spots = Marker.Spread(Enumerable.Repeat(new SKPoint(2000, 500), 8), new(0, 0, 1000, 1000));

        Assert.All(spots, spot => Assert.Single(spots, other => SKPoint.Distance(spot, other) < 2 * Marker.Radius));
        Assert.All(spots, spot => Assert.InRange(spot.X, 0, 1000 - Marker.Radius));
    }

    private async Task<HashSet<SKColor>> PixelsAsync()
    {
        var settings = new MapSettings(server.Template, "Credit", cache.Folder);
        using var tiles = new Tiles(settings, TimeProvider.System, NullLogger<Tiles>.Instance);
        using var picture = SKBitmap.Decode(
            Assert
                .Single(
                    await new MapMaker(settings, tiles).DrawAsync(
                        new(Trips.MacaoAlone, Plan, BotPlanner.Planning.Streets.Gait.Walker),
                        [Plan.Days[0].Date],
                        TestContext.Current.CancellationToken
                    )
                )
                .Bytes
        );
        return [.. picture.Pixels];
    }

    [Theory]
    [InlineData("วัดริมน้ำ")]
    [InlineData("متحف المدينة")]
    [InlineData("גן העיר")]
    [InlineData("ქალაქის ბაზარი")]
    [InlineData("नदी मंदिर")]
    public void The_bundled_fonts_have_other_scripts(string name) => Assert.True(Pen.CanWrite(name));

    [Fact]
    public void Arabic_letters_are_joined() =>
        Assert.InRange(Pen.Width("متحف", 40), 1, 0.9 * "متحف".Sum(letter => Pen.Width($"{letter}", 40)));

    [Theory]
    [InlineData("Park גן העיר 2", "Park |גן העיר| 2")]
    [InlineData("גן 25 העיר", " |העיר|25|גן ")]
    public void Words_that_run_against_their_line_keep_their_own_order(string text, string seen) =>
        Assert.Equal(
            seen.Replace(" ", "").Split('|', StringSplitOptions.RemoveEmptyEntries),
            new Inscription(text).Runs.Select(run => run.Replace(" ", "")).Where(run => run.Length > 0)
        );

    [Fact]
    public void A_view_over_the_antimeridian_is_as_wide_as_its_places()
    {
        var view = Viewport.Around([new(-16.8, 179.99), new(-16.8, -179.99)], 1000, 1000);

        Assert.InRange(view.MetresPerPixel * 1000, 2000, 3000);
        Assert.InRange(view.At(new(-16.8, -179.99)).X - view.At(new(-16.8, 179.99)).X, 799, 801);
    }
}
