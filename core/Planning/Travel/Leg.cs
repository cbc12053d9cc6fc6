using BotPlanner.Planning.Geometry;

namespace BotPlanner.Planning.Travel;

internal enum TravelMode
{
    Walk,
    Bus,
}

/// <summary>What a leg's time rests on.</summary>
internal enum Basis
{
    StraightLine,
    Streets,

    /// <summary>The straight line, in a city whose other walks follow its streets.</summary>
    Fallback,
}

/// <summary>
/// The way to a stop. <paramref name="Metres"/> is the straight line, unless its basis is the streets.
/// </summary>
internal readonly record struct Leg(TravelMode Mode, int Minutes, int Metres, Basis Basis = Basis.StraightLine)
{
    /// <summary>Streets wind: this is how much longer than the straight line a way tends to be.</summary>
    public const double Winding = 1.3;
    public const int LongestWalkMetres = 999;
    public static readonly Leg None = new(TravelMode.Walk, 0, 0);

    public double StreetMetres => Basis == Basis.Streets ? Metres : Metres * Winding;

    public static Leg Between(GeoPoint from, GeoPoint to) => Over(from.MetresTo(to));

    // The threshold and the 5 and 10 minute buffers are the paper's; the speeds are our estimates.
    public static Leg Over(double metres) =>
        metres switch
        {
            < 1 => None,
            <= LongestWalkMetres => new(TravelMode.Walk, (int)Math.Ceiling(metres / 75) + 5, (int)Math.Round(metres)),
            _ => Ride(metres),
        };

    public static Leg Ride(double metres) =>
        new(TravelMode.Bus, (int)Math.Ceiling(metres * Winding / 300) + 10, (int)Math.Round(metres));
}
