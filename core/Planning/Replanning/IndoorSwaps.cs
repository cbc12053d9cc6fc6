using BotPlanner.Planning.Cities;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Requests;
using BotPlanner.Planning.Weather;

namespace BotPlanner.Planning.Replanning;

/// <summary>An indoor place in the stead of the next stop, with the day as it would then run.</summary>
internal sealed record Swap(Place Place, Stop Visit, PlanDay Day, IReadOnlyList<Stop> Dropped);

/// <summary>The paper's section 3.3: shelter for an outdoor stop that the weather has spoiled.</summary>
internal static class IndoorSwaps
{
    /// <summary>Near is a walk, or one short ride.</summary>
    private const int FurthestMinutes = 20;

    /// <summary>Nothing further is reached in that time.</summary>
    private const int FurthestMetres = 6000;

    private const int MostTried = 60;

    /// <summary>What a minute of walking or waiting costs, against scores of up to 1. One on board costs half.</summary>
    private const double CostPerWetMinute = 0.025;

    public static bool IsSpoiled(Stop stop, WeatherNow weather, TripStyle style) =>
        stop is Visit { Indoor: false } && weather.Condition.FeltBy(style.WeatherSensitive).IsBad;

    /// <summary>Every place that could replace the next stop, best first.</summary>
    public static IEnumerable<Swap> Find(City city, TripRequest request, Plan plan, ResumePoint resumePoint)
    {
        var day = plan.On(resumePoint.Date)!;
        var next = resumePoint.Done.Count;
        var here = resumePoint.Here;
        var now = resumePoint.Minute;
        var retiming = new Retiming(city, request, day, here, now);
        var travel = city.TravelFor(request);
        var spoiled = day.Stops[next];
        var prices = new Prices(city, request);
        var affordable = prices.LeftInsteadOf(plan, spoiled);
        var later = day.Stops.Skip(next + 1).ToList();

        // Someone who runs late loses stops anyway; the swap must not cost any other.
        var lostAnyway = retiming.Apply([spoiled, .. later]).Dropped;
        var candidates = city
            .Sights.Where(place =>
                place.Indoor
                && place.Point.MetresTo(here.Point) <= FurthestMetres
                && !request.Refuses(place, city)
                && request.Style.Suits(place)
                && prices.Of(place) <= affordable
                && !plan.Includes(place.Id)
                && !plan.Declined.Contains(place.Id)
            )
            .OrderBy(place => place.Point.MetresTo(here.Point))
            .Take(MostTried);
        return from place in candidates
            let leg = travel.LeavingAt(here, city.SpotOf(place), day.Date, now)
            where leg.Minutes <= FurthestMinutes
            let arrival = leg.Arrives
            let doors = city.DoorsOn(place, day.Date)
            where doors.EarliestStart(arrival, place.VisitMin) == arrival
            orderby Appeal(city, request, place)
                - (
                    CostPerWetMinute * (leg.Main.IsStraight ? leg.Minutes : (leg.Minutes + leg.OutdoorMinutes) / 2.0)
                ) descending
            let stay = Math.Min(
                Math.Clamp(spoiled.Minutes, place.VisitMin, place.VisitMax),
                (doors.ClosingAfter(arrival) ?? int.MaxValue) - arrival
            )
            let rest = retiming.Apply([Visit.To(city, place, arrival, arrival + stay, leg, request), .. later])
            where rest.Dropped.All(lostAnyway.Contains) && rest.Stops[0].Start == arrival
            select new Swap(
                place,
                rest.Stops[0],
                day.WithStandIn(spoiled, rest.Stops[0]) with
                {
                    Stops = [.. day.Stops.Take(next), .. rest.Stops],
                },
                rest.Dropped
            );
    }

    // A door that is known to be open is worth more, in the rain, than one that probably is.
    private static double Appeal(City city, TripRequest request, Place place) =>
        city.Scores.Unclipped(place, Condition.ModerateRain, request.Liking(place) > 0)
        * (city.HasAssumedHours(place) ? 0.9 : 1);
}
