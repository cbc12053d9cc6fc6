using BotPlanner.Planning.Geometry;
using BotPlanner.Planning.Transit;
using NodaTime;

namespace BotPlanner.Planning.Travel;

/// <summary>What a traveller is told of a stretch that the router found.</summary>
internal static class Rides
{
    private const int MostOtherLines = 4;
    private const int SoonLastMinutes = 90;

    /// <summary>A longer gap that lasts beyond four in the morning is the night's.</summary>
    private const int LongestGapSeconds = 2 * 3600;
    private const int NightEnds = 4 * 3600;

    /// <summary>Another line will do if it comes within this, and its ride is no more than that much longer.</summary>
    private const int SoonSeconds = 25 * 60;
    private const int SlowerSeconds = 5 * 60;

    public static Ride Of(Boarding ride, ServiceDay day)
    {
        var lane = ride.Lane;
        var later = Alike(ride, day, ride.Leaves + 1).ToList();
        var next = later.Where(other => other.Lane.Line == lane.Line).Min(other => (int?)other.Leaves) - ride.Leaves;
        var band = lane
            .Bands.Where(one => one.Timing == ride.Vehicle.Timing && one.First + one.Wait <= ride.Vehicle.Starts)
            .DefaultIfEmpty()
            .MaxBy(one => one.First);
        var gap = band.Headway > 0 ? band.Headway : next;
        var tonight = Math.Max(
            ride.Leaves + LongestGapSeconds,
            NightEnds + (ride.Leaves < NightEnds ? 0 : NodaConstants.SecondsPerDay)
        );
        bool RunsFrom(int minute) => Alike(ride, day, minute * 60).Any(other => other.Leaves <= tonight);
        return new(
            lane.Line,
            lane.Pattern.Towards[ride.On],
            lane.HaltAt(ride.On),
            lane.HaltAt(ride.Off),
            Enumerable.Range(ride.On + 1, ride.Off - ride.On).Count(call => lane.Calls[call] != Call.Passes)
        )
        {
            EveryMinutes =
                gap is { } seconds && ride.Leaves + seconds <= tonight
                    ? Math.Max(1, (int)Math.Round(seconds / 60.0))
                    : null,
            ComesByHeadway = lane.Bands.Length > 0,
            IsLast = !later.Exists(other => other.Leaves <= tonight),
            LastBy = RunsFrom((ride.Leaves / 60) + SoonLastMinutes)
                ? null
                : Enumerable
                    .Range(ride.Leaves / 60, SoonLastMinutes)
                    .Where(RunsFrom)
                    .Max(minute => (int?)minute / 5 * 5),
            OtherLines =
            [
                .. Alike(ride, day, ride.Leaves - band.Wait)
                    .Where(other =>
                        other.Leaves <= ride.Leaves + SoonSeconds
                        && other.Arrives - other.Leaves <= ride.Arrives - ride.Leaves + SlowerSeconds
                    )
                    .OrderBy(other => other.Arrives)
                    .Select(other => other.Lane.Line.Name.Local)
                    .Except([lane.Line.Name.Local])
                    .Take(MostOtherLines),
            ],
        };
    }

    public static Basis BasisOf(Lane lane) =>
        lane switch
        {
            { IsGuessed: true } => Basis.OldTimetable,
            { Bands.Length: > 0 } => Basis.Headway,
            { Pattern.IsInterpolated: true } => Basis.Interpolated,
            _ => Basis.Timetable,
        };

    public static int MetresOf(Boarding ride)
    {
        var path = ride.Lane.Pattern.PathBetween(ride.On, ride.Off);
        var plane = new Plane(path[0]);
        var metres = 0.0;
        for (var at = 1; at < path.Length; at++)
        {
            metres += plane.Metres(path[at - 1], path[at]);
        }

        return (int)Math.Round(metres);
    }

    /// <summary>The next vehicle of each lane that runs between the same two halts.</summary>
    private static IEnumerable<Boarding> Alike(Boarding ride, ServiceDay day, int ready) =>
        from pickUp in day.PickUps[ride.From]
        let lane = day.Lanes[pickUp.Lane]
        let off = Array.IndexOf(lane.Halts, ride.To, pickUp.Call + 1)
        where off > 0 && lane.Calls[off].HasFlag(Call.SetsDown)
        let vehicle = lane.Next(pickUp.Call, ready)
        where vehicle.Timing is not null
        select new Boarding(lane, vehicle, pickUp.Call, off);
}
