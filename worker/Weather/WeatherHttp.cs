using System.Text.Json;

namespace BotPlanner.Worker.Weather;

/// <summary>A bare client on purpose: request logging would record the API key, which travels in the URL.</summary>
internal sealed class WeatherHttp : IDisposable
{
    private readonly HttpClient http = new(new SameHostRedirects())
    {
        MaxResponseContentBufferSize = 8 << 20,
        DefaultRequestHeaders = { { "User-Agent", "BotPlanner" } },
    };

    public Task<byte[]> DownloadAsync(Uri url, CancellationToken cancel) => http.GetByteArrayAsync(url, cancel);

    public async Task<JsonElement> GetAsync(Uri baseUrl, FormattableString pathAndQuery, CancellationToken cancel)
    {
        var body = await DownloadAsync(
            new(baseUrl.AbsoluteUri.TrimEnd('/') + FormattableString.Invariant(pathAndQuery)),
            cancel
        );
        try
        {
            return JsonElement.Parse(body.AsSpan().StartsWith("\uFEFF"u8) ? body.AsSpan(3) : body);
        }
        catch (JsonException)
        {
            throw new HttpRequestException("The answer was not JSON.");
        }
    }

    public void Dispose() => http.Dispose();
}
