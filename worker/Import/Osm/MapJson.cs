using System.Globalization;
using System.Text;
using System.Text.Json;
using BotPlanner.Conversation.Model;
using BotPlanner.Planning.Geometry;
using BotPlanner.Planning.Text;

namespace BotPlanner.Worker.Import.Osm;

/// <summary>Overpass JSON and GeoJSON.</summary>
internal static class MapJson
{
    private const int MostDepth = 64;
    private const int MostMegabytes = 512;

    public static T Read<T>(InputFile file, Func<JsonElement, T> read)
    {
        if (file.Bytes.Length > MostMegabytes << 20)
        {
            throw file.Fault($"the file is over the limit of {MostMegabytes} MB for JSON.");
        }

        try
        {
            var utf8 =
                file.Bytes is [(byte)'{' or (byte)'[', not 0, ..] && System.Text.Unicode.Utf8.IsValid(file.Bytes)
                    ? file.Bytes
                    : Encoding.UTF8.GetBytes(file.Text());
            using var document = Parse(utf8);
            RefuseFailedQuery(file, document.RootElement.Get("remark").Text());
            return read(document.RootElement);
        }
        catch (Exception fault) when (fault is JsonException or InvalidOperationException)
        {
            throw file.Fault(
                fault.Message.Contains("depth of", StringComparison.Ordinal)
                    ? $"the JSON is nested deeper than the limit of {MostDepth}."
                    : $"the JSON is cut short or damaged{(fault is JsonException { LineNumber: { } line } ? $" at line {line + 1}" : "")}."
            );
        }
    }

    /// <summary>Overpass reports a query that ran out of time or memory inside a well-formed answer.</summary>
    public static void RefuseFailedQuery(InputFile file, string? remark)
    {
        if (remark?.Contains("error", StringComparison.OrdinalIgnoreCase) == true)
        {
            throw file.Fault($"Overpass did not finish this answer: {TypedText.Shorten(TypedText.Clean(remark), 160)}");
        }
    }

    public static bool IsGeoJson(JsonElement root) =>
        root.Get("features").ValueKind == JsonValueKind.Array
        || root.Get("type").Text() == "Feature"
        || root.Items() is [var first, ..] && first.Get("type").Text() == "Feature";

    /// <summary>A list of one's own may have a tag here and there.</summary>
    public static bool IsMapData(IReadOnlyList<Feature> features) =>
        features.Count(feature =>
            Classifier.IsMapped(feature.Tags) && !feature.Has("category") && !feature.Has("popularity")
        )
            is var mapped
                and > 0
        && (
            mapped * 2 > features.Count
            || features.Any(feature =>
                !feature.Id.StartsWith("place/", StringComparison.Ordinal) || feature.Has("highway")
            )
        );

    public static IReadOnlyList<Feature> Overpass(InputFile file, JsonElement list)
    {
        var elements = new OsmElements(file);
        AddOverpass(elements, list);
        return elements.Features();
    }

    public static void AddOverpass(OsmElements elements, JsonElement list)
    {
        static GeoPoint? PointOf(JsonElement json) =>
            (json.Get("lat").Number(), json.Get("lon").Number()) is ({ } lat, { } lon) ? new(lat, lon) : null;
        static long Id(JsonElement json) => (long)(json.Number() ?? 0);
        static List<GeoPoint[]> Inline(JsonElement json) =>
            OsmElements.Pieces(
                json.Get("geometry")
                    .Items()
                    .Select(PointOf)
                    .DefaultIfEmpty(PointOf(json.Get("center")) ?? PointOf(json))
            );
        foreach (var element in list.Items())
        {
            var id = Id(element.Get("id"));
            var tags = Tags(element.Get("tags"));
            var members = element.Get("members").Items();
            switch (element.Get("type").Text())
            {
                case "node" when PointOf(element) is { } point:
                    elements.Node(id, point, tags);
                    break;
                case "way":
                    elements.Way(id, [.. element.Get("nodes").Items().Select(Id)], tags, Inline(element));
                    break;
                case "relation":
                    elements.Relation(
                        id,
                        [.. members.Select(member => (member.Get("type").Text(), Id(member.Get("ref"))))],
                        tags,
                        [.. members.Append(element).SelectMany(Inline)]
                    );
                    break;
            }
        }
    }

    public static List<(JsonElement Json, Feature Feature)> GeoJson(InputFile file, JsonElement root) =>
        [
            .. root.Get("features")
                .Items()
                .Concat(root.Items())
                .DefaultIfEmpty(root)
                .Where(feature => feature.Get("geometry").ValueKind != JsonValueKind.Undefined)
                .Select(
                    (feature, index) =>
                    {
                        var properties = feature.Get("properties");
                        var tags = Tags(
                            properties.Get("tags").ValueKind == JsonValueKind.Object
                                ? properties.Get("tags")
                                : properties
                        );
                        var parts = Parts(feature.Get("geometry")).ToList();
                        return parts.Exists(part => !part.All(point => point.IsOnEarth))
                            ? throw file.Fault(
                                $"feature {index + 1} has coordinates that are not on Earth. GeoJSON needs degrees (WGS-84), longitude first."
                            )
                            : (feature, new Feature(IdOf(feature, tags), tags, parts));
                    }
                ),
        ];

    // Without an id of OpenStreetMap's, the name and the place stand for one, since an index would shift with every
    // edit.
    private static string IdOf(JsonElement feature, Dictionary<string, string> tags) =>
        new[] { tags.GetValueOrDefault("@id"), feature.Get("id").Text(), tags.GetValueOrDefault("id") }.FirstOrDefault(
            id => id?.Split('/') is ["node" or "way" or "relation", _]
        )
        ?? OsmiumId(feature, tags)
        ?? $"place/{StableKey.Hash($"{tags.GetValueOrDefault("name")} {Parts(feature.Get("geometry")).FirstOrDefault()?[0]}")}";

    // osmium numbers an area as twice its way's id, or twice its relation's plus one.
    private static string? OsmiumId(JsonElement feature, Dictionary<string, string> tags)
    {
        static long? Number(string? text) =>
            long.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var id) ? id : null;
        var type = tags.GetValueOrDefault("@type");
        if (type is "node" or "way" or "relation" && Number(tags.GetValueOrDefault("@id")) is { } stated)
        {
            return $"{type}/{stated}";
        }

        return feature.Get("id").Text() is [var letter, .. var digits] && Number(digits) is { } number
            ? letter switch
            {
                'n' => $"node/{number}",
                'w' => $"way/{number}",
                'r' => $"relation/{number}",
                'a' => $"{(number % 2 == 0 ? "way" : "relation")}/{number / 2}",
                _ => null,
            }
            : null;
    }

    private static IEnumerable<GeoPoint[]> Parts(JsonElement geometry) =>
        geometry.Get("geometries").Items().SelectMany(Parts).Concat(Lines(geometry.Get("coordinates")));

    private static IEnumerable<GeoPoint[]> Lines(JsonElement coordinates)
    {
        if (Position(coordinates) is { } point)
        {
            return
            [
                [point],
            ];
        }

        if (coordinates.Items() is [var first, ..] positions && Position(first) is not null)
        {
            return
            [
                [.. positions.Select(Position).OfType<GeoPoint>()],
            ];
        }

        return coordinates.Items().SelectMany(Lines);
    }

    private static GeoPoint? Position(JsonElement json) =>
        json.ValueKind == JsonValueKind.Array
        && json.GetArrayLength() >= 2
        && (Degrees(json[0]), Degrees(json[1])) is ({ } lon, { } lat)
            ? new(lat, lon)
            : null;

    // Some exporters quote their numbers.
    private static double? Degrees(JsonElement json) =>
        json.Number()
        ?? (
            double.TryParse(json.Text(), NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            && double.IsFinite(number)
                ? number
                : null
        );

    /// <summary>One value a line, as osmium and scrapers write, is read as a list.</summary>
    private static JsonDocument Parse(byte[] utf8)
    {
        var options = new JsonDocumentOptions
        {
            MaxDepth = MostDepth,
            AllowTrailingCommas = true,
            CommentHandling = JsonCommentHandling.Skip,
        };
        try
        {
            return JsonDocument.Parse(utf8, options);
        }
        catch (JsonException)
            when (Encoding
                    .UTF8.GetString(utf8)
                    .Split(['\n', '\u001E'], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
                    is [['{', .., '}'], ..] lines
            )
        {
            return JsonDocument.Parse($"[{string.Join(",\n", lines)}]", options);
        }
    }

    private static Dictionary<string, string> Tags(JsonElement json) =>
        json.ValueKind != JsonValueKind.Object
            ? []
            : json.EnumerateObject()
                .Where(tag =>
                    tag.Value.ValueKind is not (JsonValueKind.Null or JsonValueKind.Object or JsonValueKind.Array)
                )
                .DistinctBy(tag => tag.Name)
                .ToDictionary(tag => tag.Name, tag => tag.Value.Text() ?? tag.Value.GetRawText());
}
