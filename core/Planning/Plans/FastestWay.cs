using BotPlanner.Planning.Places;
using BotPlanner.Planning.Transit;
using BotPlanner.Planning.Travel;
using NodaTime;

namespace BotPlanner.Planning.Plans;

/// <summary>What gets there soonest, for travellers who are about to miss something.</summary>
/// <param name="Fare">Null is unknown, or nothing for a walk.</param>
internal sealed record FastestWay(TravelMode Mode, int Minutes, Money? Fare, int Arrives)
{
    public static FastestWay Between(ITravel travel, Spot from, Spot to, LocalDate date, int minute)
    {
        var leg = Enum.GetValues<TravelMode>()
            .Select(mode => travel.By(mode).LeavingAt(from, to, date, minute))
            .OrderBy(way => (way.Arrives, way.HasTaxi))
            .First();
        var fare = leg.Fare is { } amount && leg.Main.Fare is { } money ? money with { Amount = amount } : (Money?)null;
        return new(leg.Main.Mode, leg.Arrives - minute, fare, leg.Arrives);
    }

    /// <summary>This way and then a further one, which is named by whichever takes a taxi.</summary>
    public FastestWay Then(FastestWay further) =>
        new(
            (TravelMode)Math.Max((int)Mode, (int)further.Mode),
            further.Arrives - Arrives + Minutes,
            (Fare, further.Fare) is ({ } first, { } second)
                ? first with
                {
                    Amount = first.Amount + second.Amount,
                }
                : Fare ?? further.Fare,
            further.Arrives
        );
}
