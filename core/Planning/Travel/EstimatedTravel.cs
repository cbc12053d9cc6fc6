using BotPlanner.Planning.Places;
using NodaTime;

namespace BotPlanner.Planning.Travel;

/// <summary>For a city of which only the places are known. Every hour of every day is alike.</summary>
/// <param name="outingOf">The id that all parts of one outing share, by a place's id.</param>
internal sealed class EstimatedTravel(Func<string?, string?> outingOf, Mobility mobility) : ITravel
{
    private const int MinutesWithinOuting = 3;

    public Journey Typical(Spot from, Spot to) => Between(from, to, keepDry: false);

    public Leg LeavingAt(Spot from, Spot to, LocalDate date, int minute, bool keepDry = false) =>
        Between(from, to, keepDry).LeavingAt(minute);

    public Leg ArrivingBy(Spot from, Spot to, LocalDate date, int minute, bool keepDry = false) =>
        Between(from, to, keepDry).ArrivingAt(minute);

    public ITravel By(TravelMode mode) =>
        mobility.Insists == mode ? this : new EstimatedTravel(outingOf, mobility.By(mode));

    private Journey Between(Spot from, Spot to, bool keepDry)
    {
        var metres = from.Point.MetresTo(to.Point);
        if (metres < 1)
        {
            return Journey.None;
        }

        var walking = (int)Math.Ceiling(metres / (mobility.Gait.MetresASecond * 60));
        var isWithinOuting = outingOf(from.Id) is { } outing && outing == outingOf(to.Id);
        var walk = new Segment(
            TravelMode.Walk,
            isWithinOuting ? Math.Max(MinutesWithinOuting, walking) : walking + StraightLine.WalkBuffer,
            (int)Math.Round(metres)
        );
        var ride = mobility.Transport == Transport.Taxi ? StraightLine.Taxi(metres) : StraightLine.Ride(metres);
        return Journey.Of(StraightLine.IsWorthRiding(walk, ride, mobility, keepDry) ? ride : walk);
    }
}
