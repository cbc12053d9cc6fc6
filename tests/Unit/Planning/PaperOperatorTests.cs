using BotPlanner.Planning.Geometry;
using BotPlanner.Planning.Paper;
using BotPlanner.Planning.Weather;

namespace BotPlanner.Unit.Planning;

public class PaperOperatorTests
{
    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, 25)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void No_operator_repeats_a_sight_loses_a_must_visit_or_adds_an_avoided_one(int seed)
    {
        var random = new Random(seed);
        var request = Trips.Request(Trips.RandomFields(random));
        var allocated = MustVisitAllocation.Allocate(
            PaperEngine.Days(Trips.Macao, request, Forecast.Always((Condition)random.Next(10)))
        );
        var operators = new Operators(allocated, request.Style.Diversity, random);
        var (mother, father) = (Checked(operators.Create()), Checked(operators.Create()));

        for (var generation = 0; generation < 40; generation++)
        {
            var (first, second) = operators.Cross(mother, father);
            (mother, father) = (
                Checked(operators.Mutate(Checked(first), ratePerDay: 1)),
                generation % 5 == 0 ? operators.Create() : Checked(second)
            );
        }

        DayRoute[] Checked(DayRoute[] days)
        {
            var places = days.SelectMany(day => day.Sights).Select(sight => sight.Place).ToList();
            Assert.Distinct(places.Select(place => place.Id));
            Assert.Subset(
                places.ToHashSet(),
                allocated.SelectMany(day => day.Sights).Select(sight => sight.Place).ToHashSet()
            );
            Assert.DoesNotContain(places, place => request.Wishes.AvoidedPlaces.Contains(place.Id));
            Assert.DoesNotContain(places, place =>
                request.Wishes.Avoided.Contains(place.Category) && !request.Wishes.MustVisit.Contains(place.Id)
            );
            Assert.All(days, day => Assert.True(day.MinutesLeft >= 0 && day.Count <= 6));
            return days;
        }
    }

    [Fact]
    public void Must_visits_are_shared_evenly_and_the_last_day_takes_the_rest()
    {
        var request = Trips.Days(
            3,
            """ "mustVisit": ["senado-square", "ruins-of-st-pauls", "lotus-square", "lilau-square", "tap-seac-square"] """
        );

        Assert.Equal(
            [1, 1, 3],
            MustVisitAllocation.Allocate(PaperEngine.Days(Trips.Macao, request, Forecast.None)).Select(day => day.Count)
        );
    }

    [Fact]
    public void The_best_fitness_never_falls_and_a_stall_of_twenty_generations_ends_the_search()
    {
        var best = PaperEngine.Evolve(Trips.Macao, Trips.Days(1), Forecast.None, seed: 1).BestByGeneration;

        Assert.Equal(best.Order(), best);
        Assert.True(best[^1] > best[0]);
        Assert.InRange(best.Count, 21, 100);
        Assert.InRange(best[^1] - best[^21], 0, 0.001);
    }

    [Fact]
    public void Fitness_weighs_quality_detour_and_preference()
    {
        // On a line from 0: nearest first goes 1, -2, 5 and back, 16 in all, where 14 would do.
        var town = Trips.CityOf(
            "id,name,lat,lon,popularity,category,opening_hours\na,A,0,0.001,8,park,24/7\nb,B,0,-0.002,6,street,24/7\nc,C,0,0.005,4,street,24/7"
        );
        var request = Trips.Request(
            """{"days": [{"date": "2027-03-16", "from": {"lat": 0, "lon": 0}}], "interested": ["park"]}""",
            town
        );
        var day = PaperEngine.Days(town, request, Forecast.None)[0];

        var individual = new Individual([new DayRoute(day, day.Pool)], request.Wishes);

        Assert.Equal(16.0 / 14, individual.DetourRatio, 6);
        Assert.Equal(
            (0.4 * (0.92 + 0.6 + 0.4) / 3) + (0.3 * 14 / 15) + (0.3 * ((0.7 * 3.5 / 3) + 0.3)),
            individual.Fitness,
            6
        );
    }

    [Theory]
    [InlineData(7)]
    [InlineData(12)]
    public void The_shortest_order_of_points_on_a_line_is_its_length(int stops)
    {
        GeoPoint[] path =
        [
            new(0, 0),
            .. Enumerable.Range(1, stops).Reverse().Select(step => new GeoPoint(0, step * 0.001)),
            new(0, 0.02),
        ];

        Assert.Equal(path[0].MetresTo(path[^1]), ShortestOrder.Metres(path), 3);
    }
}
