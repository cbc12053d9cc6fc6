using BotPlanner.Conversation.Model;
using BotPlanner.Planning.Places;
using BotPlanner.Worker.Import.Options;
using NodaTime;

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
        DateTimeZone? zone
    )
    {
        if (read.Count == 0)
        {
            return [];
        }

        var extent = new Extent(read.Select(entry => entry.Place.Point));
        if (zone is not null && extent.LooksSwapped(zone))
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
            && (column >= 0 || elsewhere.Count * 2 >= read.Count)
        )
        {
            var first = elsewhere[0]
                .Row.Fault(
                    "lat",
                    $"the places are too far apart to be one city; this one lies {extent.Kilometres(elsewhere[0].Place.Point)} km from the middle, and {elsewhere.Count - 1} more are over {Extent.MostKilometres} km away"
                )
                .Cause;
            throw table.File.Fault(
                column < 0
                    ? $"{first} Split the table, or choose rows with --where COLUMN=VALUE."
                    : $"{first} Column {table.Headers[column]} has {Values(read.Select(entry => entry.Row), column)}. Choose one, as in --where \"{table.Headers[column]}={read[0].Row.At(column)}\", and add --skip-bad-rows for any strays."
            );
        }

        return far.Select(entry =>
            (
                entry.Row,
                entry.Row.Fault(
                    "lat",
                    extent.Holds(Extent.Swapped(entry.Place.Point))
                        ? "latitude and longitude look swapped"
                        : $"{entry.Place.Name} lies {extent.Kilometres(entry.Place.Point)} km from the other places, too far for one city"
                )
            )
        );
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
}
