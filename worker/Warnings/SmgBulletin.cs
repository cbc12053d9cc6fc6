using System.Text.Json;
using System.Xml.Linq;
using BotPlanner.Planning.Weather;
using NodaTime;
using NodaTime.Text;

namespace BotPlanner.Worker.Warnings;

/// <summary>One bulletin of Macao's Meteorological and Geophysical Bureau, in XML or its JSON rendering.</summary>
internal sealed class SmgBulletin(string kind, Func<string, string?> field)
{
    public const string Feed = "https://xml.smg.gov.mo/c_{kind}.xml";
    public static readonly string[] Kinds = ["typhoon", "rainstorm", "thunderstorm", "stormsurge"];
    private static readonly LocalDateTimePattern LocalTime = LocalDateTimePattern.CreateWithInvariantCulture(
        "uuuu'-'MM'-'dd HH':'mm"
    );

    /// <returns>Null for any other document.</returns>
    public static SmgBulletin? From(XElement root) =>
        KindOf(root.Name.LocalName) is { } kind
            ? new(kind, name => root.Element("Custom")?.Elements().FirstOrDefault()?.Element(name)?.Value)
            : null;

    public static SmgBulletin? From(JsonElement root)
    {
        static JsonProperty? Only(JsonElement json) =>
            json.ValueKind == JsonValueKind.Object
                ? json.EnumerateObject().Cast<JsonProperty?>().FirstOrDefault()
                : null;
        return
            Only(root) is { } top
            && KindOf(top.Name) is { } kind
            && Only(top.Value.Get("Custom").Items().FirstOrDefault()) is { } body
            ? new(kind, name => body.Value.Items().FirstOrDefault().Get(name).Items().FirstOrDefault().Text())
            : null;
    }

    /// <summary>
    /// The signal in force, and the next if one is announced. A bulletin has no end time, and a quiet one may be weeks
    /// old.
    /// </summary>
    public IReadOnlyList<Alert> Alerts(Instant now)
    {
        if ((field("Status")?.Trim() ?? throw new FormatException("The bulletin has no status.")) != "1")
        {
            return [];
        }

        var current = Signal(field("Inforce"), now) with { IsStartUnknown = true };
        var change = LocalTime.Parse(field("IssuedAtChange")?.Trim() ?? "");
        var next =
            change.Success && field("InforceChange") is { Length: > 0 } signal
                ? Signal(signal, Instant.Max(now, change.Value.WithOffset(Offset.FromHours(8)).ToInstant()))
                : null;
        return next?.Level > current.Level ? [current, next] : [current];
    }

    private static string? KindOf(string rootName) =>
        Array.Find(Kinds, kind => rootName.Equals(kind + "Warning", StringComparison.OrdinalIgnoreCase));

    private Alert Signal(string? code, Instant start)
    {
        // 8NE and 8SW are one signal with the wind turned, so a change between them is no news.
        var number = string.Concat((code ?? "").Trim().TakeWhile(char.IsAsciiDigit));
        var colour = code?.Trim().ToLowerInvariant();
        var (name, level) = kind switch
        {
            "typhoon" => (
                $"Typhoon signal {number}".Trim(),
                number switch
                {
                    "1" => AlertLevel.Notice,
                    "8" or "9" or "10" => AlertLevel.StayInside,
                    _ => AlertLevel.Indoors,
                }
            ),
            "rainstorm" => (
                $"{colour} rainstorm warning".Trim(),
                colour == "black" ? AlertLevel.StayInside : AlertLevel.Indoors
            ),
            "thunderstorm" => ("Thunderstorm warning", AlertLevel.Indoors),
            _ => ($"{colour} storm surge warning".Trim(), AlertLevel.Indoors),
        };
        return new("SMG", name, start, start + Alert.WithoutEnd, level)
        {
            Text = field("Description")?.Trim(),
            Url = "https://www.smg.gov.mo/",
            IsOpenEnded = true,
        };
    }
}
