using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Requests;
using BotPlanner.Planning.Time;
using BotPlanner.Planning.Travel;
using BotPlanner.Planning.Weather;

namespace BotPlanner.Planning.Hybrid;

/// <summary>A group's ideas that the city does not list. Their hours are unknown, so they get an hour of the daytime.</summary>
internal static class PinnedIdeas
{
    private const int Stay = ClockTime.Hour;
    private static readonly TimeRange Daytime = new(10 * ClockTime.Hour, 17 * ClockTime.Hour);

    public static IEnumerable<Activity> Of(TripRequest trip, IReadOnlyList<HybridDay> days) =>
        from entry in trip.Ideas.Where(idea => idea.Place.Id is null).Index()
        let place = entry.Item.Place
        select new Activity(
            StopKind.Rest,
            Rank.Optional,
            place,
            [.. days.SelectMany(day => Slots(day, day.HoursAt(place), Objective.IdeaBonus(trip.Backing(place))))]
        )
        {
            Purpose = Purpose.Own,
            Own = new(entry.Index + 1, place, 0, 0, Journey.None.LeavingAt(0)) { Purpose = Purpose.Own },
        };

    private static IEnumerable<Slot> Slots(HybridDay day, TimeRange reach, double value) =>
        from safe in TimeRange.Merge(
            day.Exposures.Where(exposure => exposure.Level < AlertLevel.Indoors && !exposure.Dark)
                .Select(exposure => exposure.Hours)
        )
        let hours = safe.Intersect(reach).Intersect(Daytime)
        where hours.Minutes >= Stay
        select new Slot(day.Index, hours with { End = hours.End - Stay }, Stay, value);
}
