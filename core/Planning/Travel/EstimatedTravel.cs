using BotPlanner.Planning.Places;
using NodaTime;

namespace BotPlanner.Planning.Travel;

/// <summary>
/// Walks along the streets where they are known, and otherwise estimates. Every hour of every day is alike.
/// </summary>
/// <param name="outingOf">The id that all parts of one outing share, by a place's id.</param>
internal sealed class EstimatedTravel(WalkTable? walks, Func<string?, string?> outingOf, Mobility mobility) : ITravel
{
    /// <summary>From here on a ride takes no longer than the walk.</summary>
    private const int LongWalkMetres = 600;

    private const int MinutesWithinOuting = 3;

    /// <summary>For finding the door. An estimate needs five, which also stand for its detours.</summary>
    private const int MeasuredBuffer = 2;

    private int MetresAMinute => mobility.IsGentle ? 60 : 75;

    public Journey Typical(Spot from, Spot to) => Journey.Of(Between(from, to));

    public Leg LeavingAt(Spot from, Spot to, LocalDate date, int minute) => Typical(from, to).LeavingAt(minute);

    public Leg ArrivingBy(Spot from, Spot to, LocalDate date, int minute, bool keepDry = false)
    {
        var way = Between(from, to);
        return Journey.Of(keepDry ? Sheltered(way) : way).ArrivingAt(minute);
    }

    private static Segment Sheltered(Segment way)
    {
        if (way.Mode != TravelMode.Walk || way.StreetMetres <= LongWalkMetres * StraightLine.Winding)
        {
            return way;
        }

        var ride = StraightLine.Ride(way.Basis == Basis.Streets ? way.Metres / StraightLine.Winding : way.Metres);
        return ride.Minutes <= way.Minutes ? ride : way;
    }

    private Segment Between(Spot from, Spot to)
    {
        var straight = from.Point.MetresTo(to.Point);
        var isWithinOuting = outingOf(from.Id) is { } outing && outing == outingOf(to.Id);
        var estimate = Estimate(straight, isWithinOuting);
        if (walks is null || estimate.Minutes == 0 || straight > WalkTable.FurthestMetres)
        {
            return estimate;
        }

        if (walks.Metres(from.Id, to.Id, mobility.AvoidsSteps) is { } metres)
        {
            return AlongStreets(isWithinOuting ? Math.Min(metres, straight * StraightLine.Winding) : metres, straight);
        }

        return estimate.Mode == TravelMode.Walk ? estimate with { Basis = Basis.Fallback } : estimate;
    }

    private Segment AlongStreets(double metres, double straight)
    {
        if (metres > (mobility.IsGentle ? LongWalkMetres : StraightLine.LongestWalkMetres) * StraightLine.Winding)
        {
            return StraightLine.Ride(Math.Max(straight, metres / StraightLine.Winding)) with
            {
                Metres = (int)Math.Round(straight),
            };
        }

        var walked = Math.Max(metres, straight);
        return new(
            TravelMode.Walk,
            (int)Math.Ceiling(walked / MetresAMinute) + MeasuredBuffer,
            (int)Math.Round(walked),
            Basis.Streets
        );
    }

    private Segment Estimate(double metres, bool isWithinOuting)
    {
        var way = mobility.IsGentle && metres > LongWalkMetres ? StraightLine.Ride(metres) : StraightLine.Over(metres);
        if (way.Mode != TravelMode.Walk || way.Minutes == 0)
        {
            return way;
        }

        var walking = (int)Math.Ceiling(metres / MetresAMinute);
        return way with { Minutes = isWithinOuting ? Math.Max(MinutesWithinOuting, walking) : walking + 5 };
    }
}
