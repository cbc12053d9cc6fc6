using BotPlanner.Bot.Cli;
using BotPlanner.Conversation.Wording;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Travel;
using BotPlanner.Planning.Weather;
using static BotPlanner.Unit.Planning.HybridPlans;

namespace BotPlanner.Unit.Planning;

public class HybridRulesTests
{
    [Theory]
    [InlineData(
        """{"date": "2027-03-15"}""",
        """ "mustVisit": ["macao-museum"] """,
        "Closed on Mondays. It is open again on Tue 16 Mar."
    )]
    [InlineData(
        """{"date": "2027-03-16", "start": "14:00", "end": "15:00"}""",
        """ "mustVisit": ["venetian"] """,
        "Your day ends at 15:00. End at 16:45 or later to fit it in."
    )]
    [InlineData(
        """{"date": "2027-01-12", "start": "18:30", "end": "23:00"}""",
        """ "mustVisit": ["hac-sa-beach"] """,
        "It needs daylight"
    )]
    [InlineData(
        """{"date": "2027-03-16"}""",
        """ "mustVisit": ["senado-square", "macau-tower"], "maxStopsPerDay": 1 """,
        "Your limit of 1 stop a day"
    )]
    [InlineData(
        """{"date": "2027-03-16", "start": "14:00", "end": "17:30"}""",
        """ "mustVisit": ["hac-sa-beach", "macau-tower"] """,
        "No room beside your other must-sees"
    )]
    [InlineData(
        """{"date": "2027-03-16"}""",
        """ "bookings": [{"place": "venetian", "date": "2027-03-16", "start": "19:30", "minutes": 90}] """,
        "Your day ends at 19:00. End at 21:50 or later"
    )]
    [InlineData(
        """{"date": "2027-03-16"}""",
        """ "bookings": [{"place": "venetian", "date": "2027-03-16", "start": "09:10", "minutes": 30}] """,
        "Your day starts at 09:00. Start by 08:28"
    )]
    [InlineData(
        """{"date": "2027-03-16"}""",
        """ "bookings": [{"place": "venetian", "date": "2027-03-17", "start": "11:00", "minutes": 30}] """,
        "Wed 17 Mar is not a day of this trip"
    )]
    [InlineData(
        """{"date": "2027-03-16"}""",
        """ "bookings": [{"place": "venetian", "date": "2027-03-16", "start": "15:00", "minutes": 60}, {"place": "macau-tower", "date": "2027-03-16", "start": "16:05", "minutes": 60}] """,
        "It clashes with your booking at"
    )]
    public void What_cannot_fit_gets_its_true_reason_and_the_rest_is_planned(string day, string wish, string reason)
    {
        var plan = Plan(Trips.Request($$"""{"days": [{{day}}], {{wish}} }"""));

        Assert.StartsWith(reason, Reasons.For(Assert.Single(plan.Unplaced)));
        Assert.NotEmpty(plan.Visits);
    }

    [Fact]
    public void A_must_visit_that_fits_to_the_minute_is_placed_outside_its_best_time()
    {
        var travel = Trips.Macao.TravelFor(new Mobility(false, false, Transport.Walk));
        var (start, market) = (Trips.Macao.DefaultStart, Trips.Macao.SpotOf(Trips.Macao["red-market"]));
        var end = 900 + travel.Typical(start, market).Minutes + 20 + travel.Typical(market, start).Minutes;
        var trip = Trips.Request(
            $$"""{"days": [{"date": "2027-03-16", "start": "15:00", "end": "{{end / 60}}:{{end % 60:00}}"}], "transport": "walk", "mustVisit": ["red-market"]}"""
        );

        Assert.Equal("red-market", Assert.Single(Plan(trip).Sights).Id);
    }

    [Fact]
    public void Fifty_must_visits_fit_into_five_days_whatever_the_pace() =>
        Assert.Empty(
            Plan(
                Trips.Days(
                    5,
                    $$"""
                    "pace": "relaxed", "mustVisit": [{{string.Join(
                        ',',
                        Trips.Macao.Sights.Where(sight => sight.VisitMin <= 30).Take(50).Select(sight => $"\"{sight.Id}\"")
                    )}}]
                    """
                )
            ).Unplaced
        );

    [Fact]
    [Trait("Tier", "Slow")]
    public void Thirty_days_all_have_sights() =>
        Assert.All(Plan(Trips.Days(30)).Days, day => Assert.InRange(day.Visits.Count(), 4, 14));

    [Fact]
    public void An_impossible_day_is_named_and_the_others_are_planned()
    {
        var plan = Plan(
            Trips.Request(
                """{"days": [{"date": "2027-03-16", "start": "12:00", "end": "12:10", "from": "border-gate", "to": "hac-sa-beach"}, {"date": "2027-03-17"}]}"""
            )
        );

        Assert.StartsWith("This day is impossible", Reasons.For(Assert.Single(plan.Warnings)));
        Assert.NotEmpty(plan.Days[1].Visits);
    }

    [Fact]
    public void Split_hours_holidays_and_hours_past_midnight_all_hold()
    {
        var town = Trips.CityOf(
            """
            id,name,lat,lon,opening_hours,visit_min,visit_max
            hall,Hall,22,113,"Tu-Su 10:00-12:30,14:30-17:30; PH off",60,60
            bar,Bar,22,113,18:00-02:00,60,60
            """
        );
        int? StartOf(string day) =>
            Plan(Trips.Request($$"""{"days": [{{day}}], "meals": false}""", town), city: town)
                .Days[0]
                .Visits.SingleOrDefault()
                ?.Start;

        Assert.Equal(870, StartOf("""{"date": "2027-03-16", "start": "12:00", "end": "16:00"}"""));
        Assert.Null(StartOf("""{"date": "2027-03-15", "start": "10:00", "end": "16:00"}"""));
        Assert.Equal(1435, StartOf("""{"date": "2027-03-15", "start": "23:55", "end": "25:30"}"""));
        Assert.StartsWith(
            "Closed for National Day",
            Reasons.For(
                Plan(Trips.Days(1, """ "mustVisit": ["holy-house-of-mercy"] """, first: "2027-10-01")).Unplaced[0]
            )
        );
    }

    [Fact]
    public void A_booked_table_is_the_meal_and_a_booked_sight_is_not_visited_again()
    {
        var plan = Plan(
            Trips.Days(
                1,
                """
                "mustVisit": ["macau-tower"],
                "bookings": [{"place": "solmar", "date": "2027-03-16", "start": "12:30", "minutes": 75}, {"place": "macau-tower", "date": "2027-03-16", "start": "16:00", "minutes": 60}]
                """
            )
        );

        Assert.Equal(
            [StopKind.Booking, StopKind.Booking, StopKind.End],
            plan.Days[0].Stops.Select(stop => stop.Kind).Where(kind => kind != StopKind.Visit)
        );
        Assert.DoesNotContain(plan.Sights, sight => sight.Id == "macau-tower");
        Assert.Empty(plan.Unplaced);
    }

    [Fact]
    public void In_dangerous_hours_the_plan_is_to_stay_inside_and_a_booking_stays_with_a_warning()
    {
        var trip = Trips.Days(
            2,
            """ "bookings": [{"place": "venetian", "date": "2027-03-17", "start": "15:00", "minutes": 60}] """
        );
        var (first, second) = (trip.Days[0].Date, trip.Days[1].Date);
        Alert[] alerts =
        [
            new("Bureau", "Signal 8", Skies.At(first, 6), Skies.At(first, 15), AlertLevel.StayInside),
            new("Bureau", "Signal 3", Skies.At(first, 15), Skies.At(second, 18), AlertLevel.Indoors),
        ];

        var plan = Plan(trip, Skies.Clear(trip) with { Alerts = alerts });

        Assert.Contains("09:00 Stay inside at Hotel Lisboa until 15:00", PlanCommand.Text(plan));
        Assert.NotEmpty(plan.Days[0].Visits);
        Assert.IsType<Warning.BookingInStorm>(Assert.Single(plan.Warnings));
    }

    [Fact]
    public void A_booking_soon_after_the_ferry_takes_the_bags_along()
    {
        var plan = Plan(
            Trips.Request(
                """
                {"days": [{"date": "2027-03-16", "start": "14:00", "from": "outer-harbour-ferry-terminal", "to": "hotel-lisboa"}],
                 "bookings": [{"place": "science-center", "date": "2027-03-16", "start": "15:00", "minutes": 60}]}
                """
            )
        );

        Assert.Equal((30, StopKind.Booking), (plan.Days[0].ArrivalMinutes, plan.Days[0].Stops[0].Kind));
        Assert.Contains("your bags come along", Reasons.For(Assert.Single(plan.Warnings)));
    }

    [Fact]
    public void A_must_visit_with_steps_is_kept_and_flagged() =>
        Assert.Contains(
            $"{Trips.Macao["guia-hill-park"].Name} is not step-free",
            PlanCommand.Text(Plan(Trips.Days(1, """ "stepFree": true, "mustVisit": ["guia-hill-park"] """)))
        );

    [Fact]
    public void A_circle_of_parts_is_one_outing()
    {
        var town = Trips.CityOf("id,name,lat,lon,part_of\na,A,1,1,b\nb,B,1,1,c\nc,C,1,1,b\nd,D,1,1,");

        Assert.Equal(["b", "b", "b", null], town.Places.Select(place => town.OutingOf(place.Id)));
    }
}
