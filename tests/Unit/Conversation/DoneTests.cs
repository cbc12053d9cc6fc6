using BotPlanner.Conversation.Model;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Weather;
using NodaTime;

namespace BotPlanner.Unit.Conversation;

public class DoneTests
{
    // Three famous outdoor sights, and indoor places that are shut until after the plan's morning or otherwise unfit.
    private const string Sights = """
        id,name,lat,lon,category,indoor,opening_hours,last_entry_min,visit_min,visit_max,popularity
        gate,Gate,22.000,113,landmark,false,24/7,,30,30,10
        park,Park,22.002,113,landmark,false,24/7,,30,30,10
        pier,Pier,22.004,113,landmark,false,24/7,,30,30,10
        shut,Shut Museum,22.001,113,museum,true,Mo 10:00-18:00,,20,20,9
        far,Far Museum,22.200,113,museum,true,Su 11:00-18:00,,20,20,9
        long,Endless Museum,22.001,113,museum,true,Su 11:00-23:00,,600,600,9
        casino,Casino,22.001,113,resort,true,24/7,,20,20,9
        """;

    private const string Shelters = """

        hall,Hall,22.001,113,museum,true,Su 11:00-18:00,30,20,40,7
        crypt,Crypt,22.001,113,museum,true,Su 11:00-18:00,30,20,40,5
        """;

    [Fact]
    public void In_the_dry_it_shows_the_next_stop() =>
        AfterGate(Shelters)
            .Types("/done")
            .Sees("✓ Gate", "Next: Park", "Directions")
            .DoesNotSee("Swap")
            .DoesNotSee("Clear");

    [Fact]
    public void In_rain_it_offers_only_places_that_are_near_open_short_enough_and_not_avoided() =>
        AfterGate(Shelters)
            .In(Condition.ModerateRain)
            .Types("/done")
            .Sees("Moderate rain now", "Instead of Park: Hall", "Swap", "Keep", "Another")
            .Taps("Another")
            .Sees("Instead of Park: Crypt")
            .Taps("Another")
            .Sees("That was every indoor place", "Instead of Park: Hall");

    [Fact]
    public void Swap_re_times_the_day_and_the_place_is_not_offered_again()
    {
        var chat = AfterGate(Shelters)
            .In(Condition.LightRain)
            .Types("/done")
            .Taps("Swap")
            .Sees("Hall takes the place of Park", "Next: Hall");

        Assert.Equal(
            ["hall 667-697", "pier 707-737", "gate 748-748"],
            chat.Trip.Plan.Days[0].Stops.Skip(1).Select(stop => $"{stop.Place.Id} {stop.Start}-{stop.End}")
        );
        chat.At("2027-03-14T11:40").Taps("Done").Sees("Instead of Pier: Crypt");
    }

    [Fact]
    public void Keep_leaves_the_stops_and_ends_the_offer() =>
        Assert.Equal(
            ["gate", "park", "pier"],
            AfterGate(Shelters)
                .In(Condition.ModerateRain)
                .Types("/done")
                .Taps("Keep")
                .Sees("Next: Park")
                .Taps("Swap")
                .Sees("nothing changed")
                .Trip.Plan.Visits.Select(stop => stop.Place.Id)
        );

    [Fact]
    public void The_missed_sight_returns_in_a_dry_hour()
    {
        var chat = AfterGate(Shelters);

        chat.In(
                Skies.Hourly(chat.Trip.Request, (_, hour) =>
                    hour is 11 or 12 ? Condition.ModerateRain : Condition.Clear
                )
            )
            .Types("/done")
            .Sees("rain until about 13:00", "Instead of Park: Hall", "Park moves to 14:");
    }

    [Fact]
    public void With_no_such_place_it_says_so() =>
        AfterGate("")
            .In(Condition.ModerateRain)
            .Types("/done")
            .Sees("no indoor place nearby", "Next: Park")
            .DoesNotSee("Swap");

    [Fact]
    public void No_place_is_offered_after_its_last_entry() =>
        AfterGate(Shelters)
            .In(Condition.ModerateRain)
            .At("2027-03-14T17:25")
            .Types("/done")
            .Sees("no indoor place nearby");

    [Fact]
    public void An_offer_that_time_has_overtaken_is_not_applied() =>
        Assert.Equal(
            2,
            AfterGate(Shelters)
                .In(Condition.ModerateRain)
                .Types("/done")
                .At("2027-03-14T17:45")
                .Taps("Swap")
                .Sees("Time has moved on", "no indoor place nearby")
                .Trip.PlanVersion
        );

    [Fact]
    public void An_offer_waits_for_someone_who_comes_back() =>
        AfterGate(Shelters).In(Condition.ModerateRain).Types("/done").Types("/start").Sees("Instead of Park: Hall");

    [Fact]
    public void An_offer_from_hours_ago_is_checked_against_the_weather_now() =>
        AfterGate(Shelters)
            .In(Condition.ModerateRain)
            .Types("/done")
            .At("2027-03-14T14:00")
            .In(Condition.Clear)
            .Types("/start")
            .Sees("Next: Park")
            .DoesNotSee("rain");

    [Fact]
    public void Someone_who_is_late_sees_times_from_now() =>
        AfterGate("").Types("/done").Sees("11:10–11:40", "2 h 30 behind, so I re-timed today");

    [Fact]
    public void A_stop_that_has_closed_can_be_skipped_without_counting_as_seen()
    {
        var chat = new Chat(
            Trips.CityOf(
                "id,name,lat,lon,opening_hours\na,A,22,113,09:00-10:00\nb,B,22,113,10:00-12:00\nc,C,22,113,12:00-18:00"
            )
        )
            .Types("/plan 2027-03-14 1")
            .Taps("Options", "✓ Meals", "Plan now");

        Assert.Equal(
            ["a"],
            chat.At("2027-03-14T13:00")
                .Types("/done")
                .Sees("no more visitors")
                .Taps("Skip it")
                .Taps("Apply")
                .Sees("Skipping B", "Next: C")
                .Trip.SightsSeen
        );
    }

    [Fact]
    public void Changing_a_trip_under_way_makes_a_new_one_without_what_was_seen() =>
        AfterGate("").Types("/done").Types("/trip").Taps("Change answers").Sees("stays as it is", "🚫 Resorts, Gate");

    [Fact]
    public void An_old_done_button_does_not_tick_off_the_next_stop()
    {
        var chat = AfterGate(Shelters).Types("/today");
        var done = chat.Button("Done");

        Assert.Equal(
            1,
            chat.Taps(done).Taps(done).Sees("already used", "Next: Park").Planned.StopsDone(new(2027, 3, 14))
        );
    }

    [Fact]
    public void A_tick_can_be_taken_back_and_the_last_one_ends_the_day() =>
        AfterGate("")
            .Types("/done")
            .Taps("Previous stop")
            .Sees("Next: Gate")
            .Taps("Done", "Done", "Done")
            .Sees("last stop of your trip")
            .Types("/done")
            .Sees("last stop of your trip");

    [Fact]
    public void Unknown_weather_is_not_shown_as_clear() =>
        AfterGate(Shelters)
            .In(Forecast.Unavailable)
            .Types("/done")
            .Sees("could not get the weather", "Next: Park")
            .DoesNotSee("Clear");

    [Theory]
    [InlineData("Indoors", "Instead of Park: Hall")]
    [InlineData("StayInside", "Stay inside")]
    [InlineData("Notice", "Next: Park")]
    public void An_alert_is_quoted_and_acted_on_by_its_level(string level, string reply)
    {
        var alert = new Alert(
            "Bureau <3 & <b>",
            "Warning",
            Instant.FromUtc(2027, 3, 14, 0, 0),
            Instant.FromUtc(2027, 3, 15, 0, 0),
            Enum.Parse<AlertLevel>(level)
        );

        AfterGate(Shelters)
            .In(Forecast.Always(Condition.Clear) with { Alerts = [alert] })
            .Types("/done")
            .Sees("Warning (Bureau <3 & <b>)", reply);
    }

    // The plan is Gate, Park, Pier: it is made for a short morning, and the day is lengthened afterwards.
    private static Chat AfterGate(string more)
    {
        var chat = new Chat(Trips.CityOf(Sights + more), Engine.Paper)
            .Types("/plan 2027-03-14 1")
            .Taps("Avoid", "Resorts", "Back", "Hours")
            .Types("8:00-11:00")
            .Taps("Plan now");
        Trip Longer(Trip trip) =>
            trip.WithPlan(trip.Plan with { Days = [trip.Plan.Days[0] with { Hours = new(480, 1140) }] }) with
            {
                Request = trip.Request with { Days = [trip.Request.Days[0] with { Hours = new(480, 1140) }] },
            };
        return chat.Stores(Longer(chat.Trip)).At("2027-03-14T11:00");
    }
}
