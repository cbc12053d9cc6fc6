namespace BotPlanner.Worker;

/// <summary>
/// Follows the redirects of a GET for as long as they stay on its host, so that no answer can send us elsewhere.
/// </summary>
internal sealed class SameHostRedirects()
    : DelegatingHandler(
        new SocketsHttpHandler { PooledConnectionLifetime = TimeSpan.FromMinutes(10), AllowAutoRedirect = false }
    )
{
    private const int MostRedirects = 5;

    public bool Decompresses
    {
        init =>
            ((SocketsHttpHandler?)InnerHandler)?.AutomaticDecompression = value
                ? System.Net.DecompressionMethods.GZip
                : System.Net.DecompressionMethods.None;
    }

    /// <summary>The same scheme, host and port, or the step from HTTP up to HTTPS on the usual ports.</summary>
    public static bool Allows(Uri from, Uri to) =>
        from.IdnHost == to.IdnHost
        && (
            (from.Scheme, from.Port) == (to.Scheme, to.Port)
            || (from.Scheme, from.Port, to.Scheme, to.Port) is ("http", 80, "https", 443)
        );

    protected override async Task<HttpResponseMessage> SendAsync(
        HttpRequestMessage request,
        CancellationToken cancellationToken
    )
    {
        for (var redirects = 0; ; redirects++)
        {
            var response = await base.SendAsync(request, cancellationToken);
            if (
                redirects == MostRedirects
                || (int)response.StatusCode is not (301 or 302 or 303 or 307 or 308)
                || request.RequestUri is not { } from
                || !Uri.TryCreate(from, response.Headers.Location, out var to)
                || !Allows(from, to)
            )
            {
                return response;
            }

            response.Dispose();
            request.RequestUri = to;
        }
    }
}
