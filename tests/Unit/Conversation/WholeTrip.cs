using BotPlanner.Conversation.Model;
using BotPlanner.Planning.Plans;

namespace BotPlanner.Unit.Conversation;

/// <summary>What must hold of a whole trip, past and future, after any step.</summary>
internal static class WholeTrip
{
    public static List<string> Faults(Trip before, Context context)
    {
        if (context.CurrentTrip is not PlannedTrip trip)
        {
            return context.CurrentTrip.IsWhole ? [] : ["the trip is not whole"];
        }

        var today = TripDay.Of(trip, context)?.Day.Date ?? context.Today;
        var wasPlanned = before.Status == TripStatus.Planned;
        (bool Holds, string Fault)[] rules =
        [
            (trip.IsWhole, "the trip is not whole"),
            (
                trip.Plan.Days.Select(day => day.Date).SequenceEqual(trip.Request.Days.Select(day => day.Date)),
                "plan and request have other dates"
            ),
            (
                (trip.Answers.FirstDate, trip.Answers.DayCount) == (trip.FirstDate, trip.Plan.Days.Count),
                "answers and plan have other dates"
            ),
            (
                trip.FirstDate == before.FirstDate || (trip.FirstDate >= today && !before.HasBegun),
                "the trip moved into or out of the past"
            ),
            (
                trip.Progress.Done.All(done =>
                    done.Value.Count == trip.StopsDone(done.Key) && !done.Value.Contains("end")
                ),
                "a tick has no stop"
            ),
            (
                trip.Plan.Days.SelectMany(day => day.Stops)
                    .All(stop => stop.Travel.Arrives <= stop.Start || stop.Kind == StopKind.Booking),
                "a leg ends after its stop begins"
            ),
            (trip.Plan.Visits.CountBy(stop => stop.Place.Id).All(count => count.Value == 1), "a sight is there twice"),
            (
                !wasPlanned || trip.Ticks != before.Ticks || trip.SightsSeen.SequenceEqual(before.SightsSeen),
                "other sights count as seen"
            ),
            (
                trip.Request.Bookings.Except(before.Request.Bookings).All(booking => booking.Date >= today),
                "the past was booked"
            ),
            (
                !wasPlanned
                    || trip.Plan.Days.Where(day => day.Date < today && before.Plan.On(day.Date) is not null)
                        .All(day => IsKept(before.Plan.On(day.Date), day, trip)),
                "a day that is over was changed"
            ),
        ];
        return
        [
            .. rules.Where(rule => !rule.Holds).Select(rule => rule.Fault),
            .. trip.Plan.Days.SelectMany(day => DayFaults(trip, day, context).Select(fault => $"{day.Date}: {fault}")),
        ];
    }

    // What a storm cost may be taken out of its day, to be seen on another, and be put back by undo.
    private static bool IsKept(PlanDay before, PlanDay after, PlannedTrip trip) =>
        before.Stops.SequenceEqual(after.Stops) || trip.Progress.StormDays.Contains(after.Date);

    private static IEnumerable<string> DayFaults(PlannedTrip trip, PlanDay day, Context context)
    {
        var done = trip.StopsDone(day.Date);

        // A booking keeps its hours whether or not anyone is there for them.
        var timed = day.Stops.Index().Where(entry => entry.Item.Kind != StopKind.Booking).ToList();
        foreach (var ((_, earlier), (index, stop)) in timed.Zip(timed.Skip(1)))
        {
            if (stop.Start < earlier.End || stop.End < stop.Start)
            {
                yield return $"stop {index} overlaps the one before it";
            }
        }

        foreach (var stop in day.Stops.Skip(done).Where(stop => stop.Kind == StopKind.Visit))
        {
            var place = context.City[stop.Place.Id];
            if (
                stop.Minutes < place.VisitMin
                || context.City.DoorsOn(place, day.Date).EarliestStart(stop.Start, place.VisitMin) != stop.Start
            )
            {
                yield return $"{place.Id} is too short or not open";
            }
        }

        if (day.Stops.Count(stop => stop.Purpose == Purpose.Lunch) > 1)
        {
            yield return "there are two lunches";
        }
    }
}
