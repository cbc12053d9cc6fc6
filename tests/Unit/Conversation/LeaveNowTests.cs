using BotPlanner.Conversation.Wording;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Time;
using BotPlanner.Planning.Weather;
using NodaTime;

namespace BotPlanner.Unit.Conversation;

public class LeaveNowTests
{
    private const string Date = "2027-03-16";

    [Fact]
    public void It_comes_once_before_a_departure_and_while_the_bus_still_does()
    {
        var chat = DayTrip();
        var leg = chat.Planned.Plan.Days[0].Ending.Travel;

        var (minute, text) = Assert.Single(Heard(chat, 17, 22));

        Assert.StartsWith("⏰ Leave now for your 21:00 departure", text);
        Assert.InRange(minute, leg.Departs - 30, (20 * 60) + 30 - leg.Minutes);
    }

    [Fact]
    public void Rain_at_the_start_of_the_day_brings_the_drier_way_once()
    {
        var chat = Chat.AtTheVenetian().At("2027-03-21T08:00").IsWatched().In(Condition.ModerateRain);

        var heard = Enumerable
            .Range(9, 6)
            .Select(pass => chat.At($"2027-03-21T{ClockTime.Format((8 * 60) + (5 * pass))}").IsWatched().Text);

        Assert.Matches(
            "☔ This way has \\d+ min in the rain. To stay dry: 🚕 Taxi.*MOP",
            Assert.Single(heard, text => text.Contains("Next: ", StringComparison.Ordinal))
        );
    }

    [Fact]
    public void It_can_be_turned_off() => Assert.Empty(Heard(DayTrip().Types("/settings").Taps("Leave now"), 17, 22));

    [Fact]
    public void Lingering_at_the_last_stop_brings_one_warning_with_a_taxis_time_and_price()
    {
        var chat = DayTrip();
        var before = chat.Planned.Plan.Days[0].Stops[^3];
        chat.At($"{Date}T{ClockTime.Format(before.End)}").Types($"/done {Words.Name(before)}");

        var heard = Heard(chat, 19, 22);

        Assert.Equal(2, heard.Count);
        Assert.Matches("(?s)^⚠️ Go now.*Fastest: 🚕 Taxi, about \\d+ min, about MOP \\d+", heard[1].Text);
    }

    [Fact]
    public void A_last_tick_too_late_for_the_departure_says_so_first()
    {
        var chat = DayTrip();

        chat.At($"{Date}T20:45").Types($"/done {Words.Name(chat.Planned.Plan.Days[0].Stops[^2])}");

        Assert.Matches("^⚠️ You can no longer be in time for your 21:00 departure", chat.Screens[^1].Lines[0].Text);
        Assert.Matches("^Fastest: 🚕 Taxi.*MOP", chat.Screens[^1].Lines[1].Text);
    }

    [Fact]
    public void It_comes_for_a_booking_and_for_the_last_bus_even_at_night()
    {
        var chat = new Chat()
            .Types($"/plan {Date} 1 at hotel lisboa")
            .Taps("Hours")
            .Types("15:00-01:00")
            .Taps("Bookings")
            .Types("Fernando")
            .Types("21:30-23:30")
            .Taps("Plan now");

        Assert.Collection(
            Heard(chat, 18, 25),
            first => Assert.StartsWith("⏰ Leave now for your 21:30 booking", first.Text),
            second => Assert.StartsWith("⏰ Leave now for the last Bus", second.Text)
        );
    }

    [Fact]
    public void It_never_sends_anyone_out_in_danger()
    {
        var storm = new Alert(
            "SMG",
            "Typhoon signal 8",
            Instant.FromUtc(2027, 3, 16, 0, 0),
            Instant.FromUtc(2027, 3, 17, 0, 0),
            AlertLevel.StayInside
        );

        var heard = Heard(DayTrip().In(Forecast.Always(Condition.Clear) with { Alerts = [storm] }), 17, 22);

        Assert.Contains("Stay inside", Assert.Single(heard).Text);
    }

    [Theory]
    [InlineData("venetian", "hotel-venetian")]
    [InlineData("The Parisian Macao", "hotel-parisian")]
    [InlineData("巴黎人", "hotel-parisian")]
    [InlineData("galaxy", "hotel-galaxy")]
    [InlineData("studio city", "hotel-studio-city")]
    [InlineData("senado square", "senado-square")]
    public void A_resort_typed_as_the_hotel_is_the_hotel(string typed, string id)
    {
        var plan = Chat.AtSummary()
            .Taps("Hotel")
            .Types(typed)
            .Taps("Arrival", "Outer Harbour Ferry Terminal", "10:00", "Plan now")
            .Planned.Plan;

        Assert.Equal(id, plan.Days[0].Ending.Place.Id);
        Assert.Equal(
            id.StartsWith("hotel", StringComparison.Ordinal),
            plan.Days[0].Stops[0].Purpose == Purpose.DropBags
        );
    }

    [Fact]
    public void A_resort_with_several_hotels_asks_which() =>
        Chat.AtSummary()
            .Taps("Hotel")
            .Types("londoner")
            .Sees("Which one", "[The Londoner Macao Hotel]", "[Londoner Grand]");

    private static Chat DayTrip() =>
        new Chat()
            .Types($"/plan {Date} 1")
            .Taps("Arrival")
            .Types("bridge port")
            .Types("10:30")
            .Taps("Departure")
            .Types("bridge port")
            .Types("21:00")
            .Taps("Plan now");

    /// <summary>What the watch says, pass by pass, between those hours.</summary>
    private static List<(int Minute, string Text)> Heard(Chat chat, int from, int until) =>
        [
            .. Enumerable
                .Range(0, (until - from) * 12)
                .Select(pass => (from * 60) + (5 * pass))
                .Select(minute =>
                    (
                        minute,
                        chat.At($"{new DateTime(2027, 3, 16).AddMinutes(minute):yyyy-MM-ddTHH:mm}").IsWatched().Text
                    )
                )
                .Where(heard => heard.Text.Length > 0),
        ];
}
