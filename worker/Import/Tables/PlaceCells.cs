using BotPlanner.Conversation.Typing;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Text;
using BotPlanner.Planning.Time;

namespace BotPlanner.Worker.Import.Tables;

/// <summary>
/// One row of a places table as a place. Its id and, without a tier, its popularity depend on the other rows.
/// </summary>
internal static class PlaceCells
{
    public const string NamePrefix = "name_";
    public const int NoTier = 0;

    public static readonly Schema Schema = new(
        ["name", "lat", "lon"],
        [
            "id",
            "kind",
            "aliases",
            "category",
            "area",
            "indoor",
            "opening_hours",
            "hours_source",
            "last_entry_min",
            "visit_min",
            "visit_max",
            "popularity",
            "reviews",
            "part_of",
            "best_time",
            "source",
            "wheelchair",
            "ticket",
            "min_age",
            "coordinates",
            "rating",
            "duration",
            "permanently_closed",
            "temporarily_closed",
            "opens",
            "closes",
            "closed_on",
            "fame",
            "rank",
            "link",
            .. GuideCells.Columns,
        ],
        WordList.Read(typeof(PlaceCells).Assembly, "headers.words")
    )
    {
        Combined = (["coordinates", "link"], ["lat", "lon"]),

        // "Note" is a remark in English, and a rating in French and German.
        Ambiguous = (GuideCells.Description, "rating"),
    };

    /// <param name="namesAreLinks">They are the last parts of web addresses, as in <c>Arthur%27s_Seat</c>.</param>
    public static string Name(TableRow row, bool namesAreLinks) =>
        string.Join(
            ' ',
            (namesAreLinks ? Uri.UnescapeDataString(row.Required("name")).Replace('_', ' ') : row.Required("name"))
                .Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)
                .Select(word => string.Concat(word.Where(letter => !char.IsControl(letter))))
        );

    /// <param name="hasTiers">The popularity column is from 1 to 10, and not on a scale of its own.</param>
    public static Place Read(TableRow row, string name, PlaceSort sort, Durations durations, bool hasTiers)
    {
        var (kind, category, typical, _) = sort;
        var (shortest, longest) = Stay(row, typical, durations);
        return new()
        {
            Id = row.Text("id") ?? "",
            Kind = kind,
            Name = name.Length > 0 ? name : throw row.Fault("name", "the cell is empty"),
            Names = row
                .Columns.Distinct()
                .Where(column =>
                    column.StartsWith(NamePrefix, StringComparison.Ordinal) && row.Text(column) is not null
                )
                .ToDictionary(column => column[NamePrefix.Length..].Replace('_', '-'), row.Required),
            Aliases = row.Text("aliases")
                ?.Split('|', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
                ?? [],
            Category = category,
            Area = row.Text("area") ?? "",
            Point = PointCells.Read(row),
            Indoor = row.Flag("indoor") ?? typical.Indoor,
            OpeningHours = HoursCells.Read(row),
            HoursSource = row.Text("hours_source"),
            LastEntryMinutes = row.Whole("last_entry_min", 0, ClockTime.Day) ?? 0,
            VisitMin = shortest,
            VisitMax = longest,
            Popularity = (hasTiers ? row.Whole("popularity", 1, 10) : null) ?? NoTier,
            Reviews = row.Count("reviews"),
            PartOf = row.Text("part_of"),
            BestTime = row.Value("best_time") is { } best
                ? TimeRange.Parse(best)
                    ?? TypedHours.Range(best)
                    ?? throw row.Wrong("best_time", "a range such as 18:30-22:00")
                : null,
            Wheelchair = row.Choice<Wheelchair>("wheelchair"),
            Ticket = row.Choice<Ticket>("ticket"),
            MinAge = row.Whole("min_age", 0, 99),
            Source = row.Text("source"),
        };
    }

    public static bool HasStay(TableRow row) =>
        (row.Value("duration") ?? row.Value("visit_min") ?? row.Value("visit_max")) is not null;

    private static (int Shortest, int Longest) Stay(TableRow row, CategoryProfile typical, Durations durations)
    {
        var shortest = row.Whole("visit_min", 0, ClockTime.Day);
        var longest = row.Whole("visit_max", 0, ClockTime.Day);
        if (shortest > longest)
        {
            throw row.Fault("visit_max", $"{longest} is less than visit_min, {shortest}");
        }

        if (shortest is null && longest is null && durations.Of(row) is { } usual)
        {
            shortest = usual.Shortest;
            longest = usual.Longest;
        }

        var least = Math.Max(1, shortest ?? Math.Min(typical.VisitMin, longest ?? int.MaxValue));
        return (least, Math.Max(least, longest ?? typical.VisitMax));
    }
}
