using BotPlanner.Planning.Paper;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Requests;
using BotPlanner.Planning.Weather;

namespace BotPlanner.Planning;

internal static class Planner
{
    public const Engine DefaultEngine = Engine.Paper;

    /// <summary>The same arguments give the same plan.</summary>
    public static Plan Plan(Engine engine, City city, TripRequest request, Forecast forecast, int seed)
    {
        var plan = engine switch
        {
            Engine.Paper => PaperEngine.Plan(city, request, forecast, seed),
            _ => throw new ArgumentOutOfRangeException(nameof(engine)),
        };
        var impossible = plan.Days.Where(day => day.Stops[^1].End > day.Hours.End).Select(day => new Warning.ImpossibleDay(day.Date, day.Stops[^1].End));
        var seen = plan.Days.SelectMany(day => day.Stops.SkipLast(1)).Select(stop => city.Find(stop.Place?.Id)?.Category);
        var missing = request.Wishes.Interested.Except(seen).Select(category => new Warning.InterestMissing(category!));
        return plan with { Warnings = [.. plan.Warnings, .. impossible, .. missing] };
    }
}
