using System.Globalization;
using System.Text.RegularExpressions;
using BotPlanner.Planning;
using BotPlanner.Planning.Places;

namespace BotPlanner.Worker.Tables;

/// <summary>One row's cells as typed values. An empty cell is null; a wrong one names its row and column.</summary>
internal sealed partial class TableRow
{
    private readonly InputFile file;
    private readonly string[] cells;

    public TableRow(InputFile file, int number, string[] columns, string[] cells)
    {
        (this.file, Number, Columns, this.cells) = (file, number, columns, cells);
        if (!cells.Skip(columns.Length).All(string.IsNullOrWhiteSpace))
        {
            throw file.Fault(
                $"row {number} has {cells.Length} cells, but the header has {columns.Length}. Put a cell that holds the separator in quotation marks."
            );
        }
    }

    public int Number { get; }
    public string[] Columns { get; }

    public string? Text(string column) =>
        cells.ElementAtOrDefault(Array.IndexOf(Columns, column))?.Trim() is { Length: > 0 } text ? text : null;

    public string Required(string column) => Text(column) ?? throw Fault(column, "the cell is empty");

    public double Degrees(string column, int limit) =>
        double.TryParse(
            Required(column).Replace(',', '.').Replace('−', '-'),
            NumberStyles.Float,
            CultureInfo.InvariantCulture,
            out var degrees
        )
        && Math.Abs(degrees) <= limit
            ? degrees
            : throw Wrong(column, $"a number of degrees from -{limit} to {limit}");

    public int? Whole(string column, int least, int most)
    {
        if (Text(column) is not { } text)
        {
            return null;
        }

        var match = WholePattern().Match(text);
        return
            match.Success
            && int.TryParse(match.Groups["digits"].Value.Where(char.IsAsciiDigit).ToArray(), CultureInfo.InvariantCulture, out var number)
            && number >= least
            && number <= most
            ? number
            : throw Wrong(column, most == int.MaxValue ? "a whole number" : $"a whole number from {least} to {most}");
    }

    public bool? Flag(string column) =>
        Text(column)?.ToLowerInvariant() switch
        {
            null => null,
            "true" or "yes" or "y" or "t" or "1" => true,
            "false" or "no" or "n" or "f" or "0" => false,
            _ => throw Wrong(column, "true or false"),
        };

    public T? Choice<T>(string column)
        where T : struct, Enum =>
        Text(column) is { } text ? Slug.Parse<T>(SearchText.ToSlug(text)) ?? throw Wrong(column, $"one of {Slug.Choices<T>()}") : null;

    public BadInputException Wrong(string column, string expected) => Fault(column, $"\"{Text(column)}\" is not {expected}");

    public BadInputException Fault(string column, string cause) => file.Fault($"row {Number}, column {column}: {cause}.");

    // Spreadsheets group thousands, and give whole numbers a fraction of zeros.
    [GeneratedRegex(@"^(?<digits>[0-9]{1,3}(?:[,.'’\s][0-9]{3})+|[0-9]+)(?:[.,]0{1,2})?$")]
    private static partial Regex WholePattern();
}
