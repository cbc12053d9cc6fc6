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

    public const int WalkBuffer = 5;

    /// <summary>To find one, or for one to come.</summary>
    public const int TaxiWait = 5;

    /// <summary>From here on a ride takes no longer than the walk.</summary>
    private const int LongWalkMetres = 600;

    /// <summary>An estimated ride replaces only a long walk, and only one that takes longer.</summary>
    public static bool IsWorthRiding(Segment walk, Segment ride, Mobility mobility, bool keepDry) =>
        mobility.Transport != Transport.Walk
        && (
            mobility.Insists is not null
            || (
                walk.StreetMetres > (mobility.IsGentle || keepDry ? LongWalkMetres : LongestWalkMetres) * Winding
                && ride.Wait + ride.Minutes <= walk.Minutes
            )
        );

    public static Segment Taxi(double metres) =>
        new(TravelMode.Taxi, (int)Math.Ceiling(metres * Winding / 400) + 1, (int)Math.Round(metres))
        {
            Wait = TaxiWait,
        };

    public static Segment Ride(double metres) =>
        new(TravelMode.Bus, (int)Math.Ceiling(metres * Winding / 300) + 10, (int)Math.Round(metres));
}
