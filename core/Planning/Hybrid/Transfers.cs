using BotPlanner.Planning.Cities;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Requests;
using BotPlanner.Planning.Time;
using BotPlanner.Planning.Travel;

namespace BotPlanner.Planning.Hybrid;

/// <summary>What an arrival or departure takes from a day, and so where and when its sightseeing runs.</summary>
/// <param name="Arrival">Minutes of formalities.</param>
internal sealed record Transfers(
    DayRequest Asked,
    ITravel Travel,
    int Arrival = 0,
    int Departure = 0,
    Spot? DropAt = null,
    Spot? CollectAt = null
)
{
    public const int DropMinutes = 20;
    public const int CollectMinutes = 15;

    /// <summary>Kept free before the formalities of a departure, for a bus that is late.</summary>
    private const int DepartureMargin = 10;

    private int Margin { get; init; }

    /// <summary>The day was too short for the usual allowances.</summary>
    public Warning? Shortfall { get; private init; }

    public Spot From => DropAt ?? Asked.From;
    public Spot To => CollectAt ?? Asked.To;
    public TimeRange Hours =>
        new(
            Asked.Hours.Start
                + Arrival
                + (DropAt is null ? 0 : Travel.Typical(Asked.From, DropAt).Minutes + DropMinutes),
            Asked.Hours.End
                - Departure
                - Margin
                - (CollectAt is null ? 0 : Travel.Typical(CollectAt, Asked.To).Minutes + CollectMinutes)
        );
    public bool IsPossible => Travel.Typical(From, To).Minutes <= Hours.Minutes;

    /// <summary>
    /// Gives up the bag stop, and then the formalities, where the day or a booking leaves no time for them.
    /// </summary>
    public static Transfers For(City city, TripRequest trip, DayRequest day, ITravel travel)
    {
        var (arrival, departure) = city.FormalitiesOf(day);
        var none = new Transfers(day, travel);
        var formal = new Transfers(day, travel, arrival, departure);
        var full = formal with
        {
            DropAt = formal.Arrival > 0 && IsLodging(city, day.To) ? day.To : null,
            CollectAt = formal.Departure > 0 && IsLodging(city, day.From) ? day.From : null,
        };
        var bookings = trip
            .Bookings.Where(booking => booking.Date == day.Date && none.ObstacleTo(booking) is null)
            .ToList();
        var safe = full with { Margin = full.Departure > 0 ? DepartureMargin : 0 };
        var chosen = Array.Find([safe, full, formal], one =>
            one.IsPossible && bookings.All(booking => one.ObstacleTo(booking) is null)
        ) ?? none;
        return chosen == safe || chosen == full || !chosen.IsPossible
            ? chosen
            : chosen with
            {
                Shortfall = new Warning.TightTransfer(day.Date, Formalities: chosen != formal),
            };
    }

    /// <summary>
    /// The rest of the day. Bags come along rather than cost a booking, but are never left behind at a hotel.
    /// </summary>
    public Transfers Resumed(ResumePoint from, IEnumerable<Booking> bookings)
    {
        bool IsDone(Purpose purpose) => from.Done.Any(stop => stop.Purpose == purpose);
        var start = Math.Max(from.Minute, Asked.Hours.Start + Arrival);
        var rest = this with
        {
            Asked = Asked with { From = from.Here, Hours = new(start, Math.Max(start, Asked.Hours.End)) },
            Arrival = 0,
            DropAt = IsDone(Purpose.DropBags) ? null : DropAt,
            CollectAt = IsDone(Purpose.CollectBags) ? null : CollectAt,
        };
        rest =
            rest.IsPossible
            && bookings.All(booking =>
                booking.Date != Asked.Date || booking.Hours.Start < start || rest.ObstacleTo(booking) is null
            )
                ? rest
                : rest with
                {
                    Margin = 0,
                };
        return
            rest.DropAt is not null
            && bookings.Any(booking =>
                booking.Date == Asked.Date && booking.Hours.Start >= start && rest.ObstacleTo(booking) is not null
            )
            ? rest with
            {
                DropAt = null,
                Shortfall = new Warning.TightTransfer(Asked.Date, Formalities: false),
            }
            : rest;
    }

    public static bool IsLodging(City city, Spot spot) =>
        spot.Id is null || city.Find(spot.Id) is { Kind: PlaceKind.Hotel } or { IsResort: true };

    /// <summary>Minutes from the day's start until one can be at the spot.</summary>
    public int MinutesTo(Spot spot) => Hours.Start - Asked.Hours.Start + Travel.Typical(From, spot).Minutes;

    /// <summary>Minutes from leaving the spot until the day can end.</summary>
    public int MinutesFrom(Spot spot) => Travel.Typical(spot, To).Minutes + Asked.Hours.End - Hours.End;

    /// <summary>What stops the booking even on a day with nothing else in it.</summary>
    public Obstacle? ObstacleTo(Booking booking)
    {
        var leaveBy = booking.Hours.Start - MinutesTo(booking.Place);
        var back = booking.Hours.End + MinutesFrom(booking.Place);

        if (leaveBy < Asked.Hours.Start)
        {
            return new Obstacle.DayStartsTooLate(Asked.Date, Asked.Hours.Start, Math.Max(0, leaveBy));
        }

        if (back > Asked.Hours.End)
        {
            return new Obstacle.DayEndsTooEarly(Asked.Date, Asked.Hours.End, back, Opens: null);
        }

        return null;
    }
}
