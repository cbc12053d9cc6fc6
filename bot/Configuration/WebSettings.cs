using BotPlanner.Planning;

namespace BotPlanner.Bot.Configuration;

/// <summary>The HTTP side of <c>serve</c>.</summary>
internal sealed class WebSettings(SettingReader read)
{
    public const string DefaultUrl = "http://127.0.0.1:8080";

    /// <summary>The name under which <see cref="Urls"/> was given.</summary>
    public string UrlSetting { get; } = SettingIn(read);

    /// <summary>Empty where neither setting is given.</summary>
    public string[] Urls { get; } =
    [
        .. (read.Text(SettingIn(read)) ?? "")
            .Split(';', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
            .Select(url => Checked(SettingIn(read), url)),
    ];

    public string? DashboardPassword { get; } = read.Text("Dashboard__Password");

    /// <summary>How long a silent platform or an unmoving queue still counts as healthy.</summary>
    public TimeSpan Patience { get; } = TimeSpan.FromSeconds(read.Count("Health__PatienceSeconds", least: 1) ?? 120);

    public Uri? Collector { get; } = read.Url("OTEL_EXPORTER_OTLP_ENDPOINT");

    private static string SettingIn(SettingReader read) => read.Text("Http__Url") is null ? "Urls" : "Http__Url";

    // ASP.NET Core writes every address as * or +. It would take any other name to mean that too, which is seldom
    // wanted.
    private static string Checked(string setting, string given)
    {
        var isEverywhere =
            given.StartsWith("http://*", StringComparison.Ordinal)
            || given.StartsWith("http://+", StringComparison.Ordinal);
        if (
            !Uri.TryCreate(
                isEverywhere ? $"http://0.0.0.0{given["http://*".Length..]}" : given,
                UriKind.Absolute,
                out var url
            )
            || url is not { Scheme: "http", PathAndQuery: "/" }
            || (url.HostNameType == UriHostNameType.Dns && !url.IsLoopback)
        )
        {
            throw new BadInputException(
                $"{setting}: \"{given}\" is not an IP address and a port, such as {DefaultUrl}. TLS is for a proxy in front."
            );
        }

        // Kestrel cannot choose one free port for both of the addresses that the name stands for.
        var host = url is { Host: "localhost", Port: 0 } ? "127.0.0.1" : url.Host;
        return FormattableString.Invariant($"http://{(isEverywhere ? "*" : host)}:{url.Port}");
    }
}
