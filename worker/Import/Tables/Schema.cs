using System.Text.RegularExpressions;
using BotPlanner.Planning.Text;

namespace BotPlanner.Worker.Import.Tables;

/// <summary>The columns that a kind of table has, and what else people call them.</summary>
/// <param name="Spellings">For each column, other headers in order of preference.</param>
internal sealed partial record Schema(
    IReadOnlyList<string> Required,
    IReadOnlyList<string> Columns,
    IEnumerable<(string Column, string Header)> Spellings
)
{
    private const int RowsLookedAt = 50;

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

    private static readonly string[] Anywhere = ["name", "lat", "lon", "coordinates"];

    private readonly ILookup<string, string> spellings = Spellings.ToLookup(
        one => one.Column,
        one => Letters(one.Header)
    );

    /// <summary>Columns that can each stand in for some required ones.</summary>
    public (string[] Columns, string[] Cover)? Combined { get; init; }

    /// <summary>A column of text, and the one that its header means where it holds only scores.</summary>
    public (string Text, string Scores)? Ambiguous { get; init; }

    public IEnumerable<string> Missing(string[] columns) =>
        Required.Except(columns).Except(Combined is var (any, cover) && any.Any(columns.Contains) ? cover : []);

    /// <summary>Each header as its column's name. A header with that very name beats any other spelling.</summary>
    public string[] Read(string[] headers)
    {
        string[] known = [.. Required, .. Columns];
        var plain = Array.ConvertAll(headers, Letters);
        string[] columns =
        [
            .. headers.Zip(plain, (header, letters) =>
                Array.Find(known, column => column.Replace("_", "", StringComparison.Ordinal) == letters)
                ?? string.Join('_', SearchText.Words(header))
            ),
        ];
        void Match(IEnumerable<string> wanted, string[] forms)
        {
            foreach (var column in wanted.Except(columns).ToList())
            {
                var found = spellings[column]
                    .Prepend(Letters(column))
                    .SelectMany(spelling => Prefixes.Select(prefix => Array.IndexOf(forms, prefix + spelling)))
                    .FirstOrDefault(index => index >= 0 && !known.Contains(columns[index]), -1);
                if (found >= 0)
                {
                    columns[found] = column;
                }
            }
        }

        Match(known, plain);
        Match(known, Array.ConvertAll(headers, header => Letters(Aside().Replace(header, ""))));

        // A nested field, as in gps_coordinates/latitude, or one with a language after it.
        Match(known.Intersect(Anywhere), Array.ConvertAll(headers, header => Letters(header.Split('/', '.')[^1])));
        Match(
            Required.Intersect(Anywhere),
            Array.ConvertAll(headers, header =>
                SearchText.Words(header) is [.., { Length: > 2 } last] and { Length: <= 3 } ? last : ""
            )
        );
        Match(
            Required.Intersect(Anywhere),
            Array.ConvertAll(headers, header => SearchText.Words(header) is [{ Length: > 1 } first, _] ? first : "")
        );
        return columns;
    }

    /// <summary>Settles by its first cells what an ambiguous header means.</summary>
    public void Retype(string[] columns, IEnumerable<string[]> rows)
    {
        if (Ambiguous is not var (text, scores) || columns.Contains(scores) || !columns.Contains(text))
        {
            return;
        }

        var index = Array.IndexOf(columns, text);
        var cells = rows.Take(RowsLookedAt)
            .Select(row => row.ElementAtOrDefault(index)?.Trim())
            .OfType<string>()
            .Where(cell => cell.Length > 0)
            .ToList();
        if (cells.Count > 0 && cells.TrueForAll(Score().IsMatch))
        {
            columns[index] = scores;
        }
    }

    private static string Letters(string header) => string.Concat(SearchText.Words(header));

    // A unit or a datum.
    [GeneratedRegex(@"[(（\[].*|wgs[ _-]?84|gcj[ _-]?02|bd[ _-]?09|高德|百度", RegexOptions.IgnoreCase)]
    private static partial Regex Aside();

    [GeneratedRegex("^[0-9]{1,2}(?:[.,][0-9]+)?(?: ?/ ?[0-9]{1,2})?$")]
    private static partial Regex Score();
}
