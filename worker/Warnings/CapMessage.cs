using System.Globalization;
using System.Xml.Linq;
using BotPlanner.Planning.Cities;
using BotPlanner.Planning.Geometry;
using BotPlanner.Planning.Weather;
using NodaTime;
using NodaTime.Text;

namespace BotPlanner.Worker.Warnings;

/// <summary>One message in the Common Alerting Protocol, version 1.2.</summary>
internal sealed class CapMessage(XElement root)
{
    private static readonly XNamespace Cap = "urn:oasis:names:tc:emergency:cap:1.2";

    public string? Identifier => Value(root, "identifier");

    /// <summary>The identifiers of the messages that this one updates or cancels.</summary>
    public IEnumerable<string> Supersedes =>
        !IsActual
            ? []
            : Words(Value(root, "references"))
                .Select(reference => reference.Split(',').ElementAtOrDefault(1))
                .OfType<string>();

    private bool IsActual => Value(root, "status") == "Actual";

    public static CapMessage? From(XElement root) => root.Name == Cap + "alert" ? new(root) : null;

    /// <param name="feedIsLocal">An area given only by name or code is then taken to be the city's.</param>
    public IReadOnlyList<Alert> Alerts(City city, bool feedIsLocal, Instant now)
    {
        var blocks =
            IsActual && Value(root, "msgType") is "Alert" or "Update" ? root.Elements(Cap + "info").ToList() : [];
        var languages = blocks
            .GroupBy(info => Value(info, "language") ?? "en")
            .OrderByDescending(language => language.Key.StartsWith("en", StringComparison.OrdinalIgnoreCase))
            .Select(language => language.ToList())
            .ToList();
        var regions = new CapRegions([city.Info.Name, .. city.Info.WarningRegions]);

        // A region may be known by its name in any of the languages, which list their blocks in one order.
        bool Concerns(int block) =>
            languages
                .Where(language => language.Count == languages[0].Count)
                .SelectMany(language => language[block].Elements(Cap + "area"))
                .Select(area =>
                    Covers(area, city.DefaultStart.Point)
                    ?? (feedIsLocal || regions.Include(Value(area, "areaDesc"), Geocodes(area)))
                )
                .DefaultIfEmpty(feedIsLocal)
                .Contains(true);

        return
        [
            .. (languages.FirstOrDefault() ?? [])
                .Where((info, block) => IsWarning(info) && Concerns(block))
                .Select(info => AlertOf(info, now))
                .Where(alert => alert.End > now),
        ];
    }

    private static bool IsWarning(XElement info) =>
        Value(info, "responseType") != "AllClear" && Value(info, "urgency") != "Past" && !IsGreen(info);

    private Alert AlertOf(XElement info, Instant now)
    {
        var name = AlertNames.Choose(
            Value(info, "event"),
            $"{Value(info, "headline")} {Value(info, "description")}",
            []
        );
        var start = Time(info, "onset") ?? Time(info, "effective") ?? Time(root, "sent") ?? now;
        var end = Time(info, "expires");
        var level = Value(info, "severity") == "Extreme" ? AlertLevel.StayInside : AlertLevels.Of(name, []);
        var issuer = Value(info, "senderName") ?? Value(root, "sender") ?? AlertNames.UnknownIssuer;
        return new(issuer, name, start, end ?? Instant.Max(start, now) + Alert.WithoutEnd, level)
        {
            Text = Value(info, "description") ?? Value(info, "headline"),
            IsOpenEnded = end is null,
            Url =
                Uri.TryCreate(Value(info, "web"), UriKind.Absolute, out var web) && web.Scheme is "http" or "https"
                    ? web.AbsoluteUri.Replace(")", "%29", StringComparison.Ordinal)
                    : null,
        };
    }

    private static string? Value(XElement parent, string name) =>
        parent.Element(Cap + name)?.Value.Trim() is { Length: > 0 } text ? text : null;

    private static string[] Words(string? text) =>
        text?.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries) ?? [];

    private static Instant? Time(XElement parent, string name) =>
        Value(parent, name) is { } text ? OffsetDateTimePattern.ExtendedIso.Parse(text).Value.ToInstant() : null;

    // MeteoAlarm sends "no warning" as a green alert.
    private static bool IsGreen(XElement info) =>
        info.Elements(Cap + "parameter")
            .Any(parameter =>
                Value(parameter, "valueName") == "awareness_level"
                && Value(parameter, "value")?.Contains("green", StringComparison.Ordinal) == true
            );

    private static IEnumerable<(string? Scheme, string? Code)> Geocodes(XElement area) =>
        area.Elements(Cap + "geocode").Select(geocode => (Value(geocode, "valueName"), Value(geocode, "value")));

    /// <returns>Null for an area without a shape.</returns>
    private static bool? Covers(XElement area, GeoPoint point)
    {
        var polygons = area.Elements(Cap + "polygon")
            .Select(polygon => Words(polygon.Value))
            .Where(corners => corners.Length > 0)
            .Select(corners => IsInside(point, [.. corners.Select(Point)]));
        var circles = area.Elements(Cap + "circle")
            .Select(circle => Words(circle.Value))
            .Where(parts => parts.Length == 2)
            .Select(parts => Point(parts[0]).MetresTo(point) <= 1000 * Number(parts[1]));
        return polygons.Concat(circles).ToList() is [_, ..] shapes ? shapes.Contains(true) : null;
    }

    private static GeoPoint Point(string pair) =>
        pair.Split(',') is [var lat, var lon]
            ? new(Number(lat), Number(lon))
            : throw new FormatException($"\"{pair}\" is not a point.");

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    // A ray to the east crosses the outline an odd number of times from inside.
    private static bool IsInside(GeoPoint point, GeoPoint[] ring) =>
        ring.Zip(ring.Skip(1).Append(ring[0]), (from, to) =>
                (from.Lat > point.Lat) != (to.Lat > point.Lat)
                && point.Lon < from.Lon + ((to.Lon - from.Lon) * (point.Lat - from.Lat) / (to.Lat - from.Lat))
            )
            .Count(crosses => crosses) % 2
        == 1;
}
