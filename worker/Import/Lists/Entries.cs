using System.Globalization;
using BotPlanner.Planning.Geometry;
using BotPlanner.Worker.Import.Options;
using BotPlanner.Worker.Import.Tables;

namespace BotPlanner.Worker.Import.Lists;

/// <summary>The entries of a list that is no table, gathered into one: each field is a column.</summary>
/// <param name="word">What messages call an entry.</param>
internal sealed class Entries(InputFile file, string word, ImportNotes notes)
{
    private readonly List<(int Number, Dictionary<string, string> Fields)> entries = [];

    /// <summary>By their letters, since openingHours and opening_hours are one column.</summary>
    private readonly Dictionary<string, string> spellings = [];
    private int number;

    /// <summary>The first of two fields with one name stands.</summary>
    public void Add(GeoPoint? point, IEnumerable<(string Name, string? Value)> fields)
    {
        (string Name, string? Value)[] position = point is var (lat, lon)
            ? [("lat", Degrees(lat)), ("lon", Degrees(lon))]
            : [];
        entries.Add(
            (
                ++number,
                position
                    .Concat(fields)
                    .Where(field => !string.IsNullOrWhiteSpace(field.Value))
                    .Select(field => (Name: FirstSpelling(field.Name), Value: field.Value ?? ""))
                    .DistinctBy(field => field.Name)
                    .ToDictionary()
            )
        );
        if (number > Table.MostRows)
        {
            throw file.Fault($"the file has more than the limit of {Table.MostRows} places.");
        }
    }

    /// <summary>The rows of one of several lists, whose headers may differ.</summary>
    /// <param name="title">A word such as "Hotels" is the kind of the rows that have none. "Around the station" is not.</param>
    public void Add(Table list, string title)
    {
        var kind = KindWords.Exactly(title);

        // A duration's header holds its unit.
        var names = list
            .Columns.Select((column, index) => column == "duration" ? list.Headers[index] : column)
            .ToList();
        foreach (var row in list.Rows)
        {
            Add(null, [.. names.Select((name, index) => (name, row.At(index))), ("category", kind)]);
        }
    }

    public void PassOver(string reason)
    {
        number++;
        notes.Skip(reason);
    }

    /// <summary>Apps save pins without a name and names without a pin, and neither is the traveller's fault to mend.</summary>
    public Table ToTable(Schema schema)
    {
        string[] keys = [.. entries.SelectMany(entry => entry.Fields.Keys).Distinct().Take(Sheets.MostColumns)];
        if (keys.Length == 0)
        {
            throw file.Fault(
                notes.Skipped.ContainsKey(ImportNotes.Lines)
                    ? "the file holds only lines and tracks, and no place."
                    : "the file holds no place."
            );
        }

        var rows = entries.Select(entry => new SheetRow(
            entry.Number,
            [.. keys.Select(key => CellText.Write(entry.Fields.GetValueOrDefault(key, "")))]
        ));
        var table = Table.Read(file, schema, new SheetRow(0, keys), rows, word);
        notes.Skip(ImportNotes.Nameless, table.Rows.Count(row => row.Text("name") is null));
        notes.Unlocated.AddRange(
            table.Rows.Where(row => !PointCells.IsGiven(row)).Select(row => row.Text("name")).OfType<string>()
        );
        return table.Only(row => row.Text("name") is not null && PointCells.IsGiven(row));
    }

    private static string Degrees(double degrees) => degrees.ToString(CultureInfo.InvariantCulture);

    private string FirstSpelling(string name)
    {
        var letters = string.Concat(name.Where(char.IsLetterOrDigit)).ToUpperInvariant();
        return spellings.TryAdd(letters, name) ? name : spellings[letters];
    }
}
