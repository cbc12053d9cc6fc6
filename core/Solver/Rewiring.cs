namespace BotPlanner.Solver;

/// <summary>
/// A rarer kind of ruin, for changes that no run of small ones reaches: two routes trade their ends or all their
/// stops, or a stretch is walked the other way. What no longer fits drops out.
/// </summary>
internal sealed class Rewiring(Problem problem, Tuning tuning, Rng random, int[][] nearest)
{
    private const int MostNeighbours = 30;
    private const int Tries = 8;
    private const double OverlookRate = 0.3;
    private const double ReversalRate = 0.2;

    /// <summary>Ends are traded only where their times differ by less than this share of a shift.</summary>
    private const double Reach = 0.1;

    private readonly Appender appender = new(problem, random);
    private readonly Node[] oneEnd = new Node[problem.Items.Length];
    private readonly Node[] otherEnd = new Node[problem.Items.Length];

    /// <returns>False if it found nothing to do, or what is left breaks a window.</returns>
    public bool Apply(Solution solution, Damage damage)
    {
        var routes = solution.Routes;
        if (routes.Length > 1 && random.Chance(tuning.TradeRate))
        {
            var one = random.Below(routes.Length);
            var other = (one + 1 + random.Below(routes.Length - 1)) % routes.Length;
            return TradeEnds(solution, damage, new(one, 1), new(other, 1), random.Chance(ReversalRate));
        }

        for (var tried = 0; tried < Tries && solution.Stops > 0; tried++)
        {
            var stop = solution.RandomStop(random);
            var leaves = routes[stop.Route].Nodes[stop.Position];
            var shift = problem.Shifts[stop.Route];
            foreach (var neighbour in nearest[leaves.Item].AsSpan(1, Math.Min(MostNeighbours, nearest.Length - 1)))
            {
                if (solution.RouteOf[neighbour] == Solution.Absent || random.Chance(OverlookRate))
                {
                    continue;
                }

                var next = solution.Find(neighbour);
                if (next.Route != stop.Route)
                {
                    var apart = leaves.Departure - routes[next.Route].Nodes[next.Position - 1].Departure;
                    if (Math.Abs(apart) <= Reach * (shift.End - shift.Start))
                    {
                        return TradeEnds(solution, damage, stop with { Position = stop.Position + 1 }, next);
                    }
                }
                else if (Math.Abs(next.Position - stop.Position) > 2 && random.Chance(ReversalRate))
                {
                    // Either way the two neighbours come to follow each other.
                    var first = stop with { Position = Math.Min(stop.Position, next.Position) + random.Below(2) };
                    return Reverse(solution, damage, first, Math.Abs(next.Position - stop.Position));
                }
            }
        }

        return false;
    }

    private static bool TryCut(Solution solution, Damage damage, StopAt from, Node[] room, out Span<Node> end)
    {
        var route = solution.Routes[from.Route];
        end = room.AsSpan(0, route.Count + 1 - from.Position);
        route.Nodes.AsSpan(from.Position, end.Length).CopyTo(end);
        solution.Remove(from.Route, from.Position, end.Length);
        damage.Touched[from.Route] = true;
        return route.Retime();
    }

    private bool Reverse(Solution solution, Damage damage, StopAt first, int length)
    {
        if (!TryCut(solution, damage, first, oneEnd, out var end))
        {
            return false;
        }

        end[..length].Reverse();
        Append(solution, damage, first.Route, end);
        return true;
    }

    private bool TradeEnds(Solution solution, Damage damage, StopAt one, StopAt other, bool reversed = false)
    {
        if (
            !TryCut(solution, damage, one, oneEnd, out var ones)
            || !TryCut(solution, damage, other, otherEnd, out var others)
        )
        {
            return false;
        }

        if (reversed)
        {
            others.Reverse();
        }

        Append(solution, damage, other.Route, ones);
        Append(solution, damage, one.Route, others);
        return true;
    }

    private void Append(Solution solution, Damage damage, int route, ReadOnlySpan<Node> stops)
    {
        foreach (ref readonly var stop in stops)
        {
            appender.Append(solution, route, stop);
            damage.Removed[stop.Item] = solution.RouteOf[stop.Item] == Solution.Absent;
        }
    }
}
