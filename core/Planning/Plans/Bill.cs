using BotPlanner.Planning.Cities;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Requests;

namespace BotPlanner.Planning.Plans;

/// <summary>What a plan costs one person in tickets and rides, as far as that is known. Bookings count as paid.</summary>
internal sealed class Bill(City city, TripRequest trip, Plan plan)
{
    private readonly Prices prices = new(city, trip);

    private readonly List<Place> sights =
    [
        .. plan
            .Visits.Select(stop => city.Find(stop.SightId))
            .OfType<Place>()
            .Where(place => place.Kind == PlaceKind.Sight),
    ];

    public string Currency => city.Currency;

    public decimal? Budget => trip.Style.Budget;

    public decimal Tickets => sights.Sum(sight => sight.KnownPrice ?? 0);

    public decimal Rides => Math.Round(plan.Stops.Sum(stop => prices.Of(stop.Travel)), 2);

    public decimal Total => Tickets + Rides;

    /// <summary>Null without children. An adult's price stands in for a child's that is not known.</summary>
    public decimal? ChildTickets =>
        trip.Style.Children ? sights.Sum(sight => sight.ChildPrice ?? sight.KnownPrice ?? 0) : null;

    public bool KnowsChildPrices => sights.TrueForAll(sight => sight.ChildPrice is not null || !(sight.Price > 0));

    public bool KnowsFares => plan.Stops.All(stop => stop.Travel.Fare is not null);

    public bool KnowsMealPrices => plan.Stops.OfType<Meal>().All(meal => meal.PriceLevel is not null);

    /// <summary>Those that are known to need a ticket come first.</summary>
    public IReadOnlyList<Place> Unpriced =>
        [
            .. sights
                .Where(sight =>
                    sight.KnownPrice is null && !(city.PricedWholeOf(sight) is { } whole && plan.Includes(whole.Id))
                )
                .OrderBy(sight => sight.Ticket is null)
                .ThenByDescending(sight => sight.Indoor),
        ];

    public IEnumerable<Place> ToBook => sights.Where(sight => sight.Ticket == Ticket.BookAhead);

    // That loss is told with its own reason, and is the greater one.
    private bool MissesPaidMustVisit => trip.MustVisits.Any(id => city.Find(id)?.Price > 0 && !plan.Includes(id));

    /// <summary>The best-known sight whose ticket is more than the budget has left.</summary>
    public Place? BeyondBudget =>
        Budget - prices.Of(plan.Stops) is { } left && !MissesPaidMustVisit
            ? city.Sights.FirstOrDefault(sight =>
                sight.IsWellKnown
                && sight.Price > Math.Max(0, left)
                && !plan.Includes(sight.Id)
                && !plan.Declined.Contains(sight.Id)
                && !trip.Insists(sight)
                && !trip.Refuses(sight, city)
                && trip.Style.Suits(sight)
                && trip.Days.Any(day => trip.Admits(sight, day) && !city.DoorsOn(sight, day.Date).ClosedAllDay)
            )
            : null;
}
