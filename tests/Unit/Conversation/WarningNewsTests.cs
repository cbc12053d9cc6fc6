using BotPlanner.Planning.Weather;
using NodaTime;

namespace BotPlanner.Unit.Conversation;

public class WarningNewsTests
{
    private static readonly Instant Eve = Instant.FromUtc(2027, 3, 13, 12, 0);

    [Fact]
    public void At_night_a_lesser_warning_waits_for_the_morning_and_danger_does_not()
    {
        Quiet()
            .In(Under("Thunderstorm warning", AlertLevel.Indoors))
            .At("2027-03-14T05:00")
            .IsWatched()
            .HearsNothing()
            .At("2027-03-14T07:05")
            .IsWatched()
            .Sees("Thunderstorm warning");
        Quiet()
            .In(Under("Typhoon signal 8", AlertLevel.StayInside))
            .At("2027-03-14T05:00")
            .IsWatched()
            .Sees("Stay inside");
    }

    [Fact]
    public void A_feed_that_fails_lifts_nothing() =>
        Quiet()
            .In(Under("Typhoon signal 8", AlertLevel.StayInside))
            .At("2027-03-14T10:00")
            .IsWatched()
            .In(Forecast.Always(Condition.Clear) with { Alerts = [], AlertsIncomplete = true })
            .IsWatched()
            .Sees("no all-clear")
            .DoesNotSee("is lifted.\n")
            .In(Forecast.Always(Condition.Clear) with { Alerts = [] })
            .IsWatched()
            .Sees("Typhoon signal 8 is lifted");

    private static Chat Quiet() => ReplanningTests.Planned().Types("/settings").Taps("Morning briefing");

    private static Forecast Under(string name, AlertLevel level) =>
        Forecast.Always(Condition.Clear) with
        {
            Alerts = [new("SMG", name, Eve, Eve + Duration.FromDays(1), level)],
        };
}
