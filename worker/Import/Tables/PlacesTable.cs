using BotPlanner.Planning.Places;
using BotPlanner.Planning.Text;
using BotPlanner.Worker.Import.Options;

namespace BotPlanner.Worker.Import.Tables;

/// <summary>The places table of docs/files.md. Only name, lat and lon are required.</summary>
internal static class PlacesTable
{
    private const int MostFaultsNamed = 10;

    private static readonly HashSet<string> Known = [.. PlaceCells.Schema.Required, .. PlaceCells.Schema.Columns];
    private static readonly string[] Indispensable = ["name", "lat", "lon", "coordinates", "link"];

    public static IReadOnlyList<Place> Read(InputFile file) => Read(Table.Read(file, PlaceCells.Schema), new(), new());

    /// <summary>Every row that can be read, wherever it lies. The others go into the faults.</summary>
    /// <param name="dropsBadCells">A cell that cannot be read counts as empty, where the place can do without it.</param>
    public static List<(TableRow Row, Place Place)> Rows(
        Table table,
        List<TableRow> rows,
        ImportNotes notes,
        IDictionary<int, BadRowException> faults,
        bool dropsBadCells = false
    )
    {
        notes.Skip(ImportNotes.Lines, rows.RemoveAll(PointCells.IsLine));
        var namesAreLinks =
            rows.Count(row =>
                row.Text("name") is { } name
                && name.Contains('_', StringComparison.Ordinal)
                && !name.Contains(' ', StringComparison.Ordinal)
            ) * 2
            > rows.Count;
        // Whoever writes ids or visit lengths knows our table, in which a row without a kind is a sight.
        var namesGiveKinds =
            !table.Columns.Contains("visit_min")
            && !table.Headers.Contains("id")
            && rows.Exists(row => KindWords.KindOf(KindWords.In(row.Text("name") ?? "")) == PlaceKind.Sight);
        var hasTiers = TableRanks.HasTiers(rows);
        var durations = new Durations(table, rows);
        List<(TableRow Row, Place Place)> read = [];
        List<string> unread = [];
        Dictionary<string, TableRow> owners = [];
        void Add(TableRow row)
        {
            try
            {
                row.RequireFit();
                var name = PlaceCells.Name(row, namesAreLinks);
                var sort = PlaceSort.Of(row, name, namesGiveKinds);
                var unreadBefore = unread.Count;
                var place = GuideCells.Add(PlaceCells.Read(row, name, sort, durations, hasTiers), row, unread);
                if (unread.Count > unreadBefore)
                {
                    notes.PartlyRead.Add(row.Number);
                }

                read.Add(
                    place.Id.Length == 0 || owners.TryAdd(place.Id, row)
                        ? (row, place)
                        : throw row.Fault("id", $"\"{place.Id}\" is already the id of {owners[place.Id].Label}")
                );
                notes.GuessedKinds += sort.IsGuessed ? 1 : 0;
            }
            catch (BadRowException fault)
                when (dropsBadCells
                    && fault.Column is { } column
                    && !Indispensable.Contains(column)
                    && row.Text(column) is not null
                )
            {
                notes.PartlyRead.Add(row.Number);
                Add(row.Without(column));
            }
            catch (BadRowException fault)
            {
                faults[row.Number] = fault;
            }
        }

        rows.ForEach(Add);

        notes.Assume(
            unread.Take(MostFaultsNamed).Select(cause => cause.TrimEnd('.')),
            $"Left unknown ({unread.Count})"
        );
        notes.Assume(durations.Assumption is { } unit ? [unit] : [], "Durations");
        notes.Assume(
            notes.GuessedKinds > 0 ? [$"from the name in {ImportNotes.Count(notes.GuessedKinds, "row")}"] : [],
            "Categories"
        );
        return read;
    }

    public static IReadOnlyList<Place> Read(Table table, ImportOptions options, ImportNotes notes)
    {
        var faults = new SortedDictionary<int, BadRowException>();
        var read = TableExtent.Placed(table, Rows(table, Chosen(table, options), notes, faults), options, notes);
        HashSet<string> taken = [.. read.Select(entry => entry.Place.Id)];
        foreach (var (row, fault) in TableExtent.Strays(table, read, options))
        {
            faults[row.Number] = fault;
        }

        read = WithIds([.. read.Where(entry => !faults.ContainsKey(entry.Row.Number))], taken);
        var kept = read.Select(entry => entry.Place.Id).ToHashSet();
        var anywhere = table.Rows.Select(row => row.Text("id")).ToHashSet();
        foreach (
            var (row, _) in read.Where(entry =>
                entry.Place.PartOf is { } whole && !kept.Contains(whole) && !anywhere.Contains(whole)
            )
        )
        {
            faults[row.Number] = row.Wrong("part_of", "the id of a place in this table");
        }

        Settle(table, [.. faults.Values], options, notes);
        var places = TableRanks.Of(
            RepeatedRows.Merge([.. read.Where(entry => !faults.ContainsKey(entry.Row.Number))], notes),
            notes
        );
        Describe(table, notes);
        notes.Assume(
            read.Count(entry => entry.Place.Kind == PlaceKind.Sight && HoursCells.IsClosed(entry.Row)),
            "closed on every day, as the table marks them so"
        );
        kept = [.. places.Select(place => place.Id)];
        return places.Exists(place => place.Kind == PlaceKind.Sight)
            ? Enclosures.Inherit(
                places.Select(place =>
                    place.PartOf is null || kept.Contains(place.PartOf) ? place : place with { PartOf = null }
                )
            )
            : throw table.File.Fault(
                faults.Count == 0
                    ? "the table has no sight."
                    : $"no sight is left without the bad rows:\n{string.Join('\n', notes.BadRows.Take(MostFaultsNamed))}"
            );
    }

    private static List<TableRow> Chosen(Table table, ImportOptions options) =>
        options.Where.Aggregate(table.Rows.ToList(), (rows, filter) => Matching(table, rows, filter));

    private static void Settle(Table table, List<BadRowException> faults, ImportOptions options, ImportNotes notes)
    {
        if (faults.Count > 0 && !options.SkipBadRows)
        {
            var more = faults.Count > MostFaultsNamed ? $"\n… and {faults.Count - MostFaultsNamed} more." : "";
            throw table.File.Fault(
                $"{string.Join('\n', faults.Take(MostFaultsNamed).Select(fault => fault.Cause))}{more}\nMend the table, or leave such rows out with --skip-bad-rows."
            );
        }

        notes.BadRows.AddRange(faults.Select(fault => fault.Cause));
    }

    public static List<(TableRow Row, Place Place)> WithIds(
        List<(TableRow Row, Place Place)> read,
        HashSet<string> taken
    )
    {
        Dictionary<string, int> uses = [];
        string Fresh(string stem)
        {
            string id;
            do
            {
                id = (uses[stem] = uses.GetValueOrDefault(stem) + 1) == 1 ? stem : $"{stem}-{uses[stem]}";
            } while (!taken.Add(id));

            return id;
        }

        read = read.ConvertAll(entry =>
            entry.Place.Id.Length > 0
                ? entry
                : (
                    entry.Row,
                    entry.Place with
                    {
                        Id = Fresh(SearchText.ToSlug(entry.Place.Name) is { Length: > 0 } slug ? slug : "place"),
                    }
                )
        );

        // A table without ids names the whole.
        return read.ConvertAll(entry =>
            entry.Place.PartOf is { } whole && !taken.Contains(whole) && taken.Contains(SearchText.ToSlug(whole))
                ? (entry.Row, entry.Place with { PartOf = SearchText.ToSlug(whole) })
                : entry
        );
    }

    private static void Describe(Table table, ImportNotes notes)
    {
        notes.Assume(
            table.Worksheets.ToArray() is [var chosen, .. var others]
                ?
                [
                    $"only \"{chosen.Name}\" was read, not {string.Join(", ", others.Select(other => $"\"{other.Name}\""))}",
                ]
                : [],
            "Sheets"
        );
        notes.Assume(
            table
                .Headers.Zip(table.Columns)
                .Where(column =>
                    Known.Contains(column.Second) && SearchText.ToSlug(column.First) != SearchText.ToSlug(column.Second)
                )
                .Select(column => $"{column.First} is {column.Second}"),
            "Columns"
        );
        notes.Assume(
            table.Columns.Contains("indoor") ? [] : ["from each place's category and name"],
            "Indoor or outdoor"
        );
        notes.Assume(
            table.Columns.Contains("visit_min") || table.Columns.Contains("visit_max")
                ? []
                : ["typical of the category, where no duration is given"],
            "Visit lengths"
        );
        notes.UnusedColumns.AddRange(UnusedColumns(table));
    }

    public static IEnumerable<string> UnusedColumns(Table table) =>
        table
            .Headers.Zip(table.Columns)
            .Where(column =>
                column.First.Trim().Length > 0
                && !Known.Contains(column.Second)
                && !GuideCells.IsDescription(column.Second)
                && !column.Second.StartsWith(PlaceCells.NamePrefix, StringComparison.Ordinal)
            )
            .Select(column => column.First);

    private static List<TableRow> Matching(Table table, List<TableRow> rows, RowFilter filter)
    {
        var index = table.IndexOf(filter.Column);
        if (index < 0)
        {
            var headers = string.Join(", ", table.Headers.Where(header => header.Length > 0).Take(60));
            throw table.File.Fault($"--where: there is no column \"{filter.Column}\". The table has {headers}.");
        }

        return rows.FindAll(row => filter.Matches(row.At(index))) is [_, ..] matching
            ? matching
            : throw table.File.Fault(
                $"--where: no row has {filter.Column}={filter.Value}. That column has {TableExtent.Values(rows, index)}."
            );
    }
}
