using BotPlanner.Planning.Hybrid;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Time;

namespace BotPlanner.Planning.Replanning;

/// <summary>The stops and times that the travellers have set by hand, as the search sees them.</summary>
internal static class OwnWishes
{
    /// <summary>More than any sights that could use the time, and less than a must-visit.</summary>
    private const double Granted = 200;

    /// <summary>For free time that falls when feet are tired.</summary>
    private const double Welcome = 3;

    private static readonly TimeRange Afternoon = new(13 * ClockTime.Hour, 17 * ClockTime.Hour);

    public static Activity ActivityOf(OwnStop stop, HybridDay day, Stability stability)
    {
        var anyTime = Lasting(stop.Wished?.Minutes ?? stop.Minutes, day, day.HoursAt(stop.Place));
        var afternoon = anyTime
            .Where(_ => stop.Place is null)
            .Select(slot => slot with { Starts = slot.Starts.Intersect(Afternoon), Value = Welcome });
        var asBefore = anyTime
            .Where(slot => slot.Stay == stop.Minutes)
            .Select(slot =>
                At(slot, stop.Start) with
                {
                    Value = (stop.Place is null ? Welcome : 0) + stability.SameTime,
                }
            );
        IReadOnlyList<Slot> slots = [.. anyTime, .. afternoon, .. asBefore];
        return Grant(
            new(StopKind.Rest, Rank.Rest, stop.Place, slots)
            {
                Purpose = Purpose.Own,
                Own = stop,
                Day = day,
            },
            stop,
            _ => slots
        );
    }

    /// <summary>A meal that is set to a time may be outside its usual hours.</summary>
    public static Activity Grant(Activity meal, Meal stop, HybridDay day) =>
        stop.Wished is { Start: not null } wished
            ? Grant(
                meal with
                {
                    Slots =
                    [
                        .. meal.Slots,
                        .. Lasting(stop.Minutes, day, day.Frame.Hours).Select(slot => At(slot, wished.Start.Value)),
                    ],
                },
                stop,
                minutes => Lasting(minutes, day, day.Frame.Hours)
            )
            : Grant(meal, stop, minutes => meal.Slots.Select(slot => slot with { Stay = minutes }));

    /// <summary>Adds the slots that meet the wish. The others stay, for a day that no longer allows it.</summary>
    /// <param name="lasting">The slots that a stay of so many minutes could have.</param>
    public static Activity Grant(Activity activity, Stop stop, Func<int, IEnumerable<Slot>> lasting)
    {
        List<Slot> slots = [.. activity.Slots];
        var fitting = slots.ToList();
        if (stop.Wished?.Minutes is { } minutes)
        {
            fitting =
            [
                .. lasting(minutes).Select(slot => slot with { Value = slot.Value + Granted, Longest = minutes }),
            ];
            slots.AddRange(fitting);
        }

        if (stop.Wished?.Start is { } start)
        {
            slots.AddRange(fitting.Select(slot => At(slot, start) with { Value = slot.Value + Granted }));
        }

        return activity with
        {
            Slots = [.. slots.Where(slot => slot.Starts.Minutes >= 0)],
        };
    }

    private static Slot At(Slot slot, int start) => slot with { Starts = slot.Starts.Intersect(new(start, start)) };

    private static Slot[] Lasting(int minutes, HybridDay day, TimeRange hours) =>
        [new(day.Index, hours with { End = hours.End - minutes }, minutes, 0)];
}
