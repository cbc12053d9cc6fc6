using BotPlanner.Planning.Cities;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Travel;
using BotPlanner.Worker.Import.Options;
using BotPlanner.Worker.Import.Osm;
using BotPlanner.Worker.Import.Tables;
using NodaTime;

namespace BotPlanner.Worker.Import;

/// <summary>What one file holds of a city.</summary>
internal sealed record CityFile(string Format, IReadOnlyList<Place> Places, StreetMap? Streets, ImportNotes Notes)
{
    public const int MostMegabytes = 1024;

    public static CityFile Read(string path, ImportOptions options) =>
        Read(InputFile.Read(path, MostMegabytes) with { LocalCodePage = CodePageIn(options.Zone) }, options);

    /// <summary>Tells the formats apart by their content.</summary>
    public static CityFile Read(InputFile file, ImportOptions options)
    {
        var notes = new ImportNotes();
        CityFile FromTable(string format, Table table) =>
            new(format, PlacesTable.Read(table, options, notes), null, notes);
        CityFile FromMap(string format, IReadOnlyList<Feature> features)
        {
            var places = MapPlaces.Of(file, features, options, notes);
            options.Progress("Tracing streets and water");
            return new(format, places, MapStreets.Of(features, places), notes);
        }

        return (file.Bytes, new InputFile("", file.Bytes[..Math.Min(file.Bytes.Length, 512)]).Text().TrimStart()) switch
        {
            (_, "") => throw file.Fault("the file is empty."),
            ([0x1F, 0x8B, ..] or [(byte)'B', (byte)'Z', (byte)'h', ..] or [0xFD, (byte)'7', (byte)'z', ..], _) =>
                throw file.Fault("the file is compressed. Unpack it first."),
            ([0xD0, 0xCF, 0x11, 0xE0, ..], _) => throw file.Fault(
                "this is an old or password-protected Excel file. Save it as xlsx or CSV."
            ),
            _ when OsmPbf.Matches(file.Bytes) => FromMap("OpenStreetMap PBF", new OsmPbf(file).Read(options.Progress)),
            (_, ['<', ..]) => FromMap("OpenStreetMap XML", OsmXml.Read(file, options.Progress)),
            (_, ['{' or '[' or '\u001E', ..]) => MapJson.Read(file) switch
            {
                (var format, var features) when features.Any(feature => Classifier.IsMapped(feature.Tags)) => FromMap(
                    format,
                    features
                ),
                (var format, var features) => FromTable(format, MapJson.AsTable(file, features)),
            },
            _ => FromTable(
                file.Bytes is [(byte)'P', (byte)'K', 3, ..] ? "xlsx" : "CSV",
                Table.Read(file, PlaceCells.Schema)
            ),
        };
    }

    /// <summary>The city with the walks between its places, measured on these streets.</summary>
    public City ToCity(CityInfo info, IReadOnlyDictionary<LocalDate, string> holidays, StreetMap? streets) =>
        new(info, Places, holidays) { Walks = streets is null ? null : Measure(streets, new(info, Places, holidays)) };

    private static int CodePageIn(DateTimeZone? zone) =>
        (zone is null ? null : Extent.LocationOf(zone)?.CountryCode) switch
        {
            "MO" or "HK" or "TW" => 950,
            "CN" => 936,
            "JP" => 932,
            "KR" => 949,
            "TH" => 874,
            "RU" or "UA" or "BY" or "BG" or "KZ" or "MK" => 1251,
            "PL" or "CZ" or "SK" or "HU" or "SI" or "HR" or "RO" => 1250,
            "GR" => 1253,
            "TR" => 1254,
            "IL" => 1255,
            "EG" or "SA" or "AE" or "JO" or "IR" => 1256,
            "EE" or "LV" or "LT" => 1257,
            _ => 1252,
        };

    private static WalkTable Measure(StreetMap streets, City city) =>
        WalkTable.Measure(streets, city.Sights, city.Places);
}
