using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;

namespace BotPlanner.Fakes;

internal enum Mishap
{
    TooManyRequests,
    ServerError,
    Garbage,

    /// <summary>The connection is held for a while and then cut.</summary>
    Silence,

    /// <summary>The request takes effect, but its answer is lost.</summary>
    LostAnswer,
}

/// <summary>An HTTP server on a free loopback port.</summary>
internal abstract class Loopback : IAsyncDisposable
{
    private readonly WebApplication app;

    protected Loopback()
    {
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().UseUrls("http://127.0.0.1:0");
        app = builder.Build();
        app.UseWebSockets();
        app.Run(MisbehaveAsync);
        app.StartAsync().GetAwaiter().GetResult();
    }

    public string Url => app.Urls.Single();

    /// <summary>What befalls the next requests, one each.</summary>
    public System.Collections.Concurrent.ConcurrentQueue<Mishap> Chaos { get; } = [];

    public async ValueTask DisposeAsync()
    {
        await app.StopAsync(new CancellationToken(canceled: true));
        await app.DisposeAsync();
    }

    protected static Task RespondAsync(HttpContext http, int status, string json)
    {
        (http.Response.StatusCode, http.Response.ContentType) = (status, "application/json");
        return http.Response.WriteAsync(json);
    }

    protected abstract Task HandleAsync(HttpContext http);

    private async Task MisbehaveAsync(HttpContext http)
    {
        // An interaction's acknowledgement has its own tests, and cannot be tried again.
        switch (
            !http.Request.Path.Value!.EndsWith("/callback", StringComparison.Ordinal)
            && Chaos.TryDequeue(out var mishap)
                ? mishap
                : (Mishap?)null
        )
        {
            case Mishap.TooManyRequests:
                await RespondAsync(
                    http,
                    429,
                    """{"ok":false,"error_code":429,"description":"Too Many Requests","parameters":{"retry_after":1},"retry_after":1}"""
                );
                break;
            case Mishap.ServerError:
                await RespondAsync(http, 502, "<html>Bad Gateway</html>");
                break;
            case Mishap.Garbage:
                await RespondAsync(http, 200, "\0{\"ok\":tr");
                break;
            case Mishap.Silence:
                await Task.Delay(TimeSpan.FromSeconds(2));
                http.Abort();
                break;
            case Mishap.LostAnswer:
                http.Response.Body = Stream.Null;
                await HandleAsync(http);
                http.Abort();
                break;
            default:
                await HandleAsync(http);
                break;
        }
    }
}
