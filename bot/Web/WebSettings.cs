using BotPlanner.Bot.Hosting;
using BotPlanner.Planning;

namespace BotPlanner.Bot.Web;

/// <summary>The HTTP side of <c>serve</c>.</summary>
internal sealed class WebSettings(SettingReader read)
{
    public const string DefaultUrl = "http://127.0.0.1:8080";

    public Uri? Url { get; } =
        read.Url("Http__Url") is not { } url ? null
        : url is { Scheme: "http", PathAndQuery: "/" } && (url.HostNameType != UriHostNameType.Dns || url.IsLoopback) ? url
        : throw new BadInputException($"Http__Url: give an IP address and a port, such as {DefaultUrl}. TLS is for a proxy in front.");

    public string? DashboardPassword { get; } = read.Text("Dashboard__Password");

    /// <summary>How long a silent platform or an unmoving queue still counts as healthy.</summary>
    public TimeSpan Patience { get; } = TimeSpan.FromSeconds(read.Count("Health__PatienceSeconds", least: 1) ?? 120);

    public Uri? Collector { get; } = read.Url("OTEL_EXPORTER_OTLP_ENDPOINT");
}
