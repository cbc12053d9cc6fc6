using BotPlanner.Fakes.Journeys;
using BotPlanner.Planning.Cities;
using BotPlanner.Planning.Travel;

namespace BotPlanner.Unit.Travel;

public class TimetableTests
{
    private const string Tuesday = "2027-03-16T09:00";
    private static readonly City Town = Lineton.With(Lineton.Feed);

    [Theory]
    [InlineData("museum", Tuesday, "1 A 09:10 B 09:20")]
    [InlineData("museum", "2027-03-16T09:09", "1 A 09:40 B 09:50")]
    [InlineData("beach", Tuesday, "1 A 09:10 B 09:20, 7 T 09:28 C 09:44")]
    [InlineData("kiosk", "2027-03-16T09:00", "Walk")]
    [InlineData("museum", "2027-03-17T00:20", "1 A 00:30 B 00:40")]
    [InlineData("museum", "2027-03-20T00:20", "1 A 00:30 B 00:40")]
    [InlineData("museum", "2027-03-16T23:59", "1 A 24:30 B 24:40")]
    [InlineData("museum", "2027-03-15T00:20", "Taxi")]
    [InlineData("museum", "2027-03-20T09:00", "Taxi")]
    [InlineData("museum", "2027-04-01T09:00", "Taxi")]
    [InlineData("museum", "2027-04-03T09:00", "1 A 09:10 B 09:20")]
    public void A_journey_takes_what_runs_then_unless_walking_is_as_good(string to, string time, string way) =>
        Assert.Equal(way, Town.Leaving("inn", to, time).Told());

    [Theory]
    [InlineData("09:50", "1 A 09:40 B 09:50", 9 * 60 + 37)]
    [InlineData("09:49", "1 A 09:10 B 09:20", 9 * 60 + 7)]
    public void To_arrive_by_a_time_one_leaves_as_late_as_can_be(string by, string way, int departs)
    {
        var leg = Town.Arriving("inn", "museum", $"2027-03-16T{by}");

        Assert.Equal((way, departs), (leg.Told(), leg.Departs));
    }

    [Theory]
    [InlineData("09:00", 30, false)]
    [InlineData("09:30", 890, false)]
    [InlineData("23:59", null, true)]
    public void A_ride_knows_the_gap_to_the_next_and_is_the_last_only_if_none_comes_that_night(
        string time,
        int? gap,
        bool isLast
    )
    {
        var ride = Town.Leaving("inn", "museum", $"2027-03-16T{time}").Main.Ride;

        Assert.Equal((gap, isLast), (ride.EveryMinutes, ride.IsLast));
    }

    [Theory]
    [InlineData("19:40", TravelMode.Bus)]
    [InlineData("19:55", TravelMode.Taxi)]
    public void Nobody_counts_on_a_vehicle_within_its_line_s_last_headway(string time, object mode) =>
        Assert.Equal(mode, Town.Leaving("museum", "beach", $"2027-03-16T{time}").Main.Mode);

    [Theory]
    [InlineData("2027-03-16", false)]
    [InlineData("2028-03-15", true)]
    [InlineData("2026-12-16", true)]
    public void Beyond_its_calendar_a_feed_runs_as_on_an_ordinary_such_weekday_and_is_approximate(
        string date,
        bool isApproximate
    )
    {
        var leg = Town.Leaving("inn", "museum", $"{date}T09:00");

        Assert.Equal(("1 A 09:10 B 09:20", isApproximate), (leg.Told(), leg.Main.IsApproximate));
    }

    [Theory]
    [InlineData("B,T,3,", "Taxi")]
    [InlineData("B,T,2,900", "1 A 09:10 B 09:20, 7 T 09:41 C 09:56")]
    public void The_operator_s_rule_for_a_change_holds(string rule, string way) =>
        Assert.Equal(
            way,
            Lineton
                .With(
                    Lineton.Feed.With(
                        "transfers.txt",
                        $"from_stop_id,to_stop_id,transfer_type,min_transfer_time\n{rule}"
                    )
                )
                .Leaving("inn", "beach", Tuesday)
                .Told()
        );

    [Theory]
    [InlineData("09:46", "1 A 09:10 C 09:46")]
    [InlineData("09:59", "1 A 09:10 B 09:20, 7 T 09:28 C 09:44")]
    public void A_change_costs_more_than_its_minutes(string through, string way) =>
        Assert.Equal(
            way,
            Lineton
                .With(Lineton.Feed.Adding("stop_times.txt", $"first,{through}:00,{through}:00,C,4"))
                .Leaving("inn", "beach", Tuesday)
                .Told()
        );

    [Fact]
    public void Two_feeds_are_one_network_and_a_fare_is_unknown_if_either_lacks_it()
    {
        var buses = Lineton.Feed.Replacing("trips.txt", "tram,week,shore,Beach", "");
        var trams = Lineton.Feed.With("trips.txt", "route_id,service_id,trip_id\ntram,week,shore");

        var priced = Lineton.With(buses, trams).Leaving("inn", "beach", Tuesday);

        Assert.Equal(("1 A 09:10 B 09:20, 7 T 09:28 C 09:44", 2.80m), (priced.Told(), priced.Fare));
        Assert.Null(Lineton.With(buses, trams.Without("fare_attributes.txt")).Leaving("inn", "beach", Tuesday).Fare);
    }

    [Fact]
    public void A_ticket_that_allows_a_change_is_paid_once() =>
        Assert.Equal(
            1.40m,
            Lineton
                .With(Lineton.Feed.Replacing("fare_attributes.txt", "EUR,0,0", "EUR,0,1"))
                .Leaving("inn", "beach", Tuesday)
                .Fare
        );

    [Fact]
    public void A_vehicle_that_bars_wheels_is_not_offered_to_them()
    {
        var town = Lineton.With(
            Lineton
                .Feed.Replacing("trips.txt", "trip_headsign", "trip_headsign,wheelchair_accessible")
                .Replacing("trips.txt", "first,Museum", "first,Museum,2")
        );

        Assert.Equal("1 A 09:10 B 09:20", town.Leaving("inn", "museum", Tuesday).Told());
        Assert.Equal("1 A 09:40 B 09:50", town.Leaving("inn", "museum", Tuesday, new(true, true)).Told());
    }

    [Fact]
    public void In_rain_a_short_ride_replaces_a_walk()
    {
        var (inn, kiosk) = (Town.SpotOf(Town["inn"]), Town.SpotOf(Town["kiosk"]));
        string Way(bool keepDry) =>
            Town.TravelFor(new Mobility()).LeavingAt(inn, kiosk, Trips.Date("2027-03-16"), 9 * 60, keepDry).Told();

        Assert.Equal(("Walk", "1 A 09:10 K 09:12"), (Way(keepDry: false), Way(keepDry: true)));
    }

    [Fact]
    public void Without_a_timetable_a_ride_is_an_estimate_and_never_slower_than_the_walk()
    {
        var city = Trips.MacaoAlone;
        var rides = (
            from one in city.Sights.Take(40)
            from other in city.Sights.Take(40)
            let ride = city.Leaving(one.Id, other.Id, Tuesday)
            where ride.Main.Mode == TravelMode.Bus
            select (Ride: ride, Walk: city.Leaving(one.Id, other.Id, Tuesday, new(false, false, Transport.Walk)))
        ).ToList();

        Assert.NotEmpty(rides);
        Assert.All(rides, pair => Assert.True(pair.Ride.IsApproximate && pair.Ride.Minutes <= pair.Walk.Minutes));
    }
}
