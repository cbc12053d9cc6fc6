using System.Text.Json;
using System.Xml;
using System.Xml.Linq;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Weather;
using NodaTime;

namespace BotPlanner.Worker.Warnings;

/// <summary>A city's official warnings: SMG bulletins, one CAP message, or an Atom or RSS index of them.</summary>
internal sealed class WarningFeed(Func<Uri, Task<byte[]>> download, City city, Instant now)
{
    private const string KindMarker = "{kind}";
    private const int MostIndexEntries = 100;

    /// <summary>What can be read is kept, and the rest is marked as missing.</summary>
    public async Task<Forecast> ReadAsync(string template)
    {
        var urls = template.Contains(KindMarker, StringComparison.Ordinal)
            ? SmgBulletin.Kinds.Select(kind => template.Replace(KindMarker, kind, StringComparison.Ordinal))
            : [template];
        var parts = await Task.WhenAll(urls.Select(async url => await TryAsync(new(url)) ?? await TryAsync(new(url))));
        return new(ForecastSource.None)
        {
            Alerts = [.. parts.SelectMany(alerts => alerts ?? []).Distinct()],
            AlertsIncomplete = parts.Contains(null),
        };
    }

    // The reader's defaults refuse a DTD, and so any outside entity.
    private static XElement Xml(byte[] body)
    {
        using var reader = XmlReader.Create(new MemoryStream(body));
        return XElement.Load(reader);
    }

    private static IEnumerable<string> Links(XElement index) =>
        from entry in index.Descendants()
        where entry.Name.LocalName is "entry" or "item"
        let link = entry
            .Elements()
            .Where(child => child.Name.LocalName == "link")
            .MaxBy(child => child.Attribute("type")?.Value == "application/cap+xml")
        where link is not null
        select link.Attribute("href")?.Value ?? link.Value.Trim();

    // Empty and cut-off answers do occur, which is why each gets a second try.
    private async Task<IReadOnlyList<Alert>?> TryAsync(Uri url)
    {
        try
        {
            var body = await download(url);
            return new InputFile("", body).Text() is var text && text.TrimStart().StartsWith('{')
                ? SmgBulletin.From(JsonElement.Parse(text))?.Alerts(now)
                : await ReadAsync(url, Xml(body));
        }
        catch (Exception fault)
            when (fault is HttpRequestException or OperationCanceledException or XmlException or JsonException or FormatException)
        {
            return null;
        }
    }

    private async Task<IReadOnlyList<Alert>?> ReadAsync(Uri url, XElement root)
    {
        if (root.Name.LocalName is not ("feed" or "rss"))
        {
            return SmgBulletin.From(root)?.Alerts(now)
                ?? CapMessage.From(root)?.Alerts(city.DefaultStart.Point, city.Info.Name, feedIsLocal: true, now).ToList();
        }

        // An index may not send us to another host.
        var links = Links(root).Distinct().Select(link => new Uri(url, link)).ToList();
        if (
            links.Count > MostIndexEntries
            || links.Any(link => link.GetLeftPart(UriPartial.Authority) != url.GetLeftPart(UriPartial.Authority))
        )
        {
            return null;
        }

        var messages = await Task.WhenAll(
            links.Select(async link => CapMessage.From(Xml(await download(link))) ?? throw new FormatException("An entry is not CAP 1.2."))
        );
        var superseded = messages.SelectMany(message => message.Supersedes).ToHashSet();
        return
        [
            .. messages
                .Where(message => !superseded.Contains(message.Identifier ?? ""))
                .SelectMany(message => message.Alerts(city.DefaultStart.Point, city.Info.Name, feedIsLocal: false, now)),
        ];
    }
}
