using BotPlanner.Fakes;
using BotPlanner.Planning;
using BotPlanner.Planning.Paper;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Requests;
using BotPlanner.Planning.Weather;

namespace BotPlanner.Benchmarks.Experiments;

/// <summary>One day's plan for one of the paper's preference sets.</summary>
internal sealed record Trial(TripRequest Trip, Plan Plan)
{
    public double Outdoor => Plan.Visits.Count(stop => !stop.Indoor);
    public double Liked => Plan.Sights.Count(Trip.Wishes.Likes);
    public double MeanScore => Plan.Sights.Average(Trips.Macao.Scores.Base);
    public double Kilometres => Plan.Legs.Sum(leg => leg.Metres) / 1000.0;

    /// <summary>In straight lines, as the paper defines it.</summary>
    public double Detour =>
        Points.Zip(Points.Skip(1), (one, other) => one.MetresTo(other)).Sum() / ShortestOrder.Metres([.. Points]);

    private List<Planning.Geometry.GeoPoint> Points =>
        [Trip.Days[0].From.Point, .. Plan.Sights.Select(sight => sight.Point), Trip.Days[0].To.Point];
}

internal static class Trials
{
    /// <summary>The paper's Table 3 in our categories. After the slash comes what is avoided.</summary>
    private static readonly string[] PreferenceSets =
    [
        "",
        "museum",
        "park",
        "attraction",
        "landmark",
        "garden",
        "shopping/museum",
        "museum landmark",
        "park garden",
        "attraction church",
        "church",
        "buddhist-temple",
        "taoist-temple",
        "beach",
        "viewpoint",
        "church buddhist-temple taoist-temple",
        "park garden beach",
        "museum landmark church",
        "attraction museum/buddhist-temple taoist-temple",
        "attraction park museum",
    ];

    public static IEnumerable<TripRequest> Requests(Weights weights, int? stops = 6) =>
        PreferenceSets
            .Select(set => set.Split('/'))
            .Select(set =>
                Trips.Days(1) with
                {
                    Wishes = new()
                    {
                        Weights = weights,
                        Interested = set[0].Split(' ', StringSplitOptions.RemoveEmptyEntries),
                        Avoided = set.ElementAtOrDefault(1)?.Split(' ') ?? [],
                    },
                    Style = new() { MaxStopsPerDay = stops },
                }
            );

    public static List<Trial> Run(
        Engine engine,
        Weights weights,
        Func<TripRequest, Forecast> sky,
        int? stops = 6,
        int seeds = 3
    ) =>
        [
            .. from trip in Requests(weights, stops).ToList().AsParallel().AsOrdered()
            from seed in Enumerable.Range(1, seeds)
            select new Trial(trip, Planner.Plan(engine, Trips.Macao, trip, sky(trip), seed)),
        ];
}
