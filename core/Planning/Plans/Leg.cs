using BotPlanner.Planning.Places;

namespace BotPlanner.Planning.Plans;

internal enum TravelMode
{
    Walk,
    Bus,
}

/// <summary>An estimate of the way to a stop. <paramref name="Metres"/> is the straight line.</summary>
internal readonly record struct Leg(TravelMode Mode, int Minutes, int Metres)
{
    public const int LongestWalkMetres = 999;
    public static readonly Leg None = new(TravelMode.Walk, 0, 0);

    public static Leg Between(GeoPoint from, GeoPoint to) => Over(from.MetresTo(to));

    // The threshold and the 5 and 10 minute buffers are the paper's; the speeds are our estimates.
    public static Leg Over(double metres) =>
        metres switch
        {
            < 1 => None,
            <= LongestWalkMetres => new(TravelMode.Walk, (int)Math.Ceiling(metres / 75) + 5, (int)Math.Round(metres)),
            _ => Ride(metres),
        };

    public static Leg Ride(double metres) => new(TravelMode.Bus, (int)Math.Ceiling(metres * 1.3 / 300) + 10, (int)Math.Round(metres));
}
