using BotPlanner.Planning.Hours;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Plans;

namespace BotPlanner.Planning.Mending;

/// <param name="Stops">The rest of the day, down to its end.</param>
/// <param name="Dropped">Visits that no longer fit.</param>
internal sealed record Retimed(IReadOnlyList<Stop> Stops, IReadOnlyList<Stop> Dropped);

/// <summary>Times the rest of a day afresh, in its order, from where the traveller is.</summary>
internal sealed class Retiming(City city, PlanDay day, Spot here, int now)
{
    /// <summary>Keeps the planned stays if all then fits, shortens them if that saves a stop, and drops what still cannot be made.</summary>
    public Retimed Apply(IReadOnlyList<Stop> ahead) =>
        new[] { 1, 0.5, 0 }.Select(share => Apply(ahead, share)).MinBy(retimed => retimed.Dropped.Count)!;

    private Retimed Apply(IReadOnlyList<Stop> ahead, double shareOfExtraStay)
    {
        List<Stop> stops = [], dropped = [];
        var (at, time, home) = (here, now, ahead[^1].Place!);
        foreach (var stop in ahead.SkipLast(1))
        {
            var place = city.Find(stop.Place!.Id);
            var shortest = Math.Min(place?.VisitMin ?? stop.Minutes, stop.Minutes);
            var stay = shortest + (int)((stop.Minutes - shortest) * shareOfExtraStay);
            var leg = Leg.Between(at.Point, stop.Place.Point);
            var doors = place is null ? new Doors([new(stop.Start, stop.End)], 0) : city.DoorsOn(place, day.Date);
            if (doors.EarliestStart(time + leg.Minutes, stay) is { } start && start + stay + Leg.Between(stop.Place.Point, home.Point).Minutes <= day.Hours.End)
            {
                stops.Add(stop with { Start = start, End = start + stay, Travel = leg });
                (at, time) = (stop.Place, start + stay);
            }
            else
            {
                dropped.Add(stop);
            }
        }

        return new([.. stops, Stop.EndAt(home, time, Leg.Between(at.Point, home.Point))], dropped);
    }
}
