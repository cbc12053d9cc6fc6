using BotPlanner.Planning.Places;
using BotPlanner.Planning.Streets;
using BotPlanner.Worker.Import.Heights;
using BotPlanner.Worker.Import.Options;
using BotPlanner.Worker.Import.Osm;
using BotPlanner.Worker.Import.Tables;

namespace BotPlanner.Worker.Import;

/// <summary>What one file holds of a city.</summary>
internal sealed record CityFile(string Format, IReadOnlyList<Place> Places, StreetMap? Streets, ImportNotes Notes)
{
    public const int MostMegabytes = 1024;

    /// <summary>Single heights that the file gives.</summary>
    public IReadOnlyList<SpotHeight> Heights { get; private init; } = [];

    public static CityFile Read(string path, ImportOptions options) => Read(options.Open(path, MostMegabytes), options);

    /// <summary>Tells the formats apart by their content.</summary>
    public static CityFile Read(InputFile file, ImportOptions options)
    {
        var notes = new ImportNotes();
        CityFile FromTable(string format, Table table) =>
            new(format, PlacesTable.Read(table, options, notes), null, notes);
        return MapIn(file, options) switch
        {
            null => FromTable(
                file.Bytes is [(byte)'P', (byte)'K', 3, ..] ? "xlsx" : "CSV",
                Table.Read(file, PlaceCells.Schema)
            ),
            (var format, var features, true) when !features.Any(feature => Classifier.IsMapped(feature.Tags)) =>
                FromTable(format, MapJson.AsTable(file, features)),
            var (format, features, _) => new CityFile(
                format,
                MapPlaces.Of(file, [.. features.Where(feature => !feature.IsScenery)], options, notes),
                null,
                notes
            ).With(features, options),
        };
    }

    /// <summary>The same places, on the streets of another file.</summary>
    public CityFile WithMap(InputFile file, ImportOptions options) =>
        With(
            MapIn(file, options)?.Features
                ?? throw file.Fault("this is not map data: OpenStreetMap PBF or XML, Overpass JSON or GeoJSON."),
            options
        )
            is { Streets: not null } mapped
            ? mapped
            : throw file.Fault("it has no streets near half of the city's sights. Is it of another place?");

    /// <returns>Null for what may be a table.</returns>
    private static (string Format, IReadOnlyList<Feature> Features, bool MayBeTable)? MapIn(
        InputFile file,
        ImportOptions options
    ) =>
        (file.Bytes, new InputFile("", file.Bytes[..Math.Min(file.Bytes.Length, 512)]).Text().TrimStart()) switch
        {
            (_, "") => throw file.Fault("the file is empty."),
            ([0x1F, 0x8B, ..] or [(byte)'B', (byte)'Z', (byte)'h', ..] or [0xFD, (byte)'7', (byte)'z', ..], _) =>
                throw file.Fault("the file is compressed. Unpack it first."),
            ([0xD0, 0xCF, 0x11, 0xE0, ..], _) => throw file.Fault(
                "this is an old or password-protected Excel file. Save it as xlsx or CSV."
            ),
            _ when OsmPbf.Matches(file.Bytes) => ("OpenStreetMap PBF", new OsmPbf(file).Read(options.Progress), false),
            (_, ['<', ..]) => ("OpenStreetMap XML", OsmXml.Read(file, options.Progress), false),
            (_, ['{' or '[' or '\u001E', ..]) when MapJson.Read(file) is var (format, features) => (
                format,
                features,
                true
            ),
            _ => null,
        };

    private CityFile With(IReadOnlyList<Feature> features, ImportOptions options)
    {
        options.Progress("Tracing streets and water");
        return this with { Streets = MapStreets.Of(features, Places), Heights = MapHeights.Of(features) };
    }
}
