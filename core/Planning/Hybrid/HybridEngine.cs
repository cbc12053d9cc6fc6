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
    public static long StepsFor(TripRequest trip) => 8_000 * Math.Min(trip.Days.Count, 10);

    public static Plan Plan(
        City city,
        TripRequest trip,
        Forecast forecast,
        int seed,
        Func<Place, double>? worthKept = null
    )
    {
        var model = new TripModel(city, trip, forecast, worthKept is null ? null : new MarkedDown(worthKept));
        var solved = model.Read(GeneticSearch.Solve(model.Problem, seed, Budgets.Steps(StepsFor(trip))));
        var shortfalls = new Shortfalls(city, trip, model, solved);
        var days = model.Days.Select(day =>
        {
            var planned = new Timetable(city, trip.Style, model, day).Write(solved[day.Index]);
            return planned with { Theme = Themes.Of(city, trip, day, planned) };
        });
        return Shares.Add(
            city,
            trip,
            new(Engine.Hybrid, seed, [.. days], [.. shortfalls.Unplaced()], [.. shortfalls.Warnings()])
        );
    }
}
