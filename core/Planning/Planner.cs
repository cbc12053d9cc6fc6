using BotPlanner.Planning.Hybrid;
using BotPlanner.Planning.Paper;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Requests;
using BotPlanner.Planning.Weather;

namespace BotPlanner.Planning;

internal static class Planner
{
    public const Engine DefaultEngine = Engine.Hybrid;

    /// <summary>The same arguments give the same plan.</summary>
    public static Plan Plan(Engine engine, City city, TripRequest request, Forecast forecast, int seed)
    {
        var plan = engine switch
        {
            Engine.Hybrid => HybridEngine.Plan(city, request, forecast, seed),
            Engine.Paper => PaperEngine.Plan(city, request, forecast, seed),
            _ => throw new ArgumentOutOfRangeException(nameof(engine)),
        };
        var impossible = plan.Days.Where(day => day.Stops[^1].End > day.Hours.End).Select(day => new Warning.ImpossibleDay(day.Date, day.Stops[^1].End));
        var far = request.Days.SelectMany(day => new[] { day.From, day.To }.Distinct().Where(spot => !city.Reaches(spot.Point)).Select(spot => new Warning.FarAway(day.Date, spot)));
        var seen = plan.Days.SelectMany(day => day.Stops.Where(stop => stop.Kind is StopKind.Visit or StopKind.Booking)).Select(stop => city.Find(stop.Place?.Id)?.Category);
        var missing = request.Wishes.Interested.Except(seen).Select(category => new Warning.InterestMissing(category!));
        return plan with { Warnings = [.. plan.Warnings, .. far, .. impossible, .. missing] };
    }
}
