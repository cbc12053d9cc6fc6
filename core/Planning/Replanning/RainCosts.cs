using BotPlanner.Planning.Hybrid;
using BotPlanner.Planning.Time;
using BotPlanner.Planning.Weather;

namespace BotPlanner.Planning.Replanning;

/// <summary>What rain takes off a sight's slots in a repair.</summary>
/// <param name="wetMinute">See <see cref="Stability.WetMinute"/>.</param>
internal sealed class RainCosts(double wetMinute, IReadOnlyList<HybridDay> days)
{
    /// <summary>Rain seldom comes on the minute, so the time around it counts as a little wet.</summary>
    private const int ForecastSlip = 45;

    /// <summary>Minutes in the open between two stops.</summary>
    private const int UsualWay = 10;

    private const double CloseCall = 0.15;

    public Activity Charge(Activity activity)
    {
        if (wetMinute == 0)
        {
            return activity;
        }

        var parted = activity
            .Slots.SelectMany(slot => WithMargins(activity, slot, days[slot.Day]))
            .SelectMany(slot => ByArrival(slot, days[slot.Day]));
        return (activity with { Slots = [.. parted] }).Valued(slot =>
            slot.Value
            - (
                wetMinute
                * (
                    Soaking(activity, slot, days[slot.Day])
                    + (CloseCall * Soaking(activity, slot, days[slot.Day], ForecastSlip))
                )
            )
        );
    }

    /// <summary>Minutes outdoors, weighed by the worst weather that the slot touches.</summary>
    private static double Soaking(Activity activity, Slot slot, HybridDay day, int margin = 0) =>
        activity.Sight is { Indoor: false }
            ? slot.Stay
                * day.During(new(slot.Span.Start - margin, slot.Span.End + margin))
                    .Select(exposure => exposure.Condition.OutdoorPenalty)
                    .DefaultIfEmpty()
                    .Max()
            : 0;

    // A window is valued by the worst that it touches, so its part that is well clear of rain is offered apart.
    private static IEnumerable<Slot> WithMargins(Activity activity, Slot slot, HybridDay day) =>
        slot.IsExact || Soaking(activity, slot, day) > 0 || Soaking(activity, slot, day, ForecastSlip) == 0
            ? [slot]
            : day
                .Exposures.Where(exposure => exposure.Condition.IsBad)
                .Aggregate<Exposure, IEnumerable<TimeRange>>([slot.Starts], (clear, rain) =>
                    clear.SelectMany(starts =>
                        starts.Without(new(rain.Hours.Start - ForecastSlip - slot.Stay, rain.Hours.End + ForecastSlip))
                    )
                )
                .Select(starts => slot with { Starts = starts })
                .Append(slot);

    // The search cannot tell when a leg falls, but whoever arrives in rain has come through it.
    private IEnumerable<Slot> ByArrival(Slot slot, HybridDay day)
    {
        var rain = day
            .Exposures.Where(exposure =>
                exposure.Condition > Condition.Drizzle
                && exposure.Hours.Overlaps(new(slot.Starts.Start - UsualWay, slot.Starts.End + 1))
            )
            .ToList();
        if (rain.Count == 0)
        {
            return [slot];
        }

        return rain.Aggregate<Exposure, IEnumerable<TimeRange>>([slot.Starts], (dry, wet) =>
                dry.SelectMany(starts => starts.Without(wet.Hours with { End = wet.Hours.End + UsualWay }))
            )
            .Where(_ => !slot.IsExact)
            .Select(starts => slot with { Starts = starts })
            .Append(
                slot with
                {
                    Value = slot.Value - (wetMinute * UsualWay * rain.Max(wet => wet.Condition.OutdoorPenalty)),
                }
            );
    }

    public static Activity Dry(Activity activity, IReadOnlyList<HybridDay> days) =>
        activity with
        {
            Rank = Rank.Optional,
            Slots = [.. activity.Slots.Where(slot => Soaking(activity, slot, days[slot.Day]) == 0)],
        };
}
