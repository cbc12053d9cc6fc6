using BotPlanner.Planning.Geometry;
using BotPlanner.Planning.Text;
using NodaTime;

namespace BotPlanner.Worker.Import.Options;

/// <summary>Keeps the rows, or map objects, whose column or tag has this value.</summary>
internal sealed record RowFilter(string Column, string Value)
{
    public bool Matches(string? cell) => SearchText.ToSlug(cell ?? "") == SearchText.ToSlug(Value);
}

internal enum Datum
{
    Wgs84,
    Gcj02,
    Bd09,
}

internal sealed record ImportOptions
{
    public DateTimeZone? Zone { get; init; }
    public IReadOnlyList<RowFilter> Where { get; init; } = [];
    public bool SkipBadRows { get; init; }

    /// <summary>Of a file with several towns, the one around this point is taken.</summary>
    public GeoPoint? Near { get; init; }

    /// <summary>Null is not stated, and read as WGS-84.</summary>
    public Datum? Datum { get; init; }

    public GeoPoint ToWgs84(GeoPoint point) =>
        Datum switch
        {
            Options.Datum.Gcj02 => Gcj02.ToWgs84(point),
            Options.Datum.Bd09 => Gcj02.ToWgs84(Gcj02.FromBd09(point)),
            _ => point,
        };

    /// <summary>Told what is being done now, as often as that changes.</summary>
    public Action<string> Progress { get; init; } = _ => { };

    /// <summary>Text that is not Unicode will be read by the code page of the zone's country.</summary>
    public InputFile Open(string path, int mostMegabytes) =>
        InputFile.Read(path, mostMegabytes) with
        {
            LocalCodePage = CodePageIn(Zone),
        };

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
}
