using BotPlanner.Conversation.Wording;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Replanning;
using BotPlanner.Planning.Time;
using BotPlanner.Planning.Weather;
using NodaTime;

namespace BotPlanner.Unit.Conversation;

/// <summary>Repairs that a guide would make, and offers that can be read while walking.</summary>
public class JudgementTests
{
    private static readonly LocalDate Friday = new(2027, 3, 19);

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    [InlineData(5)]
    [InlineData(6)]
    [Trait("Tier", "Slow")]
    public void After_edits_delays_and_showers_the_rest_is_nearly_as_good_as_a_fresh_plan(int seed)
    {
        var trip = new EventfulTrip(seed);
        var (travel, value) = FreshPlan.Against(trip);

        Assert.NotEmpty(trip.Events);
        Assert.Equal((0, 0), (trip.ShortMeals, trip.DaysChangedUnasked));
        Assert.InRange(travel, 0, 1.4);
        Assert.InRange(value, 0.85, 2);
    }

    [Fact]
    public void A_moved_stop_keeps_the_meals_whole_and_the_bridge_to_two_crossings()
    {
        var chat = Chat.AtTheVenetian();
        var source = chat.Planned.Plan.DayOf("macau-tower").Date;
        var target = source == Friday ? Friday.PlusDays(1) : Friday;

        var plan = chat.Edits(source, "Macau Tower")
            .Taps(Words.Date(target))
            .OffersBriefly()
            .Taps("Apply")
            .Planned.Plan;

        Assert.Equal(target, plan.DayOf("macau-tower").Date);
        Assert.All(plan.Days, day => Assert.InRange(day.Crossings, 0, 2));
        Assert.All(plan.Days.SelectMany(day => day.Stops).OfType<Meal>(), meal => Assert.InRange(meal.Minutes, 60, 90));
    }

    [Fact]
    public void A_long_detour_is_named_and_the_better_day_offered()
    {
        var chat = Chat.AtTheVenetian();
        var plan = chat.Planned.Plan;
        var near = plan.DayOf("coloane-village").Date;
        var far = plan.Days.First(day => day.Date != near).Date;

        chat.Edits(far, "Add a stop")
            .Types("hac sa beach")
            .Sees("off that day's route", $"{Words.Date(near)} passes closer");
        chat.Taps($"{Words.Date(near)} instead").DoesNotSee("passes closer").Taps("Apply");

        Assert.Equal(near, chat.Planned.Plan.DayOf("hac-sa-beach").Date);
    }

    [Theory]
    [InlineData("/tired")]
    [InlineData("/late 240")]
    public void Todays_trouble_changes_today_and_what_is_missed_is_a_second_question(string command)
    {
        var chat = Chat.AtTheVenetian().At("2027-03-19T14:10").Types("/done lunch");
        var before = chat.Planned.Plan;

        var after = chat.Types(command)
            .OffersBriefly()
            .Sees("Left out: ")
            .Taps("Apply")
            .Sees("There is room for")
            .Planned.Plan;

        Assert.All(Difference.Between(before, after), change => Assert.Equal(Friday, change.Date));
        Assert.Contains(after.Missed, chat.Taps("Apply").Planned.Plan.Includes);
    }

    [Fact]
    public void Being_tired_lengthens_no_visit_and_keeps_nothing_outdoors_in_rain()
    {
        var chat = Chat.AtTheVenetian().At("2027-03-19T14:10").Types("/done lunch");
        var (before, done) = (chat.Planned.Plan.Days[0], chat.Planned.StopsDone(Friday));

        var ahead = chat.In(Condition.ModerateRain)
            .Types("/tired")
            .Taps("Apply")
            .Planned.Plan.Days[0]
            .Stops.Skip(done)
            .OfType<Visit>()
            .ToList();

        Assert.Contains(before.Stops.Skip(done), stop => stop is Visit { Indoor: false });
        Assert.All(ahead, stop =>
            Assert.True(stop.Indoor && stop.Minutes <= before.Stops.First(stop.IsSameAs).Minutes)
        );
    }

    [Fact]
    public void Running_late_drops_a_minor_stop_and_leaves_lunch_whole()
    {
        var chat = Chat.AtTheVenetian().At("2027-03-21T09:00");
        var before = chat.Planned.Plan.Days[2];

        var after = chat.Types("/late 90").Taps("Apply").Planned.Plan.Days[2];

        var lost = before.Visits.Where(stop => !after.Visits.Any(stop.IsSameAs)).ToList();
        Assert.NotEmpty(lost);
        Assert.All(lost, stop => Assert.InRange(Trips.Macao[stop.SightId].Popularity, 0, 8));
        Assert.InRange(after.Stops.OfType<Meal>().Single().Minutes, 60, 90);
    }

    [Fact]
    public void A_favourite_lost_to_rain_is_offered_once_when_today_has_room()
    {
        var chat = new Chat().Types("/plan 2027-03-16 1").Taps("Plan now");
        var day = chat.Planned.Plan.Days[0];
        var lost = day.Visits.First(stop => stop.SightId == "senado-square");
        var plan = chat.Planned.Plan.With(day with { Stops = [.. day.Stops.Except([lost])] }) with
        {
            Missed = [lost.SightId],
        };
        chat.Stores(chat.Planned.WithPlan(plan)).At($"2027-03-16T{ClockTime.Format(plan.Days[0].Stops[0].End)}");

        chat.Types("/done").Sees("Senado Square").Taps("Keep my plan");
        chat.At($"2027-03-16T{ClockTime.Format(chat.Planned.Plan.Days[0].Stops[1].End)}")
            .Types("/done")
            .DoesNotSee("There is room");
    }

    [Fact]
    public void A_tick_says_so_whenever_it_changes_the_order()
    {
        var reordered = 0;
        foreach (
            var (index, late) in new[] { 0, 1, 2 }.SelectMany(_ => new[] { 30, 60, 90 }, (index, late) => (index, late))
        )
        {
            // A meal that has no eatery is the likeliest to trade places.
            var chat = new Chat(Trips.MacaoUnfed).Types("/plan 2027-03-19 3 at venetian").Taps("Plan now");
            var day = chat.Planned.Plan.Days[index];
            var before = chat.Planned.Plan;
            var stop = day.Stops[day.Stops.ToList().FindIndex(one => one is Meal) - 2];

            chat.At($"{Trips.Iso(day.Date)}T{ClockTime.Format(stop.End + late)}").Types($"/done {stop.Place.Name}");

            var moved = Difference.Reordered(before, chat.Planned.Plan).ToList();
            moved.ForEach(one => chat.Sees($"{Words.Name(one.Stop)} moves to"));
            Assert.Equal(before.Visits.Select(one => one.SightId), chat.Planned.Plan.Visits.Select(one => one.SightId));
            reordered += moved.Count;
        }

        Assert.NotEqual(0, reordered);
    }

    [Fact]
    public void New_day_shows_the_times_and_changes_nothing_until_applied()
    {
        var chat = Chat.AtTheVenetian()
            .At("2027-03-19T09:00")
            .Types("/late 45")
            .Taps("New day")
            .Sees("Fri 19 Mar", "Back at The Venetian");

        Assert.Equal(1, chat.Trip.PlanVersion);
        Assert.Equal(2, chat.Taps("Apply").Trip.PlanVersion);
        chat.Taps("New day").Sees("already answered");
    }

    [Fact]
    public void A_trip_between_gateways_moves_with_its_days_in_order_and_bags_are_no_news()
    {
        var chat = new Chat()
            .Types("/plan 2027-03-16 3 at parisian")
            .Taps("Arrival", "Outer Harbour Ferry Terminal", "10:00", "Plan now");
        var before = chat.Planned.Plan.Days[0].Visits.Select(stop => stop.SightId).ToList();

        chat.Types("/edit").Taps("Date").Types("17 Mar").OffersBriefly().DoesNotSee("bags").Taps("Apply");

        Assert.InRange(
            chat.Planned.Plan.Days[0].Visits.Count(stop => before.Contains(stop.SightId)),
            before.Count - 1,
            before.Count
        );
    }

    [Fact]
    public void A_delay_after_a_tick_counts_from_where_they_said_they_are()
    {
        var chat = Chat.AtTheVenetian();
        var stop = chat.Planned.Plan.Days[0].Stops[1];
        chat.At($"2027-03-19T{ClockTime.Format(stop.End + 150)}")
            .Types($"/done {stop.Place.Name}")
            .Types("/late 30")
            .Taps("Apply");

        Assert.All(chat.Planned.Plan.Days[0].Stops.Skip(2), ahead =>
            Assert.InRange(ahead.Start, stop.End + 150, ClockTime.Day)
        );
    }

    [Fact]
    public void A_late_lunch_shortens_the_rest_and_not_itself()
    {
        var day = new Chat()
            .Types("/plan 2027-10-15 2 at hotel lisboa")
            .Taps("Arrival")
            .Types("border gate")
            .Types("12:00")
            .Taps("Options", "Taxis", "Rest", "Plan now")
            .Planned.Plan.Days[0];

        Assert.InRange(day.Stops.OfType<Meal>().Single(meal => meal.Purpose == Purpose.Lunch).Minutes, 60, 90);
        Assert.Equal(15 * 60, Assert.Single(day.Stops, stop => stop.Purpose == Purpose.Rest).End);
    }

    [Fact]
    public void A_long_delay_costs_minor_stops_before_one_long_highlight()
    {
        var chat = Chat.AtTheVenetian();
        var day = chat.Planned.Plan.DayOf("macao-museum");

        chat.At($"{Trips.Iso(day.Date)}T09:00").Types("/late 90").Taps("Apply");

        Assert.NotEmpty(chat.Planned.Plan.Missed);
        Assert.All(chat.Planned.Plan.Missed, id => Assert.InRange(Trips.Macao[id].Popularity, 1, 8));
    }

    [Fact]
    public void A_sight_set_to_the_morning_takes_its_neighbours_along()
    {
        var chat = Chat.AtTheVenetian();
        var date = chat.Planned.Plan.DayOf("ruins-of-st-pauls").Date;

        chat.Edits(date, "Ruins of St. Paul's", "Time").Types("10:00");
        Assert.Single(chat.Screens[^1].Lines, line => line.Text.Contains("Ruins", StringComparison.Ordinal));
        chat.Taps("Apply");

        Assert.Equal(2, chat.Planned.Plan.On(date).Crossings);
    }

    [Fact]
    public void A_tired_day_tripper_sits_somewhere_named_and_a_delay_then_costs_no_sight()
    {
        var chat = DayTrip();
        var stop = chat.Planned.Plan.Days[0].Stops.Last(stop => stop.End <= 15 * 60);
        chat.At($"2027-03-16T{ClockTime.Format(stop.End)}")
            .Types($"/done {Words.Name(stop)}")
            .Types("/tired")
            .Taps("Apply");
        Assert.NotNull(chat.Planned.Plan.Days[0].Stops.Single(stop => stop.Purpose == Purpose.Rest).Place);

        chat.Types("/late 30").DoesNotSee("Left out");
    }

    [Fact]
    public void A_departure_in_jeopardy_comes_first_and_with_the_way_that_makes_it()
    {
        var chat = DayTrip();
        var last = Words.Name(chat.Planned.Plan.Days[0].Stops[^2]);

        chat.At("2027-03-16T20:10").Types($"/done {last}").Sees("🚕 Taxi").DoesNotSee("get off at");
        Assert.StartsWith("⚠️", chat.At("2027-03-16T20:45").Types("/today").Text);
        chat.Types("/tired").DoesNotSee("A shorter day");
    }

    [Fact]
    public void A_booking_for_a_planned_sight_does_not_leave_it_out()
    {
        var chat = Chat.AtTheVenetian();
        var other = chat.Planned.Plan.Days.First(day => day.Date != chat.Planned.Plan.DayOf("macau-tower").Date);

        chat.Types("/edit")
            .Taps("Bookings")
            .Types("Macau Tower")
            .Taps(Words.Date(other.Date))
            .Types("19:30")
            .Sees("No second visit to Macau Tower")
            .DoesNotSee("Left out: Macau Tower");
    }

    [Fact]
    public void A_trip_that_moves_by_a_day_keeps_its_order_and_a_holiday_is_named_once()
    {
        var chat = Chat.AtTheVenetian();
        var first = chat.Planned.Plan.Visits.First().SightId;

        chat.Types("/edit").Taps("Date").Types("26 Mar").Sees("Fri 26 Mar, Sat 27 Mar, Sun 28 Mar · Hong Kong holiday");
        chat.Types("/edit").Taps("Date").Types("18 Mar").Taps("Apply");

        Assert.Equal(new(2027, 3, 18), chat.Planned.Plan.DayOf(first).Date);
    }

    [Fact]
    public void Moving_the_dates_says_that_the_trip_moves() =>
        Chat.AtTheVenetian()
            .Types("/edit")
            .Taps("Date")
            .Types("26 Mar")
            .Sees("Your trip moves to Fri 26 – Sun 28 Mar")
            .OffersBriefly()
            .DoesNotSee("➡️");

    private static Chat DayTrip() =>
        new Chat()
            .Types("/plan 2027-03-16 1")
            .Taps("Arrival")
            .Types("bridge port")
            .Types("10:30")
            .Taps("Departure")
            .Types("bridge port")
            .Types("21:00")
            .Taps("Plan now");
}
