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

    private readonly Dictionary<string, bool?> dateOrders = [];

    public IReadOnlyList<TableRow> Rows { get; private set; } = [];

    /// <summary>Where a workbook has several sheets that are not empty: all of them, the one that was read first.</summary>
    public IReadOnlyList<Worksheet> Worksheets { get; private set; } = [];

    public static Table Read(InputFile file, Schema schema) => Read(file, schema, Sheets.Of(file));

    public static Table Read(InputFile file, Schema schema, IReadOnlyList<IEnumerable<SheetRow>> sheets)
    {
        var (sheet, header, _) = sheets
            .SelectMany(rows =>
                rows.Take(MostRowsAboveHeader)
                    .Select(row =>
                        (Sheet: rows, Row: row, Columns: schema.Read([.. row.Cells.Take(Sheets.MostColumns)]))
                    )
            )
            .DefaultIfEmpty(([], new(1, []), []))
            .MinBy(candidate =>
                (schema.Missing(candidate.Columns).Count(), schema.Required.Count == 1 && candidate.Columns.Length == 1)
            );
        var table = Read(file, schema, header, sheet, "row");
        var others = sheets
            .OfType<Worksheet>()
            .Where(other => other.Rows.Count > 0 && !ReferenceEquals(other, sheet))
            .ToList();
        if (sheet is Worksheet chosen && others.Count > 0)
        {
            table.Worksheets = [chosen, .. others];
        }

        return table;
    }

    public static Table Read(
        InputFile file,
        Schema schema,
        SheetRow header,
        IEnumerable<SheetRow> sheet,
        string rowWord
    )
    {
        var columns = schema.Read([.. header.Cells.Take(Sheets.MostColumns)]);
        schema.Retype(columns, sheet.Where(row => row.Number > header.Number).Select(row => row.Cells));
        if (schema.Missing(columns).ToList() is [_, ..] missing)
        {
            throw file.Fault(
                rowWord == "row"
                    ? $"no column named {string.Join(" or ", missing)}. A table needs a header with {string.Join(", ", schema.Required)}."
                    : $"no {rowWord} has a field for {string.Join(" or ", missing)}. Each needs a name and coordinates."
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

    public Table Only(Func<TableRow, bool> kept) => this with { Rows = [.. Rows.Where(kept)] };

    /// <summary>By its header as written, or by its meaning. Negative where there is none.</summary>
    public int IndexOf(string name) =>
        Array.FindIndex(Headers, header => SearchText.ToSlug(header) == SearchText.ToSlug(name)) is var index and >= 0
            ? index
            : Array.IndexOf(Columns, name);

    /// <summary>Whether the column's dates put the day before the month; null if none shows it, or they disagree.</summary>
    public bool? IsDayFirst(string column) =>
        dateOrders.TryGetValue(column, out var known)
            ? known
            : dateOrders[column] = Rows.Select(row => DateCells.Meanings(row.Text(column) ?? ""))
                .Where(date => date.DayFirst is null != date.MonthFirst is null)
                .Select(date => date.DayFirst is not null)
                .Distinct()
                .ToList()
                is [var order]
                ? order
                : null;
}
