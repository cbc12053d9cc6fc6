using System.Runtime.CompilerServices;

namespace BotPlanner.Planning.Transit;

/// <summary>
/// One search by RAPTOR (Delling, Pajor and Werneck, 2012): round k finds the best way to each halt with k rides.
/// The best has the least cost, which is its time plus its tolls. Without tolls, that is the earliest arrival.
/// </summary>
internal sealed class Raptor(int halts, Action<Raptor> handBack) : IDisposable
{
    private const int Never = int.MaxValue / 2;

    /// <summary>Every way found, each with the one before it, so that a later round spoils no earlier journey.</summary>
    private readonly List<Alighting> alightings = [];
    private readonly int[] offCost = new int[halts];
    private readonly int[] offBy = new int[halts];
    private readonly Ready[] ready = new Ready[halts];
    private readonly int[] endCost = new int[halts];
    private readonly List<int> marked = [];
    private int[] firstCall = [];
    private Lane[] lanes = [];

    /// <summary>What a toll is multiplied by: 1, or in a hurry 0.</summary>
    private int tolls;

    /// <summary>The cost of the best whole journey so far, which nothing dearer can lead to.</summary>
    private int bound;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run(ServiceDay day, Changes changes, Query query, int second)
    {
        Reset(day, query);
        foreach (var start in query.Starts)
        {
            Offer(start.Halt, new(second + start.Seconds, start.Toll * tolls, -1, 1));
        }

        for (var round = 1; round <= query.MostRides && marked.Count > 0; round++)
        {
            foreach (var halt in marked)
            {
                foreach (var (lane, call) in day.PickUps[halt])
                {
                    firstCall[lane] = Math.Min(firstCall[lane], call);
                }
            }

            marked.Clear();
            var before = alightings.Count;
            for (var lane = 0; lane < lanes.Length; lane++)
            {
                if (firstCall[lane] != Never)
                {
                    Ride(lane, round, second + query.Horizon);
                    firstCall[lane] = Never;
                }
            }

            for (var index = before; index < alightings.Count && round < query.MostRides; index++)
            {
                Change(index, changes, round + 1);
            }
        }
    }

    /// <summary>The best of these ways from a halt to the destination, if any is reached.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Link? BestOf(IReadOnlyList<Link> ends, out int cost)
    {
        Link? best = null;
        cost = Never;
        for (var index = 0; index < ends.Count; index++)
        {
            var end = ends[index];
            var total = offCost[end.Halt] + end.Seconds + (end.Toll * tolls);
            if (total < cost || (total == cost && best is { } other && offBy[end.Halt] < offBy[other.Halt]))
            {
                best = end;
                cost = total;
            }
        }

        return best;
    }

    public Itinerary? To(IReadOnlyList<Link> ends)
    {
        if (BestOf(ends, out var cost) is not { } end)
        {
            return null;
        }

        List<Boarding> rides = [];
        for (var index = offBy[end.Halt]; index >= 0; index = alightings[index].Before)
        {
            var off = alightings[index];
            rides.Insert(0, new(lanes[off.Lane], off.Vehicle, off.On, off.Off));
        }

        var arrives = rides[^1].Arrives + end.Seconds;
        return new(rides, arrives, cost - arrives);
    }

    public void Dispose() => handBack(this);

    private void Reset(ServiceDay day, Query query)
    {
        lanes = day.Lanes;
        tolls = query.IsHurried ? 0 : 1;
        bound = Never;
        firstCall = firstCall.Length < lanes.Length ? new int[lanes.Length] : firstCall;
        Array.Fill(firstCall, Never);
        Array.Fill(offCost, Never);
        Array.Fill(endCost, Never);
        Array.Fill(ready, new(Never, 0, -1, 0));
        alightings.Clear();
        marked.Clear();
        foreach (var end in query.Ends)
        {
            endCost[end.Halt] = Math.Min(endCost[end.Halt], end.Seconds + (end.Toll * tolls));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Ride(int index, int round, int horizon)
    {
        var lane = lanes[index];
        Departure vehicle = default;
        Ready boarded = default;
        var on = 0;
        for (var call = firstCall[index]; call < lane.Halts.Length; call++)
        {
            var halt = lane.Halts[call];
            var leavesAtCost = Never;
            if (vehicle.Timing is not null)
            {
                var cost = vehicle.ArrivesAt(call) + boarded.Toll;
                if (cost < offCost[halt] && cost < bound && (lane.Calls[call] & Call.SetsDown) != 0)
                {
                    offCost[halt] = cost;
                    offBy[halt] = alightings.Count;
                    alightings.Add(new(index, vehicle, on, call, boarded.Toll, boarded.Before));
                    bound = Math.Min(bound, cost + endCost[halt]);
                }

                leavesAtCost = vehicle.Leaves(call) + boarded.Toll;
                vehicle = vehicle.Leaves(call) > horizon ? default : vehicle;
            }

            var here = ready[halt];
            if (here.Round != round || here.Second + here.Toll > leavesAtCost || (lane.Calls[call] & Call.PicksUp) == 0)
            {
                continue;
            }

            var next = lane.Next(call, here.Second);
            if (next.Timing is not null && next.Leaves(call) <= horizon && next.Leaves(call) + here.Toll < leavesAtCost)
            {
                vehicle = next;
                boarded = here;
                on = call;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Change(int index, Changes changes, int round)
    {
        var off = alightings[index];
        var halt = lanes[off.Lane].Halts[off.Off];
        if (offBy[halt] != index)
        {
            return;
        }

        foreach (var link in changes.From[halt])
        {
            Offer(
                link.Halt,
                new(off.Vehicle.ArrivesAt(off.Off) + link.Seconds, off.Toll + (link.Toll * tolls), index, round)
            );
        }
    }

    private void Offer(int halt, Ready way)
    {
        var cost = way.Second + way.Toll;
        if (cost < ready[halt].Second + ready[halt].Toll && cost < bound)
        {
            if (ready[halt].Round != way.Round)
            {
                marked.Add(halt);
            }

            ready[halt] = way;
        }
    }

    /// <summary>At a halt, and able to board in that round.</summary>
    /// <param name="Before">The alighting that led here; below zero for none.</param>
    private readonly record struct Ready(int Second, int Toll, int Before, int Round);

    private readonly record struct Alighting(int Lane, Departure Vehicle, int On, int Off, int Toll, int Before);
}
