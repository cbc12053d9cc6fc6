using System.Runtime.CompilerServices;

namespace BotPlanner.Solver;

/// <summary>A position on a route, with what makes an insertion before or after it a constant-time test.</summary>
internal struct Node
{
    /// <summary>Later than any time, with room to subtract from it.</summary>
    public const int Never = int.MaxValue / 2;

    public int Item;

    /// <summary>Among the layout's choices.</summary>
    public int Choice;
    public int Earliest,
        Latest,
        Duration,
        Value;
    public bool IsPause;

    // From the route's start up to here. A pause has the site of the node before it.
    public int Site,
        Departure,
        Travelled;
    public long Worth;

    // From here to the route's end: any pauses, and then the next site and the latest start there.
    public int NextSite,
        ArriveBy,
        PauseLength,
        PauseFirstEnd,
        PauseLastStart;
}

/// <summary>Nodes 1 to <see cref="Count"/> are the stops; node 0 and the one after them are the route's ends.</summary>
internal sealed class Route
{
    private readonly Problem problem;
    private readonly Layout layout;
    private readonly int index;

    public Route(Problem problem, int index)
    {
        this.problem = problem;
        layout = problem.Layout;
        this.index = index;
        Nodes = new Node[layout.MostStops[index] + 2];
        Clear();
    }

    public Node[] Nodes { get; }
    public int Count { get; private set; }

    /// <summary>Values less costs.</summary>
    public long Worth => Nodes[Count + 1].Worth;
    public int Travelled => Nodes[Count + 1].Travelled;

    public Option OptionAt(int position) => layout.Options[Nodes[position].Choice];

    public void Clear()
    {
        var shift = problem.Shifts[index];
        Count = 0;
        Nodes[0] = new() { Site = shift.StartSite, Departure = shift.Start };
        Nodes[1] = new()
        {
            Item = shift.EndSite,
            Latest = shift.End,
            NextSite = shift.EndSite,
            ArriveBy = shift.End,
            PauseLastStart = Node.Never,
        };
        Retime(1, 0);
    }

    public void CopyFrom(Route other)
    {
        Count = other.Count;
        other.Nodes.AsSpan(0, Count + 2).CopyTo(Nodes);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Insert(int position, int item, int choice)
    {
        ref readonly var option = ref layout.Choices[choice];
        Nodes.AsSpan(position, Count + 2 - position).CopyTo(Nodes.AsSpan(position + 1));
        Count++;
        ref var node = ref Nodes[position];
        node.Item = item;
        node.Choice = choice;
        node.IsPause = problem.Items[item].IsPause;
        node.Earliest = option.Earliest;
        node.Latest = option.Latest;
        node.Duration = option.Duration;
        node.Value = option.Value;
        Retime(position, position);
    }

    /// <summary>Leaves the times stale, until <see cref="Retime()"/>.</summary>
    public void Remove(int position, int length)
    {
        Nodes.AsSpan(position + length, Count + 2 - position - length).CopyTo(Nodes.AsSpan(position));
        Count -= length;
    }

    /// <returns>
    /// False if a stop is now late, which a removal can cause where a detour was quicker than the direct leg.
    /// </returns>
    public bool Retime() => Retime(1, Count);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Retime(int forwardFrom, int backwardFrom)
    {
        var nodes = Nodes.AsSpan(0, Count + 2);
        var hops = layout.From;
        var sites = problem.Sites;
        var waitCost = problem.WaitCost;
        var site = nodes[forwardFrom - 1].Site;
        var time = nodes[forwardFrom - 1].Departure;
        var travelled = nodes[forwardFrom - 1].Travelled;
        var worth = nodes[forwardFrom - 1].Worth;
        var onTime = true;
        for (var position = forwardFrom; position < nodes.Length; position++)
        {
            ref var node = ref nodes[position];
            if (node.IsPause)
            {
                worth -= problem.PauseCost?[site] ?? 0;
            }
            else
            {
                var hop = hops[(site * sites) + node.Item];
                time += hop.Time;
                travelled += hop.Time;
                worth -= hop.Cost;
                site = node.Item;
            }

            var start = Branchless.Max(time, node.Earliest);
            onTime &= start <= node.Latest;
            worth += node.Value - ((long)waitCost * (start - time));
            time = start + node.Duration;
            node.Site = site;
            node.Departure = time;
            node.Travelled = travelled;
            node.Worth = worth;
        }

        for (var position = backwardFrom; position > 0; position--)
        {
            ref var node = ref nodes[position];
            ref var next = ref nodes[position + 1];
            if (node.IsPause)
            {
                node.NextSite = next.NextSite;
                node.ArriveBy = next.ArriveBy;
                node.PauseLength = node.Duration + next.PauseLength;
                node.PauseFirstEnd = Branchless.Max(node.Earliest + node.PauseLength, next.PauseFirstEnd);
                node.PauseLastStart = Branchless.Min(node.Latest, next.PauseLastStart - node.Duration);
            }
            else
            {
                var leaveBy = Branchless.Min(
                    next.PauseLastStart,
                    next.ArriveBy - hops[(node.Item * sites) + next.NextSite].Time - next.PauseLength
                );
                node.NextSite = node.Item;
                node.ArriveBy = Branchless.Min(node.Latest, leaveBy - node.Duration);
                node.PauseLength = 0;
                node.PauseFirstEnd = 0;
                node.PauseLastStart = Node.Never;
            }
        }

        return onTime;
    }
}
