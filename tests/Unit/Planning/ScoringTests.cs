using System.Text.Json;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Requests;
using BotPlanner.Planning.Text;
using BotPlanner.Planning.Weather;

namespace BotPlanner.Unit.Planning;

public class ScoringTests
{
    public static TheoryData<string> Conditions =>
        [.. Enum.GetValues<Condition>().Select(condition => Slug.Of(condition))];

    // A base score of 0.9 makes the logarithm 1, so these can be checked on paper.
    [Theory]
    [InlineData("unknown", false, 0.9 * 1.15)]
    [InlineData("clear", false, 0.9 * 1.23)]
    [InlineData("drizzle", false, 0.9 * 0.85 * 1.21)]
    [InlineData("light-shower-rain", false, 0.9 * 0.75 * 1.21)]
    [InlineData("heavy-drizzle", false, 0.9 * 0.7 * 1.21)]
    [InlineData("light-rain", false, 0.9 * 0.7 * 1.21)]
    [InlineData("shower-rain", false, 0.9 * 0.6 * 1.21)]
    [InlineData("moderate-rain", false, 0.9 * 0.5 * 1.21)]
    [InlineData("moderate-rain", true, 0.9 * 1.15)]
    [InlineData("extreme-rain", false, 0.9 * 0.4 * 1.135)]
    [InlineData("extreme-weather", true, 0.9 * 1.1 * 1.075)]
    public void A_liked_sight_scores_by_its_strategy(string condition, bool indoor, double expected) =>
        Assert.Equal(
            expected,
            SightScores.Formula(
                0.9,
                indoor,
                interested: true,
                flexibility: 0.5,
                Slug.Parse<Condition>(condition).Value
            ),
            12
        );

    [Fact]
    public void Reviews_count_by_their_logarithm_and_the_tier_stands_in_for_none()
    {
        var town = Trips.CityOf("name,lat,lon,popularity,reviews\na,1,1,10,10000\nb,1,1,5,10\nc,1,1,6,");

        Assert.Equal([1, 0.45, 0.6], town.Places.Select(place => Math.Round(town.Scores.Base(place), 9)));
    }

    [Theory]
    [MemberData(nameof(Conditions))]
    public async Task Every_sight_equals_the_reference(string condition)
    {
        var reference = JsonSerializer.Deserialize<Dictionary<string, double>>(
            (
                await SharedFiles.RunToolAsync("paper_score.py", Repository.MacaoPlaces, condition, "museum", "park")
            ).Output
        );

        Assert.Equal(reference.Count, Trips.Macao.Sights.Count);
        Assert.All(Trips.Macao.Sights, sight =>
            Assert.Equal(
                reference[sight.Id],
                Trips.Macao.Scores.Clipped(
                    sight,
                    Slug.Parse<Condition>(condition).Value,
                    sight.Category is "museum" or "park"
                ),
                1e-12
            )
        );
    }

    [Fact]
    public void The_sliders_reach_all_36_settings_and_no_other()
    {
        HashSet<Weights> reached = [Weights.Balanced];
        for (var round = 0; round < 20; round++)
        {
            reached.UnionWith([
                .. from weights in reached
                from aim in Enum.GetValues<Aim>()
                from next in new[] { weights.Raise(aim), weights.Lower(aim) }
                select next,
            ]);
        }

        Assert.Equal(36, reached.Count);
        Assert.All(reached, weights => Assert.Equal(10, weights.Quality + weights.Travel + weights.Preference));
    }
}
