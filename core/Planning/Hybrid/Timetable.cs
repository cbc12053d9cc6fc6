using BotPlanner.Planning.Cities;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Requests;
using BotPlanner.Planning.Time;
using BotPlanner.Planning.Travel;

namespace BotPlanner.Planning.Hybrid;

/// <summary>Writes a solved day out as a person would: on round times, with waits spent at the sights.</summary>
internal sealed class Timetable(City city, TripRequest trip, TripModel model, DayTimes times)
{
    private const int Round = DayTimes.Round;
    private const int LongerMeal = 15;

    private readonly HybridDay day = times.Day;

    private Transfers Frame => day.Frame;

    public PlanDay Write()
    {
        var chosen = times.Chosen;
        List<Stop> stops = [.. Opening()];
        var now = Frame.Hours.Start;
        var leg = LegTo(0, now);
        foreach (var (index, one) in chosen.Index())
        {
            var start = times.Starts[index];
            var next = LegTo(index + 1, start + one.Slot.Stay);
            now = End(one, start, leaveBy: Math.Min(next.Departs, Due(index + 1) - times.Allowed[index + 1]));
            stops.Add(ToStop(one.Activity, times.Places[index], new(start, now), leg));
            leg = next;
        }

        stops.AddRange(Closing(times.Places[^2], now, leg));
        return new(day.Date, day.Asked.Hours, day.Asked.From, stops, day.Outlook)
        {
            ArrivalMinutes = Frame.Arrival,
            DepartureMinutes = Frame.Departure,
        };
    }

    private int End(Chosen one, int start, int leaveBy)
    {
        // A slot's window ends where its stay would meet closing time, dusk or worse weather.
        var longest = one.Activity switch
        {
            _ when one.Slot.IsExact => 0,
            { Sight.Indoor: false } when day.IsWet(new(start, start + one.Slot.Stay)) => 0,
            { Sight: { } sight } => Math.Min(sight.VisitMax, one.Slot.Starts.End + one.Slot.Stay - start),
            { Kind: StopKind.Meal, Spot: null } => one.Slot.Stay + LongerMeal,
            { Kind: StopKind.Meal } => one.Slot.Stay + Math.Min(LongerMeal, one.Slot.Starts.End - start),
            _ => 0,
        };
        longest = Math.Min(longest, one.Slot.Longest ?? longest);
        return start + Math.Max(one.Slot.Stay, Math.Min(longest, leaveBy - one.Slot.After - start) / Round * Round);
    }

    private int Due(int leg) =>
        leg < times.Chosen.Count ? times.Starts[leg] - times.Chosen[leg].Slot.Before : Frame.Hours.End;

    private Leg LegTo(int leg, int free) =>
        Leg(times.TravelOf(leg), times.Places[leg], times.Places[leg + 1], new(free, Due(leg)));

    private Stop ToStop(Activity activity, Spot from, TimeRange hours, Leg leg)
    {
        var (start, end) = hours;
        return activity switch
        {
            { Sight: { } sight } => Visit.To(city, sight, start, end, leg, trip),
            { Booking: { } booking } => new BookedStop(booking.Place, start, end, leg),
            { Own: { } own } => own with { Start = start, End = end, Travel = leg },
            { Kind: StopKind.Meal } => model.Dining.Serve(activity, from, day.Date, hours, leg),
            _ => new Rest(activity.Spot, start, end, leg) { Purpose = activity.Purpose },
        };
    }

    private IEnumerable<Stop> Opening()
    {
        if (Frame.DropAt is { } hotel)
        {
            var start = Frame.Hours.Start - Transfers.DropMinutes;
            var leg = InTime(day.Asked.From, hotel, new(day.Asked.Hours.Start + Frame.Arrival, start));
            yield return new Rest(hotel, start, Frame.Hours.Start, leg) { Purpose = Purpose.DropBags };
        }
    }

    /// <param name="latest">The last leg that would still do.</param>
    private IEnumerable<Stop> Closing(Spot from, int now, Leg latest)
    {
        var travel = times.TravelOf(times.Chosen.Count);
        var leg = Soonest(travel, from, Frame.To, now, latest);
        if (
            ClockTime.SkippedFrom(day.Date, city.Zone) is { } gap
            && leg.Departs < gap.End
            && leg.Arrives >= gap.Start
            && gap.End + leg.Minutes <= Frame.Hours.End
        )
        {
            leg = travel.LeavingAt(from, Frame.To, day.Date, gap.End);
        }

        if (Frame.CollectAt is { } hotel)
        {
            var start = Math.Max(leg.Arrives, Math.Min(ClockTime.RoundUp(leg.Arrives, Round), Frame.Hours.End));
            now = start + Transfers.CollectMinutes;
            yield return new Rest(hotel, start, now, Leg(travel, from, hotel, new(leg.Departs, start)))
            {
                Purpose = Purpose.CollectBags,
            };
            leg = Soonest(
                model.Travel,
                hotel,
                day.Asked.To,
                now,
                InTime(hotel, day.Asked.To, new(now, day.Asked.Hours.End - Frame.Departure))
            );
        }

        yield return DayEnd.After(leg, day.Asked.To);
    }

    // Nobody should stand at the halt for a bus that they could have left later for.
    private Leg Soonest(ITravel travel, Spot from, Spot to, int now, Leg latest) =>
        Leg(
            travel,
            from,
            to,
            new(now, travel.LeavingAt(from, to, day.Date, now, day.IsWet(new(now, now + latest.Minutes))).Arrives)
        )
            is var leg
        && leg.Arrives <= latest.Arrives
            ? leg
            : latest;

    /// <summary>For the legs with bags, which are no part of the search.</summary>
    private Leg InTime(Spot from, Spot to, TimeRange minutes) =>
        Leg(model.Travel, from, to, minutes) is var leg && leg.Arrives > minutes.End && leg.Main.Ride is not null
            ? Leg(model.Travel.By(TravelMode.Taxi), from, to, minutes)
            : leg;

    private Leg Leg(ITravel travel, Spot from, Spot to, TimeRange minutes)
    {
        var leg = travel.Within(from, to, day.Date, minutes);
        return day.IsWet(new(leg.Departs, leg.Arrives))
            ? travel.Within(from, to, day.Date, minutes, keepDry: true)
            : leg;
    }
}
