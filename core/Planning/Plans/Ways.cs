using BotPlanner.Planning.Cities;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Requests;
using BotPlanner.Planning.Travel;

namespace BotPlanner.Planning.Plans;

/// <summary>Legs as these travellers would make them.</summary>
internal sealed class Ways(City city, TripStyle style)
{
    /// <summary>From here on a ride takes no longer than the walk.</summary>
    private const int LongWalkMetres = 600;
    private const int MinutesWithinOuting = 3;

    /// <summary>For finding the door. An estimate needs five, which also stand for its detours.</summary>
    private const int MeasuredBuffer = 2;

    /// <summary>With wheels or small children, walks are slower and long ones become rides.</summary>
    public bool Gentle => style.StepFree || style.Children;

    /// <summary>The same leg in rain or heat. It never takes longer, so it cannot upset a timetable.</summary>
    public static Leg Sheltered(Leg leg) =>
        leg.Mode == TravelMode.Walk
        && leg.StreetMetres > LongWalkMetres * Leg.Winding
        && Leg.Ride(leg.Basis == Basis.Streets ? leg.Metres / Leg.Winding : leg.Metres) is var ride
        && ride.Minutes <= leg.Minutes
            ? ride
            : leg;

    public Leg Between(Spot from, Spot to)
    {
        var (straight, withinOuting) = (
            from.Point.MetresTo(to.Point),
            city.OutingOf(from.Id) is { } outing && outing == city.OutingOf(to.Id)
        );
        var estimate = Over(straight, withinOuting);
        return city.Walks is null || estimate == Leg.None || straight > WalkTable.FurthestMetres ? estimate
            : city.Walks.Metres(from.Id, to.Id, style.StepFree) is { } metres
                ? AlongStreets(withinOuting ? Math.Min(metres, straight * Leg.Winding) : metres, straight)
            : estimate with { Basis = estimate.Mode == TravelMode.Walk ? Basis.Fallback : Basis.StraightLine };
    }

    /// <summary>Whether two bookings of one day leave too little time to get from one to the other.</summary>
    public bool Clash(Booking one, Booking other)
    {
        var between = Between(one.Place, other.Place).Minutes;
        return one.Hours.Overlaps(new(other.Hours.Start - between, other.Hours.End + between));
    }

    private Leg AlongStreets(double metres, double straight) =>
        metres > (Gentle ? LongWalkMetres : Leg.LongestWalkMetres) * Leg.Winding
            ? Leg.Ride(Math.Max(straight, metres / Leg.Winding)) with
            {
                Metres = (int)Math.Round(straight),
            }
            : new(
                TravelMode.Walk,
                (int)Math.Ceiling(Math.Max(metres, straight) / (Gentle ? 60 : 75)) + MeasuredBuffer,
                (int)Math.Round(Math.Max(metres, straight)),
                Basis.Streets
            );

    private Leg Over(double metres, bool withinOuting)
    {
        var leg = Gentle && metres > LongWalkMetres ? Leg.Ride(metres) : Leg.Over(metres);
        var walking = (int)Math.Ceiling(metres / (Gentle ? 60 : 75));
        return leg.Mode != TravelMode.Walk || leg == Leg.None
            ? leg
            : leg with
            {
                Minutes = withinOuting ? Math.Max(MinutesWithinOuting, walking) : walking + 5,
            };
    }
}
