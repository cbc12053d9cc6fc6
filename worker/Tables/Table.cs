using System.Globalization;
using BotPlanner.Planning.Places;
using CsvHelper;
using CsvHelper.Configuration;

namespace BotPlanner.Worker.Tables;

/// <summary>Reads CSV as people save it: any common separator, a title above the header, empty rows.</summary>
internal static class Table
{
    private const int MostRowsAboveHeader = 20;
    private static readonly string[] Separators = [",", ";", "\t", "|"];

    private static readonly Dictionary<string, string> Spellings = new()
    {
        ["latitude"] = "lat",
        ["longitude"] = "lon",
        ["lng"] = "lon",
        ["long"] = "lon",
    };

    /// <param name="columns">The known columns, whose headers may differ in case, spacing and punctuation.</param>
    public static IReadOnlyList<TableRow> Read(InputFile file, IReadOnlyList<string> required, IReadOnlyList<string> columns)
    {
        var text = file.Text();
        if (text.Contains('\0', StringComparison.Ordinal))
        {
            throw file.Fault("this is not a CSV file.");
        }

        var known = columns.Concat(required).Distinct().ToDictionary(column => column.Replace("_", "", StringComparison.Ordinal));
        var header = Separators
            .SelectMany(separator =>
                Records(text, separator, onBadQuote: null)
                    .Take(MostRowsAboveHeader)
                    .Select(record =>
                        (Separator: separator, record.Row, Columns: record.Cells.Select(cell => Column(cell, known)).ToArray())
                    )
            )
            .DefaultIfEmpty((Separator: ",", Row: 1, Columns: []))
            .MaxBy(candidate => required.Count(candidate.Columns.Contains));
        if (required.Except(header.Columns).ToList() is [_, ..] missing)
        {
            throw file.Fault(
                $"no column named {string.Join(" or ", missing)}. The file must be CSV with a header that has {string.Join(", ", required)}."
            );
        }

        if (
            header.Columns.Where(known.ContainsValue).CountBy(column => column).FirstOrDefault(count => count.Value > 1).Key is { } repeated
        )
        {
            throw file.Fault($"row {header.Row} has the column {repeated} twice.");
        }

        return
        [
            .. Records(text, header.Separator, row => throw file.Fault($"row {row} has a quotation mark that is never closed."))
                .Where(record => record.Row > header.Row && !record.Cells.All(string.IsNullOrWhiteSpace))
                .Select(record => new TableRow(file, record.Row, header.Columns, record.Cells)),
        ];
    }

    private static string Column(string header, Dictionary<string, string> known)
    {
        var words = SearchText.Words(header);
        return known.GetValueOrDefault(string.Concat(words))
            ?? Spellings.GetValueOrDefault(string.Concat(words))
            ?? string.Join('_', words);
    }

    // Rows are counted as a spreadsheet shows them: an empty one counts, and a line break inside a cell does not.
    private static IEnumerable<(int Row, string[] Cells)> Records(string text, string separator, Action<int>? onBadQuote)
    {
        var settings = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = separator,
            IgnoreBlankLines = false,
            BadDataFound = null,
            TrimOptions = TrimOptions.Trim,
        };
        using var parser = new CsvParser(new StringReader(text), settings);
        for (var row = 1; parser.Read(); row++)
        {
            if (
                parser.RawRecord.Count(character => character == '"') % 2 == 1
                && parser.RawRecord.TrimEnd().Contains('\n', StringComparison.Ordinal)
            )
            {
                onBadQuote?.Invoke(row);
            }

            yield return (row, parser.Record ?? []);
        }
    }
}
