using BotPlanner.Planning.Cities;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Requests;
using BotPlanner.Planning.Weather;
using BotPlanner.Solver;

namespace BotPlanner.Planning.Hybrid;

/// <summary>The planner that travellers get. docs/planner.md explains it.</summary>
internal static class HybridEngine
{
    private const int StepsADay = 6_000;

    /// <summary>The budget stops growing at this many days.</summary>
    private const int MostDaysCounted = 10;

    /// <param name="effort">A multiple of the usual budget.</param>
    public static Result Search(TripModel model, int seed, int effort = 1) =>
        GeneticSearch.Solve(
            model.Problem,
            seed,
            Budgets.Steps(effort * StepsADay * Math.Min(model.Days.Count, MostDaysCounted)),
            Tuning.ShortRoutes
        );

    public static Plan Plan(
        City city,
        TripRequest trip,
        Forecast forecast,
        int seed,
        Func<Place, double>? worthKept = null
    )
    {
        var model = new TripModel(city, trip, forecast, worthKept is null ? null : new MarkedDown(worthKept));
        var timed = RealJourneys.Fit(model, Search(model, seed), seed);
        var shortfalls = new Shortfalls(city, trip, model, [.. timed.Select(day => day.Chosen)]);
        var days = timed.Select(times =>
        {
            var planned = new Timetable(city, trip.Style, model, times).Write();
            return planned with { Theme = Themes.Of(city, trip, times.Day, planned) };
        });
        return Shares.Add(
            city,
            trip,
            new(Engine.Hybrid, seed, [.. days], [.. shortfalls.Unplaced()], [.. shortfalls.Warnings()])
        );
    }
}
