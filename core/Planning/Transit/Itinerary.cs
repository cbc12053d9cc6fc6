namespace BotPlanner.Planning.Transit;

/// <summary>A stretch on one vehicle, between two of its lane's calls.</summary>
internal readonly record struct Boarding(Lane Lane, Departure Vehicle, int On, int Off)
{
    public int Leaves => Vehicle.Leaves(On);
    public int Arrives => Vehicle.ArrivesAt(Off);
    public int From => Lane.Halts[On];
    public int To => Lane.Halts[Off];
}

/// <param name="Arrives">At the destination, after the way there from the last halt.</param>
/// <param name="Toll">What counted against it besides its time.</param>
internal sealed record Itinerary(IReadOnlyList<Boarding> Rides, int Arrives, int Toll);

/// <summary>What is asked of the router.</summary>
/// <param name="Starts">To the halts where the journey may begin.</param>
/// <param name="Ends">From those where it may end.</param>
internal sealed record Query(IReadOnlyList<Link> Starts, IReadOnlyList<Link> Ends)
{
    public int MostRides { get; init; } = 4;

    /// <summary>Seconds after which no vehicle leaves a halt with the traveller in it.</summary>
    public int Horizon { get; init; } = 4 * 3600;

    /// <summary>Only time counts, and no toll.</summary>
    public bool IsHurried { get; init; }
}
