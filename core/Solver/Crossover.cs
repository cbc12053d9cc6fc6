namespace BotPlanner.Solver;

/// <summary>
/// Breeds a child from whole routes of two parents. Where routes are few, one may be the start of one and the end of
/// the other.
/// </summary>
internal sealed class Crossover(Problem problem, Rng random)
{
    private readonly Appender appender = new(problem, random);
    private readonly int[] order = [.. Enumerable.Range(0, problem.Shifts.Length)];

    public void Breed(Solution mother, Solution father, Solution child)
    {
        for (var route = 0; route < order.Length; route++)
        {
            child.Clear(route);
            var other = random.Below(route + 1);
            (order[route], order[other]) = (order[other], order[route]);
        }

        // The father's routes go in first, so that his share is whole and the mother's loses what is double.
        var fathered = order.Length == 1 ? 1 : 1 + random.Below(order.Length - 1);
        var splice = random.Chance(1.0 / order.Length);
        foreach (var route in order.AsSpan(0, fathered))
        {
            var own = mother.Routes[route];
            var donor = MostAlike(father, mother, route);
            var (from, to) = splice ? Span(route) : (int.MinValue, int.MaxValue);
            Append(child, route, own, int.MinValue, from);
            Append(child, route, donor, from, to);
            Append(child, route, own, to, int.MaxValue);
        }

        foreach (var route in order.AsSpan(fathered))
        {
            Append(child, route, mother.Routes[route], int.MinValue, int.MaxValue);
        }
    }

    /// <summary>
    /// A mutation: two routes trade their stops, since one of them may suit the other's windows better.
    /// </summary>
    public void Trade(Solution parent, Solution child)
    {
        var one = random.Below(order.Length);
        var other = random.Below(order.Length);
        child.CopyFrom(parent);
        child.Clear(one);
        child.Clear(other);
        Append(child, one, parent.Routes[other], int.MinValue, int.MaxValue);
        Append(child, other, parent.Routes[one], int.MinValue, int.MaxValue);
    }

    // Parents often hold much the same routes under different numbers.
    private static Route MostAlike(Solution father, Solution mother, int route)
    {
        var best = father.Routes[route];
        var mostShared = 0;
        foreach (var candidate in father.Routes)
        {
            var shared = 0;
            foreach (ref var node in candidate.Nodes.AsSpan(1, candidate.Count))
            {
                shared += mother.RouteOf[node.Item] == route ? 1 : 0;
            }

            (best, mostShared) = shared > mostShared ? (candidate, shared) : (best, mostShared);
        }

        return best;
    }

    private (int From, int To) Span(int route)
    {
        var shift = problem.Shifts[route];
        var length = (int)((shift.End - shift.Start) * (0.25 + (0.4 * random.Unit())));
        var from = shift.Start - (length / 2) + random.Below(shift.End - shift.Start + 1);
        return (from, from + length);
    }

    /// <summary>Appends the donor's stops that end within the span.</summary>
    private void Append(Solution child, int route, Route donor, int from, int to)
    {
        foreach (ref var node in donor.Nodes.AsSpan(1, donor.Count))
        {
            if (node.Departure >= from && node.Departure < to)
            {
                appender.Append(child, route, node);
            }
        }
    }
}
