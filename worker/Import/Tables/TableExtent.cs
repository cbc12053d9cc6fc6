using BotPlanner.Conversation.Model;
using BotPlanner.Planning.Geometry;
using BotPlanner.Planning.Places;
using BotPlanner.Worker.Import.Options;

namespace BotPlanner.Worker.Import.Tables;

/// <summary>Checks that a table's rows lie in one city, and that it is the one whose zone was given.</summary>
internal static class TableExtent
{
    private const int MostValuesNamed = 20;

    /// <summary>
    /// The rows that lie far from the rest. Where many do, no city can be chosen for the operator, and this throws.
    /// </summary>
    public static IEnumerable<(TableRow Row, BadRowException Fault)> Strays(
        Table table,
        List<(TableRow Row, Place Place)> read,
        ImportOptions options
    )
    {
        if (read.Count == 0)
        {
            return [];
        }

        var extent = new Extent(read.Select(entry => entry.Place.Point));
        if (options.Zone is { } zone && extent.LooksSwapped(zone))
        {
            throw read[0]
                .Row.Fault(
                    "lat",
                    $"latitude and longitude look swapped in every {table.RowWord}, since only then do the places lie near {zone.Id}. Swap the two headers"
                );
        }

        var far = read.FindAll(entry => !extent.Holds(entry.Place.Point));
        var elsewhere = far.FindAll(entry => !extent.Holds(Extent.Swapped(entry.Place.Point)));
        if (
            elsewhere.Count > 2
            && elsewhere.Count > Extent.MostStrayShare * read.Count
            && Divider(table, read) is var column
            && (column >= 0 || elsewhere.Count * 2 >= read.Count || !options.SkipBadRows)
        )
        {
            var first = elsewhere[0]
                .Row.Fault(
                    "lat",
                    $"the places are too far apart to be one city; this one lies {extent.Kilometres(elsewhere[0].Place.Point)} km from the middle, and {elsewhere.Count - 1} more are over {Extent.MostKilometres} km away"
                )
                .Cause;
            var byColumn =
                column < 0
                    ? ""
                    : $" Column {table.Headers[column]} has {Values(read.Select(entry => entry.Row), column)}. Choose one, as in --where \"{table.Headers[column]}={read[0].Row.At(column)}\", and add --skip-bad-rows for any strays.";
            throw table.File.Fault(
                $"{first}{byColumn} {(column < 0 ? "Choose one town" : "Or choose one")} by a point:{Clusters.Listed(Named(read))}"
            );
        }

        return far.Select(entry =>
            (
                entry.Row,
                entry.Row.Fault(
                    "lat",
                    extent.Holds(Extent.Swapped(entry.Place.Point))
                        ? "latitude and longitude look swapped"
                        : $"{entry.Place.Name} lies {extent.Kilometres(entry.Place.Point)} km from the other places, too far for one city. --near {FormattableString.Invariant($"{extent.Middle.Lat:0.###},{extent.Middle.Lon:0.###}")} keeps those"
                )
            )
        );
    }

    /// <summary>The rows in WGS-84, in the right order of their two numbers, and of the town that was asked for.</summary>
    public static List<(TableRow Row, Place Place)> Placed(
        Table table,
        List<(TableRow Row, Place Place)> read,
        ImportOptions options,
        ImportNotes notes
    )
    {
        // With both numbers in one cell, there are no headers to swap.
        var isLonFirst =
            read.Count > 0
            && options.Zone is { } zone
            && read.TrueForAll(entry => PointCells.IsPair(entry.Row))
            && new Extent(read.Select(entry => entry.Place.Point)).LooksSwapped(zone);
        notes.Assume(
            isLonFirst ? ["the longitude comes first, since only then do the places lie in the zone"] : [],
            "Coordinates"
        );
        read = read.ConvertAll(entry =>
            PointCells.FromLink(entry.Row) is null
                ? (
                    entry.Row,
                    entry.Place with
                    {
                        Point = options.ToWgs84(isLonFirst ? Extent.Swapped(entry.Place.Point) : entry.Place.Point),
                    }
                )
                : entry
        );
        if (options.Near is not { } near || read.Count == 0)
        {
            return read;
        }

        var town = Clusters.Around(near, read, entry => entry.Place.Point);
        notes.Skip(ImportNotes.Elsewhere, read.Count - town.Count);
        return town.Count > 0 ? town : throw Clusters.NoneNear(table.File, Named(read));
    }

    public static string Values(IEnumerable<TableRow> rows, int column) =>
        rows.Select(row => row.At(column))
            .OfType<string>()
            .CountBy(value => value)
            .OrderByDescending(value => value.Value)
            .ToList()
            is var values
            ? string.Join(
                ", ",
                values
                    .Take(MostValuesNamed)
                    .Select(value => $"{TypedText.Shorten(TypedText.Clean(value.Key))} ({value.Value})")
            ) + (values.Count > MostValuesNamed ? $" and {values.Count - MostValuesNamed} more" : "")
            : "";

    /// <summary>
    /// The column with the fewest values whose every value is one city, or near enough. Negative if none is.
    /// </summary>
    private static int Divider(Table table, List<(TableRow Row, Place Place)> read) =>
        Enumerable
            .Range(0, table.Columns.Length)
            .Where(column => table.Columns[column] is not ("lat" or "lon" or "coordinates"))
            .Select(column =>
                (
                    Column: column,
                    Groups: read.GroupBy(entry => entry.Row.At(column), entry => entry.Place.Point).ToList()
                )
            )
            .Where(split =>
                split.Groups.Count > 1
                && split.Groups.Count <= read.Count / 2
                && split.Groups.Sum(points => points.Count(new Extent(points).Holds)) >= 0.9 * read.Count
            )
            .OrderBy(split => split.Groups.Count)
            .Select(split => split.Column)
            .FirstOrDefault(-1);

    private static IEnumerable<(string, GeoPoint)> Named(List<(TableRow Row, Place Place)> read) =>
        read.Select(entry => (entry.Place.Name, entry.Place.Point));
}
