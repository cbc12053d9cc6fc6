using BotPlanner.Planning.Cities;
using BotPlanner.Planning.Hours;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Requests;
using BotPlanner.Planning.Time;
using BotPlanner.Planning.Travel;
using BotPlanner.Planning.Weather;

namespace BotPlanner.Planning.Hybrid;

/// <summary>Turns sights into slots. Hours, light and weather become windows here, so no plan can break them.</summary>
internal sealed class Sightseeing(City city, TripRequest trip, IReadOnlyList<HybridDay> days, Objective objective)
{
    /// <summary>What a must-visit loses outside its best time, or when squeezed in without slack.</summary>
    private const double Compromise = 2;

    /// <summary>Whoever comes after the last entry is turned away, so plans come this much before it.</summary>
    private const int BeforeLastEntry = 10;
    private const int SunsetMargin = 15;

    private const int MostSnacksTried = 6;

    private readonly PaceLimits pace = PaceLimits.Of(trip.Style.Pace);
    private readonly Company company = new(city, trip);

    public static bool NeedsDaylight(Place place) =>
        place is { Indoor: false, BestTime: null, Typical.NeedsDaylight: true };

    public IEnumerable<Place> Wanted()
    {
        List<Place> wanted =
        [
            .. trip
                .MustVisits.Select(city.Find)
                .OfType<Place>()
                .Union(
                    trip.Ideas.Select(idea => city.Find(idea.Place.Id))
                        .OfType<Place>()
                        .Where(place => IsWelcome(place) && !(place.ServesMeals && trip.Style.Meals != false))
                )
                .Union(Shortlist())
                .Where(place => !trip.Refuses(place, city)),
        ];

        // Each is about to be timed from and to the days' ends, which is far quicker for all at once.
        List<Spot> spots =
        [
            .. wanted.Select(city.SpotOf),
            .. days.SelectMany(day => new[] { day.Frame.From, day.Frame.To }).Distinct(),
        ];
        city.TravelFor(trip).Prepare(spots, spots);
        return wanted;
    }

    public Activity ActivityOf(Place place) => Newcomer(place, days);

    /// <summary>On those of the days whose area it is in.</summary>
    public Activity Newcomer(Place place, IEnumerable<HybridDay> on) =>
        ActivityOf(
            place,
            on.Where(day =>
                trip.Admits(place, day.Asked)
                || (trip.Insists(place) && days.All(other => other.Asked.Area != place.Area))
            )
        );

    /// <param name="usualStay">A further length of stay to offer.</param>
    public Activity ActivityOf(Place place, IEnumerable<HybridDay> on, int? usualStay = null) =>
        new(
            StopKind.Visit,
            trip.Insists(place) ? Rank.MustVisit : Rank.Optional,
            city.SpotOf(place),
            [.. on.SelectMany(day => Slots(place, day, usualStay))]
        )
        {
            Sight = place,
        };

    /// <summary>
    /// The stop's own minutes as a slot; null if the doors, the light or the weather now rule them out.
    /// </summary>
    public Slot? Exactly(Place place, HybridDay day, Stop stop) =>
        Lasting(place, day, stop.Minutes)
            .Where(slot => slot.Starts.Start <= stop.Start && stop.Start <= slot.Starts.End)
            .MaxBy(slot => slot.Value)
            is { } fit
            ? Slot.Exactly(day.Index, stop, fit.Value)
            : null;

    public IEnumerable<Slot> Lasting(Place place, HybridDay day, int minutes) =>
        ForTheGroup(place, day, Slots(place, day, [(minutes, 0, 0)]));

    public double Appeal(Place place) => objective.Appeal(place);

    /// <summary>Why no visit fits this day even alone; null if one does.</summary>
    public Obstacle? ObstacleTo(Place place, HybridDay day)
    {
        var spot = city.SpotOf(place);
        var lit = day.HoursAt(spot).Intersect(NeedsDaylight(place) ? day.Light : day.Asked.Hours);
        return Obstacles.On(day.Asked, city, place, day.Frame.MinutesTo(spot), day.Frame.MinutesFrom(spot))
            ?? (Slots(place, day).Any() ? null : LastObstacle(place, day, lit));
    }

    private static IEnumerable<TimeRange> Starts(Doors doors, TimeRange hours, int stay) =>
        doors
            .StartsFor(stay)
            .Select(starts => starts.Intersect(hours with { End = hours.End - stay }))
            .Where(starts => starts.Minutes >= 0);

    // In a big city the search sees the best indoors, the best outdoors, the best of each interest and the best close
    // by.
    private IEnumerable<Place> Shortlist()
    {
        var share = 20 + (8 * days.Count);
        var ranked = city.Sights.Where(place => IsWelcome(place)).OrderByDescending(objective.Appeal).ToList();
        var bases = days.SelectMany(day => new[] { day.Frame.From.Point, day.Frame.To.Point }).Distinct();
        return ranked
            .GroupBy(place => place.Indoor)
            .SelectMany(side => side.Take(share))
            .Concat(
                ranked
                    .Where(place => trip.Liking(place) > 0)
                    .GroupBy(place => place.Category)
                    .SelectMany(kind => kind.Take(3))
            )
            .Concat(
                ranked
                    .Where(place => trip.Style.Children && place.IsGoodFor(Merit.Children))
                    .GroupBy(Merits.IsMadeForChildren)
                    .SelectMany(kind => kind.Take(3 + (2 * days.Count)))
            )
            .Concat(days.SelectMany(day => ranked.Where(place => place.Area == day.Asked.Area).Take(20)))
            .Concat(trip.Cuisines.SelectMany(Snacks))
            .Concat(
                bases.SelectMany(point =>
                    ranked.Where(place => place.Point.MetresTo(point) <= StraightLine.LongestWalkMetres).Take(15)
                )
            );
    }

    public bool IsWelcome(Place place) =>
        trip.Style.Suits(place) && !trip.Refuses(place, city) && days.Any(day => trip.Admits(place, day.Asked));

    // A dish that is mostly had over a counter is a stop of its own. Any other is left to the meals.
    private IEnumerable<Place> Snacks(string dish) =>
        city.Eateries.Where(place => place.Cuisines.Contains(dish)).ToList() is var all
        && !all.Exists(trip.Insists)
        && (!all.Exists(place => place.ServesMeals) || all[0].ServesSnacks)
            ? all.Where(place => IsWelcome(place) && place.ServesSnacks && !trip.Diets.Any(place.IsAtOddsWith))
                .Take(MostSnacksTried)
            : [];

    /// <summary>The part of a slot in which the sun sets on the visit, or is about to as it ends.</summary>
    private static IEnumerable<Slot> AtSunset(Place place, HybridDay day, Slot slot)
    {
        var sunset = day.Light.End;
        var starts = slot.Starts.Intersect(
            new(sunset - slot.Stay - (NeedsDaylight(place) ? SunsetMargin : 0), sunset - SunsetMargin)
        );
        var bonus = day.HasEvening ? Objective.Sunset : Objective.LastSunset;
        return starts.Minutes >= 0 && place.IsGoodFor(Merit.Sunset) && !day.IsWet(new(sunset - SunsetMargin, sunset))
            ? [slot, slot with { Starts = starts, Value = slot.Value + bonus }]
            : [slot];
    }

    private IEnumerable<Slot> Slots(Place place, HybridDay day, int? usualStay = null) =>
        ForTheGroup(
            place,
            day,
            Slots(place, day, Stays(place, trip.Insists(place)).Union(usualStay is { } stay ? [(stay, 0, 0)] : []))
        );

    private IEnumerable<Slot> ForTheGroup(Place place, HybridDay day, IEnumerable<Slot> slots)
    {
        var backing = Objective.IdeaBonus(trip.Backing(city.SpotOf(place)));
        var valued = slots.SelectMany(slot => AtSunset(place, day, slot));
        return company.Fit(
            place,
            day,
            backing == 0 ? valued : valued.Select(slot => slot with { Value = slot.Value + backing })
        );
    }

    private IEnumerable<Slot> Slots(Place place, HybridDay day, IEnumerable<(int Stay, int Slack, double Loss)> stays)
    {
        var doors = city.DoorsOn(place, day.Date);
        var early = doors with
        {
            LastEntryMinutes = doors.LastEntryMinutes + (doors.LastEntryMinutes > 0 ? BeforeLastEntry : 0),
        };
        var reach = day.HoursAt(city.SpotOf(place));
        var required = trip.Insists(place);
        var stretches = Stretches(place, day, required).ToList();
        foreach (var (stay, slack, loss) in stays)
        {
            // A visit is valued by the worst stretch that it touches: one window for each level of worth.
            var valued = stretches.ConvertAll(one =>
                (
                    one.Exposure.Hours,
                    Value: (objective.Visit(place, stay, one.Exposure, day.Index) * (1 + one.Quiet))
                        - loss
                        - (one.AtItsBest ? 0 : Compromise)
                )
            );
            HashSet<TimeRange> offered = [];
            foreach (var level in valued.Select(one => one.Value).Distinct().OrderDescending())
            {
                var windows = TimeRange.Merge(valued.Where(one => one.Value >= level).Select(one => one.Hours));
                foreach (
                    var starts in windows
                        .SelectMany(window =>
                            Starts(
                                slack > 0 ? early : doors,
                                window.Intersect(reach with { End = reach.End - slack }),
                                stay
                            )
                        )
                        .Where(offered.Add)
                )
                {
                    yield return new(day.Index, starts, stay, level, After: slack);
                }
            }
        }
    }

    private static IEnumerable<(Exposure Exposure, bool AtItsBest, double Quiet)> Stretches(
        Place place,
        HybridDay day,
        bool required
    ) =>
        from exposure in day.Exposures
        where
            exposure.Level < (place.Indoor ? AlertLevel.StayInside : AlertLevel.Indoors)
            && !(exposure.Dark && NeedsDaylight(place))
        let best = place.BestTime ?? exposure.Hours
        from hours in exposure.Hours.Without(best).Where(_ => required).Append(exposure.Hours.Intersect(best))
        let quiet = day.Crowding is { } level ? Crowd.WorthOfQuiet(level, place) : 0
        from part in quiet == 0 ? [hours] : hours.Without(Crowd.Hours).Append(hours.Intersect(Crowd.Hours))
        where part.Minutes > 0
        select (exposure with { Hours = part }, best.Overlaps(part), part.Overlaps(Crowd.Hours) ? 0 : quiet);

    private IEnumerable<(int Stay, int Slack, double Loss)> Stays(Place place, bool required)
    {
        var shortest = Math.Min(ClockTime.RoundUp(place.VisitMin, 5), place.VisitMax);
        var full =
            required || trip.MostLike(place)
                ? place.VisitMax
                : Math.Max(shortest, (place.VisitMin + place.VisitMax) / 10 * 5);
        int[] stays =
        [
            full,
            full - shortest >= 40 ? (full + shortest) / 10 * 5 : full,
            full - shortest >= 10 ? shortest : full,
        ];
        var squeezed = required ? [(place.VisitMin, 0, Compromise)] : Array.Empty<(int, int, double)>();
        return stays.Distinct().Select(stay => (stay, pace.SlackAfter(stay), 0.0)).Concat(squeezed);
    }

    private Obstacle LastObstacle(Place place, HybridDay day, TimeRange lit)
    {
        if (Slots(place, day, Stays(place, required: true)).Any())
        {
            return new Obstacle.Away();
        }

        return Starts(city.DoorsOn(place, day.Date), lit, place.VisitMin).Any()
            ? new Obstacle.Storm(day.Date)
            : new Obstacle.Dark(day.Date, day.Light);
    }
}
