using System.Collections.Concurrent;
using Microsoft.AspNetCore.Http;

namespace BotPlanner.Fakes;

/// <summary>SMG's four feeds on loopback. Only the typhoon bulletin is ever active.</summary>
internal sealed class FakeSmg : Loopback
{
    public ConcurrentQueue<string> Paths { get; } = [];
    public string? Signal { get; set; }
    public string Wording { get; set; } = "Made-up wording <3 & <b>";

    /// <summary>Answer 200 with an empty body, as the real feeds sometimes do.</summary>
    public bool Empty { get; set; }

    /// <summary>Further elements of the bulletin.</summary>
    public string More { get; set; } = "";

    /// <summary>Answer 503.</summary>
    public bool Down { get; set; }

    public static string Bulletin(string kind, string? signal, string more = "") =>
        $"<{kind}Warning><Custom><Body><Inforce>{signal ?? "0"}</Inforce><Status>{(signal is null ? 0 : 1)}</Status>{more}</Body></Custom></{kind}Warning>";

    protected override Task HandleAsync(HttpContext http)
    {
        Paths.Enqueue(http.Request.Path);
        if (http.Request.Query["redirect"] is [{ } target])
        {
            http.Response.Redirect(target);
            return Task.CompletedTask;
        }

        http.Response.StatusCode = Down ? 503 : 200;
        var kind = http.Request.Path.Value![1..];
        var words = new System.Xml.Linq.XElement("Description", Wording).ToString();
        return http.Response.WriteAsync(
            Empty || Down ? "" : Bulletin(kind, kind == "typhoon" ? Signal : null, words + More)
        );
    }
}
