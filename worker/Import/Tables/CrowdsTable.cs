using BotPlanner.Planning.Places;
using BotPlanner.Planning.Text;
using NodaTime;

namespace BotPlanner.Worker.Import.Tables;

/// <summary>The dates on which a city fills up: <c>first,last,name,level</c>.</summary>
internal static class CrowdsTable
{
    private const int MostDays = 366;

    private static readonly Schema Schema = new(
        ["first"],
        ["last", "name", "level"],
        WordList.Parse(["first: date|from|start", "last: to|end", "name: holiday|title"])
    );

    /// <summary>Where rows overlap, the higher level stands, and then the earlier row.</summary>
    public static IReadOnlyDictionary<LocalDate, Crowd> Read(InputFile file) =>
        Table
            .Read(file, Schema)
            .Rows.SelectMany(DaysOf)
            .OrderByDescending(day => day.Crowd.Level)
            .DistinctBy(day => day.Date)
            .ToDictionary();

    private static IEnumerable<(LocalDate Date, Crowd Crowd)> DaysOf(TableRow row)
    {
        row.RequireFit();
        var first = row.Date("first");
        var last = row.Value("last") is null ? first : row.Date("last");
        var crowd = new Crowd(row.Text("name") ?? "a holiday", row.Choice<CrowdLevel>("level") ?? CrowdLevel.Busy);
        return Period.DaysBetween(first, last) is >= 0 and < MostDays
            ? new DateInterval(first, last).Select(date => (date, crowd))
            : throw row.Wrong("last", "a date from the first one to a year after it");
    }
}
