using System.Globalization;
using System.IO.Compression;
using BotPlanner.Planning.Geometry;

namespace BotPlanner.Worker.Downloads;

/// <summary>The world's time zones in cells of about 11 km, as <c>scripts/zone-grid</c> writes them.</summary>
internal static class ZoneGrid
{
    private const int CellsPerDegree = 10;
    private const int Columns = 360 * CellsPerDegree;

    private static readonly Lazy<string[]> Lines = new(Load);

    /// <summary>The zones of the point's cell and then of those around it. The open sea has none.</summary>
    public static IEnumerable<string> Around(GeoPoint point)
    {
        var names = Lines.Value[0].Split(' ');
        var row = (int)((point.Lat + 90) * CellsPerDegree);
        var column = (int)((point.Lon + 180) * CellsPerDegree);
        int[] steps = [0, -1, 1];
        return (
            from north in steps
            from east in steps
            let zone = At(row + north, (column + east + Columns) % Columns)
            where zone > 0
            select names[zone]
        ).Distinct();
    }

    private static int At(int row, int column) =>
        Lines
            .Value[1 + Math.Clamp(row, 0, Lines.Value.Length - 2)]
            .Split(' ')
            .Select(number => int.Parse(number, CultureInfo.InvariantCulture))
            .Chunk(2)
            .Last(run => run[0] <= column)[1];

    private static string[] Load()
    {
        using var packed = typeof(ZoneGrid).Assembly.GetManifestResourceStream("zone-grid")
            ?? throw new InvalidOperationException("The grid of time zones is not embedded.");
        using var text = new StreamReader(new GZipStream(packed, CompressionMode.Decompress));
        return text.ReadToEnd().Split('\n');
    }
}
