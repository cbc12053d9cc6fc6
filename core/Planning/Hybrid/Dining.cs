using BotPlanner.Planning.Cities;
using BotPlanner.Planning.Geometry;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Requests;
using BotPlanner.Planning.Time;
using BotPlanner.Planning.Travel;
using NodaTime;

namespace BotPlanner.Planning.Hybrid;

/// <summary>Which eateries could serve these travellers' meals, and what each is worth. docs/planner.md explains the terms.</summary>
internal sealed class Dining(City city, TripRequest trip, IReadOnlySet<string> taken)
{
    /// <summary>Kept free beside a meal that has no eatery yet, for the way there and on.</summary>
    private const int DetourMinutes = 10;
    private const int WalkMetres = 600;
    private const int FurthestMetres = 1200;

    /// <summary>For a place that suits a diet or a liking.</summary>
    private const int FurthestWishedMetres = 2500;
    private const int UsualCandidates = 5;
    private const int MostOfACuisine = 2;
    private const double MetresForAPoint = 1500;
    private const double ForATier = 0.07;
    private const double KnownHours = 0.1;

    /// <summary>Most visitors can read, say and search for such a name.</summary>
    private const double LatinName = 0.15;
    private const double KnownDiets = 2.5;
    private const double ForAnIdea = 2;
    private const double Splurge = 0.5;
    private const double NoneNear = 0.4;
    private const double NoneSuitingNear = 1;

    /// <summary>So many nearby, since some will be shut or taken.</summary>
    private const int Choice = 3;

    private readonly IReadOnlyList<string> diets = trip.Diets;
    private readonly IReadOnlyList<string> liked = trip.Cuisines;
    private readonly string? country = Countries.CodeOf(city.Zone);

    private List<Place> All =>
        field ??= [
            .. city.Eateries.Where(place =>
                (place.ServesMeals || (place.Category == "cafe" && diets.Any(place.IsKnownToSuit)))
                && !taken.Contains(place.Id)
                && !trip.Refuses(place, city)
                && !trip.Members.Any(member => member.Skips(place, city))
                && !trip.Insists(place)
                && trip.Style.Suits(place)
                && !diets.Any(place.IsAtOddsWith)
            ),
        ];

    private List<Place> Suiting => field ??= All.FindAll(place => diets.Any(place.IsKnownToSuit));

    public bool HasEateries => All.Count > 0;

    public bool IsLocal(Place eatery) => Cuisines.IsLocal(eatery, country);

    /// <summary>The cuisine or dish that it stands for: a liked one, or else its first.</summary>
    public string? CuisineOf(Place eatery) =>
        eatery.Cuisines.FirstOrDefault(liked.Contains) ?? eatery.Cuisines.ElementAtOrDefault(0);

    /// <summary>What it costs a plan to have mealtime fall there.</summary>
    public double CostOfMealAt(GeoPoint point) =>
        (NoneNear * Remoteness(All, point, WalkMetres, Choice))
        + (NoneSuitingNear * Remoteness(Suiting, point, FurthestMetres, 1));

    public Activity WithDetour(Activity activity) =>
        activity.IsLooseMeal && HasEateries
            ? activity with
            {
                Slots =
                [
                    .. activity.Slots.Select(slot =>
                        slot.IsExact || slot.IsHurried ? slot : slot with { After = slot.After + DetourMinutes }
                    ),
                ],
            }
            : activity;

    public double WorthOf(Place eatery) =>
        (ForATier * eatery.Popularity)
        + (IsIdea(eatery) ? ForAnIdea : 0)
        + (city.HasAssumedHours(eatery) ? 0 : KnownHours)
        + (eatery.Name.Any(char.IsAsciiLetter) ? LatinName : 0)
        + (KnownDiets * diets.Count(eatery.IsKnownToSuit) / Math.Max(1, diets.Count))
        - (trip.Style.Budget is not null && eatery.PriceLevel > 2 ? Splurge : 0)
        + (trip.Style.StepFree && eatery.Wheelchair == Wheelchair.Yes ? KnownHours : 0);

    /// <summary>The meal at that place, in the hours when it is open and safe to be out.</summary>
    public Activity At(Activity meal, Spot spot, HybridDay day)
    {
        var eatery = city.Find(spot.Id);
        var doors = eatery is null ? new([day.Asked.Hours], 0) : city.DoorsOn(eatery, day.Date);
        var safe = doors with
        {
            Open = day.Danger.Aggregate(doors.Open, (open, danger) =>
                [.. open.SelectMany(range => range.Without(danger))]
            ),
        };
        return meal with
        {
            Spot = spot,
            Eatery = eatery,
            Slots =
            [
                .. from slot in meal.Slots
                from open in safe.StartsFor(slot.Stay)
                let starts = slot.Starts.Intersect(open)
                where starts.Minutes >= 0
                select slot with
                {
                    Starts = starts,
                },
            ],
        };
    }

    /// <summary>Those open for a meal between two stops, the most promising first, by straight lines.</summary>
    /// <param name="starts">When the meal may begin.</param>
    public IEnumerable<Place> Between(GeoPoint from, GeoPoint to, LocalDate date, TimeRange starts, int stay)
    {
        // Halfway along a ride is on nobody's way.
        double Metres(Place place) =>
            Math.Min(place.Point.MetresTo(from), place.Point.MetresTo(to))
            + ((place.Point.MetresTo(from) + place.Point.MetresTo(to) - from.MetresTo(to)) / 2);

        return Near(All, from, FurthestWishedMetres)
            .Union(Near(All, to, FurthestWishedMetres))
            .Select(place => (Place: place, Metres: Metres(place)))
            .Where(one => one.Metres <= (IsWished(one.Place) ? 2 * FurthestWishedMetres : 2 * FurthestMetres))
            .OrderByDescending(one =>
                WorthOf(one.Place)
                + (IsLiked(one.Place) ? Objective.LikedCuisine(1) : 0)
                - (one.Metres / MetresForAPoint)
            )
            .Select(one => one.Place)
            .Where(place => city.DoorsOn(place, date).EarliestStart(starts.Start, stay) <= starts.End);
    }

    /// <summary>A few of <see cref="Between"/> for the search, varied enough that every wish has one to go by.</summary>
    /// <param name="more">For each meal of the trip that competes for the same ones.</param>
    public IEnumerable<Place> Shortlist(IEnumerable<Place> promising, int more)
    {
        const int MostLookedAt = 60;
        List<Place> best = [.. promising.Take(MostLookedAt)];
        var varied = best.GroupBy(CuisineOf).SelectMany(same => same.Take(MostOfACuisine + more)).OrderBy(best.IndexOf);
        return varied
            .Where(place => !IsWished(place))
            .Take(UsualCandidates + more)
            .Union(best.Where(IsWished).Take(UsualCandidates))
            .Union(best.Where(Suiting.Contains).Take(1 + more))
            .Union(liked.SelectMany(cuisine => best.Where(place => place.Cuisines.Contains(cuisine)).Take(1)))
            .Union(best.Where(IsLocal).Take(1 + more));
    }

    public bool IsLiked(Place eatery) => eatery.Cuisines.Any(liked.Contains);

    /// <summary>The stop for a solved meal.</summary>
    /// <param name="from">Where the travellers are before it.</param>
    public Meal Serve(Activity meal, Spot from, LocalDate date, TimeRange hours, Leg leg)
    {
        var eatery = meal.Eatery;

        return new(hours.Start, hours.End, leg)
        {
            Purpose = meal.Purpose,
            Eatery = meal.Spot,
            IsChosen = meal.Earlier is { IsChosen: true, Eatery: { } chosen } && meal.Spot?.IsAt(chosen) == true,
            HoursAssumed = eatery is not null && city.HasAssumedHours(eatery),
            Cuisine = eatery is null ? null : CuisineOf(eatery),
            PriceLevel = eatery?.PriceLevel,
            Diets = DietFit.Of(eatery, diets),
            Lack = meal.Spot is null ? LackAt(from.Point, date, hours.Start) : null,
            Idea = meal.Spot is null && meal.Earlier?.Hours == hours ? meal.Earlier.Idea : null,
            Wished = meal.Earlier?.Wished,
        };
    }

    // The latitude alone rules most of a city out, and is far cheaper than a distance.
    private static IEnumerable<Place> Near(List<Place> places, GeoPoint point, int metres) =>
        places.Where(place =>
            Math.Abs(place.Point.Lat - point.Lat) * 110_000 <= metres && place.Point.MetresTo(point) <= metres
        );

    /// <summary>From 0, with that many at the door, to 1, with fewer within reach.</summary>
    private static double Remoteness(List<Place> places, GeoPoint point, int reach, int wanted) =>
        places.Count == 0
            ? 0
            : Near(places, point, reach)
                .Select(place => place.Point.MetresTo(point))
                .Order()
                .Skip(Math.Min(wanted, places.Count) - 1)
                .FirstOrDefault(reach) / reach;

    private bool IsIdea(Place eatery) => trip.Ideas.Count > 0 && trip.Ideas.Any(idea => idea.Place.Id == eatery.Id);

    private bool IsWished(Place eatery) => IsIdea(eatery) || IsLiked(eatery) || diets.Any(eatery.IsKnownToSuit);

    private Lack LackAt(GeoPoint point, LocalDate date, int start) =>
        Near(All, point, WalkMetres).ToList() switch
        {
            [] => Lack.NoneNear,
            var near
                when near.Exists(place =>
                    city.DoorsOn(place, date).EarliestStart(start, MealTime.BriskMinutes) <= start + DetourMinutes
                ) => Lack.NoTime,
            _ => Lack.NoneOpen,
        };
}
