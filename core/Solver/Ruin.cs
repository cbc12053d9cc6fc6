using System.Runtime.CompilerServices;

namespace BotPlanner.Solver;

/// <summary>What one step has done to a solution.</summary>
internal sealed class Damage(Problem problem)
{
    /// <summary>By route.</summary>
    public bool[] Touched { get; } = new bool[problem.Shifts.Length];

    /// <summary>By item.</summary>
    public bool[] Removed { get; } = new bool[problem.Items.Length];

    public void Reset(bool allTouched = false)
    {
        Touched.AsSpan().Fill(allTouched);
        Removed.AsSpan().Clear();
    }
}

/// <summary>
/// Removes strings of consecutive stops that lie near each other, so that the room they leave is of use.
/// </summary>
internal sealed class Ruin(Tuning tuning, Rng random, int[][] nearest)
{
    private const int ShortString = 2;
    private const int LongString = 12;

    /// <returns>False if what is left breaks a window.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Apply(Solution solution, Damage damage)
    {
        var left = Math.Min(solution.Stops, 1 + random.Below(tuning.MostRemoved));
        var spread = !random.Chance(tuning.SameRouteRate);
        var centre = nearest[Centre(solution)];
        for (var rank = 0; left > 0 && rank < centre.Length; rank++)
        {
            var route = solution.RouteOf[centre[rank]];
            if (route == Solution.Absent || (spread && damage.Touched[route]))
            {
                continue;
            }

            var stops = solution.Routes[route].Count;
            var longest = random.Chance(tuning.LongStringRate)
                ? LongString
                : Math.Max(ShortString, (int)Math.Round(stops * tuning.StringShare));
            left -= RemoveString(solution, damage, centre[rank], 1 + random.Below(Math.Min(longest, stops)));
            if (random.Chance(tuning.JumpRate))
            {
                centre = nearest[random.Below(nearest.Length)];
                rank = -1;
                spread = false;
            }
        }

        var onTime = true;
        for (var route = 0; route < damage.Touched.Length; route++)
        {
            onTime &= !damage.Touched[route] || solution.Routes[route].Retime();
        }

        return onTime;
    }

    private int Centre(Solution solution)
    {
        if (solution.Stops == 0 || !random.Chance(tuning.OnRouteRate))
        {
            return random.Below(nearest.Length);
        }

        var (route, position) = solution.RandomStop(random);
        return solution.Routes[route].Nodes[position].Item;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int RemoveString(Solution solution, Damage damage, int item, int length)
    {
        var (index, position) = solution.Find(item);
        var route = solution.Routes[index];
        var first = Math.Clamp(position - random.Below(length), 1, route.Count - length + 1);
        foreach (ref var node in route.Nodes.AsSpan(first, length))
        {
            damage.Removed[node.Item] = true;
        }

        solution.Remove(index, first, length);
        damage.Touched[index] = true;
        return length;
    }
}
