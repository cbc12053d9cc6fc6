using System.Text.Json;
using BotPlanner.Bot.Cli;
using BotPlanner.Conversation.Wording;
using BotPlanner.Planning;
using BotPlanner.Planning.Geometry;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Requests;
using BotPlanner.Planning.Travel;
using BotPlanner.Planning.Weather;

namespace BotPlanner.Unit.Planning;

public class PaperEngineTests
{
    [Fact]
    public void One_request_and_seed_give_one_plan()
    {
        Assert.Equal(
            PlanJson.Write(Plan(Trips.Days(3), seed: 7), Trips.Macao),
            PlanJson.Write(Plan(Trips.Days(3), seed: 7), Trips.Macao)
        );
        Assert.NotEqual(Sights(Plan(Trips.Days(3), seed: 7)), Sights(Plan(Trips.Days(3), seed: 8)));
    }

    [Fact]
    public void Default_days_are_full() =>
        Assert.All(Plan(Trips.Days(3)).Days, day => Assert.InRange(day.Visits.Count(), 5, 6));

    [Fact]
    public void Rain_moves_a_trip_indoors_unless_the_traveller_does_not_mind_but_a_storm_always_does()
    {
        static int Outdoors(string more, Condition condition) =>
            Plan(Trips.Days(2, more), condition).Days.Sum(day => day.Visits.Count(stop => !stop.Indoor));
        const string Hardy = """ "weatherSensitive": false """;

        Assert.True(Outdoors("", Condition.ModerateRain) < Outdoors("", Condition.Clear));
        Assert.Equal(Outdoors("", Condition.Clear), Outdoors(Hardy, Condition.ModerateRain));
        Assert.True(Outdoors(Hardy, Condition.ExtremeWeather) < Outdoors("", Condition.Clear));
    }

    [Fact]
    public void Every_interest_appears_even_against_the_sliders_and_within_a_cap()
    {
        var plan = Plan(
            Trips.Days(
                1,
                """ "interested": ["market", "buddhist-temple"], "weights": {"quality": 8, "travel": 1, "preference": 1}, "maxStopsPerDay": 4 """
            )
        );

        Assert.Subset(
            Sights(plan).Select(id => Trips.Macao[id].Category).ToHashSet(),
            new HashSet<string> { "market", "buddhist-temple" }
        );
        Assert.Equal(4, Sights(plan).Count);
    }

    [Fact]
    public void Diversity_allows_two_of_a_category_a_day()
    {
        static int Most(string more) =>
            Enumerable
                .Range(1, 4)
                .SelectMany(seed => Plan(Trips.Days(2, $""" "interested": ["church"], {more}"""), seed: seed).Days)
                .Max(day => day.Visits.CountBy(stop => Trips.Macao[stop.Place.Id].Category).Max(count => count.Value));

        Assert.True(Most("") > 2);
        Assert.Equal(2, Most(""" "diversity": true """));
    }

    [Theory]
    [InlineData("""{"date": "2027-03-15"}""", "macao-museum", "Closed on Mondays. It is open again on Tue 16 Mar.")]
    [InlineData("""{"date": "2027-10-01"}""", "holy-house-of-mercy", "Closed for National Day")]
    [InlineData(
        """{"date": "2027-03-16", "end": "10:30"}""",
        "macao-museum",
        "It opens at 10:00, and your day ends at 10:30. End at 11:15 or later"
    )]
    [InlineData(
        """{"date": "2027-03-16", "start": "17:30"}""",
        "macao-museum",
        "It closes at 18:00, too early for a visit. Start by 16:43"
    )]
    public void A_must_visit_that_cannot_fit_is_explained_and_the_rest_is_planned(
        string day,
        string sight,
        string reason
    )
    {
        var plan = Plan(Trips.Request($$"""{"days": [{{day}}], "mustVisit": ["{{sight}}"]}"""));

        Assert.StartsWith(reason, Reasons.For(Assert.Single(plan.Unplaced)));
        Assert.NotEmpty(Sights(plan));
    }

    [Fact]
    public void A_must_visit_beats_an_avoided_category_but_not_an_avoided_place()
    {
        var plan = Plan(
            Trips.Days(
                1,
                """ "mustVisit": ["venetian", "parisian"], "avoided": ["resort"], "avoidedPlaces": ["parisian"] """
            )
        );

        Assert.Equal(["venetian"], Sights(plan).Where(id => Trips.Macao[id].Category == "resort"));
        Assert.Equal("parisian", Assert.Single(plan.Unplaced).Place.Id);
    }

    [Fact]
    public void It_warns_of_each_field_that_it_ignores()
    {
        var plan = Plan(
            Trips.Days(
                1,
                """
                "pace": "relaxed", "meals": true, "rest": {"start": "13:00", "end": "15:00"}, "stepFree": true, "children": true, "members": [{"name": "a"}],
                "bookings": [{"place": "city-of-dreams", "date": "2027-03-16", "start": "17:00", "minutes": 90}]
                """
            )
        );

        Assert.Equal(
            ["pace", "meals", "rest", "stepFree", "children", "bookings", "members"],
            plan.Warnings.OfType<Warning.FieldIgnored>().Select(warning => warning.Field)
        );
        Assert.Empty(Plan(Trips.Days(1)).Warnings);
    }

    [Fact]
    public void A_day_whose_end_is_out_of_reach_is_named() =>
        Assert.IsType<Warning.ImpossibleDay>(
            Assert.Single(
                Plan(
                    Trips.Request(
                        """{"days": [{"date": "2027-03-16", "end": "09:10", "from": "border-gate", "to": "hac-sa-beach"}]}"""
                    )
                ).Warnings
            )
        );

    [Theory]
    [InlineData(999, "Walk", 19)]
    [InlineData(1000, "Bus", 15)]
    [InlineData(1600, "Bus", 17)]
    public void Legs_are_walks_up_to_999_metres(int metres, string mode, int minutes) =>
        Assert.Equal(
            new(Enum.Parse<TravelMode>(mode), minutes, metres),
            Trips
                .MacaoAlone.TravelFor(new Mobility())
                .Typical(Spot.Pin(new(0, 0), null), Spot.Pin(new((metres - 0.01) / GeoPoint.MetresADegree, 0), null))
                .Main
        );

    [Fact]
    [Trait("Tier", "Slow")]
    public async Task The_independent_checker_finds_no_fault_that_the_plan_does_not_warn_of()
    {
        using var scratch = new Scratch();
        for (var seed = 1; seed <= 15; seed++)
        {
            var fields = Trips.RandomFields(new(seed));
            var plan = Plan(Trips.Request(fields), (Condition)(seed % 10), seed);

            var check = await SharedFiles.RunToolAsync(
                "check_plan.py",
                Repository.MacaoPlaces,
                scratch.Write("request.json", JsonSerializer.Serialize(fields)),
                scratch.Write("plan.json", PlanJson.Write(plan, Trips.Macao)),
                Repository.MacaoHolidays
            );

            Assert.Empty(check.Errors);
            Assert.All(check.Output.Trim().Split('\n').Except(["OK"]), fault =>
                Assert.Contains(plan.Warnings.OfType<Warning.NotOpen>(), warning =>
                    fault.Contains($"{warning.Place.Id} is not open", StringComparison.Ordinal)
                )
            );
        }
    }

    private static Plan Plan(TripRequest request, Condition condition = Condition.Clear, int seed = 1) =>
        Planner.Plan(Engine.Paper, Trips.Macao, request, Forecast.Always(condition), seed);

    private static List<string> Sights(Plan plan) => [.. plan.Sights.Select(sight => sight.Id)];
}
