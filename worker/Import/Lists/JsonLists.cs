using System.Text.Json;
using BotPlanner.Conversation.Typing;
using BotPlanner.Worker.Import.Osm;

namespace BotPlanner.Worker.Import.Lists;

/// <summary>Lists of one's own in JSON: plain ones, GeoJSON without OpenStreetMap's tags, and Google Takeout's.</summary>
internal static class JsonLists
{
    private const int DeepestField = 4;

    /// <summary>The longest list of objects in the document, wherever it is.</summary>
    /// <returns>False if it has none.</returns>
    public static bool Plain(JsonElement root, Entries entries)
    {
        var list = Lists(root, depth: 0).MaxBy(items => items.Count(item => IsLocated(Fields(item, "", 0)))) ?? [];
        list.ForEach(item => entries.Add(null, Fields(item, "", 0)));
        return list.Count > 0;
    }

    public static void GeoJson(InputFile file, JsonElement root, Entries entries)
    {
        foreach (var (json, feature) in MapJson.GeoJson(file, root))
        {
            if (json.Get("geometry").Get("type").Text() is "LineString" or "MultiLineString")
            {
                entries.PassOver(Options.ImportNotes.Lines);
                continue;
            }

            // Takeout puts a place of which it knows nothing at 0, 0. Its link may still have the pin or the name.
            var fields = Fields(json.Get("properties"), "", 0)
                .Where(field => field.Name.ToLowerInvariant() is not ("lat" or "lon"))
                .ToList();
            var link = MapLink.Read(
                fields.Find(field => field.Name.Contains("maps", StringComparison.OrdinalIgnoreCase)).Value ?? ""
            );
            entries.Add(
                feature.Parts.Count == 0 || feature.Point == default ? link.Point : feature.Point,
                [.. fields, .. link.Name is { } name ? [("location/name", name)] : Array.Empty<(string, string?)>()]
            );
        }
    }

    private static bool IsLocated(IEnumerable<(string Name, string? Value)> fields) =>
        fields.Any(field =>
            field.Value?.Contains('.', StringComparison.Ordinal) == true
            && field.Value.TrimStart('-') is [>= '0' and <= '9', ..]
        );

    private static IEnumerable<List<JsonElement>> Lists(JsonElement json, int depth)
    {
        List<JsonElement> inside =
            json.ValueKind == JsonValueKind.Object
                ? [.. json.EnumerateObject().Select(one => one.Value)]
                : [.. json.Items()];
        var objects = inside.FindAll(item => item.ValueKind == JsonValueKind.Object);
        var deeper = depth < DeepestField ? inside.SelectMany(item => Lists(item, depth + 1)) : [];

        // An object of objects is a list by id, and lists side by side, such as one for each day, are one.
        var nested = objects
            .SelectMany(item => item.EnumerateObject())
            .Select(one => one.Value)
            .Concat(inside)
            .SelectMany(value => value.Items())
            .Where(item => item.ValueKind == JsonValueKind.Object)
            .ToList();
        List<List<JsonElement>> own =
        [
            objects.Count == inside.Count || json.ValueKind == JsonValueKind.Array ? objects : [],
            nested,
        ];
        return own.Concat(deeper).Where(list => list.Count > 0);
    }

    private static IEnumerable<(string Name, string? Value)> Fields(JsonElement json, string path, int depth) =>
        json.ValueKind switch
        {
            JsonValueKind.Object
                when json.Get("type").Text() == "Point" && json.Get("coordinates").Items() is [var lon, var lat, ..] =>
            [
                ($"{path}/longitude", Scalar(lon)),
                ($"{path}/latitude", Scalar(lat)),
            ],
            JsonValueKind.Object when depth < DeepestField => json.EnumerateObject()
                .SelectMany(one => Fields(one.Value, depth == 0 ? one.Name : $"{path}/{one.Name}", depth + 1)),
            JsonValueKind.Array
                when json.Items()
                    is [{ ValueKind: JsonValueKind.Number } one, { ValueKind: JsonValueKind.Number } other] =>
            [
                (path, FormattableString.Invariant($"{one.Number():0.0########}, {other.Number():0.0########}")),
            ],
            JsonValueKind.Array => [(path, string.Join('|', json.Items().Select(Scalar).OfType<string>()))],
            _ => [(path, Scalar(json))],
        };

    private static string? Scalar(JsonElement json) =>
        json.ValueKind is JsonValueKind.Number or JsonValueKind.True or JsonValueKind.False
            ? json.GetRawText()
            : json.Text();
}
