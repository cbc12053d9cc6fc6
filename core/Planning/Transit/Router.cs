using System.Collections.Concurrent;

namespace BotPlanner.Planning.Transit;

/// <summary>Journeys by public transport. It may be used by many threads.</summary>
internal sealed class Router(Changes changes)
{
    private readonly ConcurrentBag<Raptor> idle = [];

    /// <summary>The best journey for someone who is ready at that second.</summary>
    public Itinerary? LeavingAt(ServiceDay day, Query query, int second)
    {
        using var search = Search(day, changes, query, second);
        return search.To(query.Ends);
    }

    /// <summary>The journey that is there by that second and, tolls counted, leaves last.</summary>
    /// <returns>With the second at which to set out.</returns>
    public (int Leaves, Itinerary Way)? ArrivingBy(ServiceDay day, Query query, int second)
    {
        int leaves;
        using (
            var backwards = Search(
                day.Mirrored,
                changes.Mirrored,
                query with
                {
                    Starts = query.Ends,
                    Ends = query.Starts,
                },
                -second
            )
        )
        {
            if (backwards.To(query.Starts) is not { } found)
            {
                return null;
            }

            leaves = -found.Arrives;
        }

        // Forwards again, for the first vehicle that makes each change and not the last. Where a headway changes, the
        // wait is not the same both ways, and one must set out a little sooner.
        for (var attempt = 0; attempt < 4; attempt++)
        {
            var way = LeavingAt(day, query, leaves);
            way = way?.Arrives <= second ? way : LeavingAt(day, query with { IsHurried = true }, leaves);
            if (way?.Arrives <= second)
            {
                return (leaves, way);
            }

            leaves -= Math.Clamp(way?.Arrives - second ?? 0, 60, 600);
        }

        return null;
    }

    /// <summary>The best journeys to everywhere at once, for a query without ends. Dispose of the result.</summary>
    public Raptor From(ServiceDay day, Query query, int second) => Search(day, changes, query, second);

    private Raptor Search(ServiceDay day, Changes links, Query query, int second)
    {
        var search = idle.TryTake(out var used) ? used : new(changes.From.Length, idle.Add);
        search.Run(day, links, query, second);
        return search;
    }
}
