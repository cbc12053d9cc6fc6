namespace BotPlanner.Planning.Travel;

/// <summary>A way between two spots, at no particular time. Without segments, one is there already.</summary>
internal record Journey(IReadOnlyList<Segment> Segments)
{
    public static readonly Journey None = new([]);

    public IReadOnlyList<Segment> Segments { get; } = Segments;
    public int Minutes { get; } = MinutesOf(Segments);
    public int Metres => Segments.Sum(segment => segment.Metres);

    /// <summary>
    /// The longest ride, or where there is none the longest walk. It stands for the journey in a short line.
    /// </summary>
    public Segment Main =>
        Segments.DefaultIfEmpty().MaxBy(segment => (segment.Mode != TravelMode.Walk, segment.Minutes));

    public double WalkedMetres =>
        Segments.Where(segment => segment.Mode == TravelMode.Walk).Sum(segment => segment.StreetMetres);

    /// <summary>The search asks this of every pair of places.</summary>
    public bool HasTaxi
    {
        get
        {
            for (var index = 0; index < Segments.Count; index++)
            {
                if (Segments[index].Mode == TravelMode.Taxi)
                {
                    return true;
                }
            }

            return false;
        }
    }

    public int WalkedMinutes =>
        Segments.Where(segment => segment.Mode == TravelMode.Walk).Sum(segment => segment.Minutes);
    public int Climb => Segments.Sum(segment => segment.Climb);
    public bool IsUphill => Segments.Any(segment => segment.IsUphill);
    public bool IsApproximate => Segments.Any(segment => segment.IsApproximate);
    public IEnumerable<Segment> Rides => Segments.Where(segment => segment.Mode != TravelMode.Walk);

    /// <summary>Walking and waiting, which in rain are wet.</summary>
    public int OutdoorMinutes =>
        Segments.Sum(segment => segment.Mode == TravelMode.Walk ? segment.Minutes : segment.Wait);

    /// <summary>Null where that of any ride is unknown, or they are in different currencies.</summary>
    public decimal? Fare =>
        Rides.All(ride => ride.Fare is not null) && Rides.DistinctBy(ride => ride.Fare?.Currency).Count() <= 1
            ? Rides.Sum(ride => ride.Fare?.Amount)
            : null;

    public static Journey Of(Segment only) => only.Minutes == 0 ? None : new([only]);

    public Leg LeavingAt(int minute) => new(minute, Segments);

    public Leg ArrivingAt(int minute) => new(minute - Minutes, Segments);

    public virtual bool Equals(Journey? other) =>
        other?.GetType() == GetType() && Segments.SequenceEqual(other.Segments);

    public override int GetHashCode() => Minutes;

    private static int MinutesOf(IReadOnlyList<Segment> segments)
    {
        var minutes = 0;
        for (var index = 0; index < segments.Count; index++)
        {
            minutes += segments[index].Wait + segments[index].Minutes;
        }

        return minutes;
    }
}

/// <summary>The way to a stop.</summary>
/// <param name="Departs">The minute of the day at which to set out.</param>
internal sealed record Leg(int Departs, IReadOnlyList<Segment> Segments) : Journey(Segments)
{
    public int Arrives => Departs + Minutes;

    /// <summary>The taxi that would spare wheels or children this leg's climb, or anyone its soaking.</summary>
    public Journey? Taxi { get; init; }

    /// <summary>Each segment, with the minute at which it gets moving.</summary>
    public IEnumerable<(Segment Segment, int Leaves)> Timed()
    {
        var now = Departs;
        foreach (var segment in Segments)
        {
            yield return (segment, now + segment.Wait);
            now += segment.Wait + segment.Minutes;
        }
    }
}
