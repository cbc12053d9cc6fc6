using BotPlanner.Planning.Transit;

namespace BotPlanner.Planning.Travel;

internal enum TravelMode
{
    Walk,

    /// <summary>Any public transport. A segment's <see cref="Ride"/> says which.</summary>
    Bus,
    Taxi,
}

/// <summary>What a segment's time rests on.</summary>
internal enum Basis
{
    StraightLine,
    Streets,

    /// <summary>The straight line, in a city whose other ways follow its streets.</summary>
    Fallback,

    /// <summary>Times published for that date.</summary>
    Timetable,

    /// <summary>How often the line comes, and how long it usually takes.</summary>
    Headway,

    /// <summary>Times published for only some of the halts.</summary>
    Interpolated,

    /// <summary>A timetable for other dates.</summary>
    OldTimetable,
}

/// <summary>All that is needed to take a vehicle. It is a copy, so that a new timetable cannot break a trip.</summary>
/// <param name="Stops">How many there are to sit through, the last included.</param>
internal sealed record Ride(Line Line, Label Towards, Halt From, Halt To, int Stops)
{
    /// <summary>Null where the line has no other vehicle tonight.</summary>
    public int? EveryMinutes { get; init; }

    /// <summary>It has no times of its own, only a usual gap.</summary>
    public bool ComesByHeadway { get; init; }

    /// <summary>No later vehicle goes that way tonight.</summary>
    public bool IsLast { get; init; }

    /// <summary>The minute by which to be at the halt for tonight's last vehicle, where that is soon.</summary>
    public int? LastBy { get; init; }

    /// <summary>The names of other lines between the same two halts.</summary>
    public IReadOnlyList<string> OtherLines { get; init; } = [];

    public bool Equals(Ride? other) => (Line.Id, From.Id, To.Id) == (other?.Line.Id, other?.From.Id, other?.To.Id);

    public override int GetHashCode() => HashCode.Combine(Line.Id, From.Id, To.Id);
}

/// <summary>A stretch by one mode.</summary>
/// <param name="Minutes">On the move.</param>
/// <param name="Metres">Along the way; or the straight line, where its time rests on that.</param>
internal readonly record struct Segment(TravelMode Mode, int Minutes, int Metres, Basis Basis = Basis.StraightLine)
{
    private const int LeastHillMetres = 20;
    private const double LeastHillSlope = 0.02;

    /// <summary>Minutes before the vehicle leaves.</summary>
    public int Wait { get; init; }

    /// <summary>Metres of ascent on foot.</summary>
    public int Climb { get; init; }

    /// <summary>For one person, or for the whole taxi. Null is unknown.</summary>
    public Money? Fare { get; init; }

    /// <summary>Null where no timetable says which line.</summary>
    public Ride? Ride { get; init; }

    public bool IsStraight => Basis is Basis.StraightLine or Basis.Fallback;
    public double StreetMetres => IsStraight ? Metres * StraightLine.Winding : Metres;
    public bool IsUphill => Climb >= Math.Max(LeastHillMetres, LeastHillSlope * StreetMetres);

    /// <summary>Its minutes come from a model, and must not be shown as a fact.</summary>
    public bool IsApproximate => Basis != (Mode == TravelMode.Walk ? Basis.Streets : Basis.Timetable);
}
