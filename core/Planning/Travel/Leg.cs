namespace BotPlanner.Planning.Travel;

internal enum TravelMode
{
    Walk,
    Bus,
}

/// <summary>What a segment's time rests on.</summary>
internal enum Basis
{
    StraightLine,
    Streets,

    /// <summary>The straight line, in a city whose other walks follow its streets.</summary>
    Fallback,
}

/// <summary>
/// A stretch by one mode. <paramref name="Metres"/> is the straight line, unless its basis is the streets.
/// </summary>
internal readonly record struct Segment(TravelMode Mode, int Minutes, int Metres, Basis Basis = Basis.StraightLine)
{
    public double StreetMetres => Basis == Basis.Streets ? Metres : Metres * StraightLine.Winding;
}

/// <summary>A way between two spots, at no particular time. Without segments, one is there already.</summary>
internal record Journey(IReadOnlyList<Segment> Segments)
{
    public static readonly Journey None = new([]);

    public IReadOnlyList<Segment> Segments { get; } = Segments;
    public int Minutes { get; } = Segments.Sum(segment => segment.Minutes);
    public int Metres => Segments.Sum(segment => segment.Metres);

    /// <summary>
    /// The longest ride, or where there is none the longest walk. It stands for the journey in a short line.
    /// </summary>
    public Segment Main =>
        Segments.DefaultIfEmpty().MaxBy(segment => (segment.Mode != TravelMode.Walk, segment.Minutes));

    public double WalkedMetres =>
        Segments.Where(segment => segment.Mode == TravelMode.Walk).Sum(segment => segment.StreetMetres);

    public static Journey Of(Segment only) => only.Minutes == 0 ? None : new([only]);

    public Leg LeavingAt(int minute) => new(minute, Segments);

    public Leg ArrivingAt(int minute) => new(minute - Minutes, Segments);

    public virtual bool Equals(Journey? other) =>
        other?.GetType() == GetType() && Segments.SequenceEqual(other.Segments);

    public override int GetHashCode() => Minutes;
}

/// <summary>The way to a stop.</summary>
/// <param name="Departs">The minute of the day at which to set out.</param>
internal sealed record Leg(int Departs, IReadOnlyList<Segment> Segments) : Journey(Segments)
{
    public int Arrives => Departs + Minutes;
}
