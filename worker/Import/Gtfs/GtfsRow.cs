using System.Buffers;
using System.Globalization;
using BotPlanner.Conversation.Model;
using BotPlanner.Planning.Geometry;
using BotPlanner.Worker.Import.Tables;
using CsvHelper;
using CsvHelper.Configuration;
using NodaTime;
using NodaTime.Text;

namespace BotPlanner.Worker.Import.Gtfs;

/// <summary>The row of a table that is being read. An empty cell is null; a wrong one names its table, row and column.</summary>
internal sealed class GtfsRow : IDisposable
{
    private const int LongestCell = 20_000;
    private const int LongestName = 80;
    private const int MostHours = 200;
    private static readonly LocalDatePattern Dates = LocalDatePattern.CreateWithInvariantCulture("uuuuMMdd");
    private static readonly SearchValues<char> Blanks = SearchValues.Create(", \t\r\n\u001A");

    private readonly InputFile file;
    private readonly string table;
    private readonly CsvParser parser;
    private readonly Dictionary<string, int> columns = [];

    public GtfsRow(InputFile file, string table, StreamReader text, string[] required)
    {
        this.file = file;
        this.table = table;
        parser = new(
            text,
            new CsvConfiguration(CultureInfo.InvariantCulture)
            {
                IgnoreBlankLines = false,
                BadDataFound = null,
                TrimOptions = TrimOptions.Trim,
                MaxFieldSize = LongestCell,
            }
        );
        if (!Next())
        {
            return;
        }

        foreach (var (index, header) in (parser.Record ?? []).Index())
        {
            columns.TryAdd(header.Trim('\uFEFF', '"', ' ').ToLowerInvariant(), index);
        }

        if (required.Except(columns.Keys).ToList() is [_, ..] missing)
        {
            throw file.Fault(
                parser.Record is [var only] && only.AsSpan().ContainsAny(';', '\t')
                    ? $"{table}, row {Number}: its columns are not separated by commas, as GTFS requires."
                    : $"{table}, row {Number}: there is no column {string.Join(" or ", missing)}."
            );
        }
    }

    /// <summary>As a spreadsheet shows it.</summary>
    public int Number { get; private set; }

    public string? this[string column] =>
        columns.TryGetValue(column, out var index)
        && index < parser.Count
        && parser[index].Trim() is { Length: > 0 } text
            ? text
            : null;

    public static string Quoted(string text) => $"\"{TypedText.Shorten(TypedText.Clean(text))}\"";

    /// <summary>Moves to the next row that is not empty.</summary>
    public bool Next()
    {
        try
        {
            for (var lines = parser.RawRow; parser.Read(); lines = parser.RawRow)
            {
                Number++;
                if (parser.RawRow > lines + 1 && parser.RawRecord.AsSpan().Count('"') % 2 == 1)
                {
                    throw file.Fault($"{table}, row {Number}: a quotation mark is never closed.");
                }

                if (parser[0].Length > 0 || parser.RawRecord.AsSpan().ContainsAnyExcept(Blanks))
                {
                    return true;
                }
            }

            return false;
        }
        catch (MaxFieldSizeException)
        {
            throw file.Fault(
                $"{table}, row {Number + 1}: a cell runs on for over {LongestCell} characters. Is a quotation mark never closed?"
            );
        }
    }

    public string Required(string column) => this[column] ?? throw Fault(column, "the cell is empty");

    /// <summary>Text that travellers will see.</summary>
    public string? Name(string column) =>
        this[column] is { } text && TypedText.Shorten(TypedText.Clean(text), LongestName) is { Length: > 0 } name
            ? name
            : null;

    public int? Whole(string column) => this[column] is null ? null : RequiredWhole(column);

    public int RequiredWhole(string column) =>
        int.TryParse(Required(column), NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var whole)
            ? whole
            : throw Wrong(column, "a whole number");

    public decimal Amount(string column) =>
        decimal.TryParse(Required(column), NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var amount)
        && amount < 1e9m
            ? amount
            : throw Wrong(column, "a price such as 1.40");

    public GeoPoint Point(string lat, string lon) => new(Degrees(lat, 90), Degrees(lon, 180));

    public LocalDate Date(string column) =>
        Dates.Parse(Required(column).Replace("-", "", StringComparison.Ordinal))
            is { Success: true, Value.Year: >= 1900 } date
            ? date.Value
            : throw Wrong(column, "a date such as 20270314");

    public int? Time(string column) => this[column] is null ? null : RequiredTime(column);

    /// <summary>In seconds. The hours may run past 24.</summary>
    public int RequiredTime(string column)
    {
        var text = Required(column).AsSpan();
        var seconds = 0;
        var parts = 0;
        foreach (var part in text.Split(':'))
        {
            seconds =
                ++parts <= 3
                && int.TryParse(text[part], NumberStyles.None, CultureInfo.InvariantCulture, out var number)
                && number < (parts == 1 ? MostHours : 60)
                    ? (seconds * 60) + number
                    : throw Wrong(column, "a time such as 09:30:00");
        }

        return parts switch
        {
            3 => seconds,
            2 => seconds * 60,
            _ => throw Wrong(column, "a time such as 09:30:00"),
        };
    }

    public BadRowException Wrong(string column, string expected) =>
        Fault(column, $"{Quoted(this[column] ?? "")} is not {expected}");

    public BadRowException Fault(string column, string cause) =>
        new(file, $"{table}, row {Number}, column {column}: {cause}.");

    public void Dispose() => parser.Dispose();

    private double Degrees(string column, int limit) =>
        double.TryParse(Required(column), NumberStyles.Float, CultureInfo.InvariantCulture, out var degrees)
        && Math.Abs(degrees) <= limit
            ? Math.Round(degrees, 7)
            : throw Wrong(column, $"a number of degrees from -{limit} to {limit}");
}
