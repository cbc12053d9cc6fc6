using System.Text.Json;
using BotPlanner.Conversation.Model;
using BotPlanner.Worker.Import.Lists;
using BotPlanner.Worker.Import.Options;
using BotPlanner.Worker.Import.Osm;
using BotPlanner.Worker.Import.Tables;

namespace BotPlanner.Worker.Import;

/// <summary>What a file holds, told by its content: either map data or a table of places.</summary>
internal sealed record FileContent(string Format, IReadOnlyList<Feature>? Features = null, Table? Table = null)
{
    /// <param name="schema">What a table must have.</param>
    public static FileContent Of(InputFile file, Schema schema, ImportNotes notes, Action<string> progress) =>
        (file.Bytes, new InputFile("", file.Bytes[..Math.Min(file.Bytes.Length, 512)]).Text().TrimStart()) switch
        {
            (_, "") => throw file.Fault("the file is empty."),
            ([0x1F, 0x8B, ..] or [(byte)'B', (byte)'Z', (byte)'h', ..] or [0xFD, (byte)'7', (byte)'z', ..], _) =>
                throw file.Fault("the file is compressed. Unpack it first."),
            ([0xD0, 0xCF, 0x11, 0xE0, ..], _) => throw file.Fault(
                "this is an old or password-protected Excel file. Save it as xlsx or CSV."
            ),
            ([(byte)'P', (byte)'K', 3, ..], _) => PackedLists.In(file, out var areKml) switch
            {
                [] => new("xlsx", Table: Table.Read(file, schema)),
                [var only] when !areKml => Of(only.File, schema, notes, progress),
                var lists when !areKml => List("an archive of lists", new(file, "entry", notes), schema, entries =>
                    lists.ForEach(list => AddPacked(entries, list.Title, list.File, schema, notes))
                ),
                var lists => List("KMZ", new(file, "placemark", notes), schema, entries =>
                    XmlLists.Kml(lists.ConvertAll(list => list.File), entries)
                ),
            },
            _ when OsmPbf.Matches(file.Bytes) => new("OpenStreetMap PBF", new OsmPbf(file).Read(progress)),

            // As a list comes when it is copied from a chat.
            (_, ['`', '`', '`', ..])
                when file.Text().Trim().Split('\n') is [_, .. var lines, "```"]
                    && !lines.Any(line => line.Contains("```", StringComparison.Ordinal)) => Of(
                file with
                {
                    Bytes = System.Text.Encoding.UTF8.GetBytes(string.Join('\n', lines)),
                },
                schema,
                notes,
                progress
            ),
            (_, ['<', ..]) => Xml(file, schema, notes, progress),
            (_, ['{' or '[' or '\u001E', ..] or ['/', '/', ..]) => MapJson.Read(file, root =>
                Json(file, root, schema, notes)
            ),
            _ => new("CSV", Table: Table.Read(file, schema)),
        };

    private static FileContent List(string format, Entries entries, Schema schema, Action<Entries> read)
    {
        read(entries);
        return new(format, Table: entries.ToTable(schema));
    }

    // An export holds settings and empty lists too.
    private static void AddPacked(Entries entries, string title, InputFile list, Schema schema, ImportNotes notes)
    {
        Table? table;
        try
        {
            table = Of(list, schema, notes, _ => { }).Table;
        }
        catch (Planning.BadInputException)
        {
            table = null;
        }

        if (table is null)
        {
            notes.UnreadLists.Add(TypedText.Shorten(TypedText.Clean(title)));
            return;
        }

        entries.Add(table, title);
    }

    private static FileContent Xml(InputFile file, Schema schema, ImportNotes notes, Action<string> progress) =>
        SafeXml.Read(file, (reader, share) => reader.LocalName switch
            {
                "osm" => new(
                    "OpenStreetMap XML",
                    OsmXml.Read(file, reader, () => progress($"Reading, {(int)(100 * share())}%"))
                ),
                "kml" or "Document" or "Folder" => List("KML", new(file, "placemark", notes), schema, entries =>
                    XmlLists.Kml([file], entries)
                ),
                "gpx" => List("GPX", new(file, "waypoint", notes), schema, entries => XmlLists.Gpx(file, entries)),
                var root => throw file.Fault(
                    $"this is XML, but not OpenStreetMap's, KML or GPX: it starts with <{TypedText.Shorten(root)}>."
                ),
            });

    private static FileContent Json(InputFile file, JsonElement root, Schema schema, ImportNotes notes)
    {
        if (root.Get("elements").ValueKind == JsonValueKind.Array)
        {
            return new("Overpass JSON", MapJson.Overpass(file, root.Get("elements")));
        }

        if (!MapJson.IsGeoJson(root))
        {
            var entries = new Entries(file, "entry", notes);
            return JsonLists.Plain(root, entries)
                ? new("JSON", Table: entries.ToTable(schema))
                : throw file.Fault(
                    "this is JSON, but neither GeoJSON nor an answer from Overpass, and it has no list of places."
                );
        }

        var features = MapJson.GeoJson(file, root).ConvertAll(one => one.Feature);
        if (MapJson.IsMapData(features))
        {
            return new("GeoJSON", features);
        }

        var own = new Entries(file, "feature", notes);
        JsonLists.GeoJson(file, root, own);
        return new("GeoJSON", Table: own.ToTable(schema));
    }
}
