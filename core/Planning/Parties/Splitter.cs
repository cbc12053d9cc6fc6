using BotPlanner.Planning.Cities;
using BotPlanner.Planning.Hybrid;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Requests;
using BotPlanner.Planning.Time;
using BotPlanner.Planning.Travel;

namespace BotPlanner.Planning.Parties;

/// <summary>
/// Gives part of a group a side trip where that clearly serves both sides, at most once a day. docs/groups.md explains it.
/// </summary>
internal sealed class Splitter(City city, TripRequest trip, int seed)
{
    /// <summary>Of the whole trip's time.</summary>
    public const double LeastTogether = 0.7;

    /// <summary>Nobody is sent away from a sight of the top tier, and from a famous one only at a cost.</summary>
    private const int TopTier = 10;
    private const int FamousTier = 9;
    private const double FamousMissed = 0.5;

    private const int TriedForEach = 10;
    private const int MostTried = 48;
    private const int MostWritten = 6;

    /// <summary>The share that a side trip must add for each who goes, unless it spares them a wait outside.</summary>
    private const double LeastGain = 0.04;
    private const int LongWait = 45;

    /// <summary>In the units of <see cref="Contentment.WorthOf"/>: for parting at all, for each hour apart, and for an hour's wait that is spared.</summary>
    private const double Parting = 0.3;
    private const double HourApart = 0.15;
    private const double HourSpared = 1.2;

    /// <summary>For each sight that someone sees, times its base score, whatever they like.</summary>
    private const double Fame = 0.1;

    private readonly Attendance attendance = new(city, trip);

    public static Plan Split(City city, TripRequest trip, Plan plan) =>
        trip.Style.StaysTogether
        || trip.Members.Count < 2
        || plan.Engine != Engine.Hybrid
        || trip.Members.All(member => trip.WillGo(member) == Apart.Never)
            ? plan
            : new Splitter(city, trip, plan.Seed).SplitDays(plan);

    /// <summary>Whether these may be a party by themselves.</summary>
    public static bool MayBeLeft(TripRequest trip, IReadOnlyList<Member> party) =>
        !party.All(trip.MayBeChild) && (party is not [var only] || trip.WillGo(only) == Apart.Alone);

    public static bool MayMiss(City city, TripRequest trip, Member member, Place sight) =>
        member.Skips(sight, city)
        || (
            sight.Popularity < TopTier
            && !member.Wishes.Insists(sight)
            && !trip.Wishes.Insists(sight)
            && trip.Backing(city.SpotOf(sight)) == 0
        );

    private Plan SplitDays(Plan plan)
    {
        var sights = Tried(plan);
        var ways = plan.Days.ToDictionary(
            day => day.Date,
            day => new Excursions(city, trip, day, sights.Union(SightsOf(day.Visits)))
        );

        // The best split comes first, and the next is for whoever has least by then.
        while (ways.Count > 0)
        {
            List<Contentment> members = [.. trip.Members.Select(member => new Contentment(city, trip, member, plan))];
            var current = plan;
            var options = ways.SelectMany(day =>
                    Stretch
                        .On(current.Days.First(one => one.Date == day.Key))
                        .Select(stretch => Best(current, stretch, members, day.Value))
                )
                .OfType<Option>()
                .OrderByDescending(SparesAWait)
                .ThenByDescending(option => option.Worth);
            if (
                options
                    .Take(MostWritten)
                    .Select(option => Written(current, option, members, ways[option.Stretch.Day.Date]))
                    .FirstOrDefault(day => day is not null)
                is not { } split
            )
            {
                break;
            }

            plan = plan.With(split);
            ways.Remove(split.Date);
        }

        return plan.IsSplit ? Shares.Add(city, trip, plan) : plan;
    }

    // The hours apart are limited, and those who would otherwise stand outside need them first.
    private bool SparesAWait(Option option) =>
        option.Going.All(member =>
            option
                .Stretch.Stops.Where(stop => city.Find(stop.Place?.Id) is { } sight && attendance.Skips(member, sight))
                .Sum(stop => stop.Minutes)
            >= 2 * LongWait
        );

    // The best that each member lacks, by turns, and for those who skip something the best of any kind.
    private List<Place> Tried(Plan plan)
    {
        var unseen = city.Sights.Where(sight => !plan.Includes(sight.Id) && !trip.Refuses(sight, city));
        return
        [
            .. trip
                .Members.Select(member => new Contentment(city, trip, member, plan).Missing.Take(TriedForEach))
                .Append(attendance.IsFull ? [] : unseen.Take(2 * TriedForEach))
                .SelectMany(sights => sights.Index())
                .OrderBy(entry => entry.Index)
                .Select(entry => entry.Item)
                .Distinct()
                .Where(trip.Style.Suits)
                .Take(MostTried),
        ];
    }

    private IEnumerable<Place> SightsOf(IEnumerable<Stop> stops) =>
        stops.OfType<Visit>().Select(stop => city.Find(stop.SightId)).OfType<Place>();

    private Option? Best(Plan plan, Stretch stretch, List<Contentment> members, Excursions ways)
    {
        var hours = stretch.Hours;
        if (
            attendance.Together(
                plan.With(stretch.With(new SideTrip([], [DayEnd.After(Journey.None.LeavingAt(hours.End), stretch.To)])))
            ) < LeastTogether
        )
        {
            return null;
        }

        var stakes = Stakes(stretch, members);
        var free = stakes.FindAll(stake => stake.MayGo);
        return free.Count == 0
            ? null
            : ways.Within(stretch, sight => !plan.Includes(sight.Id), route => free.Sum(stake => Promise(stake, route)))
                .Select(route => Judged(stretch, stakes, route))
                .MaxBy(option => option?.Worth);
    }

    // Those who are with the group for all of these hours.
    private List<Stake> Stakes(Stretch stretch, List<Contentment> members)
    {
        var hours = stretch.Hours;
        var date = stretch.Day.Date;
        return
        [
            .. from one in members
            let member = one.Member
            where
                attendance.HoursAt(member, date, stretch.From).Start <= hours.Start
                && attendance.HoursAt(member, date, stretch.To).End
                    >= Math.Max(hours.End, stretch.Day.Stops[stretch.Meets].End)
            let seen = SightsOf(stretch.Stops).Where(sight => !attendance.Skips(member, sight)).ToList()
            select new Stake(
                one,
                one.Of(seen),
                seen.Sum(city.Scores.Base),
                seen.Count(sight => sight.Popularity >= FamousTier),
                stretch
                    .Stops.Where(stop => !seen.Exists(sight => sight.Id == stop.Place?.Id))
                    .Sum(stop => stop.Minutes),
                trip.WillGo(member) != Apart.Never && seen.TrueForAll(sight => MayMiss(city, trip, member, sight))
            ),
        ];
    }

    private double Promise(Stake stake, IReadOnlyList<Place> route) =>
        Math.Max(0, stake.Contentment.WorthOf(stake.Contentment.Of(route) - stake.Liked))
        + (0.1 * stake.Contentment.Of(route))
        + (stake.MinutesWaiting >= LongWait ? route.Sum(city.Scores.Base) : 0);

    private Option? Judged(Stretch stretch, List<Stake> stakes, IReadOnlyList<Place> route)
    {
        var fame = route.Sum(city.Scores.Base);
        var willing = (
            from stake in stakes
            let gain = stake.Contentment.Of(route) - stake.Liked
            where
                stake.MayGo
                && (gain >= LeastGain || (gain >= 0 && stake.MinutesWaiting >= LongWait))
                && !route.Any(sight => attendance.Skips(stake.Contentment.Member, sight))
            let worth = stake.Contentment.WorthOf(gain)
                - (FamousMissed * stake.Famous)
                + (Fame * (fame - stake.Fame))
                + (HourSpared * stake.MinutesWaiting / ClockTime.Hour)
            where worth > 0
            orderby worth descending
            select (stake.Contentment.Member, Worth: worth)
        ).ToList();
        for (var count = willing.Count; count > 0; count--)
        {
            List<Member> going = [.. willing.Take(count).Select(one => one.Member)];
            List<Member> staying = [.. stakes.Select(stake => stake.Contentment.Member).Except(going)];
            var worth =
                willing.Take(count).Sum(one => one.Worth)
                - Parting
                - (HourApart * stretch.Hours.Minutes / ClockTime.Hour);
            if (
                worth > 0
                && MayBeLeft(trip, going)
                && MayBeLeft(trip, staying)
                && SightsOf(stretch.Stops).All(sight => staying.Exists(member => !attendance.Skips(member, sight)))
            )
            {
                return new(stretch, route, going, worth);
            }
        }

        return null;
    }

    private PlanDay? Written(Plan plan, Option option, List<Contentment> members, Excursions ways)
    {
        var stretch = option.Stretch;
        var stakes = Stakes(stretch, members);

        // The timetable may leave a sight out, and whoever came for that one stays.
        if (
            ways.Write(stretch, option.Route, seed) is not { } stops
            || Judged(stretch, stakes, [.. SightsOf(stops)]) is not { Going: var going }
        )
        {
            return null;
        }

        var parties = stakes.ToLookup(stake => going.Contains(stake.Contentment.Member));
        var day = ForThoseWhoStay(plan, stretch, [.. parties[false]], option.Route, ways)
            .With(new SideTrip([.. going.Select(member => member.Key)], stops));
        var changed = plan.With(day);
        return
            IsAffordable(plan, changed)
            && attendance.Together(changed) >= LeastTogether
            && day.Split is { } split
            && ServesBoth(parties[false], parties[true], split)
            ? day
            : null;
    }

    // A stop that was there for someone who now goes elsewhere makes room for what the rest would like.
    private Stretch ForThoseWhoStay(
        Plan plan,
        Stretch stretch,
        List<Stake> stakes,
        IReadOnlyList<Place> taken,
        Excursions ways
    )
    {
        List<Place> before = [.. SightsOf(stretch.Stops)];
        if (before.Exists(IsKept))
        {
            return stretch;
        }

        double Worth(IReadOnlyList<Place> route) =>
            stakes.Sum(stake =>
                stake.Contentment.WorthOf(stake.Contentment.Of(route) - stake.Liked)
                - stake.Contentment.WorthOf(-stake.Liked)
                + (Fame * route.Sum(city.Scores.Base))
            );
        bool IsFree(Place sight) =>
            (before.Contains(sight) || !plan.Includes(sight.Id))
            && !taken.Contains(sight)
            && !stakes.Exists(stake => attendance.Skips(stake.Contentment.Member, sight));
        return
            ways.Within(stretch, IsFree, Worth).MaxBy(Worth) is { } best
            && Worth(best) > Worth(before) + Parting
            && ways.Write(stretch, best, seed) is { } stops
            && Worth([.. SightsOf(stops)]) > Worth(before)
            ? stretch.With(stops)
            : stretch;
    }

    private bool IsKept(Place sight) =>
        sight.Popularity >= FamousTier
        || trip.Insists(sight)
        || trip.Wishes.Likes(sight)
        || trip.Backing(city.SpotOf(sight)) > 0
        || trip.Members.Any(member => !member.Presence.IsWholeTrip && member.Wishes.Likes(sight));

    // Each side must prefer its own way, or everyone could as well have gone together.
    private bool ServesBoth(IEnumerable<Stake> staying, IEnumerable<Stake> going, Split split)
    {
        List<Place> main = [.. SightsOf(split.Meanwhile)];
        List<Place> side = [.. SightsOf(split.Side.Own)];
        int Leaning(Stake stake) =>
            main.Exists(stake.Contentment.Member.Wishes.Insists)
                ? 1
                : stake.Contentment.Of(main).CompareTo(stake.Contentment.Of(side));
        return going.All(stake =>
                Leaning(stake) < 0 || main.Exists(sight => attendance.Skips(stake.Contentment.Member, sight))
            )
            && (
                staying.Any(stake => Leaning(stake) > 0)
                || (staying.All(stake => Leaning(stake) == 0) && main.Exists(sight => sight.IsWellKnown))
            );
    }

    private bool IsAffordable(Plan before, Plan after)
    {
        var prices = new Prices(city, trip);
        return trip.Style.Budget is not { } budget
            || trip.Members.All(member =>
                prices.Of(after.SeenBy(member.Key).Stops) <= Math.Max(budget, prices.Of(before.Stops))
            );
    }

    /// <summary>What one member has in a stretch as it is.</summary>
    /// <param name="Liked">As part of their share.</param>
    private sealed record Stake(
        Contentment Contentment,
        double Liked,
        double Fame,
        int Famous,
        int MinutesWaiting,
        bool MayGo
    );

    private sealed record Option(
        Stretch Stretch,
        IReadOnlyList<Place> Route,
        IReadOnlyList<Member> Going,
        double Worth
    );
}
