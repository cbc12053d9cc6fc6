using BotPlanner.Conversation.Typing;

namespace BotPlanner.Unit.Conversation;

public class TypingTests
{
    // Today is Saturday 13 March 2027.
    [Theory]
    [InlineData("2027-03-14", "2027-03-14")]
    [InlineData("2027/4/3", "2027-04-03")]
    [InlineData("14 Mar", "2027-03-14")]
    [InlineData("12 mar", "2027-03-12")]
    [InlineData("5 mar", "2028-03-05")]
    [InlineData("March 14th, 2028", "2028-03-14")]
    [InlineData("Sun 14 Mar", "2027-03-14")]
    [InlineData("the 1st of August", "2027-08-01")]
    [InlineData("29 Feb", "2028-02-29")]
    [InlineData("Tomorrow", "2027-03-14")]
    [InlineData("monday", "2027-03-15")]
    [InlineData("14/3", "2027-03-14")]
    [InlineData("4/4", "2027-04-04")]
    [InlineData("3/4", "2027-04-03 2028-03-04")]
    [InlineData("05.06.27", "2027-05-06 2027-06-05")]
    [InlineData("2027-02-30", "")]
    [InlineData("0/0", "")]
    [InlineData("99999999999 Mar", "")]
    [InlineData("soon", "")]
    public void Dates(string typed, string readings) =>
        Assert.Equal(readings, string.Join(' ', TypedDate.Read(typed, new(2027, 3, 13)).Select(Trips.Iso)));

    [Theory]
    [InlineData("9:30-18:00", "09:30-18:00")]
    [InlineData("10am to 8pm", "10:00-20:00")]
    [InlineData("9-5", "09:00-17:00")]
    [InlineData("0930 – 1800", "09:30-18:00")]
    [InlineData("18:00-01:00", "18:00-25:00")]
    [InlineData("18:00-09:00", null)]
    [InlineData("1:30 to 3pm", "13:30-15:00")]
    [InlineData("7:30-9pm", "19:30-21:00")]
    [InlineData("1-3", "13:00-15:00")]
    [InlineData("1點半到下午3點", "13:30-15:00")]
    [InlineData("da 1h30 às 3 da tarde", "13:30-15:00")]
    [InlineData("11 to 1pm", "11:00-13:00")]
    [InlineData("9 to 5pm", "09:00-17:00")]
    [InlineData("1:30am to 3pm", "01:30-15:00")]
    [InlineData("01:30-03:00", "01:30-03:00")]
    [InlineData("5:30-18:00", "05:30-18:00")]
    [InlineData("9", null)]
    public void Hours(string typed, string? hours) => Assert.Equal(hours, TypedHours.Range(typed)?.ToString());

    [Theory]
    [InlineData("1:30 to 3pm", "13:30-15:00")]
    [InlineData("das 1:30 às 15h", "13:30-15:00")]
    [InlineData("2:00-18:00", "14:00-18:00")]
    [InlineData("2 to 10pm", "14:00-22:00")]
    [InlineData("8 to 10pm", "08:00-22:00")]
    [InlineData("6:30 to 9pm", "18:30-21:00")]
    [InlineData("7 to 11pm", "19:00-23:00")]
    [InlineData("7am to 11pm", "07:00-23:00")]
    [InlineData("7 to 6pm", "07:00-18:00")]
    public void A_days_hours(string typed, string hours) => Assert.Equal(hours, TypedHours.DayRange(typed)?.ToString());

    [Theory]
    [InlineData("2:20", 860)]
    [InlineData("02:20", 140)]
    [InlineData("2:20am", 140)]
    [InlineData("凌晨2點20", 140)]
    [InlineData("9:20", 560)]
    public void The_time_of_a_booking(string typed, int minute) => Assert.Equal(minute, TypedHours.DaytimeTime(typed));

    [Theory]
    [InlineData("22.19, 113.54")]
    [InlineData("22.19 113.54")]
    [InlineData("geo:22.19,113.54")]
    [InlineData("22°11'24\"N 113°32'24\"E")]
    [InlineData("22.19° N, 113.54° E")]
    [InlineData("https://www.google.com/maps/place/X/@22.3,113.6,17z/data=!3d22.19!4d113.54")]
    [InlineData("https://www.google.com/maps/@22.19,113.54,15z")]
    [InlineData("https://maps.apple.com/?ll=22.19%2C113.54&q=Pin")]
    [InlineData("https://www.openstreetmap.org/?mlat=22.19&mlon=113.54#map=17/22.3/113.6")]
    [InlineData("https://www.openstreetmap.org/#map=17/22.19/113.54")]
    public void Points(string typed) => Assert.InRange(TypedPoint.Read(typed).Value.MetresTo(new(22.19, 113.54)), 0, 1);
}
