using System.Text.Json.Nodes;
using BotPlanner.Bot.Cli;
using BotPlanner.Planning;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Requests;
using BotPlanner.Planning.Weather;

namespace BotPlanner.Unit.Planning;

public class SideTripTests
{
    [Fact]
    public void Wishes_that_pull_apart_get_a_side_trip_that_serves_both_sides()
    {
        var trip = Trips.Days(2, Groups.Torn);
        var (split, together) = (Plan(trip), Plan(Trips.Days(2, $"\"split\": false, {Groups.Torn}")));

        Assert.True(split.IsSplit);
        Assert.False(together.IsSplit);
        Assert.True(split.Shares.Sum(share => share.Stops.Count) > together.Shares.Sum(share => share.Stops.Count));
        Assert.InRange(new Attendance(Trips.Macao, trip).Together(split), 0.7, 0.99);
        Assert.All(split.Days.Select(day => day.Split).OfType<Split>(), day =>
            Assert.All(day.Meanwhile.Concat(day.Side.Own), stop => Assert.IsType<Visit>(stop))
        );
    }

    [Fact]
    public void People_who_want_the_same_stay_together() =>
        Assert.False(
            Plan(
                Trips.Days(2, Members(Enumerable.Repeat("\"interested\": [\"museum\"], \"apart\": \"alone\"", 4)))
            ).IsSplit
        );

    [Theory]
    [InlineData("", "", false)]
    [InlineData("", "\"apart\": \"alone\",", true)]
    [InlineData("", "\"apart\": \"alone\", \"child\": true,", false)]
    [InlineData("\"children\": true,", "\"apart\": \"alone\",", false)]
    public void Only_an_adult_who_said_so_goes_alone(string trip, string loner, bool goes)
    {
        var plan = Plan(
            Trips.Days(
                2,
                trip
                    + Members([
                        "\"interested\": [\"museum\"]",
                        "\"interested\": [\"museum\"]",
                        $"{loner} \"interested\": [\"garden\"]",
                    ])
            )
        );

        Assert.Equal(goes, plan.IsSplit);
    }

    [Fact]
    public void A_skip_takes_the_Venetian_from_nobody_else()
    {
        var trip = Trips.Days(1, Members(["\"mustVisit\": [\"venetian\"]", "", "\"skips\": [\"resort\"]"]));
        var stops = Json(trip)["days"][0]["stops"].AsArray();

        Assert.Equal(
            ["M3"],
            stops.Single(stop => (string)stop["place"] == "venetian")["without"].AsArray().GetValues<string>()
        );
        Assert.Null(stops.First(stop => (string)stop["kind"] == "meal")["without"]);
    }

    [Fact]
    public void What_a_child_skips_is_a_no() =>
        Assert.IsType<Obstacle.Vetoed>(
            Plan(
                Trips.Days(
                    1,
                    Members(["\"mustVisit\": [\"venetian\"]", "", "\"skips\": [\"resort\"], \"child\": true"])
                )
            )
                .Unplaced.Single()
                .Obstacles.Single()
        );

    [Fact]
    public void Must_sees_fall_on_their_owners_own_days()
    {
        var plan = Plan(
            Trips.Days(
                3,
                Members([
                    "\"mustVisit\": [\"ruins-of-st-pauls\"], \"arrives\": \"2027-03-18T14:00\"",
                    "\"mustVisit\": [\"coloane-village\"], \"leaves\": \"2027-03-16T15:00\"",
                    "",
                ])
            )
        );

        Assert.Equal((18, 16), (plan.DayOf("ruins-of-st-pauls").Date.Day, plan.DayOf("coloane-village").Date.Day));
        Assert.InRange(
            plan.Visits.Single(visit => visit.SightId == "ruins-of-st-pauls").Start,
            (14 * 60) + 10,
            19 * 60
        );
    }

    [Fact]
    public void One_whose_owner_comes_too_late_is_explained() =>
        Assert.IsType<Obstacle.Away>(
            Plan(Trips.Days(1, Members(["\"mustVisit\": [\"macao-museum\"], \"arrives\": \"2027-03-16T18:00\"", ""])))
                .Unplaced.Single()
                .Obstacles.Single()
        );

    [Fact]
    public void A_side_trip_ends_at_the_meeting_and_its_members_are_missing_meanwhile()
    {
        var day = Json(Trips.Days(2, Groups.Torn))["days"].AsArray().First(one => one["sideTrips"].AsArray().Count > 0);
        var side = day["sideTrips"].AsArray().Single();
        var end = side["stops"].AsArray()[^1];
        var meeting = day["stops"]
            .AsArray()
            .First(stop =>
                (string)stop["place"] == (string)end["place"]
                && string.CompareOrdinal((string)stop["start"], (string)end["start"]) >= 0
            );

        Assert.Equal("end", (string)end["kind"]);
        Assert.Subset(
            day["stops"][meeting.GetElementIndex() - 1]["without"].AsArray().GetValues<string>().ToHashSet(),
            side["members"].AsArray().GetValues<string>().ToHashSet()
        );
    }

    [Theory]
    [InlineData("\"panda-pavilion\"")]
    [InlineData("{\"name\": \"Tia's shop\", \"lat\": 22.2, \"lon\": 113.545}")]
    public void An_idea_that_most_are_for_gets_in(string place)
    {
        var trip = Trips.Days(1, $$"""{{Members(["", "", ""])}}, "ideas": [{"place": {{place}}, "votes": 3}]""");
        bool Holds(Plan plan) => plan.Stops.Any(stop => stop.Place == trip.Ideas[0].Place);

        Assert.Equal((true, false), (Holds(Plan(trip)), Holds(Plan(trip with { Ideas = [] }))));
    }

    [Theory]
    [InlineData("\"skips\": [\"zoos\"]", "members[0].skips[0]: there is no category or place \"zoos\"")]
    [InlineData("\"skips\": [\"park\"], \"interested\": [\"park\"]", "is also in interested")]
    [InlineData("\"arrives\": \"noon\"", "is not a local date and time")]
    [InlineData("\"arrives\": \"2027-03-17T09:00\"", "members[0].arrives: the trip is over by then")]
    [InlineData("\"leaves\": \"2027-03-15T09:00\"", "the trip has not begun by then")]
    [InlineData("\"arrives\": \"2027-03-16T15:00\", \"leaves\": \"2027-03-16T12:00\"", "must come after arrives")]
    [InlineData("\"apart\": \"maybe\"", "one of with-others, alone, never")]
    public void A_bad_member_is_refused_by_field(string member, string cause) =>
        Assert.Contains(cause, Assert.Throws<BadInputException>(() => Trips.Days(1, Members([member]))).Message);

    [Fact]
    [Trait("Tier", "Slow")]
    public void Each_members_own_day_can_be_followed()
    {
        var plans = Enumerable
            .Range(1, 60)
            .AsParallel()
            .Select(seed =>
            {
                var random = new Random(seed);
                var trip = Groups.Random(random);
                var weather = Skies.Random(trip, random);
                var plan = Planner.Plan(Engine.Hybrid, Trips.Macao, trip, weather, seed);
                return (
                    plan.IsSplit,
                    Faults: new PartyValidator(Trips.Macao, trip, weather, plan)
                        .Faults()
                        .Select(fault => $"{seed}: {fault}")
                        .ToList()
                );
            })
            .ToList();

        Assert.True(
            plans.TrueForAll(plan => plan.Faults.Count == 0),
            string.Join('\n', plans.SelectMany(plan => plan.Faults))
        );
        Assert.InRange(plans.Count(plan => plan.IsSplit), 10, 60);
    }

    private static string Members(IEnumerable<string> fields) =>
        $"\"members\": [{string.Join(',', fields.Select((own, index) => $"{{\"name\": \"M{index + 1}\", {own}}}"))}]";

    private static Plan Plan(TripRequest trip)
    {
        var plan = Planner.Plan(Engine.Hybrid, Trips.Macao, trip, Forecast.None, seed: 1);
        Assert.Empty(new PartyValidator(Trips.Macao, trip, Forecast.None, plan).Faults());
        return plan;
    }

    private static JsonNode Json(TripRequest trip) =>
        JsonNode.Parse(PlanJson.Write(Plan(trip), Trips.Macao, group: new(Trips.Macao, trip)));
}
