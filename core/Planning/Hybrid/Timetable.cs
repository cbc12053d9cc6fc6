using BotPlanner.Planning.Cities;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Requests;
using BotPlanner.Planning.Time;
using BotPlanner.Planning.Travel;
using BotPlanner.Planning.Weather;

namespace BotPlanner.Planning.Hybrid;

/// <summary>Writes a solved day out as a person would: on round times, with waits spent at the sights.</summary>
internal sealed class Timetable(City city, TripStyle style, TripModel model, HybridDay day)
{
    private const int Round = 5;
    private const int LongerMeal = 15;

    private Transfers Frame => day.Frame;

    public PlanDay Write(IReadOnlyList<Chosen> chosen)
    {
        var (places, legs) = (new List<Spot> { Frame.From }, new List<Leg>());
        foreach (var spot in chosen.Select(one => one.Activity.Spot).Append(Frame.To))
        {
            legs.Add(spot is null ? Leg.None : model.Ways.Between(places[^1], spot));
            places.Add(spot ?? places[^1]);
        }

        var starts = Starts(chosen, legs);
        var stops = chosen
            .Select(
                (one, index) =>
                {
                    var leaveBy =
                        index + 1 < chosen.Count
                            ? starts[index + 1] - chosen[index + 1].Slot.Before - legs[index + 1].Minutes
                            : Frame.Hours.End - legs[^1].Minutes;
                    return ToStop(
                        one,
                        places[index + 1],
                        new(starts[index], End(one, starts[index], leaveBy)),
                        legs[index]
                    );
                }
            )
            .ToList();
        return new(
            day.Date,
            day.Asked.Hours,
            day.Asked.From,
            [
                .. Opening()
                    .Concat(stops)
                    .Concat(Closing(stops.Count > 0 ? stops[^1].End : Frame.Hours.Start, legs[^1]))
                    .Select(KeepDry),
            ],
            day.Outlook
        )
        {
            ArrivalMinutes = Frame.Arrival,
            DepartureMinutes = Frame.Departure,
        };
    }

    private static int End(Chosen one, int start, int leaveBy)
    {
        // A slot's window ends where its stay would meet closing time, dusk or worse weather.
        var longest = one.Activity switch
        {
            _ when one.Slot.IsExact => 0,
            { Sight: { } sight } => Math.Min(sight.VisitMax, one.Slot.Starts.End + one.Slot.Stay - start),
            { Kind: StopKind.Meal } => one.Slot.Stay + LongerMeal,
            _ => 0,
        };
        return start + Math.Max(one.Slot.Stay, Math.Min(longest, leaveBy - one.Slot.After - start) / Round * Round);
    }

    // Slack may be spent on rounding, but no start moves so late that a later one would fail.
    private int[] Starts(IReadOnlyList<Chosen> chosen, List<Leg> legs)
    {
        var starts = new int[chosen.Count];
        for (
            int index = chosen.Count - 1, limit = Frame.Hours.End;
            index >= 0;
            limit = starts[index] - chosen[index--].Slot.Before
        )
        {
            starts[index] = Math.Min(
                chosen[index].Slot.Starts.End,
                limit - legs[index + 1].Minutes - chosen[index].Slot.Stay
            );
        }

        for (
            int index = 0, now = Frame.Hours.Start;
            index < chosen.Count;
            now = starts[index] + chosen[index++].Slot.Stay
        )
        {
            var (solved, slot) = (chosen[index].Start, chosen[index].Slot);
            var earliest = Math.Max(now + legs[index].Minutes + slot.Before, slot.Starts.Start);
            starts[index] = Math.Min(
                starts[index],
                Math.Max(ClockTime.RoundUp(earliest, Round), solved / Round * Round)
            );
        }

        return starts;
    }

    private Stop ToStop(Chosen one, Spot at, TimeRange hours, Leg leg) =>
        one.Activity.Sight is { } sight
            ? Stop.Visit(city, sight, hours.Start, hours.End, leg, style.StepFree)
            : new(one.Activity.Kind, one.Activity.Spot, hours.Start, hours.End, leg)
            {
                Purpose = one.Activity.Purpose,
                Idea =
                    one.Activity.Kind == StopKind.Meal ? model.Eateries.Suggest(at.Point, day.Date, hours.Start) : null,
            };

    private IEnumerable<Stop> Opening() =>
        Frame.DropAt is not null
            ?
            [
                new(
                    StopKind.Rest,
                    Frame.From,
                    Frame.Hours.Start - Transfers.DropMinutes,
                    Frame.Hours.Start,
                    model.Ways.Between(day.Asked.From, Frame.From)
                )
                {
                    Purpose = Purpose.DropBags,
                },
            ]
            : [];

    private IEnumerable<Stop> Closing(int now, Leg leg)
    {
        if (Frame.CollectAt is null)
        {
            return [Stop.EndAt(Frame.To, now, leg)];
        }

        var start = Math.Max(now + leg.Minutes, Math.Min(ClockTime.RoundUp(now + leg.Minutes, Round), Frame.Hours.End));
        var bags = new Stop(StopKind.Rest, Frame.To, start, start + Transfers.CollectMinutes, leg)
        {
            Purpose = Purpose.CollectBags,
        };
        return [bags, Stop.EndAt(day.Asked.To, bags.End, model.Ways.Between(Frame.To, day.Asked.To))];
    }

    private Stop KeepDry(Stop stop) =>
        day.During(new(stop.Start - stop.Travel.Minutes, stop.Start))
            .Any(exposure => exposure.Condition > Condition.Drizzle)
            ? stop with
            {
                Travel = Ways.Sheltered(stop.Travel),
            }
            : stop;
}
