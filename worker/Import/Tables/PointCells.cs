using System.Text.RegularExpressions;
using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Typing;
using BotPlanner.Planning.Geometry;
using NetTopologySuite.IO;

namespace BotPlanner.Worker.Import.Tables;

/// <summary>Where a row lies: by two columns, one with both numbers or a shape, or a map link.</summary>
internal static partial class PointCells
{
    private const int DeepestShape = 8;

    public static bool IsLine(TableRow row) => !HasColumns(row) && Line().IsMatch(row.Text("coordinates") ?? "");

    /// <summary>One cell holds both numbers, so their order is a matter of habit.</summary>
    public static bool IsPair(TableRow row) =>
        !HasColumns(row) && row.Text("coordinates") is { } text && !text.Any(char.IsLetter);

    /// <summary>It gives a position, right or wrong.</summary>
    public static bool IsGiven(TableRow row) =>
        row.Value("lat") is not null
        || row.Value("lon") is not null
        || FromLink(row) is not null
        || (row.Value("coordinates") is { } text && Figure().IsMatch(text));

    /// <returns>Null where the row has none, or has its numbers in a cell of their own.</returns>
    public static GeoPoint? FromLink(TableRow row) =>
        !HasColumns(row)
        && row.Text("coordinates") is null
        && row.Text("link") is { } link
        && TypedPoint.IsLink(link)
        && MapLink.Read(link).Point is { IsOnEarth: true } point
            ? point
            : null;

    public static GeoPoint Read(TableRow row)
    {
        if (FromLink(row) is { } linked)
        {
            return linked;
        }

        if (HasColumns(row) || (row.Text("coordinates") is null && row.Columns.Contains("lat")))
        {
            return Math.Abs(row.Degrees("lat", 180)) > 90 && Math.Abs(row.Degrees("lon", 180)) <= 90
                ? throw row.Wrong("lat", "a latitude; it looks swapped with the longitude")
                : new(row.Degrees("lat", 90), row.Degrees("lon", 180));
        }

        if (!row.Columns.Contains("coordinates"))
        {
            throw row.Fault("link", "the link holds no coordinates, and none is ever opened");
        }

        var text = TypedText.Clean(row.Required("coordinates"));
        return (
            Shape().Match(text) is { Success: true } shape
                ? Middle(text[shape.Index..])
                : TypedPoint.Read(DecimalCommas().Replace(text, "$1.$2, $3.$4"))
        ) switch
        {
            { IsOnEarth: true } point => point,
            var (lon, lat) when new GeoPoint(lat, lon).IsOnEarth => new(lat, lon),
            _ => throw row.Wrong("coordinates", "a latitude and a longitude, such as 41.1457, -8.6146"),
        };
    }

    private static bool HasColumns(TableRow row) => row.Text("lat") is not null && row.Columns.Contains("lon");

    // Well-known text puts the longitude first. Its reader recurses, hence the limit.
    private static GeoPoint? Middle(string text)
    {
        try
        {
            return
                Regex.Count(text, "COLLECTION", RegexOptions.IgnoreCase) <= DeepestShape
                && new WKTReader { FixStructure = true }
                    .Read(text)
                    .InteriorPoint
                    is { IsEmpty: false } inside
                ? new(Math.Round(inside.Y, 7), Math.Round(inside.X, 7))
                : null;
        }
        catch (Exception fault)
            when (fault is ParseException or ArgumentException or NetTopologySuite.Geometries.TopologyException)
        {
            return null;
        }
    }

    [GeneratedRegex(@"\b(?:(?:MULTI)?(?:POINT|POLYGON)|GEOMETRYCOLLECTION)\s*Z?M?\s*\(", RegexOptions.IgnoreCase)]
    private static partial Regex Shape();

    [GeneratedRegex(@"^(?:SRID=[0-9]+;)?(?:MULTI)?LINESTRING", RegexOptions.IgnoreCase)]
    private static partial Regex Line();

    [GeneratedRegex(@"^(-?[0-9]+),([0-9]+)[;,]? +(-?[0-9]+),([0-9]+)$")]
    private static partial Regex DecimalCommas();

    [GeneratedRegex(@"\d[.,°]\d")]
    private static partial Regex Figure();
}
