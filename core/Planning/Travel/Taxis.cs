using BotPlanner.Planning.Geometry;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Streets;

namespace BotPlanner.Planning.Travel;

/// <summary>Journeys by taxi, with the walk to where one can stop.</summary>
/// <param name="districtsOf">The names by which a tariff may know a spot.</param>
internal sealed class Taxis(Infrastructure city, Footways footways, Func<Spot, string[]> districtsOf)
{
    private const int LongestDriveSeconds = 2 * 3600;

    /// <summary>A shorter way to the car is not worth a mention.</summary>
    private const int LeastWalkMetres = 60;

    private readonly Memo<GeoPoint, Doorstep?> doorsteps = new(5000, point =>
        city.WayfinderFor(Gait.Walker).DoorstepOf(point) is null ? null : city.WayfinderFor(Gait.Car).DoorstepOf(point)
    );
    private readonly Memo<Spot, string[]> districts = new(5000, districtsOf);

    public Journey[] Between(Spot from, IReadOnlyList<Spot> ends)
    {
        var start = doorsteps[from.Point];
        using var spread = start is null
            ? null
            : city.WayfinderFor(Gait.Car)
                .From(start, LongestDriveSeconds, ends is [var only] ? doorsteps[only.Point] : null);
        return
        [
            .. ends.Select(to =>
                start is not null && doorsteps[to.Point] is { } end && spread?.To(end) is { } drive
                    ? Driven(
                        from,
                        to,
                        drive,
                        start.Kerbs.MinBy(kerb => kerb.Metres),
                        end.Kerbs.MinBy(kerb => kerb.Metres)
                    )
                    : Journey.Of(
                        Priced(
                            StraightLine.Taxi(from.Point.MetresTo(to.Point)) with
                            {
                                Basis = city.HasStreets ? Basis.Fallback : Basis.StraightLine,
                            },
                            from,
                            to
                        )
                    )
            ),
        ];
    }

    private Journey Driven(Spot from, Spot to, Passage drive, Kerb first, Kerb last)
    {
        Segment[] before =
            first.Metres < LeastWalkMetres ? [] : [footways.Straight(from.Point, first.Point, Basis.Streets).Segment];
        Segment[] after =
            last.Metres < LeastWalkMetres ? [] : [footways.Straight(last.Point, to.Point, Basis.Streets).Segment];
        var walked = Gait.Walker.Walking((before.Length * first.Metres) + (after.Length * last.Metres), 0);
        var ride = new Segment(
            TravelMode.Taxi,
            (int)Math.Ceiling((drive.Seconds - walked) / 60) + 1,
            (int)Math.Round(drive.Metres),
            Basis.Streets
        )
        {
            Wait = StraightLine.TaxiWait,
        };
        return new([.. before, Priced(ride, from, to), .. after]);
    }

    private Segment Priced(Segment ride, Spot from, Spot to) =>
        city.Tariff is { Taxi: { } meter } tariff
            ? ride with
            {
                Fare = new(meter.AmountFor(ride.StreetMetres, districts[from], districts[to]), tariff.Currency),
            }
            : ride;
}
