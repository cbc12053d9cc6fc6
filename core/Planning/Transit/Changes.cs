namespace BotPlanner.Planning.Transit;

/// <summary>A way to or from a halt, off the vehicles.</summary>
/// <param name="Seconds">All that it takes, with any time to spare before boarding.</param>
/// <param name="Toll">Seconds that are not spent, but count against it when ways are compared.</param>
internal readonly record struct Link(int Halt, int Seconds, int Toll = 0);

/// <summary>Where one can board next after getting off at each halt. Staying there is one of the ways.</summary>
internal sealed class Changes
{
    /// <summary>Enough to settle a tie for the change that the operator recommends.</summary>
    private const int Favour = 30;

    private readonly Lazy<Changes> mirrored;

    private Changes(Link[][] links)
    {
        From = links;
        mirrored = new(() =>
        {
            var back = links
                .SelectMany((some, halt) => some.Select(link => (link.Halt, Back: link with { Halt = halt })))
                .ToLookup(way => way.Halt, way => way.Back);
            return new([.. links.Select((_, halt) => back[halt].ToArray())]);
        });
    }

    public Link[][] From { get; }
    public Changes Mirrored => mirrored.Value;

    /// <param name="footpaths">From a halt to the others in reach.</param>
    /// <param name="slack">Seconds by which to be at a halt before the vehicle leaves, unless that waits.</param>
    /// <param name="toll">For any change.</param>
    public static Changes Of(Network network, Func<int, IEnumerable<Link>> footpaths, int slack, int toll)
    {
        var rules = network
            .Feeds.SelectMany(
                (feed, index) =>
                    feed.ChangeRules.Select(rule =>
                        rule with
                        {
                            From = rule.From + network.FirstHaltOf(index),
                            To = rule.To + network.FirstHaltOf(index),
                        }
                    )
            )
            .ToLookup(rule => rule.From);
        var links = new Link[network.Halts.Count][];
        for (var halt = 0; halt < links.Length; halt++)
        {
            var ways = footpaths(halt)
                .Prepend(new(halt, 0))
                .DistinctBy(way => way.Halt)
                .ToDictionary(way => way.Halt, way => new Link(way.Halt, way.Seconds + slack, way.Toll + toll));
            foreach (var rule in rules[halt].DistinctBy(rule => rule.To))
            {
                var isInReach = ways.Remove(rule.To, out var way);
                way = isInReach ? way : new(rule.To, slack, toll);
                if (Ruled(way, rule, slack) is { } ruled && (isInReach || rule.Kind == ChangeKind.TakesAtLeast))
                {
                    ways[rule.To] = ruled;
                }
            }

            links[halt] = [.. ways.Values];
        }

        return new(links);
    }

    private static Link? Ruled(Link way, ChangeRule rule, int slack) =>
        rule.Kind switch
        {
            ChangeKind.Impossible => null,
            ChangeKind.TakesAtLeast => way with { Seconds = Math.Max(way.Seconds, rule.Seconds) },
            ChangeKind.Timed => way with { Seconds = way.Seconds - slack, Toll = Math.Max(0, way.Toll - Favour) },
            _ => way with { Toll = Math.Max(0, way.Toll - Favour) },
        };
}
