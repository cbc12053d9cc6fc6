using System.Collections.Concurrent;
using Microsoft.AspNetCore.Http;
using SkiaSharp;

namespace BotPlanner.Fakes;

/// <summary>
/// A tile server that, like OpenStreetMap's, refuses clients without a name. Every tile is one flat colour.
/// </summary>
internal sealed class FakeTiles : Loopback
{
    public static readonly SKColor Colour = new(170, 211, 223);

    public ConcurrentQueue<(string Path, int Status)> Requests { get; } = [];
    public bool Hangs { get; set; }
    public string Template => Url + "/{z}/{x}/{y}.png";

    protected override async Task HandleAsync(HttpContext http)
    {
        await Task.Delay(Hangs ? Timeout.Infinite : 0, http.RequestAborted);
        http.Response.StatusCode =
            !http.Request.Headers.UserAgent.ToString().StartsWith("BotPlanner", StringComparison.Ordinal) ? 403
            : http.Request.Headers.IfNoneMatch == "\"flat\"" ? 304
            : 200;
        http.Response.Headers.ETag = "\"flat\"";
        Requests.Enqueue((http.Request.Path, http.Response.StatusCode));
        if (http.Response.StatusCode == 200)
        {
            using var tile = new SKBitmap(256, 256);
            tile.Erase(Colour);
            using var png = tile.Encode(SKEncodedImageFormat.Png, 100);
            await http.Response.Body.WriteAsync(png.ToArray());
        }
    }
}
