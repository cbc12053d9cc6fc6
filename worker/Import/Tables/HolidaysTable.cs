using NodaTime;
using NodaTime.Text;

namespace BotPlanner.Worker.Import.Tables;

internal static class HolidaysTable
{
    private static readonly LocalDatePattern YearFirst = LocalDatePattern.CreateWithInvariantCulture("uuuu'-'M'-'d");

    public static IReadOnlyDictionary<LocalDate, string> Read(InputFile file) =>
        Table
            .Read(
                file,
                new(["date"], ["name"], new Dictionary<string, string> { ["date"] = "day", ["name"] = "holiday title" })
            )
            .Rows.GroupBy(DateOf)
            .ToDictionary(day => day.Key, day => day.First().Text("name") ?? "a public holiday");

    // Only dates that start with the year: 01/02/2027 could be either of two.
    private static LocalDate DateOf(TableRow row)
    {
        row.RequireFit();
        return
            YearFirst.Parse(row.Required("date").Split(' ', 'T')[0].Replace('/', '-').Replace('.', '-'))
                is { Success: true } date
            ? date.Value
            : throw row.Wrong("date", "a date such as 2027-03-14");
    }
}
