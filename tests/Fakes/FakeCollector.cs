using System.Collections.Concurrent;
using System.Text;
using Microsoft.AspNetCore.Http;

namespace BotPlanner.Fakes;

/// <summary>Takes OpenTelemetry's exports. Protobuf leaves strings readable.</summary>
internal sealed class FakeCollector : Loopback
{
    private readonly ConcurrentQueue<string> bodies = [];

    public string Received => string.Concat(bodies);

    protected override async Task HandleAsync(HttpContext http)
    {
        using var body = new StreamReader(http.Request.Body, Encoding.Latin1);
        bodies.Enqueue(await body.ReadToEndAsync());
    }
}
