using BotPlanner.Planning.Hours;
using BotPlanner.Planning.Places;

namespace BotPlanner.Worker.Tables;

/// <summary>The places table of docs/reference.md. Only name, lat and lon are required.</summary>
internal static class PlacesTable
{
    private const string NamePrefix = "name_";
    private const int MiddleTier = 5;

    private static readonly string[] Columns =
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
    ];

    public static IReadOnlyList<Place> Read(InputFile file)
    {
        var rows = Table.Read(file, ["name", "lat", "lon"], Columns);
        var ids = Ids(rows);
        var reviews = rows.Where(row => KindOf(row) == PlaceKind.Sight).Select(Reviews).OfType<int>().ToList();
        var places = rows.Select(row => ToPlace(row, ids[row], reviews)).ToList();
        var known = ids.Values.ToHashSet();
        if (rows.FirstOrDefault(row => row.Text("part_of") is { } whole && !known.Contains(whole)) is { } orphan)
        {
            throw orphan.Wrong("part_of", "the id of a place in this table");
        }

        return places.Any(place => place.Kind == PlaceKind.Sight) ? places : throw file.Fault("the table has no sight.");
    }

    private static Dictionary<TableRow, string> Ids(IReadOnlyList<TableRow> rows)
    {
        Dictionary<string, TableRow> owners = [];
        foreach (var row in rows)
        {
            if (row.Text("id") is { } id && !owners.TryAdd(id, row))
            {
                throw row.Fault("id", $"\"{id}\" is already the id of row {owners[id].Number}");
            }
        }

        foreach (var row in rows.Where(row => row.Text("id") is null))
        {
            var stem = SearchText.ToSlug(row.Required("name")) is { Length: > 0 } slug ? slug : "place";
            owners.Add(
                Enumerable.Range(1, rows.Count).Select(count => count == 1 ? stem : $"{stem}-{count}").First(id => !owners.ContainsKey(id)),
                row
            );
        }

        return owners.ToDictionary(owner => owner.Value, owner => owner.Key);
    }

    private static PlaceKind KindOf(TableRow row) => row.Choice<PlaceKind>("kind") ?? PlaceKind.Sight;

    private static int? Reviews(TableRow row) => row.Whole("reviews", 0, int.MaxValue);

    private static Place ToPlace(TableRow row, string id, List<int> allReviews)
    {
        var kind = KindOf(row);
        var category = SearchText.ToSlug(row.Text("category") ?? "") is { Length: > 0 } slug
            ? slug
            : kind switch
            {
                PlaceKind.Sight => CategoryProfile.DefaultCategory,
                PlaceKind.Food => "restaurant",
                _ => Planning.Slug.Of(kind),
            };
        var typical = CategoryProfile.Of(category);
        var (shortest, longest, reviews) = (
            row.Whole("visit_min", 0, ClockTime.Day),
            row.Whole("visit_max", 0, ClockTime.Day),
            Reviews(row)
        );
        if (shortest > longest)
        {
            throw row.Fault("visit_max", $"{longest} is less than visit_min, {shortest}");
        }

        shortest = Math.Max(1, shortest ?? Math.Min(typical.VisitMin, longest ?? int.MaxValue));
        return new()
        {
            Id = id,
            Kind = kind,
            Name = string.Join(' ', row.Required("name").Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)),
            Names = row
                .Columns.Distinct()
                .Where(column => column.StartsWith(NamePrefix, StringComparison.Ordinal) && row.Text(column) is not null)
                .ToDictionary(column => column[NamePrefix.Length..].Replace('_', '-'), row.Required),
            Aliases = row.Text("aliases")?.Split('|', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries) ?? [],
            Category = category,
            Area = row.Text("area") ?? "",
            Point = new(row.Degrees("lat", 90), row.Degrees("lon", 180)),
            Indoor = row.Flag("indoor") ?? typical.Indoor,
            OpeningHours = row.Text("opening_hours"),
            HoursSource = row.Text("hours_source"),
            LastEntryMinutes = row.Whole("last_entry_min", 0, ClockTime.Day) ?? 0,
            VisitMin = shortest.Value,
            VisitMax = Math.Max(shortest.Value, longest ?? typical.VisitMax),
            Popularity = row.Whole("popularity", 1, 10) ?? Decile(reviews, allReviews),
            Reviews = reviews,
            PartOf = row.Text("part_of"),
            BestTime = row.Text("best_time") is { } best
                ? TimeRange.Parse(best) ?? throw row.Wrong("best_time", "a range such as 18:30-22:00")
                : null,
            Wheelchair = row.Choice<Wheelchair>("wheelchair"),
            Ticket = row.Choice<Ticket>("ticket"),
            MinAge = row.Whole("min_age", 0, 99),
            Source = row.Text("source"),
        };
    }

    private static int Decile(int? reviews, List<int> all) =>
        reviews is null || all.Count == 0
            ? MiddleTier
            : Math.Max(1, (int)Math.Ceiling(10.0 * all.Count(other => other <= reviews) / all.Count));
}
