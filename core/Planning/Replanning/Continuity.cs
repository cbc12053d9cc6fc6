using BotPlanner.Planning.Cities;
using BotPlanner.Planning.Hybrid;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Requests;
using BotPlanner.Planning.Weather;
using NodaTime;

namespace BotPlanner.Planning.Replanning;

/// <summary>Steers the search towards an earlier plan, so that a repair changes as little as it can.</summary>
/// <param name="trip">What is left of it, with locked and pinned sights among the must-visits.</param>
/// <param name="mustSees">The travellers' own must-visits.</param>
/// <param name="ahead">The stops that are still to come, by date.</param>
/// <param name="barred">Sights that are seen, declined, or on a day that may not change.</param>
internal sealed class Continuity(
    City city,
    TripRequest trip,
    IReadOnlyList<string> mustSees,
    ReplanRequest asked,
    Plan plan,
    IReadOnlyDictionary<LocalDate, IReadOnlyList<Stop>> ahead,
    IReadOnlySet<string> barred
) : Steering
{
    private const int MostNewcomers = 14;

    private const double Returning = 1.5;
    private const double SecondChance = 0.5;

    /// <summary>The hold on a sight grows with its appeal from this, so that minor ones give way first.</summary>
    private const double LeastWeight = 0.35;

    private const int LastLesserTier = 8;

    private const double UsualStay = 0.1;

    /// <summary>A new order that was asked for may cost a minor sight, but no hurried meal.</summary>
    private const double Unexchanged = 45;

    private const double Locked = 200;
    private const double WorthKeptPerTry = 0.15;

    private readonly Dictionary<string, (LocalDate Date, Visit Stop)> planned = ahead
        .SelectMany(day => day.Value.OfType<Visit>().Select(stop => (Date: day.Key, Stop: stop)))
        .DistinctBy(visit => visit.Stop.Place.Id)
        .ToDictionary(visit => visit.Stop.SightId);

    /// <summary>Null where no sight can enter unasked, since none should go to save a fare.</summary>
    public decimal? Allowance { get; init; }

    public override IReadOnlySet<string> EatenAt { get; } =
        plan
            .Days.SelectMany(day =>
                day.Stops.Where(stop => stop is not Meal || ahead.GetValueOrDefault(day.Date)?.Contains(stop) != true)
            )
            .Select(stop => stop.Place?.Id)
            .OfType<string>()
            .ToHashSet();

    public override decimal? Spendable(TripRequest trip) => Allowance;

    // Those that got in are the days' own stops by now.
    public override IEnumerable<Activity> Pins(TripRequest trip, IReadOnlyList<HybridDay> days) => [];

    public override IEnumerable<Activity> Fixed(FixedActivities activities, Dining dining, HybridDay day)
    {
        var stops = ahead.GetValueOrDefault(day.Date, []);
        IEnumerable<Activity> AsBefore(Activity activity) =>
            stops.FirstOrDefault(activity.Is) switch
            {
                Meal meal => KeptMeals.Of(activity, meal, dining, day, asked.Stability),
                { Purpose: Purpose.Rest } => [activity.Valued(slot => slot.Value + asked.Stability.SameDay)],
                _ => [activity],
            };
        bool IsSkipped(Activity activity) => plan.On(day.Date)?.Skipped.Any(meal => meal == activity.Purpose) == true;

        // A place of their own at mealtime may well be the meal, so it brings no new one.
        bool IsTaken(Activity activity) =>
            !stops.Any(activity.Is)
            && MealTime.All.Any(meal =>
                meal.Purpose == activity.Purpose
                && stops.Any(stop =>
                    stop is OwnStop { Place: not null, Wished.Start: { } start } && meal.Starts.Contains(start)
                )
            );

        return new EasyDay(city, trip, day)
            .Soften(
                activities.On(day).Where(activity => !IsTaken(activity) && !IsSkipped(activity)),
                plan.On(day.Date)?.EasyFrom
            )
            .SelectMany(AsBefore)
            .Concat(stops.OfType<OwnStop>().Select(stop => OwnWishes.ActivityOf(stop, day, asked.Stability)));
    }

    public override IEnumerable<Activity> Sights(Sightseeing sightseeing, IReadOnlyList<HybridDay> days)
    {
        var kept = planned
            .Values.Where(visit => !barred.Contains(visit.Stop.SightId))
            .Select(visit => Kept(sightseeing, days, visit.Date, visit.Stop));
        var others = Pinned(sightseeing, days)
            .Concat(Chances(sightseeing, days))
            .Concat(Returns(sightseeing, days))
            .Concat(Newcomers(sightseeing, days));
        return kept.Concat(
                others.Where(activity =>
                    activity.Sight is { } sight && !barred.Contains(sight.Id) && !trip.Refuses(sight, city)
                )
            )
            .DistinctBy(activity => activity.Spot?.Id)
            .Select(new RainCosts(asked.Stability.WetMinute, days).Charge)
            .Select(activity =>
                activity with
                {
                    Slots =
                    [
                        .. activity
                            .Slots.Select(slot => InTurn(activity.Sight, AtItsBest(activity.Sight, slot)))
                            .Where(slot => slot.Starts.Minutes >= 0)
                            .Select(slot => Allowed(activity, slot, days[slot.Day]))
                            .OfType<Slot>(),
                    ],
                }
            );
    }

    public override double LegCost(Activity from, Activity to) =>
        Turn(from) is { } first && Turn(to) is { } second && first.Date == second.Date && first.Minute > second.Minute
            ? Backtrack(from.Sight, to.Sight)
            : 0;

    public override IReadOnlyList<Stop>? Held(HybridDay day) =>
        asked.Open.Contains(day.Date)
            ? null
            : [.. planned.Values.Where(visit => visit.Date == day.Date).Select(visit => visit.Stop)];

    private double Backtrack(Place? from, Place? to) =>
        IsExchanged(from?.Id) && IsExchanged(to?.Id) ? Unexchanged : asked.Stability.Backtrack;

    private bool IsExchanged(string? sight) => asked.Exchanged is var (one, other) && (sight == one || sight == other);

    // An eatery between two sights would hide their order, so it has a turn too. To change that, the meal is seated anew.
    private (LocalDate Date, int Minute)? Turn(Activity activity) =>
        activity switch
        {
            { Sight: { } sight } => Turn(sight.Id),
            { Earlier: { Wished: null or { Start: null } } meal, Day: { } day }
                when !(meal.IsChosen && asked.Stability == Stability.Fit) => (day.Date, meal.Start),
            _ => null,
        };

    /// <summary>A sight's place in the order that is to be kept.</summary>
    private (LocalDate Date, int Minute)? Turn(string sight)
    {
        var id = asked.Exchanged switch
        {
            var (one, other) when sight == one => other,
            var (one, other) when sight == other => one,
            _ => sight,
        };
        return id != asked.Pinned && planned.TryGetValue(id, out var visit) && visit.Stop.Wished?.Start is null
            ? (visit.Date, visit.Stop.Start)
            : null;
    }

    // A rest between the two that trade places would hide their order from the legs' costs.
    private Slot InTurn(Place? sight, Slot slot)
    {
        if (
            asked.Exchanged is not var (one, other)
            || !planned.TryGetValue(one, out var first)
            || !planned.TryGetValue(other, out var second)
        )
        {
            return slot;
        }

        var starts = sight?.Id switch
        {
            var id when id == one => slot.Starts with { Start = first.Stop.Start + (second.Stop.Minutes / 2) },
            var id when id == other => slot.Starts with { End = second.Stop.Start },
            _ => slot.Starts,
        };
        return slot with { Starts = slot.Starts.Intersect(starts) };
    }

    private Slot AtItsBest(Place? sight, Slot slot) =>
        sight?.BestTime is { } best
        && !mustSees.Contains(sight.Id)
        && planned.GetValueOrDefault(sight.Id).Stop?.Wished?.Start is null
            ? slot with
            {
                Starts = slot.Starts.Intersect(best with { End = best.End - slot.Stay }),
            }
            : slot;

    private Slot? Allowed(Activity activity, Slot slot, HybridDay day)
    {
        if (activity.Sight is { } pinned && pinned.Id == asked.Pinned)
        {
            return day.Date == asked.Date ? slot : null;
        }

        var before = planned.GetValueOrDefault(activity.Sight?.Id ?? "").Stop;
        if (plan.On(day.Date)?.EasyFrom is not { } end || (before is { Locked: true } && slot.IsExact))
        {
            return slot;
        }

        var isWet = activity.Sight is { Indoor: false } && day.IsWet(slot.Span);
        return slot.Starts.Start + slot.Stay <= end && slot.Stay <= (before?.Minutes ?? slot.Stay) && !isWet
            ? slot with
            {
                Starts = slot.Starts with { End = Math.Min(slot.Starts.End, end - slot.Stay) },
                Longest = slot.Stay,
            }
            : null;
    }

    private Activity Kept(Sightseeing sightseeing, IReadOnlyList<HybridDay> days, LocalDate date, Visit stop)
    {
        var stability = asked.Stability;
        var own = days.FirstOrDefault(day => day.Date == date);

        // A place that an import has since removed can only stay where it is, until the travellers ask for a better
        // plan.
        if (city.Find(stop.Place.Id) is not { } place)
        {
            return new(
                StopKind.Visit,
                Rank.Optional,
                stop.Place,
                own is null
                || stability == Stability.Weather
                || own.During(stop.Hours).Any(exposure => exposure.Level >= AlertLevel.Indoors)
                    ? []
                    : [Slot.Exactly(own.Index, stop, stability.SameDay)]
            );
        }

        var isPinned = place.Id == asked.Pinned;
        var mayMove = isPinned || (stability.OtherDay > 0 && (!stability.KeepsOtherDays || date == asked.Date));
        var open = days.Where(day => mayMove || day.Date == date).ToList();
        var activity = sightseeing.ActivityOf(place, open, Math.Max(stop.Minutes, place.VisitMin));
        var exact = own is null || stop.Minutes < place.VisitMin ? null : sightseeing.Exactly(place, own, stop);
        var hold = stop.Locked ? Locked : 0;
        var weight = LeastWeight + sightseeing.Appeal(place);
        var sameDay = stability.KeepsFavourites && trip.Favours(place) ? Stability.Edit.SameDay : stability.SameDay;
        var enough = Math.Min(stop.Minutes, (place.VisitMin + place.VisitMax) / 10 * 5);
        return OwnWishes
            .Grant(
                activity with
                {
                    Slots = [.. activity.Slots, .. exact is null ? Array.Empty<Slot>() : [exact]],
                },
                stop,
                minutes => open.SelectMany(day => sightseeing.Lasting(place, day, minutes))
            )
            .Valued(slot =>
                slot.Value
                + (slot.Day == own?.Index ? (weight * sameDay) + hold : weight * stability.OtherDay)
                + (slot.IsExact ? stability.SameTime + hold : 0)
                + (slot.Stay == stop.Minutes ? UsualStay : 0)
                + (stability.Highlight * Math.Max(0, place.Popularity - LastLesserTier))
                + (IsExchanged(place.Id) ? Locked : 0)
                - (stability.Squeeze * Math.Max(1, weight) * Math.Max(0, enough - slot.Stay))
            );
    }

    private IEnumerable<Activity> Chances(Sightseeing sightseeing, IReadOnlyList<HybridDay> days) =>
        from chance in asked.Chances
        group chance.Date by chance.Sight into dates
        let place = city.Find(dates.Key)
        where place is not null && plan.Missed.Contains(place.Id)
        let bonus = SecondChance
            + (trip.Favours(place) ? (LeastWeight + sightseeing.Appeal(place)) * Stability.Trade.SameDay : 0)
        select RainCosts
            .Dry(sightseeing.ActivityOf(place, days.Where(day => dates.Contains(day.Date))), days)
            .Valued(slot => slot.Value + bonus);

    private IEnumerable<Activity> Pinned(Sightseeing sightseeing, IReadOnlyList<HybridDay> days) =>
        city.Find(asked.Pinned) is { } place
            ? [sightseeing.ActivityOf(place, days).Valued(slot => slot.Value + Locked)]
            : [];

    // A must-see that was missed may displace one other sight, but not a whole day as it could when the trip was
    // planned.
    private IEnumerable<Activity> Returns(Sightseeing sightseeing, IReadOnlyList<HybridDay> days) =>
        from id in asked.Returns ? plan.Missed.Union(trip.MustVisits) : []
        let place = city.Find(id)
        // The sight that was missed last counts too, as the traveller still has it in mind.
        where place is not null && (trip.Favours(place) || plan.Missed[^1] == id) && !planned.ContainsKey(id)
        select RainCosts
            .Dry(sightseeing.ActivityOf(place, days), days)
            .Valued(slot => slot.Value + Returning + (trip.Insists(place) ? asked.Stability.SameDay : 0));

    private IEnumerable<Activity> Newcomers(Sightseeing sightseeing, IReadOnlyList<HybridDay> days)
    {
        var open = days.Where(day => asked.Open.Contains(day.Date)).ToList();
        var wet = days.Where(day =>
                asked.Stability == Stability.Weather
                && Held(day)?.Any(stop => Wetness.Meets(stop, day.Exposures)) == true
            )
            .ToList();
        var free =
            open.Count + wet.Count == 0
                ? []
                : sightseeing
                    .Wanted()
                    .Where(place => !barred.Contains(place.Id) && !planned.ContainsKey(place.Id))
                    .ToList();
        var fillers = free.Where(_ => open.Count > 0)
            .Select(place => sightseeing.Newcomer(place, open))
            .Select(activity =>
                activity.Valued(slot =>
                    slot.Value * Math.Pow(WorthKeptPerTry, asked.Tried.Count(id => id == activity.Sight?.Id))
                )
            );
        var shelters = free.Where(place => place.Indoor && !trip.Insists(place) && wet.Count > 0)
            .OrderByDescending(place =>
                sightseeing.Appeal(place)
                / (1 + (wet.Min(day => Held(day)!.Min(stop => stop.Place!.Point.MetresTo(place.Point))) / 1000))
            )
            .Take(MostNewcomers * Math.Min(wet.Count, 2))
            .Select(place => sightseeing.Newcomer(place, wet));
        return fillers.Concat(shelters);
    }
}
