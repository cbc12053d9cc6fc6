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
        var list = Lists(new("", root), depth: 0)
            .MaxBy(items => items.Count(item => IsLocated(Fields(item.Json, "", 0))))
            ?? [];
        list.ForEach(item =>
            entries.Add(null, [.. Fields(item.Json, "", 0), ("folder", Tables.KindWords.Exactly(item.Key))])
        );

        List<string> names = list.Count > 0 ? [] : [.. root.Items().Select(item => item.Text()).OfType<string>()];
        names.ForEach(name => entries.Add(null, [("name", name)]));
        return list.Count + names.Count > 0;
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

    private static IEnumerable<List<Item>> Lists(Item parent, int depth)
    {
        var inside = parent.Inside();
        var objects = inside.FindAll(item => item.IsObject);
        var deeper = depth < DeepestField ? inside.SelectMany(item => Lists(item, depth + 1)) : [];

        // An object of objects is a list by id, and lists side by side, such as one for each day, are one.
        var nested = objects
            .SelectMany(item => item.Inside())
            .Concat(inside)
            .Where(item => !item.IsObject)
            .SelectMany(item => item.Inside())
            .Where(item => item.IsObject)
            .ToList();
        var own =
            objects.Count == inside.Count || !parent.IsObject
                ? objects.ConvertAll(item => item with { Key = parent.Key })
                : [];
        return new[] { own, nested }.Concat(deeper).Where(list => list.Count > 0);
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
            JsonValueKind.Object or JsonValueKind.Array when depth > 0 && JsonHours.Of(json, path) is { } week =>
            [
                (path, week),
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

    /// <param name="Key">The name that it stands under, or that its list does.</param>
    private readonly record struct Item(string Key, JsonElement Json)
    {
        public bool IsObject => Json.ValueKind == JsonValueKind.Object;

        public List<Item> Inside()
        {
            var key = Key;
            return IsObject
                ? [.. Json.EnumerateObject().Select(one => new Item(one.Name, one.Value))]
                : [.. Json.Items().Select(one => new Item(key, one))];
        }
    }
}
