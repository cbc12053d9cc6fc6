using System.Text.Json;
using System.Xml;
using System.Xml.Linq;
using BotPlanner.Planning.Cities;
using BotPlanner.Planning.Weather;
using NodaTime;

namespace BotPlanner.Worker.Warnings;

/// <summary>A city's official warnings: SMG bulletins, one CAP message, or an Atom or RSS index of them.</summary>
internal sealed class WarningFeed(Func<Uri, Task<byte[]>> download, City city, Instant now)
{
    private const string KindMarker = "{kind}";
    private const int MostIndexEntries = 100;
    private const int MostDepth = 32;

    private static readonly Part Unreadable = new([], IsWhole: false);

    /// <summary>What can be read is kept, and the rest is marked as missing.</summary>
    public async Task<Forecast> ReadAsync(string template)
    {
        string?[] kinds = template.Contains(KindMarker, StringComparison.Ordinal) ? [.. SmgBulletin.Kinds] : [null];
        var parts = await Task.WhenAll(
            kinds.Select(async kind =>
            {
                var url = template.Replace(KindMarker, kind, StringComparison.Ordinal);
                return (Kind: kind, Read: await TryTwiceAsync(() => ReadAsync(new Uri(url))) ?? Unreadable);
            })
        );
        var missed = parts.Where(part => !part.Read.IsWhole).Select(part => part.Kind).ToList();
        return new(ForecastSource.None)
        {
            Alerts =
            [
                .. parts
                    .SelectMany(part => part.Read.Alerts.Select(alert => alert with { Feed = part.Kind }))
                    .Distinct(),
            ],
            AlertsIncomplete = missed.Count > 0,
            FeedsMissed = [.. missed.OfType<string>()],
        };
    }

    // The reader's defaults refuse a DTD, and so any outside entity. A tree takes time by the square of its depth, so
    // that is checked first.
    private static XElement Xml(byte[] body)
    {
        using var scan = XmlReader.Create(new MemoryStream(body));
        while (scan.Read())
        {
            if (scan.Depth > MostDepth)
            {
                throw new XmlException($"It is nested deeper than {MostDepth}.");
            }
        }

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

    // Empty and cut-off answers do occur. Whatever else is wrong with one document, it must not hide the warnings in
    // the others.
    private static async Task<T?> TryTwiceAsync<T>(Func<Task<T?>> read)
        where T : class
    {
        async Task<T?> TryAsync()
        {
            try
            {
                return await read();
            }
            catch (Exception fault) when (fault is not OutOfMemoryException)
            {
                return null;
            }
        }

        return await TryAsync() ?? await TryAsync();
    }

    private async Task<Part?> ReadAsync(Uri url)
    {
        var body = await download(url);
        var text = new InputFile("", body).Text();
        if (text.TrimStart().StartsWith('{'))
        {
            return SmgBulletin.From(JsonElement.Parse(text)) is { } bulletin
                ? new(bulletin.Alerts(now), IsWhole: true)
                : null;
        }

        var root = Xml(body);
        if (root.Name.LocalName is "feed" or "rss")
        {
            return await ReadIndexAsync(url, root);
        }

        var alerts = SmgBulletin.From(root)?.Alerts(now) ?? CapMessage.From(root)?.Alerts(city, feedIsLocal: true, now);
        return alerts is null ? null : new(alerts, IsWhole: true);
    }

    private async Task<Part> ReadIndexAsync(Uri url, XElement index)
    {
        var links = Links(index).Distinct().ToList();
        var read = await Task.WhenAll(
            links.Take(MostIndexEntries).Select(link => TryTwiceAsync(() => ReadEntryAsync(url, link)))
        );
        var entries = read.OfType<Entry>().ToList();
        var superseded = entries.SelectMany(entry => entry.Message.Supersedes).ToHashSet();
        return new(
            [
                .. entries
                    .Where(entry => !superseded.Contains(entry.Message.Identifier ?? ""))
                    .SelectMany(entry => entry.Alerts),
            ],
            IsWhole: entries.Count == links.Count
        );
    }

    // An index may not send us to another host.
    private async Task<Entry?> ReadEntryAsync(Uri index, string link) =>
        new Uri(index, link) is var url
        && SameHostRedirects.Allows(index, url)
        && CapMessage.From(Xml(await download(url))) is { } message
            ? new(message, message.Alerts(city, feedIsLocal: false, now))
            : null;

    private sealed record Part(IReadOnlyList<Alert> Alerts, bool IsWhole);

    private sealed record Entry(CapMessage Message, IReadOnlyList<Alert> Alerts);
}
