using System.Globalization;
using System.Text.RegularExpressions;
using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Typing;
using BotPlanner.Planning.Text;
using NodaTime;

namespace BotPlanner.Worker.Import.Tables;

/// <summary>One row's cells as typed values. An empty cell is null; a wrong one names its row and column.</summary>
internal sealed partial class TableRow(Table table, int number, string[] cells)
{
    public int Number => number;
    public string[] Columns => table.Columns;
    public string Label => $"{table.RowWord} {number}";

    /// <summary>A stray separator shifts every cell after it, so such a row cannot be trusted.</summary>
    public void RequireFit()
    {
        if (!cells.Skip(Columns.Length).All(string.IsNullOrWhiteSpace))
        {
            throw new BadRowException(
                table.File,
                $"{Label} has {cells.Length} cells, but the header has {Columns.Length}. Put a cell that holds the separator in quotation marks."
            );
        }
    }

    public TableRow Without(string column) =>
        new(table, number, [.. cells.Select((cell, index) => Columns.ElementAtOrDefault(index) == column ? "" : cell)]);

    public string? At(int index) =>
        cells.ElementAtOrDefault(index)?.Trim() is { Length: > 0 } text ? CellText.Read(text) : null;

    public string? Text(string column) => At(Array.IndexOf(Columns, column));

    /// <summary>For a cell that cannot hold a name, so that "N/A" and the like mean an empty one.</summary>
    public string? Value(string column) =>
        Text(column) is { } text
        && text.ToLowerInvariant()
            is not ("n/a" or "na" or "#n/a" or "nan" or "null" or "none" or "unknown" or "-" or "–" or "?")
            ? text
            : null;

    public string Required(string column) => Text(column) ?? throw Fault(column, "the cell is empty");

    public double? Decimal(string column) =>
        Value(column) is { } text ? Parse(text) ?? throw Wrong(column, "a number") : null;

    public double Degrees(string column, int limit) =>
        (Parse(Required(column).TrimEnd('°')) ?? TypedPoint.Bearing(Required(column))) is { } degrees
        && Math.Abs(degrees) <= limit
            ? degrees
            : throw Wrong(column, $"a number of degrees from -{limit} to {limit}");

    /// <summary>01/02/2027 could be either of two, unless the column's other dates show its order.</summary>
    public LocalDate Date(string column)
    {
        var (dayFirst, monthFirst) = DateCells.Meanings(Required(column));
        if (dayFirst is null || monthFirst is null || dayFirst == monthFirst)
        {
            return dayFirst ?? monthFirst ?? throw Wrong(column, "a date such as 2027-03-14");
        }

        return table.IsDayFirst(column) switch
        {
            true => dayFirst.Value,
            false => monthFirst.Value,
            null => throw Wrong(
                column,
                $"one date: it could be {StableKey.Join(dayFirst)} or {StableKey.Join(monthFirst)}. Put the year first"
            ),
        };
    }

    /// <summary>For a column that only hints, where a cell that is no number counts as empty. It may end in 分 or /5.</summary>
    public double? Hint(string column) =>
        Value(column) is { } text ? Parse(HintPattern().Match(TypedText.Clean(text)).Value) : null;

    public int? Whole(string column, int least, int most)
    {
        if (Value(column) is not { } text)
        {
            return null;
        }

        if (ParseWhole(text) is { } whole && whole >= least && whole <= most)
        {
            return whole;
        }

        throw Wrong(column, $"a whole number from {least} to {most}");
    }

    /// <summary>As review sites show one: <c>1.2K</c>, <c>(23,456)</c>, <c>500+ reviews</c>.</summary>
    public int? Count(string column)
    {
        if (Value(column) is not { } text)
        {
            return null;
        }

        var parts = CountPattern().Match(TypedText.Clean(text)).Groups;
        var count = parts["scale"].Success
            ? Parse(parts["number"].Value)
                * parts["scale"].Value switch
                {
                    "k" or "K" => 1e3,
                    "万" or "萬" => 1e4,
                    _ => 1e6,
                }
            : ParseWhole(parts["number"].Value);
        return count is <= int.MaxValue
            ? (int)Math.Round(count.Value)
            : throw Wrong(column, "a count such as 1200 or 1.2K");
    }

    public bool? Flag(string column) =>
        Value(column)?.ToLowerInvariant() switch
        {
            null => null,
            "true"
            or "yes"
            or "y"
            or "t"
            or "1"
            or "x"
            or "✓"
            or "indoor"
            or "indoors"
            or "wahr"
            or "ja"
            or "sim"
            or "verdadeiro"
            or "oui"
            or "vrai"
            or "sí"
            or "si"
            or "是"
            or "はい"
            or "室内"
            or "室內"
            or "屋内"
            or "interior"
            or "verdadero" => true,
            "false"
            or "no"
            or "n"
            or "f"
            or "0"
            or "outdoor"
            or "outdoors"
            or "falsch"
            or "nein"
            or "não"
            or "nao"
            or "falso"
            or "non"
            or "faux"
            or "否"
            or "いいえ"
            or "室外"
            or "屋外"
            or "exterior" => false,
            _ => throw Wrong(column, "true or false"),
        };

    public T? Choice<T>(string column)
        where T : struct, Enum =>
        Value(column) is { } text
            ? Slug.Parse<T>(
                SearchText.ToSlug(text) switch
                {
                    "true" or "y" => "yes",
                    "false" or "n" => "no",
                    var slug => slug,
                }
            ) ?? throw Wrong(column, $"one of {Slug.Choices<T>()}")
            : null;

    public BadRowException Wrong(string column, string expected) =>
        Fault(column, $"\"{TypedText.Shorten(TypedText.Clean(Text(column) ?? ""))}\" is not {expected}");

    public BadRowException Fault(string column, string cause) =>
        new(
            table.File,
            $"{Label}, column {table.Headers.ElementAtOrDefault(Array.IndexOf(Columns, column))?.Trim() ?? column}: {cause}.",
            column
        );

    private static double? Parse(string text) =>
        double.TryParse(
            TypedText.Clean(text).Replace(',', '.').Replace('−', '-'),
            NumberStyles.Float,
            CultureInfo.InvariantCulture,
            out var value
        ) && double.IsFinite(value)
            ? value
            : null;

    private static int? ParseWhole(string text) =>
        int.TryParse(
            WholePattern().Match(TypedText.Clean(text)).Groups["digits"].Value.Where(char.IsAsciiDigit).ToArray(),
            CultureInfo.InvariantCulture,
            out var whole
        )
            ? whole
            : null;

    [GeneratedRegex(
        @"^\(?(?<number>[0-9](?:[0-9,.'’\s]*[0-9])?)\s?(?<scale>[km万萬])?\+?(?:\s?(?:reviews?|avaliações|reseñas|avis|bewertungen|[条條件]\w*))?\)?$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex CountPattern();

    // Spreadsheets group thousands, and give whole numbers a fraction of zeros.
    [GeneratedRegex(@"^(?<digits>[0-9]{1,3}(?:[,.'’\s][0-9]{3})+|[0-9]+)(?:[.,]0{1,2})?(?:\s?min(?:ute)?s?\.?)?$")]
    private static partial Regex WholePattern();

    [GeneratedRegex("^[0-9]+(?:[.,][0-9]+)?")]
    private static partial Regex HintPattern();
}
