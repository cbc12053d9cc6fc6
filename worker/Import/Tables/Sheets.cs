using System.Collections;
using System.Globalization;
using System.IO.Compression;
using System.Text;
using BotPlanner.Conversation.Model;
using BotPlanner.Planning;
using BotPlanner.Planning.Time;
using CsvHelper;
using CsvHelper.Configuration;
using ExcelDataReader;

namespace BotPlanner.Worker.Import.Tables;

/// <param name="Number">
/// As a spreadsheet shows it: an empty row counts, and a line break inside a cell does not.
/// </param>
internal sealed record SheetRow(int Number, string[] Cells)
{
    public bool HasOpenQuote { get; init; }
}

internal sealed record Worksheet(string Name, IReadOnlyList<SheetRow> Rows) : IEnumerable<SheetRow>
{
    public IEnumerator<SheetRow> GetEnumerator() => Rows.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}

/// <summary>
/// Each way in which a file can be read as rows of cells: the sheets of a workbook, or text by each common separator.
/// </summary>
internal static class Sheets
{
    public const int MostColumns = 1000;
    private const int MostUnpackedMegabytes = 256;
    private static readonly string[] Separators = [",", ";", "\t", "|"];

    static Sheets() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public static IReadOnlyList<IEnumerable<SheetRow>> Of(InputFile file)
    {
        if (file.Bytes.Length > InputFile.UsualMegabytes << 20)
        {
            throw file.Fault($"the file is over the limit of {InputFile.UsualMegabytes} MB for a table.");
        }

        if (file.Bytes is [(byte)'P', (byte)'K', 3, 4, ..])
        {
            return Workbook(file);
        }

        var text = file.Text();
        return text.Contains('\0', StringComparison.Ordinal)
            ? throw file.Fault("this is not a CSV or xlsx file, nor map data.")
            : [.. Separators.Select(separator => Records(text, separator))];
    }

    private static IEnumerable<SheetRow> Records(string text, string separator)
    {
        using var parser = new CsvParser(
            new StringReader(text),
            new CsvConfiguration(CultureInfo.InvariantCulture)
            {
                Delimiter = separator,
                IgnoreBlankLines = false,
                BadDataFound = null,
                TrimOptions = TrimOptions.Trim,
            }
        );
        for (var row = 1; parser.Read(); row++)
        {
            var isOpen =
                parser.RawRecord.Count(character => character == '"') % 2 == 1
                && (
                    parser.RawRecord.TrimEnd().Contains('\n', StringComparison.Ordinal)
                    || parser.RawRecord.Contains(separator + '"', StringComparison.Ordinal)
                );
            yield return new(row, parser.Record ?? []) { HasOpenQuote = isOpen };
        }
    }

    private static List<IEnumerable<SheetRow>> Workbook(InputFile file)
    {
        try
        {
            // The archive gives no entry more bytes than it declares, so the declared sizes can be trusted.
            using (var archive = new ZipArchive(new MemoryStream(file.Bytes)))
            {
                if (archive.Entries.Sum(entry => (double)entry.Length) > MostUnpackedMegabytes << 20)
                {
                    throw file.Fault($"the workbook unpacks to more than the limit of {MostUnpackedMegabytes} MB.");
                }

                if (archive.GetEntry("xl/workbook.xml") is null)
                {
                    throw file.Fault(
                        "this is an archive, not an xlsx workbook. Unpack it, or save the table as xlsx or CSV."
                    );
                }
            }

            using var reader = ExcelReaderFactory.CreateOpenXmlReader(new MemoryStream(file.Bytes));
            List<IEnumerable<SheetRow>> sheets = [];
            do
            {
                sheets.Add(new Worksheet(TypedText.Shorten(TypedText.Clean(reader.Name ?? "")), Rows(file, reader)));
            } while (reader.NextResult());

            return sheets;
        }
        catch (Exception fault) when (fault is not (BadInputException or OutOfMemoryException))
        {
            // The library reports a damaged workbook by whichever exception it runs into.
            throw file.Fault($"the workbook is damaged or cut short. {fault.Message}");
        }
    }

    private static List<SheetRow> Rows(InputFile file, IExcelDataReader reader)
    {
        List<SheetRow> rows = [];
        for (var number = 1; reader.Read(); number++)
        {
            var cells = Enumerable
                .Range(0, Math.Min(reader.FieldCount, MostColumns))
                .Select(column =>
                    reader.GetValue(column) switch
                    {
                        // A time without a date lies on the workbook's first day, in 1899 or 1904.
                        DateTime { Year: <= 1904 } time => time.AddSeconds(30)
                            .ToString("HH:mm", CultureInfo.InvariantCulture),
                        TimeSpan span => ClockTime.Format((int)Math.Round(span.TotalMinutes)),
                        DateTime date => date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture),
                        var value => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
                    }
                )
                .ToArray();
            rows.AddRange(
                cells.All(string.IsNullOrWhiteSpace)
                    ? []
                    : [new(number, cells[..(Array.FindLastIndex(cells, cell => cell.Length > 0) + 1)])]
            );
            if (rows.Count > Table.MostRows + Table.MostRowsAboveHeader)
            {
                throw file.Fault($"the table has more than the limit of {Table.MostRows} rows.");
            }
        }

        return rows;
    }
}
