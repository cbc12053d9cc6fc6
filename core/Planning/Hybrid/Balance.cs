using BotPlanner.Planning.Cities;
using BotPlanner.Planning.Geometry;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Requests;
using BotPlanner.Planning.Text;
using BotPlanner.Solver;

namespace BotPlanner.Planning.Hybrid;

/// <summary>
/// The parts of the objective that count visits: a day neither thin, crowded nor monotonous, interests met, members
/// served in turn, outings and neighbourhoods whole.
/// </summary>
internal sealed class Balance(City city, TripRequest trip, Objective objective, Steering steering)
{
    private const int FullDayStops = 4;
    private const int MostOfAKind = 2;

    /// <summary>
    /// Past a cap that we chose, a stop costs more than any sight is worth, but less than a must-visit.
    /// </summary>
    private const double Excess = 20;

    /// <summary>
    /// A repair may take a day this many half stops past its pace, at a price that only a displaced sight is worth.
    /// </summary>
    private const int RoomToMend = 3;
    private const double CrowdingHalfStop = 0.4;

    private readonly Dictionary<(string Kind, string? Name, int Number), int> indexes = [];
    private readonly List<Tally> tallies = [];
    private readonly Dictionary<GeoPoint, int> sides = [];
    private readonly PaceLimits pace = PaceLimits.Of(trip.Style.Pace);
    private readonly Company company = new(city, trip);
    private readonly List<int?> ages = trip.Style.Children
        ? [.. trip.Style.ChildAges.Distinct().Select(age => (int?)age).DefaultIfEmpty()]
        : [];

    public Tally[] Tallies => [.. tallies];

    public static int LeastStops(HybridDay day) => Math.Clamp(day.Frame.Hours.Minutes / 105, 1, FullDayStops);

    public Count[] CountsOf(Place place, Slot slot, HybridDay day)
    {
        List<Count> counts =
        [
            Of("stops", null, day.Index, () =>
                Table(
                    trip.Style.MaxStopsPerDay is { } most
                        ? Math.Max(0, most - day.Done.Count(stop => stop.Kind == StopKind.Visit))
                        : FullDayStops,
                    nth =>
                        nth <= LeastStops(day) && steering.Held(day) is null
                            ? Objective.FillingStop + (nth == 1 ? Objective.FirstStop : 0)
                            : 0,
                    trip.Style.MaxStopsPerDay is not null
                )
            ),
            Of("kind", place.Category, day.Index, () => KindOfDay(place)),
        ];
        if (trip.Style.MaxStopsPerDay is null)
        {
            counts.Add(Of("half stops", null, day.Index, () => Pace(day)) with { Units = HalfStops(place, slot.Stay) });
        }

        if (trip.Wishes.InterestIn(place) is { } interest)
        {
            counts.Add(Of("interest", interest, -1, () => Table(2, objective.InterestBonus)));
        }

        counts.AddRange(Treats(place, slot, day));
        foreach (var (index, member) in trip.Members.Index().Where(one => company.Attends(one.Item, place, day, slot)))
        {
            if (member.Wishes.Likes(place))
            {
                counts.Add(Of("member", null, index, () => Table(6, nth => objective.MemberBonus(member.Wishes, nth))));
            }

            if (member.Wishes.Insists(place))
            {
                counts.Add(Of("turn", null, index, () => Table(3, Objective.TurnBonus)));
            }
        }

        // Each leg into an outing costs a return, and this gives the first one back.
        if (city.OutingOf(place.Id) is { } outing)
        {
            counts.Add(Of("outing", outing, -1, () => Table(1, _ => Objective.OutingReturn)));
        }

        return [.. counts, .. Located(place, day)];
    }

    /// <summary>Of the places that a day could rest at, it takes one.</summary>
    public Count RestOn(HybridDay day) => Of("rest", null, day.Index, () => Table(1, _ => 0, isCap: true));

    /// <summary>Of the ways to have a meal, one is taken. No eatery comes twice, unless the travellers chose it.</summary>
    public Count[] CountsOfMeal(Activity meal, Dining dining, HybridDay day)
    {
        var once = Of("meal", $"{meal.Purpose}", day.Index, () => Table(1, _ => 0, isCap: true));
        if (meal.Eatery is not { } eatery)
        {
            return [once];
        }

        var cuisine = dining.CuisineOf(eatery);
        Count?[] counts =
        [
            once,
            meal.Earlier?.IsChosen == true && meal.Earlier.Eatery == meal.Spot
                ? null
                : Of("eatery", SearchText.ToSlug(eatery.Name), -1, () => Table(1, _ => 0, isCap: true)),
            cuisine is null
                ? null
                : Of("cuisine", cuisine, -1, () =>
                    Table(6, nth => dining.IsLiked(eatery) ? Objective.LikedCuisine(nth) : -Objective.SameCuisine(nth))
                ),
            cuisine is null
                ? null
                : Of("cuisine", cuisine, day.Index, () => Table(2, nth => -Objective.SameCuisine(nth))),
            dining.IsLocal(eatery) ? Of("local", null, day.Index, () => Table(1, _ => Objective.LocalMeal)) : null,
        ];
        return [.. counts.OfType<Count>()];
    }

    public int SideOf(Spot spot) =>
        sides.TryGetValue(spot.Point, out var side) ? side : sides[spot.Point] = city.Geography.SideOf(spot.Point);

    private static Tally Table(int length, Func<int, double> gainOfNth, bool isCap = false)
    {
        var totals = new int[length + 1];
        for (var nth = 1; nth <= length; nth++)
        {
            totals[nth] = totals[nth - 1] + TripModel.Points(gainOfNth(nth));
        }

        return new(totals, isCap);
    }

    private static int HalfStops(Place? place, int stay) =>
        Math.Max(stay, (place?.VisitMin + place?.VisitMax) / 2 ?? 0) <= PaceLimits.BriefStop ? 1 : 2;

    private IEnumerable<Count> Treats(Place place, Slot slot, HybridDay day)
    {
        foreach (var age in ages.Where(place.Delights))
        {
            yield return Of("children", $"{age}", day.Index, () =>
                Table(1, _ => Objective.ChildrensTreat / ages.Count)
            );
        }

        if (ages.Exists(place.Delights) && place.IsMadeForChildren())
        {
            yield return Of("for children", null, -1, () => Table(2, objective.InterestBonus));
        }

        if (day.HasEvening && slot.Starts.Start >= day.Light.End && place.IsGoodFor(Merit.Night))
        {
            yield return Of("night", null, day.Index, () => Table(2, Objective.AfterDark));
        }

        if (
            place.ServesSnacks
            && !trip.Insists(place)
            && place.Cuisines.FirstOrDefault(trip.Cuisines.Contains) is { } dish
        )
        {
            yield return Of("dish", dish, -1, () => Table(1, _ => Objective.LikedDish, isCap: true));
        }
    }

    private IEnumerable<Count> Located(Place place, HybridDay day)
    {
        // Each leg over the water costs a crossing, and this gives back the two that a visit to that side takes.
        var side = SideOf(city.SpotOf(place));
        Spot[] ends = [day.Frame.From, day.Frame.To, day.Asked.From, day.Asked.To];
        if (Array.TrueForAll(ends, end => SideOf(end) != side))
        {
            var legs = SideOf(day.Frame.From) == SideOf(day.Frame.To) ? 2 : 1;
            yield return Of("side", $"{side}", day.Index, () => Table(1, _ => legs * Objective.Crossing));
        }

        if (trip.Days.Count == 1 || city.Geography.CentreOf(place.Point) is not { } centre)
        {
            yield break;
        }

        // Each day in a neighbourhood costs a return, and the trip gets the first one back.
        foreach (var kind in place.IsWellKnown ? ["neighbours", "known neighbours"] : new[] { "neighbours" })
        {
            yield return Of(kind, centre.Id, day.Index, () => Table(1, _ => -Objective.NeighbourhoodReturn));
            yield return Of(kind, centre.Id, -1, () => Table(1, _ => Objective.NeighbourhoodReturn));
        }
    }

    private Tally Pace(HybridDay day)
    {
        var usual = pace.MostHalfStops(day.Frame.Hours.Minutes);
        if (steering.Held(day) is not { } held)
        {
            return Capped(usual, 2, _ => 0);
        }

        var taken = held.Sum(stop => HalfStops(city.Find(stop.Place?.Id), stop.Minutes));
        return Capped(Math.Max(taken + 2, usual + RoomToMend), 2, nth =>
            nth <= Math.Max(taken, usual) ? 0 : -CrowdingHalfStop
        );
    }

    private Tally KindOfDay(Place place)
    {
        double Gain(int nth) => trip.MostLike(place) ? 0 : -Objective.Monotony(nth);
        return trip.Style.Diversity ? Capped(MostOfAKind, 1, Gain) : Table(12, Gain);
    }

    private Tally Capped(int cap, int unitsOfAStop, Func<int, double> gain) =>
        Table(
            cap + (unitsOfAStop * Math.Min(trip.MustVisits.Count, Wishes.MostMustVisits)),
            nth => nth <= cap ? gain(nth) : -Excess,
            isCap: true
        );

    private Count Of(string kind, string? name, int number, Func<Tally> create)
    {
        if (!indexes.TryGetValue((kind, name, number), out var index))
        {
            indexes[(kind, name, number)] = index = tallies.Count;
            tallies.Add(create());
        }

        return new(index);
    }
}
