using BotPlanner.Planning.Cities;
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

    public static CityFile Read(InputFile file, ImportOptions options)
    {
        var notes = new ImportNotes();
        return Of(file, FileContent.Of(file, PlaceCells.Schema, notes, options.Progress), options, notes);
    }

    public static CityFile Of(InputFile file, FileContent content, ImportOptions options, ImportNotes notes)
    {
        if (content.Table is { } table)
        {
            if (options.Datum is null && options.Zone is { } zone && Countries.CodeOf(zone) == "CN")
            {
                notes.Doubts.Add(
                    "The coordinates are read as WGS-84. Those from Amap, Tencent or Google in mainland China need --datum gcj02, and Baidu's --datum bd09, or each place lies some 500 m off"
                );
            }

            return new(content.Format, PlacesTable.Read(table, options, notes), null, notes);
        }

        var features = options.Datum is null or Datum.Wgs84
            ? content.Features ?? []
            :
            [
                .. (content.Features ?? []).Select(feature => new Feature(
                    feature.Id,
                    feature.Tags,
                    [.. feature.Parts.Select(part => Array.ConvertAll(part, options.ToWgs84))]
                )
                {
                    IsScenery = feature.IsScenery,
                }),
            ];
        return new CityFile(
            content.Format,
            MapPlaces.Of(file, [.. features.Where(feature => !feature.IsScenery)], options, notes),
            null,
            notes
        ).With(features, options);
    }

    /// <summary>The same places, on the streets of another file.</summary>
    public CityFile WithMap(InputFile file, ImportOptions options) =>
        With(
            FileContent.Of(file, new([], [], []), new(), options.Progress).Features
                ?? throw file.Fault("this is not map data: OpenStreetMap PBF or XML, Overpass JSON or GeoJSON."),
            options
        )
            is { Streets: not null } mapped
            ? mapped
            : throw file.Fault("it has no streets near half of the city's sights. Is it of another place?");

    private CityFile With(IReadOnlyList<Feature> features, ImportOptions options)
    {
        options.Progress("Tracing streets and water");
        return this with { Streets = MapStreets.Of(features, Places), Heights = MapHeights.Of(features) };
    }
}
