using BotPlanner.Planning.Text;

namespace BotPlanner.Worker.Import.Tables;

/// <summary>The columns that a kind of table has, and what else people call them.</summary>
/// <param name="Spellings">
/// For a column, other headers in order of preference, as lower-case letters without spaces.
/// </param>
internal sealed record Schema(
    IReadOnlyList<string> Required,
    IReadOnlyList<string> Columns,
    IReadOnlyDictionary<string, string> Spellings
)
{
    /// <summary>Words that headers put around a column's name, as in <c>poiName</c> and <c>location/lat</c>.</summary>
    private static readonly string[] Prefixes =
    [
        "",
        "poi",
        "place",
        "location",
        "geometrylocation",
        "geo",
        "gps",
        "site",
        "attraction",
        "sight",
        "coordinates",
        "coords",
    ];

    /// <summary>A column that can stand in for these required ones.</summary>
    public (string Column, string[] Covers)? Combined { get; init; }

    public IEnumerable<string> Missing(string[] columns) =>
        Required.Except(columns).Except(Combined is var (column, covers) && columns.Contains(column) ? covers : []);

    /// <summary>Each header as its column's name. A header with that very name beats any other spelling.</summary>
    public string[] Read(string[] headers)
    {
        string[] plain = [.. headers.Select(header => string.Concat(SearchText.Words(header)))];
        string[] columns =
        [
            .. headers.Zip(plain, (header, letters) =>
                Required.Concat(Columns).FirstOrDefault(column => Letters(column) == letters)
                ?? string.Join('_', SearchText.Words(header))
            ),
        ];
        foreach (var column in Required.Concat(Columns).Except(columns).ToList())
        {
            var spellings = Spellings
                .GetValueOrDefault(column, "")
                .Split(' ', StringSplitOptions.RemoveEmptyEntries)
                .Prepend(Letters(column));
            var found = spellings
                .SelectMany(spelling => Prefixes.Select(prefix => Array.IndexOf(plain, prefix + spelling)))
                .FirstOrDefault(index => index >= 0 && !Required.Concat(Columns).Contains(columns[index]), -1);
            if (found >= 0)
            {
                columns[found] = column;
            }
        }

        return columns;
    }

    private static string Letters(string column) => column.Replace("_", "", StringComparison.Ordinal);
}
