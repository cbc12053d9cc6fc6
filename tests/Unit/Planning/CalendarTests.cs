using BotPlanner.Worker.Calendars;
using Ical.Net;
using NodaTime;
using static BotPlanner.Unit.Planning.HybridPlans;

namespace BotPlanner.Unit.Planning;

public class CalendarTests
{
    private static readonly Instant Now = Instant.FromUtc(2027, 3, 1, 0, 0);

    [Fact]
    public void Ten_in_macao_is_two_in_utc_and_a_name_stays_text()
    {
        var plan = Plan(
            Trips.Days(
                1,
                """ "bookings": [{"place": {"name": "A;b,c\\nd\r\nEND:VEVENT", "lat": 22.19, "lon": 113.54}, "date": "2027-03-16", "start": "10:00", "minutes": 60}] """
            )
        );

        var file = CalendarFile.Write(plan, Trips.Macao, Now);

        Assert.Contains("DTSTART:20270316T020000Z\r\n", file);
        Assert.Equal(plan.Days[0].Stops.Count - 1, Calendar.Load(file).Events.Count);
        Assert.Contains(@"SUMMARY:A\;b\,c\\nd END:VEVENT", file);
    }

    [Fact]
    public void A_second_export_updates_a_sight_that_has_moved()
    {
        static Ical.Net.CalendarComponents.CalendarEvent Tower(string start, Instant now) =>
            Calendar
                .Load(
                    CalendarFile.Write(
                        Plan(
                            Trips.Request(
                                $$"""{"days": [{"date": "2027-03-16", "start": "{{start}}", "end": "{{(start == "09:00" ? "13:00" : "19:00")}}"}], "mustVisit": ["macau-tower"]}"""
                            )
                        ),
                        Trips.Macao,
                        now
                    )
                )
                .Events.Single(one => one.Summary == "Macau Tower");
        var (first, second) = (Tower("09:00", Now), Tower("15:00", Now + Duration.FromHours(1)));

        Assert.Equal(first.Uid, second.Uid);
        Assert.True(second.Sequence > first.Sequence && second.Start.AsUtc > first.Start.AsUtc);
    }
}
