namespace BotPlanner.Solver;

/// <summary>
/// The search's parameters. None depends on a problem's units. The defaults suit long routes and a second or more.
/// </summary>
internal sealed record Tuning
{
    /// <summary>For routes of about ten stops, hops that cost, and some thousands of steps for each route.</summary>
    public static readonly Tuning ShortRoutes = new()
    {
        Population = 10,
        FoundingShare = 0.3,
        Children = 280,
        Kinship = 0.6,
        ChildHeat = 0.08,
        FinalHeat = 0.05,
        MostRemoved = 5,
        LongStringRate = 0.05,
        OnRouteRate = 0.2,
        RewireRate = 0.05,
        TradeRate = 0.5,
        JumpRate = 0.32,
        TimePrice = 1,
        Noise = 0.52,
        RerankRate = 0.28,
        ElsewhereRate = 0.8,
    };

    public int Population { get; init; } = 9;

    /// <summary>The share of the budget that breeds the first generation.</summary>
    public double FoundingShare { get; init; } = 0.36;
    public int Children { get; init; } = 190;
    public double CrossoverRate { get; init; } = 0.92;

    /// <summary>Two solutions that differ in less than this share of their legs compete for one place.</summary>
    public double Kinship { get; init; } = 0.33;

    // Temperatures, in the mean value of a stop.
    public double FounderHeat { get; init; } = 1.5;
    public double ChildHeat { get; init; } = 0.13;
    public double FinalHeat { get; init; } = 0.12;

    /// <summary>
    /// Annealing charges this share of the mean worth of time for travel, since saved time is future worth.
    /// </summary>
    public double TravelPrice { get; init; } = 0.03;

    public int MostRemoved { get; init; } = 4;

    /// <summary>The longest string that is cut, as a share of its route.</summary>
    public double StringShare { get; init; } = 0.15;

    /// <summary>The chance of a far longer string, which lets items that must all fit be repacked.</summary>
    public double LongStringRate { get; init; } = 0.02;

    /// <summary>The chance that cutting begins at a stop, and not near any item.</summary>
    public double OnRouteRate { get; init; } = 0.4;

    /// <summary>How much the distance between two items' windows adds to that between their sites.</summary>
    public double WindowWeight { get; init; } = 0.04;

    /// <summary>The share of steps that rewire routes, and do not cut strings.</summary>
    public double RewireRate { get; init; } = 0.06;

    /// <summary>The chance that a rewiring trades whole routes.</summary>
    public double TradeRate { get; init; } = 0.05;

    /// <summary>The chance that the next string is cut somewhere else, and not beside the last.</summary>
    public double JumpRate { get; init; } = 0.06;

    /// <summary>The chance that a second string may come from the same route.</summary>
    public double SameRouteRate { get; init; } = 0.47;

    /// <summary>Filling ends when so many items in a row have not fitted, for each stop of an average route.</summary>
    public double Patience { get; init; } = 0.35;
    public int LeastPatience { get; init; } = 2;

    /// <summary>An insertion is charged up to this many times the mean worth of the time that it takes.</summary>
    public double TimePrice { get; init; } = 1.9;
    public double Blink { get; init; } = 0.008;

    /// <summary>How far chance may lower an item's rank, at most.</summary>
    public double Noise { get; init; } = 0.95;

    /// <summary>The chance that items are ranked by value for time, and not by value alone.</summary>
    public double ThriftRate { get; init; } = 0.38;

    /// <summary>The chance that the ranking is made afresh after an insertion.</summary>
    public double RerankRate { get; init; } = 0.1;

    /// <summary>The chance that the items just removed are also tried on routes that were not touched.</summary>
    public double ElsewhereRate { get; init; } = 0.25;

    /// <summary>The chance that an insertion is charged for waiting too.</summary>
    public double WaitShare { get; init; } = 0.3;
}
