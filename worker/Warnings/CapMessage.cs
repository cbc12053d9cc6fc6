using System.Globalization;
using System.Xml.Linq;
using BotPlanner.Planning.Places;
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
        !IsActual ? [] : Words(Value(root, "references")).Select(reference => reference.Split(',').ElementAtOrDefault(1)).OfType<string>();

    private bool IsActual => Value(root, "status") == "Actual";

    public static CapMessage? From(XElement root) => root.Name == Cap + "alert" ? new(root) : null;

    /// <param name="feedIsLocal">An area given only by name or code is then taken to be the city's.</param>
    public IEnumerable<Alert> Alerts(GeoPoint point, string cityName, bool feedIsLocal, Instant now)
    {
        var blocks = IsActual && Value(root, "msgType") is "Alert" or "Update" ? root.Elements(Cap + "info").ToList() : [];
        var english = blocks.Where(info => Value(info, "language") is null or ['e', 'n', ..]).ToList();
        return from info in english.Count > 0 ? english : blocks.Where(info => Value(info, "language") == Value(blocks[0], "language"))
               where Value(info, "responseType") != "AllClear" && Value(info, "urgency") != "Past" && !IsGreen(info)
               where
                   info.Elements(Cap + "area")
                       .Select(area => Covers(area, point) ?? (feedIsLocal || Names(area, cityName)))
                       .DefaultIfEmpty(feedIsLocal)
                       .Contains(true)
               let name = Value(info, "event") ?? "Weather alert"
               let start = Time(info, "onset") ?? Time(info, "effective") ?? Time(root, "sent") ?? now
               let end = Time(info, "expires") ?? (Instant.Max(start, now) + Alert.WithoutEnd)
               where end > now
               let level = Value(info, "severity") == "Extreme" ? AlertLevel.StayInside : AlertLevels.Of(name, [])
               select new Alert(Value(info, "senderName") ?? Value(root, "sender") ?? "official warning", name, start, end, level)
               {
                   Text = Value(info, "description") ?? Value(info, "headline"),
                   Url =
                       Uri.TryCreate(Value(info, "web"), UriKind.Absolute, out var web) && web.Scheme is "http" or "https"
                           ? web.AbsoluteUri.Replace(")", "%29", StringComparison.Ordinal)
                           : null,
               };
    }

    private static string? Value(XElement parent, string name) =>
        parent.Element(Cap + name)?.Value.Trim() is { Length: > 0 } text ? text : null;

    private static string[] Words(string? text) => text?.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries) ?? [];

    private static Instant? Time(XElement parent, string name) =>
        Value(parent, name) is { } text ? OffsetDateTimePattern.ExtendedIso.Parse(text).Value.ToInstant() : null;

    // MeteoAlarm sends "no warning" as a green alert.
    private static bool IsGreen(XElement info) =>
        info.Elements(Cap + "parameter")
            .Any(parameter =>
                Value(parameter, "valueName") == "awareness_level"
                && Value(parameter, "value")?.Contains("green", StringComparison.Ordinal) == true
            );

    private static bool Names(XElement area, string cityName) =>
        Value(area, "areaDesc")?.Contains(cityName, StringComparison.OrdinalIgnoreCase) == true;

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
        pair.Split(',') is [var lat, var lon] ? new(Number(lat), Number(lon)) : throw new FormatException($"\"{pair}\" is not a point.");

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
