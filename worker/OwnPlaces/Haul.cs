using System.IO.Compression;
using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Typing;
using BotPlanner.Planning;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Text;
using BotPlanner.Worker.Import;
using BotPlanner.Worker.Import.Options;
using BotPlanner.Worker.Import.Osm;
using BotPlanner.Worker.Import.Tables;

namespace BotPlanner.Worker.OwnPlaces;

/// <summary>All that a traveller's file or text holds, before it is known which city it is of.</summary>
/// <param name="Names">Those without a position.</param>
/// <param name="BadRows">Each by its number, and its name if it has one.</param>
internal sealed record Haul(List<Place> Places, List<string> Names, ImportNotes Notes, List<string> BadRows)
{
    private static readonly Schema NamesSuffice = PlaceCells.Schema with
    {
        Required = ["name"],
        Columns = ["lat", "lon", .. PlaceCells.Schema.Columns],
    };

    /// <summary>The name of the file says that its coordinates are a Chinese map app's.</summary>
    public bool HasDatum { get; private init; }

    /// <summary>The places of which some cells could not be read.</summary>
    public List<string> PartlyRead { get; private init; } = [];

    /// <summary>The places whose hours or closing days were taken from a note.</summary>
    public List<string> NotedHours { get; private init; } = [];

    public static Haul OfText(string text, string nameless)
    {
        var notes = new ImportNotes();
        var entries = new Import.Lists.Entries(new("list", []), "line", notes);
        foreach (var (index, (name, point)) in TypedList.Read(text).Index())
        {
            entries.Add(point, [("name", name ?? $"{nameless} {index + 1}")]);
        }

        return Of(entries.ToTable(NamesSuffice), new(), notes);
    }

    /// <param name="codePages">For text that is not Unicode, the likeliest first.</param>
    /// <returns>Null for a file that is too much for a chat.</returns>
    public static Haul? OfFile(InputFile file, int[] codePages)
    {
        if (OsmPbf.Matches(file.Bytes) || UnpacksTooLarge(file))
        {
            return null;
        }

        var options = new ImportOptions { SkipBadRows = true, Datum = DatumIn(file.Name) };
        var notes = new ImportNotes();
        FileContent content;
        try
        {
            content = FileContent.Of(file with { LocalCodePage = codePages[0] }, NamesSuffice, notes, _ => { });
        }
        catch (BadInputException) when (codePages.Length > 1 && !System.Text.Unicode.Utf8.IsValid(file.Bytes))
        {
            return OfFile(file, codePages[1..]);
        }
        catch (BadInputException)
            when (file.Name.EndsWith(".txt", StringComparison.OrdinalIgnoreCase)
                && file.Bytes.Length is > 0 and < 100_000
            )
        {
            return OfText(file.Text(), Path.GetFileNameWithoutExtension(file.Name));
        }

        if (content.Table is not { } table)
        {
            return new([.. CityFile.Of(file, content, options, notes).Places], [], notes, []);
        }

        // An app's fields are not the traveller's, who would not miss them.
        notes.UnusedColumns.AddRange(
            content.Format is "CSV" or "xlsx" ? PlacesTable.UnusedColumns(table).Select(Tidy) : []
        );
        table = table.Worksheets.Count > 0 ? AllSheets(table, notes) : table;
        return table.Rows.Count > SentList.MostRows
            ? null
            : Of(table, options, notes) with
            {
                HasDatum = options.Datum is not null,
            };
    }

    /// <summary>People keep a sheet for each day, or for sights, food and hotels.</summary>
    private static Table AllSheets(Table first, ImportNotes notes)
    {
        var schema = first.Rows.Any(PointCells.IsGiven) ? PlaceCells.Schema : NamesSuffice;
        var entries = new Import.Lists.Entries(first.File, "entry", notes);
        entries.Add(first, first.Worksheets[0].Name);
        foreach (var sheet in first.Worksheets.Skip(1))
        {
            try
            {
                entries.Add(Table.Read(first.File, schema, [sheet]), sheet.Name);
            }
            catch (BadInputException)
            {
                notes.UnreadLists.Add(sheet.Name);
            }
        }

        return notes.UnreadLists.Count == first.Worksheets.Count - 1 ? first : entries.ToTable(NamesSuffice);
    }

    private static Haul Of(Table table, ImportOptions options, ImportNotes notes)
    {
        var rows = table.Rows.ToLookup(row => PointCells.IsGiven(row) || PointCells.IsLine(row));
        SortedDictionary<int, BadRowException> faults = [];

        // Nobody mends a spreadsheet on a phone.
        var read = PlacesTable.Rows(table, [.. rows[true]], notes, faults, dropsBadCells: true);
        read = TableExtent.Placed(table, read, options, notes);
        var places = TableRanks.Of(
            RepeatedRows.Merge(PlacesTable.WithIds(read, [.. read.Select(entry => entry.Place.Id)]), notes),
            notes
        );
        return new(
            Enclosures.Inherit(
                places
                    .Select(place =>
                        place with
                        {
                            Name = Tidy(place.Name),
                            Area = Tidy(place.Area),
                            Category = Tidy(place.Category),
                            Id = Tidy(place.Id),
                        }
                    )
                    .DistinctBy(place => place.Id)
            ),
            [.. notes.Unlocated.Concat(rows[false].Select(row => row.Text("name")).OfType<string>()).Select(Tidy)],
            notes,
            [
                .. rows[true]
                    .Where(row => faults.ContainsKey(row.Number))
                    .Select(row => Tidy($"#{row.Number} {row.Text("name")}".Trim())),
            ]
        )
        {
            NotedHours =
            [
                .. read.Where(entry => HoursCells.Noted(entry.Row) is not null).Select(entry => Tidy(entry.Place.Name)),
            ],
            PartlyRead =
            [
                .. read.Where(entry => notes.PartlyRead.Contains(entry.Row.Number))
                    .Select(entry => Tidy(entry.Place.Name)),
            ],
        };
    }

    private static string Tidy(string text) => TypedText.Shorten(TypedText.Clean(text), 80);

    private static bool UnpacksTooLarge(InputFile file)
    {
        if (file.Bytes is not [(byte)'P', (byte)'K', 3, ..])
        {
            return false;
        }

        using ZipArchive zip = Unzip.Open(file, int.MaxValue, "the archive is damaged or cut short.");
        return zip.Entries.Sum(entry => (double)(ulong)entry.Length) > SentList.MostUnpackedMegabytes << 20;
    }

    private static Datum? DatumIn(string name)
    {
        bool Has(params string[] words) =>
            words.Any(word => SearchText.ToSlug(name).Contains(word, StringComparison.Ordinal));
        if (Has("baidu", "bd09", "百度"))
        {
            return Datum.Bd09;
        }

        return Has("gaode", "gcj", "高德") || SearchText.Words(name).Contains("amap") ? Datum.Gcj02 : null;
    }
}
