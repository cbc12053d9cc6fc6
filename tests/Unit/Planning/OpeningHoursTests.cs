using System.Text.Json;
using BotPlanner.Planning.Hours;
using BotPlanner.Planning.Time;
using NodaTime;

namespace BotPlanner.Unit.Planning;

public class OpeningHoursTests
{
    private static readonly HashSet<LocalDate> Holidays = [Trips.Date("2027-03-17")];

    // 1 March 2027 is a Monday.
    [Theory]
    [InlineData("24/7", 1, "00:00-24:00")]
    [InlineData("Tu-Su 10:00-12:30,14:30-17:30; PH off", 2, "10:00-12:30 14:30-17:30")]
    [InlineData("Tu-Su 10:00-12:30,14:30-17:30; PH off", 1, "")]
    [InlineData("Tu-Su 10:00-12:30,14:30-17:30; PH off", 17, "")]
    [InlineData("Mo,Tu,Th-Su 10:00-18:00; PH 11:00-15:00", 17, "11:00-15:00")]
    [InlineData("Fr-Mo 9:00 - 17:00;", 1, "09:00-17:00")]
    [InlineData("10:30-19:00; Mo[1] off", 1, "")]
    [InlineData("10:30-19:00; Mo[1] off", 8, "10:30-19:00")]
    [InlineData("Mo[-1] 10:00-11:00", 29, "10:00-11:00")]
    [InlineData("Mo[-1] 10:00-11:00", 22, "")]
    [InlineData("Mo[2-3,5] 10:00-11:00", 15, "10:00-11:00")]
    [InlineData("18:00-02:00", 2, "00:00-02:00 18:00-24:00")]
    [InlineData("Mo 18:00-26:00", 2, "00:00-02:00")]
    [InlineData("18:00-02:00; Mo off", 2, "18:00-24:00")]
    [InlineData("Mo 18:00-02:00; Tu 10:00-12:00", 2, "10:00-12:00")]
    [InlineData("Mo-Fr 09:00-12:00, Tu 14:00-16:00", 2, "09:00-12:00 14:00-16:00")]
    [InlineData("09:00-18:00; Tu 12:00-13:00 off", 2, "09:00-12:00 13:00-18:00")]
    [InlineData("Nov-Mar 10:00-16:00; Apr-Oct 09:00-19:00", 2, "10:00-16:00")]
    [InlineData("Oct 16-Mar 01: 10:00-16:00", 2, "")]
    [InlineData("10:00-18:00; Mar 01,02 off", 2, "")]
    [InlineData("10:00-18:00; Sa,Su,Mar 02 off", 6, "")]
    [InlineData("10:00-18:00; easter -2 days off", 26, "")]
    [InlineData("Oct Su[-1]-Mar Su[-1] -1 day: 09:00-17:00", 27, "09:00-17:00")]
    [InlineData("Oct Su[-1]-Mar Su[-1] -1 day: 09:00-17:00", 28, "")]
    [InlineData("week 01-53/2 10:00-12:00", 1, "10:00-12:00")]
    [InlineData("week 01-53/2 10:00-12:00", 8, "")]
    [InlineData("10:00-18:00; 2026 Dec 01-2027 Mar 05 off", 5, "")]
    [InlineData("10:00-18:00; 2020 off", 5, "10:00-18:00")]
    [InlineData("10:00-18:00; PH +1 day off", 18, "")]
    [InlineData("10:00-18:00; SH off", 2, "10:00-18:00")]
    [InlineData("Tu 10:00-18:00 \"ring the bell\"; We \"by appointment\"", 2, "10:00-18:00")]
    [InlineData("10:00-18:00; We \"by appointment\"", 3, "")]
    [InlineData("Mo 10:00-12:00 || 14:00-15:00", 1, "10:00-12:00")]
    [InlineData("Mo 10:00-12:00 || 14:00-15:00", 2, "14:00-15:00")]
    [InlineData("Mo 10:00-12:00 || \"by appointment\"", 2, "")]
    [InlineData("18:00+", 2, "18:00-21:00")]
    [InlineData("(sunrise+01:00)-dusk", 2, "07:00-18:30")]
    [InlineData("Mon - Fri 9.00 - 18.00", 2, "09:00-18:00")]
    [InlineData("Daily 10am-5pm", 7, "10:00-17:00")]
    [InlineData("Monday-Saturday: 7 AM to 12 PM; Sunday: Closed", 6, "07:00-12:00")]
    [InlineData("Tuesday: 11:30\u202FAM – 2 PM, 5 to 10 PM", 2, "11:30-14:00 17:00-22:00")]
    [InlineData("Monday-Sunday: Open 24 hours", 2, "00:00-24:00")]
    [InlineData("10am-5pm, closed on Mondays", 1, "")]
    [InlineData("10-17 closed Mondays", 2, "10:00-17:00")]
    [InlineData("Every day except Monday 9-5", 2, "09:00-17:00")]
    [InlineData("Every day except Monday 9-5", 1, "")]
    [InlineData("10:00-18:00 Tue-Sun", 1, "")]
    [InlineData("May-Sep 9-18; Oct-Apr 10-16", 2, "10:00-16:00")]
    [InlineData("Mo-Fr 8:30-11:30; 13:00-16:30", 2, "08:30-11:30 13:00-16:30")]
    [InlineData("terça-feira a domingo, das 10h às 18h30", 2, "10:00-18:30")]
    [InlineData("星期二至星期日 10:00～18:00；星期一休息", 1, "")]
    [InlineData("Mon-Fri 9-12, 2-5", 2, "09:00-12:00 14:00-17:00")]
    [InlineData("Mon-Fri 9:00-12:00, 1:00-5:00", 2, "09:00-12:00 13:00-17:00")]
    [InlineData("Mon-Fri 9:00-1:00, 2:00-5:00", 2, "09:00-13:00 14:00-17:00")]
    [InlineData("Mon-Sat 9-12 & 2-6", 2, "09:00-12:00 14:00-18:00")]
    [InlineData("Mon-Sat 9-12; 2-6", 2, "09:00-12:00 14:00-18:00")]
    [InlineData("Mon-Sat 9am-5pm, Sun 1-5", 7, "13:00-17:00")]
    [InlineData("Sun 1pm-5", 7, "13:00-17:00")]
    [InlineData("Daily 6-9, 4-8", 2, "06:00-09:00 16:00-20:00")]
    [InlineData("Daily 6:00-22:00", 2, "06:00-22:00")]
    [InlineData("Daily 01:00-05:00", 2, "01:00-05:00")]
    [InlineData("Daily 10-18, Sat 10-14", 6, "10:00-14:00")]
    [InlineData("Daily 10-18, Sat 10-14", 5, "10:00-18:00")]
    [InlineData("Mon-Fri 9-12, Tue 14-16", 2, "09:00-12:00 14:00-16:00")]
    [InlineData("Mo-Su 10:00-18:00, Sa 10:00-14:00", 6, "10:00-18:00")]
    [InlineData("Permanently closed", 2, "")]
    [InlineData("Temporarily closed", 2, "")]
    [InlineData("M-F 9-5", 2, "09:00-17:00")]
    [InlineData("10:00-18:00 (Mon closed)", 1, "")]
    [InlineData("10:00-18:00 (Mon closed)", 2, "10:00-18:00")]
    [InlineData("Closed Mondays, 10am-5pm", 1, "")]
    [InlineData("Closed Mondays, 10am-5pm", 2, "10:00-17:00")]
    public void Gives_the_open_minutes_of_a_date(string hours, int march, string open) =>
        Assert.Equal(open, string.Join(' ', OpeningHours.Parse(hours).Within(new(2027, 3, march), Holidays)));

    [Theory]
    [InlineData("", "a weekday or a time")]
    [InlineData("Mo-Xy 10:00-12:00", "a weekday at character 4")]
    [InlineData("10:00", "\"-\" at the end")]
    [InlineData("10:75-12:00", "a time at character 1")]
    [InlineData("Mo[7] off", "a number from 1 to 5")]
    [InlineData("Su off", "no time at which")]
    [InlineData("\"by appointment\"", "no time at which")]
    [InlineData("Su 9:00, 10:30", "\"-\" at character 8")]
    [InlineData("ask at the desk", "a weekday or a time")]
    public void Says_where_it_cannot_read_on(string hours, string expected)
    {
        Assert.False(OpeningHours.TryParse(hours, out _, out var error));
        Assert.Contains(expected, error);
    }

    [Fact]
    public void A_night_out_runs_through_midnight()
    {
        var doors = new Doors(OpeningHours.Parse("18:00-02:00").From(new(2027, 3, 2), Holidays), 0);

        Assert.Equal(1430, doors.EarliestStart(1430, stay: 60));
    }

    [Fact]
    public void Entry_stops_before_closing()
    {
        var doors = Trips.Macao.DoorsOn(Trips.Macao["macao-museum"], new(2027, 3, 2));

        Assert.Equal(
            [600, 1050, null],
            new[] { 540, 1050, 1051 }.Select(arrival => doors.EarliestStart(arrival, stay: 10))
        );
    }

    [Fact]
    public void Every_value_in_the_bundled_table_is_read() =>
        Assert.All(Trips.Macao.Places, place =>
            Assert.Equal(place.OpeningHours is null, Trips.Macao.HasAssumedHours(place))
        );

    [Fact]
    public void It_agrees_with_the_reference_evaluator()
    {
        var rows = File.ReadLines(SharedFiles.Path("cities/opening-hours/opening-hours-oracle.jsonl"))
            .Select(line => JsonElement.Parse(line));
        var agreement = (
            from row in rows
            where
                row.GetProperty("flags").GetArrayLength() == 0
                && row.GetProperty("open").ValueKind == JsonValueKind.Object
            let hours = OpeningHours.TryParse(row.GetProperty("value").GetString(), out var parsed, out _)
                ? parsed
                : null
            select hours is not null
                && row.GetProperty("open")
                    .EnumerateObject()
                    .All(day =>
                        hours
                            .Within(Trips.Date(day.Name), new HashSet<LocalDate>())
                            .SequenceEqual(
                                day.Value.EnumerateArray()
                                    .Select(range => new TimeRange(range[0].GetInt32(), range[1].GetInt32()))
                            )
                    )
        ).ToList();

        Assert.InRange(agreement.Count(agrees => agrees), Math.Max(1100, agreement.Count * 0.99), agreement.Count);
    }

    [Fact]
    public void Nine_in_ten_of_the_commonest_values_that_break_the_syntax_are_read() =>
        Assert.InRange(
            File.ReadLines(SharedFiles.Path("cities/opening-hours/world-nonstandard-but-readable-top2000.tsv"))
                .Count(line => OpeningHours.TryParse(line.Split('\t', 2)[1], out _, out _)),
            1800,
            2000
        );

    [Fact]
    public void Sun_times_are_those_of_the_place_and_date()
    {
        var town = Trips.CityOf("name,lat,lon,opening_hours\nPark,45,120,sunrise-sunset");

        Assert.InRange(town.DoorsOn(town["park"], new(2027, 6, 21)).Open[0].End, (19 * 60) + 45, (19 * 60) + 55);
        Assert.InRange(town.DoorsOn(town["park"], new(2027, 12, 21)).Open[0].End, (16 * 60) + 15, (16 * 60) + 27);
    }

    [Fact]
    [Trait("Tier", "Slow")]
    public void No_jumble_of_tokens_crashes_it_or_gives_minutes_outside_the_day()
    {
        var pieces =
            "Mo Su Fr PH SH Jan Feb Dec easter week 2027 1990 0 1 5 24 29 31 53 9999 10:00 24:00 48:00 9.30 5pm - - , , ; : + / [ ] ( ) || \" off open unknown day days sunset dawn 24/7 except daily noon 星期一 至 \n \0 \uD800 ٣ İ".Split(
                ' '
            );
        var (random, read) = (new Random(1), 0);
        for (var round = 0; round < 100_000; round++)
        {
            if (
                OpeningHours.TryParse(
                    string.Join(random.Next(4) == 0 ? "" : " ", random.GetItems(pieces, random.Next(1, 9))),
                    out var hours,
                    out _
                )
            )
            {
                read++;
                Assert.All(hours.Within(new LocalDate(2027, 1, 1).PlusDays(random.Next(800)), Holidays), range =>
                    Assert.True(range is { Start: >= 0, Minutes: > 0, End: <= 1440 })
                );
            }
        }

        Assert.InRange(read, 1000, 99_000);
    }
}
