using BotPlanner.Planning.Places;
using BotPlanner.Planning.Requests;

namespace BotPlanner.Planning.Plans;

/// <summary>Legs as these travellers would make them.</summary>
internal sealed class Ways(City city, TripStyle style)
{
    /// <summary>From here on a ride takes no longer than the walk.</summary>
    private const int LongWalkMetres = 600;
    private const int MinutesWithinOuting = 3;

    /// <summary>With wheels or small children, walks are slower and long ones become rides.</summary>
    public bool Gentle => style.StepFree || style.Children;

    /// <summary>The same leg in rain or heat. It never takes longer, so it cannot upset a timetable.</summary>
    public static Leg Sheltered(Leg leg) =>
        leg is { Mode: TravelMode.Walk, Metres: > LongWalkMetres } && Leg.Ride(leg.Metres) is var ride && ride.Minutes <= leg.Minutes
            ? ride
            : leg;

    public Leg Between(Spot from, Spot to) =>
        Over(from.Point.MetresTo(to.Point), city.OutingOf(from.Id) is { } outing && outing == city.OutingOf(to.Id));

    /// <summary>Whether two bookings of one day leave too little time to get from one to the other.</summary>
    public bool Clash(Booking one, Booking other)
    {
        var between = Between(one.Place, other.Place).Minutes;
        return one.Hours.Overlaps(new(other.Hours.Start - between, other.Hours.End + between));
    }

    public Leg Over(double metres, bool withinOuting)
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
