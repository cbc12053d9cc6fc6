namespace BotPlanner.Planning.Travel;

/// <summary>What a journey feels like, in minutes of sitting in a bus. The weights are our estimates.</summary>
/// <param name="Walking">What each minute on foot adds to itself.</param>
/// <param name="Waiting">The same for a minute at a halt.</param>
/// <param name="Climbing">Minutes for each metre up, besides the time that it takes.</param>
internal readonly record struct Effort(double Walking, double Waiting, double Climbing)
{
    /// <summary>Finding the halt, paying, and watching for where to get off.</summary>
    public const int Boarding = 3;

    /// <summary>On top of the second boarding.</summary>
    public const int Change = 3;

    private const int Hailing = 6;

    public static Effort Of(Mobility mobility, bool keepDry) =>
        new(
            (mobility.IsGentle ? 0.7 : 0.25) + (keepDry ? 1.25 : 0),
            keepDry ? 1.5 : 0.3,
            mobility.IsGentle ? 0.25 : 0.03
        );

    public double Minutes(Journey journey)
    {
        var felt = (double)journey.Minutes;
        var rides = 0;
        for (var index = 0; index < journey.Segments.Count; index++)
        {
            var segment = journey.Segments[index];
            felt +=
                (segment.Wait * Waiting)
                + segment.Mode switch
                {
                    TravelMode.Walk => (segment.Minutes * Walking) + (segment.Climb * Climbing),
                    TravelMode.Taxi => Hailing,
                    _ => Boarding + (rides++ > 0 ? Change : 0),
                };
        }

        return felt;
    }

    /// <summary>The seconds that a walk counts for beyond its own.</summary>
    public int TollOf(Walk walk) => (int)((walk.Way.Seconds * Walking) + (walk.Way.Up * Climbing * 60));
}
