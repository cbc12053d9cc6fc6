using BotPlanner.Planning.Cities;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Requests;
using BotPlanner.Planning.Travel;
using BotPlanner.Planning.Weather;
using BotPlanner.Solver;

namespace BotPlanner.Planning.Hybrid;

/// <param name="Start">When the solver would begin the stay.</param>
internal sealed record Chosen(Activity Activity, Slot Slot, int Start);

/// <summary>A trip as a problem for the solver, and the solver's answer as activities again.</summary>
internal sealed class TripModel
{
    private const int PointsInOne = 1000;

    /// <summary>By <see cref="Rank"/>.</summary>
    private static readonly int[] RankPoints = [0, 100_000, 1_000_000, 200_000_000, 500_000_000, 2_000_000_000];

    private readonly City city;
    private readonly TripRequest trip;
    private readonly Steering steering;
    private readonly Objective objective;
    private readonly List<Activity> items;
    private readonly IReadOnlyList<MealBetween> tables = [];
    private readonly Dictionary<Option, Slot> slots = new(ReferenceEqualityComparer.Instance);

    public TripModel(City city, TripRequest trip, Forecast forecast, Steering? steering = null)
        : this(
            city,
            trip,
            day => DayOutlook.Of(forecast, city.Zone, day.Date, day.Hours),
            steering ?? new(),
            from: null
        ) { }

    public TripModel(
        City city,
        TripRequest trip,
        Func<DayRequest, DayOutlook> weather,
        Steering steering,
        ResumePoint? from
    )
    {
        this.city = city;
        this.trip = trip;
        this.steering = steering;
        Travel = city.TravelFor(trip);
        Dining = new(city, trip, steering.EatenAt);
        Spendable = steering.Spendable(trip);
        Days =
        [
            .. trip.Days.Select(
                (day, index) =>
                    new HybridDay(city, trip, index, weather(day), Travel, from?.Date == day.Date ? from : null)
            ),
        ];
        objective = new(
            city,
            trip,
            hasDryHours: Days.Any(day => day.Exposures.Any(exposure => !exposure.Condition.IsBad))
        )
        {
            WetShare = WetShareOf(Days),
        };
        Sightseeing = new(city, trip, Days, objective);
        Fixed =
        [
            .. Days.Where(day => day.Frame.IsPossible)
                .SelectMany(day => steering.Fixed(new(city, trip), Dining, day))
                .Select(steering.Limit),
        ];
        var booked = Fixed.Select(activity => activity.Booking?.Place.Id).OfType<string>().ToHashSet();
        items =
        [
            .. Fixed
                .Select(Dining.WithDetour)
                .Concat(
                    steering
                        .Sights(Sightseeing, Days)
                        .Where(sight => !booked.Contains(sight.Spot?.Id ?? ""))
                        .Select(steering.Limit)
                )
                .Concat(steering.Pins(trip, Days))
                .Where(activity => activity.Slots.Count > 0),
        ];
        Problem = Build(slowed: []);
    }

    private TripModel(TripModel whole, IEnumerable<Activity> settled, IEnumerable<MealBetween> tables)
    {
        city = whole.city;
        trip = whole.trip;
        steering = whole.steering;
        objective = whole.objective;
        Travel = whole.Travel;
        Dining = whole.Dining;
        Spendable = whole.Spendable;
        Days = whole.Days;
        Sightseeing = whole.Sightseeing;
        Fixed = whole.Fixed;
        this.tables = [.. tables.Where(table => table.Meal.Slots.Count > 0)];
        items = [.. settled, .. this.tables.Select(table => table.Meal)];
        Problem = Build(slowed: []);
    }

    public ITravel Travel { get; }
    public Dining Dining { get; }

    /// <summary>On tickets and rides. Null is no limit.</summary>
    public decimal? Spendable { get; }
    public IReadOnlyList<HybridDay> Days { get; }
    public Sightseeing Sightseeing { get; }

    /// <summary>The bookings, meals and rests that the days call for.</summary>
    public IReadOnlyList<Activity> Fixed { get; }
    public Problem Problem { get; }

    public static int Points(double value) => (int)Math.Round(value * PointsInOne);

    /// <summary>The solver's items for those of a day's stops that it can still choose.</summary>
    public IEnumerable<int> ItemsOf(HybridDay day, IEnumerable<Stop> stops) =>
        stops
            .Select(stop => items.FindIndex(item => (item.Day ?? day) == day && item.Is(stop)))
            .Where(item => item >= 0)
            .Distinct();

    public IReadOnlyList<IReadOnlyList<Chosen>> Read(Result result) =>
        [
            .. result.Routes.Select(route =>
                route
                    .Select(taken => new Chosen(
                        items[taken.Option.Item],
                        slots[taken.Option],
                        taken.Start + slots[taken.Option].Before
                    ))
                    .ToList()
            ),
        ];

    /// <summary>
    /// The objective without the large constants that only enforce rules, so that two results can be compared in per
    /// cent.
    /// </summary>
    public double ValueOf(Result result) =>
        Read(result)
            .Zip(Days)
            .Aggregate(result.Worth / (double)PointsInOne, (value, day) =>
                value
                - day.First.Sum(chosen => RankPoints[(int)chosen.Activity.Rank] / (double)PointsInOne)
                - (day.First.Any(chosen => chosen.Activity.Sight is not null) ? Objective.FirstStop : 0)
                - (
                    Objective.FillingStop
                    * Math.Min(
                        Balance.LeastStops(day.Second),
                        day.First.Count(chosen => chosen.Activity.Sight is not null)
                    )
                )
            );

    /// <summary>The same days with only these activities, in this order, and then these ways to eat.</summary>
    public TripModel Narrowed(IEnumerable<Activity> settled, IEnumerable<MealBetween> tables) =>
        new(this, settled, tables);

    public Spot SpotOf(Place place) => city.SpotOf(place);

    /// <summary>The same problem, where some legs take these minutes and not their typical ones.</summary>
    public Problem Slowed(Dictionary<(Spot, Spot), int> minutes) => Build(minutes);

    private static double WetShareOf(IReadOnlyList<HybridDay> days) =>
        days.SelectMany(day => day.Exposures)
            .Where(exposure => exposure.Condition > Condition.Drizzle)
            .Sum(exposure => exposure.Hours.Minutes) / Math.Max(1.0, days.Sum(day => day.Asked.Hours.Minutes));

    private Problem Build(Dictionary<(Spot, Spot), int> slowed)
    {
        var balance = new Balance(city, trip, objective, steering);
        var legs = new Legs(city, trip, Travel, objective, steering, balance, items, tables, Days, slowed);
        List<Option> options = [];
        foreach (var (index, item) in items.Index())
        {
            foreach (var slot in item.Slots.Where(slot => Days[slot.Day].Frame.IsPossible))
            {
                var starts = slot.Starts.Shift(-slot.Before);
                var value = RankPoints[(int)item.Rank] + Points(slot.Value);
                options.Add(
                    new(index, slot.Day, starts.Start, starts.End, slot.Before + slot.Stay + slot.After, value)
                    {
                        Counts = item switch
                        {
                            { Sight: { } sight } => balance.CountsOf(sight, slot, Days[slot.Day]),
                            { Purpose: Purpose.Rest, Day.Lodging: null } => [balance.RestOn(item.Day)],
                            { Kind: StopKind.Meal } => balance.CountsOfMeal(item, Dining, Days[slot.Day]),
                            _ => [],
                        },
                    }
                );
                slots[options[^1]] = slot;
            }
        }

        return new(
            [.. items.Select(item => new Item((int)item.Rank, IsPause: item.Spot is null))],
            [.. Days.Select(day => legs.ShiftOf(day.Frame))],
            options,
            legs.Minutes
        )
        {
            LegCost = legs.Costs,
            PauseCost =
            [
                .. legs.Spots.Select(spot =>
                    spot is not null && tables.Count == 0 ? Points(Dining.CostOfMealAt(spot.Point)) : 0
                ),
            ],
            WaitCost = Points(Objective.WaitingMinute),
            Tallies = balance.Tallies,
            Purse = Spendable is { } money ? legs.PurseOf(money) : null,
        };
    }
}
