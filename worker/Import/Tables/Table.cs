using BotPlanner.Planning.Text;

namespace BotPlanner.Worker.Import.Tables;

/// <summary>
/// A table as people save it: CSV with any common separator or xlsx, a title above the header, empty rows.
/// </summary>
/// <param name="Headers">As they are written; <paramref name="Columns"/> are what they mean.</param>
/// <param name="RowWord">What messages call a row.</param>
internal sealed record Table(InputFile File, string[] Headers, string[] Columns, string RowWord = "row")
{
    public const int MostRows = 100_000;
    public const int MostRowsAboveHeader = 20;

    public IReadOnlyList<TableRow> Rows { get; private set; } = [];

    /// <summary>Which sheet was read, where a workbook has others that are not empty.</summary>
    public string? SheetChoice { get; private set; }

    public static Table Read(InputFile file, Schema schema) => Read(file, schema, Sheets.Of(file));

    public static Table Read(
        InputFile file,
        Schema schema,
        IReadOnlyList<IEnumerable<SheetRow>> sheets,
        string rowWord = "row"
    )
    {
        var (sheet, header, columns) = sheets
            .SelectMany(rows =>
                rows.Take(MostRowsAboveHeader)
                    .Select(row =>
                        (Sheet: rows, Row: row, Columns: schema.Read([.. row.Cells.Take(Sheets.MostColumns)]))
                    )
            )
            .DefaultIfEmpty(([], new(1, []), []))
            .MinBy(candidate => schema.Missing(candidate.Columns).Count());
        if (schema.Missing(columns).ToList() is [_, ..] missing)
        {
            throw file.Fault(
                $"no column named {string.Join(" or ", missing)}. A table needs a header with {string.Join(", ", schema.Required)}."
            );
        }

        if (
            columns
                .Where(column => schema.Required.Concat(schema.Columns).Contains(column))
                .CountBy(column => column)
                .FirstOrDefault(count => count.Value > 1)
                .Key is
            { } repeated
        )
        {
            throw file.Fault($"row {header.Number} has the column {repeated} twice.");
        }

        var table = new Table(file, header.Cells, columns, rowWord);
        var others = sheets
            .OfType<Worksheet>()
            .Where(other => other.Rows.Count > 0 && !ReferenceEquals(other, sheet))
            .ToList();
        if (sheet is Worksheet chosen && others.Count > 0)
        {
            table.SheetChoice =
                $"only \"{chosen.Name}\" was read, not {string.Join(", ", others.Select(other => $"\"{other.Name}\""))}";
        }

        table.Rows =
        [
            .. sheet
                .Where(row =>
                    row.Number > header.Number
                    && !row.Cells.All(string.IsNullOrWhiteSpace)
                    && !row.Cells.SequenceEqual(header.Cells)
                )
                .Take(MostRows + 1)
                .Select(row =>
                    row.HasOpenQuote
                        ? throw file.Fault($"row {row.Number} has a quotation mark that is never closed.")
                        : new TableRow(table, row.Number, row.Cells)
                ),
        ];
        return table.Rows.Count > MostRows
            ? throw file.Fault($"the table has more than the limit of {MostRows} rows.")
            : table;
    }

    /// <summary>By its header as written, or by its meaning. Negative where there is none.</summary>
    public int IndexOf(string name) =>
        Array.FindIndex(Headers, header => SearchText.ToSlug(header) == SearchText.ToSlug(name)) is var index and >= 0
            ? index
            : Array.IndexOf(Columns, name);
}
