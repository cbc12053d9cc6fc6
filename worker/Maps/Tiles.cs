using System.Net;
using System.Net.Http.Headers;
using BotPlanner.Planning.Geometry;
using BotPlanner.Planning.Text;
using Microsoft.Extensions.Logging;
using SkiaSharp;

namespace BotPlanner.Worker.Maps;

internal sealed record Tile(SKRect Area, byte[] Image);

/// <summary>
/// Map tiles, by OpenStreetMap's policy: only those shown, two at a time, under our own name, and kept for at least a
/// week.
/// </summary>
internal sealed partial class Tiles(MapSettings settings, TimeProvider time, ILogger<Tiles> log) : IDisposable
{
    private const int HighestZoom = 18;

    /// <summary>A tile is drawn at least this large, so that its lettering can be read on a phone.</summary>
    private const int LeastTilePixels = 380;
    private static readonly TimeSpan LeastKept = TimeSpan.FromDays(7);
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(3);
    private static readonly TimeSpan PauseAfterFailure = TimeSpan.FromMinutes(1);

    private readonly SemaphoreSlim connections = new(2);
    private readonly HttpClient http = new(new SameHostRedirects())
    {
        MaxResponseContentBufferSize = 2 << 20,
        DefaultRequestHeaders = { { "User-Agent", "BotPlanner/1.0 (trip planning bot; static day maps)" } },
    };
    private DateTime pausedUntil;

    /// <returns>None unless all can be had in time, since a map with holes misleads.</returns>
    public async Task<IReadOnlyList<Tile>> CoverAsync(Viewport view, CancellationToken cancel)
    {
        if (settings.TileUrl is not { } template)
        {
            return [];
        }

        var zoom = Math.Clamp((int)Math.Log2(view.Scale / LeastTilePixels), 0, HighestZoom);
        var across = 1 << zoom;
        IEnumerable<int> Span(double from, int pixels) =>
            Enumerable.Range(
                (int)Math.Floor(from * across),
                (int)Math.Floor((from + (pixels / view.Scale)) * across) - (int)Math.Floor(from * across) + 1
            );
        using var deadline = CancellationTokenSource.CreateLinkedTokenSource(cancel);
        deadline.CancelAfter(Patience);
        var tiles = await Task.WhenAll(
            Span(view.Left, view.Width)
                .SelectMany(x =>
                    Span(view.Top, view.Height)
                        .Where(y => y >= 0 && y < across)
                        .Select(async y =>
                        {
                            // Columns wrap at the antimeridian.
                            var column = x & (across - 1);
                            var url = UrlOf(template, zoom, column, y);
                            var corner = view.At(x / (double)across, y / (double)across);
                            var opposite = view.At((x + 1.0) / across, (y + 1.0) / across);
                            var file = Path.Combine(
                                settings.CacheDirectory,
                                StableKey.Hash(template),
                                FormattableString.Invariant($"{zoom}-{column}-{y}")
                            );
                            return await GetAsync(url, file, deadline.Token) is { } image
                                ? new Tile(
                                    new(
                                        MathF.Round(corner.X),
                                        MathF.Round(corner.Y),
                                        MathF.Round(opposite.X),
                                        MathF.Round(opposite.Y)
                                    ),
                                    image
                                )
                                : null;
                        })
                )
        );
        cancel.ThrowIfCancellationRequested();
        return tiles.Contains(null) ? [] : [.. tiles.OfType<Tile>()];
    }

    /// <summary>Asks for the tile around a point, whatever is cached.</summary>
    /// <returns>Null where a picture comes in the time that a map would wait.</returns>
    public async Task<string?> TroubleAsync(GeoPoint point, CancellationToken cancel)
    {
        const int Zoom = 14;
        var x = (point.Lon + 180) / 360;
        var y = (1 - (Math.Asinh(Math.Tan(double.DegreesToRadians(point.Lat))) / Math.PI)) / 2;
        try
        {
            var url = UrlOf(settings.TileUrl ?? "", Zoom, (int)(x * (1 << Zoom)), (int)(y * (1 << Zoom)));
            return IsPicture(await http.GetByteArrayAsync(url, cancel).WaitAsync(Patience, cancel))
                ? null
                : "the answer is not a picture";
        }
        catch (Exception fault) when (fault is HttpRequestException or TimeoutException)
        {
            return fault is HttpRequestException { StatusCode: { } status }
                ? $"the server answered {(int)status}"
                : "the server does not answer";
        }
    }

    public void Dispose()
    {
        http.Dispose();
        connections.Dispose();
    }

    private static Uri UrlOf(string template, int zoom, int x, int y) =>
        new(
            template
                .Replace("{z}", StableKey.Join(zoom), StringComparison.Ordinal)
                .Replace("{x}", StableKey.Join(x), StringComparison.Ordinal)
                .Replace("{y}", StableKey.Join(y), StringComparison.Ordinal)
        );

    private static bool IsPicture(byte[] bytes)
    {
        using var codec = SKCodec.Create(new MemoryStream(bytes));
        return codec is { Info: { Width: <= 1024, Height: <= 1024 } };
    }

    // A cached file's modification time is when it expires.
    private async Task<byte[]?> GetAsync(Uri url, string file, CancellationToken deadline)
    {
        byte[]? cached = null;
        try
        {
            await connections.WaitAsync(deadline);
            try
            {
                cached = File.Exists(file) ? await File.ReadAllBytesAsync(file, deadline) : null;
                return
                    (cached is not null && File.GetLastWriteTimeUtc(file) > time.GetUtcNow().UtcDateTime)
                    || time.GetUtcNow().UtcDateTime < pausedUntil
                    ? cached
                    : await DownloadAsync(url, file, cached, deadline);
            }
            finally
            {
                connections.Release();
            }
        }
        catch (Exception fault)
            when (fault
                    is HttpRequestException
                        or OperationCanceledException
                        or IOException
                        or UnauthorizedAccessException
            )
        {
            if (time.GetUtcNow().UtcDateTime >= pausedUntil)
            {
                LogFailure(
                    fault is HttpRequestException { StatusCode: { } status }
                        ? $"the server answered {(int)status}"
                        : fault.GetType().Name
                );
            }

            pausedUntil = time.GetUtcNow().UtcDateTime + PauseAfterFailure;
            return cached;
        }
    }

    private async Task<byte[]> DownloadAsync(Uri url, string file, byte[]? cached, CancellationToken deadline)
    {
        // The folder comes first: tiles that cannot be kept may not be fetched.
        Directory.CreateDirectory(Path.GetDirectoryName(file)!);
        var tagFile = file + ".etag";
        var unfinished = $"{file}.{Guid.NewGuid():N}";
        using var request = new HttpRequestMessage(HttpMethod.Get, url);
        if (
            cached is not null
            && File.Exists(tagFile)
            && EntityTagHeaderValue.TryParse(await File.ReadAllTextAsync(tagFile, deadline), out var tag)
        )
        {
            request.Headers.IfNoneMatch.Add(tag);
        }

        using var response = await http.SendAsync(request, deadline);
        var image =
            response.StatusCode == HttpStatusCode.NotModified && cached is not null
                ? cached
                : await response.EnsureSuccessStatusCode().Content.ReadAsByteArrayAsync(deadline);
        if (!IsPicture(image))
        {
            throw new HttpRequestException("The tile is not a picture.");
        }

        await File.WriteAllBytesAsync(unfinished, image, CancellationToken.None);
        File.SetLastWriteTimeUtc(
            unfinished,
            time.GetUtcNow().UtcDateTime
                + (response.Headers.CacheControl?.MaxAge is { } age && age > LeastKept ? age : LeastKept)
        );
        File.Move(unfinished, file, overwrite: true);
        await (
            response.Headers.ETag is { } fresh
                ? File.WriteAllTextAsync(tagFile, fresh.ToString(), CancellationToken.None)
                : Task.CompletedTask
        );
        return image;
    }

    [LoggerMessage(LogLevel.Warning, "Maps are drawn without tiles for a minute: {Cause}")]
    private partial void LogFailure(string cause);
}
