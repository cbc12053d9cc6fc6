using BotPlanner.Planning.Cities;
using BotPlanner.Planning.Hybrid;
using BotPlanner.Planning.Paper;
using BotPlanner.Planning.Parties;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Requests;
using BotPlanner.Planning.Weather;

namespace BotPlanner.Planning;

internal static class Planner
{
    public const Engine DefaultEngine = Engine.Hybrid;

    /// <summary>The same arguments give the same plan.</summary>
    public static Plan Plan(Engine engine, City city, TripRequest request, Forecast forecast, int seed) =>
        WithWarnings(
            city,
            request,
            engine switch
            {
                Engine.Hybrid => Splitter.Split(city, request, HybridEngine.Plan(city, request, forecast, seed)),
                Engine.Paper => PaperEngine.Plan(city, request, forecast, seed),
                _ => throw new ArgumentOutOfRangeException(nameof(engine)),
            }
        );

    /// <summary>
    /// What a chat is offered: one plan, or for a group up to three. Only the hybrid engine knows of members, so it
    /// plans for them.
    /// </summary>
    public static IReadOnlyList<Plan> Offer(
        Engine engine,
        City city,
        TripRequest request,
        Forecast forecast,
        int seed
    ) =>
        request.Members.Count > 1
            ?
            [
                .. Alternatives
                    .Find(city, request, forecast, seed)
                    .Select(plan => WithWarnings(city, request, Splitter.Split(city, request, plan))),
            ]
            : [Plan(request.Members.Count > 0 ? Engine.Hybrid : engine, city, request, forecast, seed)];

    private static Plan WithWarnings(City city, TripRequest request, Plan plan)
    {
        var impossible = plan
            .Days.Where(day => day.Stops[^1].End > day.Hours.End)
            .Select(day => new Warning.ImpossibleDay(day.Date, day.Stops[^1].End));
        var far = request.Days.SelectMany(day =>
            new[] { day.From, day.To }
                .Distinct()
                .Where(spot => !city.Reaches(spot.Point))
                .Select(spot => new Warning.FarAway(day.Date, spot))
        );
        return plan with
        {
            Warnings = [.. plan.Warnings, .. far, .. impossible, .. UnmetWishes.Of(city, request, plan)],
            UsesOpenStreetMap = city.UsesOpenStreetMap,
        };
    }
}
