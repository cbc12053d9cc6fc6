namespace BotPlanner.Solver;

/// <summary>The search's parameters. None depends on a problem's units, and one set serves every problem.</summary>
internal sealed record Tuning
{
    public int Population { get; init; } = 11;

    /// <summary>The share of the budget that breeds the first generation.</summary>
    public double FoundingShare { get; init; } = 0.38;
    public int Children { get; init; } = 135;
    public double CrossoverRate { get; init; } = 0.87;

    /// <summary>Two solutions that differ in less than this share of their legs compete for one place.</summary>
    public double Kinship { get; init; } = 0.27;

    // Temperatures, in the mean value of a stop.
    public double FounderHeat { get; init; } = 1.75;
    public double ChildHeat { get; init; } = 0.19;
    public double FinalHeat { get; init; } = 0.075;

    /// <summary>
    /// Annealing charges this share of the mean worth of time for travel, since saved time is future worth.
    /// </summary>
    public double TravelPrice { get; init; } = 0.07;

    public int MostRemoved { get; init; } = 5;
    public int LongestString { get; init; } = 5;

    /// <summary>The chance that the next string is cut somewhere else, and not beside the last.</summary>
    public double JumpRate { get; init; } = 0.04;

    /// <summary>The chance that a second string may come from the same route.</summary>
    public double SameRouteRate { get; init; } = 0.4;

    /// <summary>Filling ends after this many items in a row have not fitted.</summary>
    public int Patience { get; init; } = 8;
    public double Blink { get; init; } = 0.008;

    /// <summary>How far chance may lower an item's rank, at most.</summary>
    public double Noise { get; init; } = 0.96;

    /// <summary>The chance that items are ranked by value for time, and not by value alone.</summary>
    public double ThriftRate { get; init; } = 0.48;

    /// <summary>The chance that the items just removed go to the back of the queue.</summary>
    public double NewcomerRate { get; init; } = 0.03;

    /// <summary>The chance that the ranking is made afresh after an insertion.</summary>
    public double RerankRate { get; init; } = 0.2;
    public double WaitShare { get; init; } = 0.3;
}
