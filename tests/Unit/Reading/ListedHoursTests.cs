using NodaTime;

namespace BotPlanner.Unit.Reading;

/// <summary>Closing days, wherever in a list they stand.</summary>
public class ListedHoursTests
{
    private static readonly LocalDate Monday = new(2027, 5, 10);

    [Theory]
    [InlineData("hours,closed on", "9-17,無休", "Monday Tuesday")]
    [InlineData("hours,closed on", "9-17,全年无休", "Monday Tuesday")]
    [InlineData("hours,closed on", "9-17,open daily", "Monday Tuesday")]
    [InlineData("hours,closed on", "9-17,ouvert tous les jours", "Monday Tuesday")]
    [InlineData("hours,closed on", "9-17,open daily except Monday", "Tuesday")]
    [InlineData("営業時間", "9:00～17:00 定休日：年中無休", "Monday Tuesday")]
    [InlineData("hours", "Open 10-5 every day but Monday", "Tuesday")]
    [InlineData("开放时间", "早上8点半到下午5点，礼拜一不开", "Tuesday")]
    [InlineData("notes", "closed Mondays and a long queue", "Tuesday")]
    [InlineData("hours,notes", "10-18,Closed on Mondays", "Tuesday")]
    [InlineData("hours,notes", "10-18,Closed Easter Monday", "Monday Tuesday")]
    [InlineData("hours,notes", "10-18,Open Friday 10:00-22:00", "Monday Tuesday")]
    [InlineData("开放时间,备注", "9:00-17:00,周一闭馆，需要预约", "Tuesday")]
    public void A_table_gives_them(string headers, string cells, string days) =>
        Assert.Equal(days, OpenDays($"name,lat,lon,{headers}\nHall,41.1,-8.6,{cells}"));

    [Theory]
    [InlineData(
        """  "opening_hours":{"open_now":true,"weekday_text":["Monday: Closed","Tuesday: 10:00 AM – 6:00 PM"]}"""
    )]
    [InlineData("""  "hours":{"monday":"closed","tuesday":"10:00-18:00"}""")]
    [InlineData("""  "openingHours":[{"day":"Monday","hours":"Closed"},{"day":"Tuesday","hours":"10 AM to 6 PM"}]""")]
    [InlineData("""  "hours":[{"monday":"Closed"},{"tuesday":"10 AM–5 PM"}]""")]
    [InlineData(
        """  "hours":[{"day":"Monday","open":"10:00","close":"17:00","closed":true},{"day":"Tuesday","open":"10:00","close":"17:00"}]"""
    )]
    [InlineData("""  "hours":{"mon":[],"tue":[["10:00","12:00"],["14:00","17:00"]]}""")]
    [InlineData("""  "hours":{"monday":null,"tuesday":{"open":"10:00","close":"17:00"}}""")]
    [InlineData("""  "hours":{"Tuesday":"10:0-17:0"}""")]
    [InlineData("""  "opening_hours":{"periods":[{"open":{"day":2,"time":"1000"},"close":{"day":2,"time":"1700"}}]}""")]
    [InlineData(
        """  "openingHoursSpecification":[{"dayOfWeek":["https://schema.org/Tuesday"],"opens":"10:00","closes":"17:00"}]"""
    )]
    [InlineData("""  "openingHours":"Tu 10:00-17:00"},{"name":"Green","lat":41.2,"lon":-8.6,"opening_hours":"24/7" """)]
    public void A_list_in_JSON_gives_them(string hours) =>
        Assert.Equal("Tuesday", OpenDays($$"""[{"name":"Hall","lat":41.1,"lon":-8.6,{{hours}}}]"""));

    [Fact]
    public void A_part_with_hours_of_its_own_is_shut_with_its_gate_and_goes_on_its_ticket()
    {
        const string list =
            "name,lat,lon,hours,price,part_of\nCity Zoo,41.1,-8.6,Tu-Su 09:00-18:00,49,\nHall,41.101,-8.6,09:00-16:00,,City Zoo";
        var city = Riverton.CityOf(Riverton.Read(list), Riverton.City.Info);

        Assert.Equal("Tuesday", OpenDays(list));
        new Conversation.Chat(city).Types("/about Hall").Sees("Part of City Zoo, which costs");
        new Conversation.Chat(city)
            .Types("/plan 2027-05-11 1")
            .Taps("Plan now")
            .Sees("Hall")
            .DoesNotSee("Price unknown");
    }

    private static string OpenDays(string list)
    {
        var city = Riverton.CityOf(Riverton.Read(list), Riverton.City.Info);
        return string.Join(
            ' ',
            new[] { Monday, Monday.PlusDays(1) }
                .Where(date => !city.DoorsOn(city["hall"], date).ClosedAllDay)
                .Select(date => date.DayOfWeek)
        );
    }
}
