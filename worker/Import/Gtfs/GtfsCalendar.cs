using BotPlanner.Planning.Transit;
using NodaTime;

namespace BotPlanner.Worker.Import.Gtfs;

internal static class GtfsCalendar
{
    private static readonly string[] Weekdays =
    [
        "monday",
        "tuesday",
        "wednesday",
        "thursday",
        "friday",
        "saturday",
        "sunday",
    ];

    /// <returns>By id.</returns>
    public static Dictionary<string, Service> Read(GtfsArchive archive)
    {
        Dictionary<string, (int Weekdays, LocalDate First, LocalDate Last)> weeks = [];
        archive.Read("calendar.txt", ["service_id", .. Weekdays, "start_date", "end_date"], row =>
        {
            var days = Weekdays
                .Index()
                .Sum(day =>
                    (row.Whole(day.Item) ?? 0) is var runs and <= 1
                        ? runs << day.Index
                        : throw row.Wrong(day.Item, "0 or 1")
                );
            var first = row.Date("start_date");
            var last = row.Date("end_date");
            weeks.TryAdd(
                row.Required("service_id"),
                last < first ? throw row.Fault("end_date", "the service ends before it starts") : (days, first, last)
            );
        });

        List<(string Id, bool Runs, LocalDate Date)> exceptions = [];
        archive.Read("calendar_dates.txt", ["service_id", "date", "exception_type"], row =>
            exceptions.Add(
                (
                    row.Required("service_id"),
                    row.RequiredWhole("exception_type") is var type and (1 or 2)
                        ? type == 1
                        : throw row.Wrong("exception_type", "1 or 2"),
                    row.Date("date")
                )
            )
        );

        var dates = exceptions.ToLookup(day => (day.Id, day.Runs), day => day.Date);
        return weeks
            .Keys.Union(exceptions.Select(day => day.Id))
            .ToDictionary(
                id => id,
                id =>
                {
                    var (days, first, last) = weeks.GetValueOrDefault(id);
                    return new Service(
                        days,
                        first,
                        last,
                        dates[(id, true)].ToHashSet(),
                        dates[(id, false)].ToHashSet()
                    );
                }
            );
    }
}
