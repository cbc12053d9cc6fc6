using BotPlanner.Planning.Cities;
using BotPlanner.Planning.Hybrid;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Requests;
using BotPlanner.Planning.Travel;

namespace BotPlanner.Planning.Parties;

/// <summary>Routes through a few sights between two stops of one day, for part of a group.</summary>
internal sealed class Excursions
{
    private const int Beam = 12;
    private const int MostStops = 4;
    private const int Steps = 200;

    /// <summary>More than any way between the sights costs, so that the timetable keeps them all.</summary>
    private const double Chosen = 30;

    private readonly City city;
    private readonly TripRequest trip;
    private readonly PlanDay day;
    private readonly ITravel travel;
    private readonly List<(Place Sight, Spot Spot, List<Slot> Slots)> open;

    public Excursions(City city, TripRequest group, PlanDay day, IEnumerable<Place> sights)
    {
        this.city = city;
        this.day = day;
        trip = group with
        {
            Days = [.. group.Days.Where(asked => asked.Date == day.Date)],
            Members = [],
            Ideas = [],
            Bookings = [],
            Wishes = group.Wishes with { MustVisit = [] },
            Style = group.Style with { Budget = group.Style.Budget / group.Days.Count },
        };
        var model = ModelOf(trip, []);
        var hours = model.Days[0];
        travel = model.Travel;

        // Rain is for those who must see something, and nobody must see these.
        open =
        [
            .. from sight in sights
            let slots = model
                .Sightseeing.ActivityOf(sight, model.Days)
                .Slots.Where(slot => sight.Indoor || !hours.IsWet(slot.Span))
                .ToList()
            where slots.Count > 0 && trip.Admits(sight, trip.Days[0])
            select (sight, city.SpotOf(sight), slots),
        ];
        List<Spot> spots =
        [
            .. open.Select(one => one.Spot).Union(day.Stops.Select(stop => stop.Place).OfType<Spot>()).Append(day.From),
        ];
        travel.Prepare(spots, spots);
    }

    /// <summary>The promising routes that fit, by typical times.</summary>
    /// <param name="promise">Only the routes with the most of it are extended. A sight that adds none is passed over.</param>
    public IEnumerable<IReadOnlyList<Place>> Within(
        Stretch stretch,
        Func<Place, bool> isFree,
        Func<IReadOnlyList<Place>, double> promise
    )
    {
        var hours = stretch.Hours;
        var to = stretch.To;
        var choice = open.Where(one => isFree(one.Sight))
            .Select(one => (one.Sight, one.Spot, one.Slots, Due: hours.End - travel.Typical(one.Spot, to).Minutes))
            .ToList();
        var most = Math.Min(
            MostStops,
            trip.Style.MaxStopsPerDay - (day.Visits.Count() - stretch.Stops.Count()) ?? MostStops
        );
        List<Route> routes = [new([], stretch.From, hours.Start, 0)];
        for (var length = 1; length <= most; length++)
        {
            routes =
            [
                .. (
                    from route in routes
                    from next in choice
                    where !route.Sights.Contains(next.Sight)
                    let free = FreeAfter(next.Slots, route.Minute + travel.Typical(route.Here, next.Spot).Minutes)
                    where free <= next.Due
                    let sights = (Place[])[.. route.Sights, next.Sight]
                    let longer = new Route(sights, next.Spot, free, promise(sights))
                    where longer.Promise > route.Promise
                    orderby longer.Promise descending, longer.Minute
                    select longer
                ).Take(Beam),
            ];
            foreach (var route in routes)
            {
                yield return route.Sights;
            }
        }
    }

    /// <summary>The route with its real journeys, down to the meeting point. What does not fit after all is left out.</summary>
    /// <returns>Null where that leaves nothing, or the meeting would be missed.</returns>
    public IReadOnlyList<Stop>? Write(Stretch stretch, IReadOnlyList<Place> sights, int seed)
    {
        var hours = stretch.Hours;
        var request = trip with
        {
            Days = [new(day.Date, hours, stretch.From, stretch.To) { Transfers = false }],
            Style = trip.Style with { MaxStopsPerDay = sights.Count },
        };
        var model = ModelOf(request, sights);
        var inOrder = Enumerable.Range(0, model.Problem.Items.Length);
        var times = RealJourneys.Fit(
            model,
            Solver.Repair.Solve(model.Problem, [inOrder], seed, Solver.Budgets.Steps(Steps)),
            seed
        )[0];
        var stops = new Timetable(city, request, model, times).Write().Stops;
        return stops.Count > 1 && times.Delays.Count == 0 && stops[^1].End <= hours.End ? stops : null;
    }

    private static int FreeAfter(List<Slot> slots, int arrival)
    {
        var free = int.MaxValue;
        foreach (var slot in slots.Where(slot => arrival <= slot.Starts.End))
        {
            free = Math.Min(free, Math.Max(arrival, slot.Starts.Start) + slot.Stay + slot.After);
        }

        return free;
    }

    private TripModel ModelOf(TripRequest request, IReadOnlyList<Place> sights) =>
        new(city, request, _ => day.Weather, new Only(sights), from: null);

    private sealed record Route(Place[] Sights, Spot Here, int Minute, double Promise);

    private sealed class Only(IReadOnlyList<Place> sights) : Steering
    {
        public override decimal? Spendable(TripRequest trip) => null;

        public override IEnumerable<Activity> Fixed(FixedActivities activities, Dining dining, HybridDay day) => [];

        public override IEnumerable<Activity> Sights(Sightseeing sightseeing, IReadOnlyList<HybridDay> days) =>
            sights.Select(sight => sightseeing.ActivityOf(sight, days).Valued(slot => slot.Value + Chosen));
    }
}
