namespace BotPlanner.Planning.Transit;

/// <param name="Currency">Its ISO 4217 code.</param>
internal sealed record Money(decimal Amount, string Currency);

/// <summary>Where a fare holds. What is null does not matter.</summary>
internal readonly record struct FareRule(int? Line, string? FromZone, string? ToZone);

/// <summary>A ticket, as GTFS describes one.</summary>
/// <param name="Rules">It holds where any of them does.</param>
internal sealed record Fare(Money Price, IReadOnlyList<FareRule> Rules)
{
    /// <summary>Null allows any number.</summary>
    public int? MostChanges { get; init; }

    /// <summary>How long after the first boarding it still allows another. Null is for ever.</summary>
    public int? Seconds { get; init; }

    /// <summary>If there are any, the journey must pass through just these zones.</summary>
    public IReadOnlyList<string> Zones { get; init; } = [];

    /// <summary>The cheapest tickets for a journey. Each stands at the first ride that it covers, and the others cost nothing.</summary>
    /// <returns>By ride; null for one whose fare is not known.</returns>
    public static Money?[] For(IReadOnlyList<Boarding> rides)
    {
        var cheapest = new Money?[rides.Count + 1][];
        cheapest[0] = [];
        for (var end = 1; end <= rides.Count; end++)
        {
            cheapest[end] = [.. cheapest[end - 1], null];
            for (var start = 0; start < end; start++)
            {
                List<Boarding> some = [.. rides.Take(start..end)];
                if (Ticket(some) is { } price)
                {
                    Money?[] tickets =
                    [
                        .. cheapest[start],
                        price,
                        .. some.Skip(1).Select(_ => price with { Amount = 0 }),
                    ];
                    cheapest[end] = Rank(tickets).CompareTo(Rank(cheapest[end])) < 0 ? tickets : cheapest[end];
                }
            }
        }

        return cheapest[^1];
    }

    private static (int Unknown, decimal? Sum) Rank(Money?[] tickets) =>
        (tickets.Count(ticket => ticket is null), tickets.Sum(ticket => ticket?.Amount));

    private static Money? Ticket(List<Boarding> rides) =>
        rides.TrueForAll(ride => ReferenceEquals(ride.Lane.Feed, rides[0].Lane.Feed))
            ? rides[0]
                .Lane.Feed.Fares.Where(fare => fare.Covers(rides))
                .Select(fare => fare.Price)
                .MinBy(price => price.Amount)
            : null;

    private bool Covers(List<Boarding> rides)
    {
        if (rides.Count - 1 > MostChanges || rides[^1].Leaves - rides[0].Leaves > Seconds)
        {
            return false;
        }

        var from = rides[0].Lane.HaltAt(rides[0].On).FareZone;
        var to = rides[^1].Lane.HaltAt(rides[^1].Off).FareZone;
        return rides.TrueForAll(ride =>
                Rules.Any(rule =>
                    (rule.Line ?? ride.Lane.Pattern.Line) == ride.Lane.Pattern.Line
                    && (rule.FromZone ?? from) == from
                    && (rule.ToZone ?? to) == to
                )
            )
            && (
                Zones.Count == 0
                || rides
                    .SelectMany(ride =>
                        Enumerable
                            .Range(ride.On, ride.Off - ride.On + 1)
                            .Select(call => ride.Lane.HaltAt(call).FareZone)
                    )
                    .OfType<string>()
                    .ToHashSet()
                    .SetEquals(Zones)
            );
    }
}
