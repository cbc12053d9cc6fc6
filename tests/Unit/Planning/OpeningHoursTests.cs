using System.Text.Json;
using BotPlanner.Planning.Hours;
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
    public void Gives_the_open_minutes_of_a_date(string hours, int march, string open) =>
        Assert.Equal(open, string.Join(' ', OpeningHours.Parse(hours).Within(new(2027, 3, march), Holidays)));

    [Theory]
    [InlineData("", "a weekday or a time")]
    [InlineData("Mo-Xy 10:00-12:00", "a weekday at character 4")]
    [InlineData("10:00", "\"-\" at the end")]
    [InlineData("10:75-12:00", "a time at character 1")]
    [InlineData("Mo[7] off", "a number from 1 to 5")]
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

        Assert.Equal([600, 1050, null], new[] { 540, 1050, 1051 }.Select(arrival => doors.EarliestStart(arrival, stay: 10)));
    }

    [Fact]
    public void Every_value_in_the_bundled_table_is_read() =>
        Assert.All(Trips.Macao.Places, place => Assert.Equal(place.OpeningHours is null, Trips.Macao.HasAssumedHours(place)));

    [Fact]
    public void Whatever_it_reads_agrees_with_the_reference_evaluator()
    {
        var rows = File.ReadLines(SharedFiles.Path("cities/opening-hours/opening-hours-oracle.jsonl"))
            .Select(line => JsonElement.Parse(line));
        var agreement = (
            from row in rows
            where row.GetProperty("flags").GetArrayLength() == 0 && row.GetProperty("open").ValueKind == JsonValueKind.Object
            let hours = OpeningHours.TryParse(row.GetProperty("value").GetString(), out var parsed, out _) ? parsed : null
            where hours is not null
            select row.GetProperty("open")
                .EnumerateObject()
                .All(day =>
                    hours
                        .Within(Trips.Date(day.Name), new HashSet<LocalDate>())
                        .SequenceEqual(day.Value.EnumerateArray().Select(range => new TimeRange(range[0].GetInt32(), range[1].GetInt32())))
                )
        ).ToList();

        Assert.InRange(agreement.Count(agrees => agrees), Math.Max(700, agreement.Count * 0.99), agreement.Count);
    }
}
