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
        List<Spot> places = [Frame.From];
        List<int> minutes = [];
        foreach (var spot in chosen.Select(one => one.Activity.Spot).Append(Frame.To))
        {
            minutes.Add(spot is null ? 0 : model.Travel.Typical(places[^1], spot).Minutes);
            places.Add(spot ?? places[^1]);
        }

        var starts = Starts(chosen, minutes);
        List<Stop> stops = [.. Opening()];
        var now = Frame.Hours.Start;
        foreach (var (index, one) in chosen.Index())
        {
            var due = index + 1 < chosen.Count ? starts[index + 1] - chosen[index + 1].Slot.Before : Frame.Hours.End;
            now = End(one, starts[index], leaveBy: due - minutes[index + 1]);
            stops.Add(ToStop(one.Activity, places[index], new(starts[index], now)));
        }

        stops.AddRange(Closing(places[^2], now));
        return new(day.Date, day.Asked.Hours, day.Asked.From, stops, day.Outlook)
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
    private int[] Starts(IReadOnlyList<Chosen> chosen, List<int> minutes)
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
                limit - minutes[index + 1] - chosen[index].Slot.Stay
            );
        }

        for (
            int index = 0, now = Frame.Hours.Start;
            index < chosen.Count;
            now = starts[index] + chosen[index++].Slot.Stay
        )
        {
            var solved = chosen[index].Start;
            var slot = chosen[index].Slot;
            var earliest = Math.Max(now + minutes[index] + slot.Before, slot.Starts.Start);
            starts[index] = Math.Min(
                starts[index],
                Math.Max(ClockTime.RoundUp(earliest, Round), solved / Round * Round)
            );
        }

        return starts;
    }

    private Stop ToStop(Activity activity, Spot from, TimeRange hours)
    {
        var (start, end) = hours;
        var leg = LegTo(activity.Spot ?? from, from, start);
        return activity switch
        {
            { Sight: { } sight } => Visit.To(city, sight, start, end, leg, style.StepFree),
            { Booking: { } booking } => new BookedStop(booking.Place, start, end, leg),
            { Kind: StopKind.Meal } => new Meal(start, end, leg)
            {
                Purpose = activity.Purpose,
                Idea = model.Eateries.Suggest(from.Point, day.Date, start),
            },
            _ => new Rest(activity.Spot, start, end, leg) { Purpose = activity.Purpose },
        };
    }

    private IEnumerable<Stop> Opening()
    {
        if (Frame.DropAt is { } hotel)
        {
            var start = Frame.Hours.Start - Transfers.DropMinutes;
            yield return new Rest(hotel, start, Frame.Hours.Start, LegTo(hotel, day.Asked.From, start))
            {
                Purpose = Purpose.DropBags,
            };
        }
    }

    private IEnumerable<Stop> Closing(Spot from, int now)
    {
        if (Frame.CollectAt is { } hotel)
        {
            var arrival = model.Travel.LeavingAt(from, hotel, day.Date, now).Arrives;
            var start = Math.Max(arrival, Math.Min(ClockTime.RoundUp(arrival, Round), Frame.Hours.End));
            now = start + Transfers.CollectMinutes;
            yield return new Rest(hotel, start, now, LegTo(hotel, from, start)) { Purpose = Purpose.CollectBags };
            from = hotel;
        }

        var back = model.Travel.LeavingAt(from, day.Asked.To, day.Date, now).Arrives;
        yield return DayEnd.After(LegTo(day.Asked.To, from, back), day.Asked.To);
    }

    private Leg LegTo(Spot to, Spot from, int start)
    {
        var leg = model.Travel.ArrivingBy(from, to, day.Date, start);
        var isWet = day.During(new(leg.Departs, start)).Any(exposure => exposure.Condition > Condition.Drizzle);
        return isWet ? model.Travel.ArrivingBy(from, to, day.Date, start, keepDry: true) : leg;
    }
}
