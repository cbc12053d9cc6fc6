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
    public void A_table_gives_them(string headers, string cells, string days) =>
        Assert.Equal(days, OpenDays($"name,lat,lon,{headers}\nHall,41.1,-8.6,{cells}"));

    [Theory]
    [InlineData(
        """  "opening_hours":{"open_now":true,"weekday_text":["Monday: Closed","Tuesday: 10:00 AM – 6:00 PM"]}"""
    )]
    [InlineData("""  "hours":{"monday":"closed","tuesday":"10:00-18:00"}""")]
    [InlineData("""  "openingHours":[{"day":"Monday","hours":"Closed"},{"day":"Tuesday","hours":"10 AM to 6 PM"}]""")]
    public void A_list_in_JSON_gives_them(string hours) =>
        Assert.Equal("Tuesday", OpenDays($$"""[{"name":"Hall","lat":41.1,"lon":-8.6,{{hours}}}]"""));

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
