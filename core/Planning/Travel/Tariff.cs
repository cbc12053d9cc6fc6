using BotPlanner.Planning.Transit;

namespace BotPlanner.Planning.Travel;

/// <summary>The prices that a GTFS feed cannot hold. docs/cities.md gives its file.</summary>
internal sealed record Tariff(string Currency)
{
    public Taximeter? Taxi { get; init; }
    public IReadOnlyList<StageFare> ByStops { get; init; } = [];

    /// <summary>Where the prices come from, and since when they hold.</summary>
    public string? Source { get; init; }

    /// <summary>Prices the rides that have no fare yet. A change between lines of one fare needs no new ticket.</summary>
    public void Price(IReadOnlyList<Boarding> rides, Money?[] fares)
    {
        for (var first = 0; first < rides.Count; first++)
        {
            if (fares[first] is null && ByStops.FirstOrDefault(fare => fare.Covers(rides[first])) is { } fare)
            {
                var some = rides.Skip(first).TakeWhile(fare.Covers).ToList();
                if (fare.AmountFor(some) is { } amount)
                {
                    Array.Fill(fares, new(0, Currency), first, some.Count);
                    fares[first] = new(amount, Currency);
                }

                first += some.Count - 1;
            }
        }
    }
}

/// <param name="From">Ids of places, or their areas.</param>
/// <param name="To">The same. Null is anywhere.</param>
internal sealed record Surcharge(decimal Amount, IReadOnlyList<string> From, IReadOnlyList<string>? To = null);

internal sealed record Taximeter(decimal First, int FirstMetres, decimal Each, int EachMetres)
{
    public IReadOnlyList<Surcharge> Surcharges { get; init; } = [];

    /// <param name="from">The id and the area of where it starts.</param>
    public decimal AmountFor(double metres, IEnumerable<string> from, IEnumerable<string> to) =>
        First
        + (Each * (int)Math.Ceiling(Math.Max(0, metres - FirstMetres) / EachMetres))
        + Surcharges
            .Where(extra => from.Any(extra.From.Contains) && (extra.To is null || to.Any(extra.To.Contains)))
            .Sum(extra => extra.Amount);
}

internal sealed record Stage(int UpTo, decimal Amount);

/// <summary>A fare by the number of stops ridden.</summary>
/// <param name="Lines">The feed's ids.</param>
internal sealed record StageFare(IReadOnlyList<string> Lines, IReadOnlyList<Stage> Prices)
{
    /// <summary>Pairs of stop ids between which a hop counts as two.</summary>
    public IReadOnlyList<IReadOnlyList<string>> CountTwice { get; init; } = [];

    public bool Covers(Boarding ride) => Lines.Contains(ride.Lane.Line.Id);

    public decimal? AmountFor(IEnumerable<Boarding> rides)
    {
        var stops = rides.Sum(ride =>
            Enumerable
                .Range(ride.On, ride.Off - ride.On)
                .Sum(call =>
                    CountTwice.Any(pair =>
                        pair.Contains(ride.Lane.HaltAt(call).Id) && pair.Contains(ride.Lane.HaltAt(call + 1).Id)
                    )
                        ? 2
                        : 1
                )
        );
        return Prices.Where(stage => stops <= stage.UpTo).MinBy(stage => stage.UpTo)?.Amount;
    }
}
