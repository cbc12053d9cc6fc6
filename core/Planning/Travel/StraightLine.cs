using BotPlanner.Planning.Geometry;

namespace BotPlanner.Planning.Travel;

/// <summary>
/// Times from distance alone. The threshold and the 5 and 10 minute buffers are the paper's; the speeds are our
/// estimates.
/// </summary>
internal static class StraightLine
{
    /// <summary>Streets wind: this is how much longer than the straight line a way tends to be.</summary>
    public const double Winding = 1.3;

    public const int LongestWalkMetres = 999;

    public static Segment Between(GeoPoint from, GeoPoint to) => Over(from.MetresTo(to));

    public static Segment Over(double metres) =>
        metres switch
        {
            < 1 => new(TravelMode.Walk, 0, 0),
            <= LongestWalkMetres => new(TravelMode.Walk, (int)Math.Ceiling(metres / 75) + 5, (int)Math.Round(metres)),
            _ => Ride(metres),
        };

    public static Segment Ride(double metres) =>
        new(TravelMode.Bus, (int)Math.Ceiling(metres * Winding / 300) + 10, (int)Math.Round(metres));
}
