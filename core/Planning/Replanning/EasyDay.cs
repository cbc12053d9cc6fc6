using BotPlanner.Planning.Hybrid;
using BotPlanner.Planning.Plans;

namespace BotPlanner.Planning.Replanning;

/// <summary>
/// The activities of a day that ends early: back to the hotel, and out again only for what is booked.
/// </summary>
internal static class EasyDay
{
    /// <summary>From now until sightseeing ends, for someone who says that they are tired.</summary>
    public const int MinutesLeft = 60;
    private const double RestedHour = 0.6;

    public static IEnumerable<Activity> Soften(IEnumerable<Activity> activities, HybridDay day, int? easyFrom)
    {
        if (easyFrom is not { } end)
        {
            return activities;
        }

        var all = activities.ToList();
        var goesOutAgain = all.Exists(activity => activity.Booking is not null) || day.Frame.Departure > 0;
        var kept = all.Where(activity =>
            activity.Purpose != Purpose.Rest
            && (activity.Kind != StopKind.Meal || goesOutAgain || activity.Slots[0].Starts.Start <= end)
        );
        var rests = Enumerable
            .Range(1, 12)
            .Select(halves => new Slot(day.Index, day.Frame.Hours, halves * 30, halves * RestedHour / 2));
        return
            goesOutAgain
            && day.Lodging is not null
            && day.Done.All(stop => stop.Purpose != Purpose.Rest || stop.Start < end - MinutesLeft)
            ? kept.Append(new(StopKind.Rest, Rank.Rest, day.Lodging, [.. rests]) { Purpose = Purpose.Rest, Day = day })
            : kept;
    }
}
