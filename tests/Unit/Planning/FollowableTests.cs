using System.Text.Json;
using BotPlanner.Bot.Cli;
using BotPlanner.Planning;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Travel;
using BotPlanner.Planning.Weather;

namespace BotPlanner.Unit.Planning;

[Trait("Tier", "Slow")]
public class FollowableTests
{
    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, 60), 488, 525, 627, 836, 888];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_random_request_in_random_weather_gives_a_plan_without_faults(int seed)
    {
        var random = new Random(seed);
        var trip = Trips.Request(Trips.RandomHybridFields(random));
        var forecast = Skies.Random(trip, random);

        Assert.Empty(
            new PlanValidator(
                Trips.Macao,
                trip,
                forecast,
                Planner.Plan(Engine.Hybrid, Trips.Macao, trip, forecast, seed)
            ).Faults()
        );
    }

    [Fact]
    public async Task The_independent_checker_agrees()
    {
        using var scratch = new Scratch();
        for (var seed = 101; seed <= 110; seed++)
        {
            var fields = Trips.RandomHybridFields(new(seed));
            var plan = Planner.Plan(Engine.Hybrid, Trips.Macao, Trips.Request(fields), Forecast.None, seed);

            Assert.Equal(
                new(0, "OK\n", ""),
                await SharedFiles.RunToolAsync(
                    "check_plan.py",
                    Repository.MacaoPlaces,
                    scratch.Write("request.json", JsonSerializer.Serialize(fields)),
                    scratch.Write("plan.json", PlanJson.Write(plan, Trips.Macao)),
                    Repository.MacaoHolidays
                )
            );
        }
    }

    [Theory]
    [InlineData("has no lunch")]
    [InlineData("is forbidden by the weather")]
    [InlineData("is needlessly empty")]
    [InlineData("must-visit a-ma-temple would fit")]
    [InlineData("is not open")]
    [InlineData("cannot be reached")]
    public void The_validator_notices_a_spoiled_plan(string fault)
    {
        var trip = Trips.Days(1, """ "mustVisit": ["a-ma-temple"] """);
        var plan = Planner.Plan(Engine.Hybrid, Trips.Macao, trip, Forecast.None, 1);
        var stops = plan.Days[0].Stops;
        var spoiled = fault switch
        {
            "has no lunch" => stops.Where(stop => stop.Kind != StopKind.Meal),
            "is not open" => stops.Select(stop => stop with { Start = stop.Start + 600, End = stop.End + 600 }),
            "cannot be reached" => stops.Select(stop => stop with { Travel = Journey.None.LeavingAt(stop.Start) }),
            "is forbidden by the weather" => stops,
            _ => stops.Where(stop => stop.Kind != StopKind.Visit),
        };
        var weather = Forecast.Always(
            fault.Contains("weather", StringComparison.Ordinal) ? Condition.ExtremeRain : Condition.Clear
        );

        Assert.Contains(
            new PlanValidator(
                Trips.Macao,
                trip,
                weather,
                plan with
                {
                    Days = [plan.Days[0] with { Stops = [.. spoiled] }],
                }
            ).Faults(),
            found => found.Contains(fault, StringComparison.Ordinal)
        );
    }
}
