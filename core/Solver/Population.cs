namespace BotPlanner.Solver;

/// <summary>A few good solutions that differ from each other. The best is never lost.</summary>
internal sealed class Population(Problem problem, Tuning tuning, Rng random)
{
    private readonly List<Solution> members = new(tuning.Population);
    private readonly int[] successor = new int[problem.Sites];

    public Solution Best => members.Aggregate((best, member) => member.Worth > best.Worth ? member : best);

    public (Solution Mother, Solution Father) Parents()
    {
        var first = random.Below(members.Count);
        var second = random.Below(members.Count);
        var mother = members[first].Worth >= members[second].Worth ? first : second;
        return (members[mother], members[(mother + 1 + random.Below(members.Count - 1)) % members.Count]);
    }

    /// <summary>Takes a copy, if the newcomer beats its nearest kin or, having none, the weakest member.</summary>
    public void Offer(Solution newcomer, double kinship)
    {
        if (members.Count < tuning.Population)
        {
            members.Add(new(problem));
            members[^1].CopyFrom(newcomer);
            return;
        }

        Solution weakest = members[0],
            nearest = members[0];
        var leastDistance = double.MaxValue;
        foreach (var member in members)
        {
            var distance = Distance(newcomer, member);
            weakest = member.Worth < weakest.Worth ? member : weakest;
            (nearest, leastDistance) = distance < leastDistance ? (member, distance) : (nearest, leastDistance);
        }

        var rival = leastDistance <= kinship ? nearest : weakest;
        if (newcomer.Worth >= rival.Worth)
        {
            rival.CopyFrom(newcomer);
        }
    }

    /// <summary>The share of one solution's stops that the other does not have with the same successor.</summary>
    private double Distance(Solution one, Solution other)
    {
        successor.AsSpan().Fill(-1);
        foreach (var route in other.Routes)
        {
            for (var position = 1; position <= route.Count; position++)
            {
                successor[route.Nodes[position].Item] = route.Nodes[position + 1].Item;
            }
        }

        var broken = 0;
        foreach (var route in one.Routes)
        {
            for (var position = 1; position <= route.Count; position++)
            {
                broken += successor[route.Nodes[position].Item] == route.Nodes[position + 1].Item ? 0 : 1;
            }
        }

        return broken / (double)Math.Max(1, one.Stops);
    }
}
