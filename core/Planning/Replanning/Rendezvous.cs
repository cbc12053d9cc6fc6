using BotPlanner.Planning.Hybrid;
using BotPlanner.Planning.Parties;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Travel;
using BotPlanner.Planning.Weather;
using NodaTime;

namespace BotPlanner.Planning.Replanning;

/// <summary>
/// Repairs one party's day while the group is apart. The other party keeps its stops, and the meeting moves to suit both.
/// </summary>
/// <param name="split">As the party that is being re-planned has the day.</param>
/// <param name="dayIndex">Among the days that the repair may change.</param>
internal sealed class Rendezvous(ITravel travel, Split split, ResumePoint from, int dayIndex)
{
    private const double WaitedFor = 6;

    private readonly List<Stop> shared = [.. split.Day.Stops.Skip(split.Meets)];

    private LocalDate Date => split.Day.Date;
    private bool HaveMet => from.Done.Count > split.Meets;

    /// <summary>Keeps what both parties share from beginning before the others can be there.</summary>
    /// <param name="isDelayed">A party that is late keeps its stops, and is waited for, unless that costs everyone more.</param>
    public Activity Limit(Activity activity, bool isDelayed)
    {
        if (HaveMet || activity.Rank >= Rank.Shelter)
        {
            return activity;
        }

        if (!shared.Exists(activity.Is))
        {
            if (!isDelayed)
            {
                return InTime(activity);
            }

            return split.Meanwhile.Any(activity.Is) ? activity.Valued(slot => slot.Value + WaitedFor) : activity;
        }

        var earliest = Math.Max(split.Meeting.Start, Arrival([.. split.Side.Own], activity.Spot ?? split.MeetingPlace));

        return activity with
        {
            Slots =
            [
                .. activity
                    .Slots.Select(slot =>
                        slot.Day == dayIndex
                            ? slot with
                            {
                                Starts = slot.Starts with { Start = Math.Max(slot.Starts.Start, earliest) },
                            }
                            : slot
                    )
                    .Where(slot => slot.Starts.Minutes >= 0),
            ],
        };
    }

    /// <summary>The repaired day with the other party's stops, and their way to the first shared one that they can reach.</summary>
    public PlanDay Join(PlanDay day, IReadOnlyList<Exposure> weather)
    {
        if (HaveMet)
        {
            return Split.Make(day, split.Side, split.Parts, split.Meets);
        }

        List<Stop> safe =
        [
            .. split.Side.Own.TakeWhile(stop => stop.Start <= from.Minute || !IsForbidden(stop, weather)),
        ];
        for (var index = from.Done.Count; ; index++)
        {
            var stop = day.Stops[index];
            if (stop.Place is not { } place || !(IsFirm(stop) || shared.Exists(stop.IsSameAs) || stop is DayEnd))
            {
                continue;
            }

            var kept = safe.ToList();
            while (
                IsFirm(stop) && Arrival(kept, place) > stop.Start && kept is [.., var last] && last.Start > from.Minute
            )
            {
                kept.RemoveAt(kept.Count - 1);
            }

            if (stop is DayEnd || Arrival(kept, place) <= stop.Start)
            {
                return kept.Count == 0 && index == split.Parts
                    ? day
                    : new Stretch(day, split.Parts, index).With(
                        split.Side with
                        {
                            Stops = [.. kept, DayEnd.After(WayTo(kept, place), place)],
                        }
                    );
            }
        }
    }

    private static bool IsFirm(Stop stop) => stop is BookedStop or { Purpose: Purpose.Shelter or Purpose.CollectBags };

    private static bool IsForbidden(Stop stop, IReadOnlyList<Exposure> weather) =>
        weather.Any(exposure =>
            exposure.Hours.Overlaps(stop.Hours)
            && exposure.Level >= (stop is Visit { Indoor: true } ? AlertLevel.StayInside : AlertLevel.Indoors)
        );

    /// <summary>A party that is not late keeps nobody waiting for a sight of its choosing.</summary>
    private Activity InTime(Activity activity)
    {
        if (activity is not { Rank: Rank.Optional, Spot: { } spot })
        {
            return activity;
        }

        var planned = split.Meanwhile.FirstOrDefault(activity.Is);
        var due = Math.Max(planned?.End ?? 0, split.Meeting.Start - travel.Typical(spot, split.MeetingPlace).Minutes);
        IEnumerable<Slot> Parts(Slot slot) =>
            slot.Day != dayIndex
                ? [slot]
                :
                [
                    slot with
                    {
                        Starts = slot.Starts with { End = Math.Min(slot.Starts.End, due - slot.Stay) },
                        Longest = Math.Max(slot.Stay, planned?.Minutes ?? 0),
                    },
                    .. split.Meeting is DayEnd
                        ? []
                        : new[]
                        {
                            slot with
                            {
                                Starts = slot.Starts with { Start = Math.Max(slot.Starts.Start, split.Meeting.End) },
                            },
                        },
                ];
        return activity with { Slots = [.. activity.Slots.SelectMany(Parts).Where(slot => slot.Starts.Minutes >= 0)] };
    }

    // Those who are on their way to the old meeting point go on from there.
    private int Arrival(List<Stop> stops, Spot place)
    {
        var planned = split.Side.Stops[^1];
        var direct = WayTo(stops, place).Arrives;
        return planned.Travel.Departs < from.Minute && !place.IsAt(split.MeetingPlace)
            ? Math.Max(
                direct,
                travel.LeavingAt(split.MeetingPlace, place, Date, Math.Max(from.Minute, planned.End)).Arrives
            )
            : direct;
    }

    private Leg WayTo(List<Stop> stops, Spot place) =>
        stops.Count == split.Side.Own.Count() && place.IsAt(split.MeetingPlace)
            ? split.Side.Stops[^1].Travel
            : travel.LeavingAt(
                stops.LastOrDefault(stop => stop.Place is not null)?.Place ?? split.PartingPlace,
                place,
                Date,
                stops.LastOrDefault()?.End ?? split.PartingMinute
            );
}
