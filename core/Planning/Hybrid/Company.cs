using BotPlanner.Planning.Cities;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Requests;

namespace BotPlanner.Planning.Hybrid;

/// <summary>Fits a sight's slots to a group whose members come late, leave early or skip it.</summary>
internal sealed class Company(City city, TripRequest trip)
{
    /// <summary>Of a sight's worth, this much depends on everyone having arrived.</summary>
    private const double ForAllPresent = 0.6;

    /// <summary>Against each minute that someone waits outside.</summary>
    private const double SittingOut = 0.004;

    private readonly Attendance attendance = new(city, trip);

    public IEnumerable<Slot> Fit(Place place, HybridDay day, IEnumerable<Slot> slots)
    {
        if (attendance.IsFull)
        {
            return slots;
        }

        // A member's must-see is for their own hours, unless the whole trip insists on it.
        var spot = city.SpotOf(place);
        var willing = trip.Members.Where(member => !attendance.Skips(member, place)).ToList();
        var owners = trip.Wishes.Insists(place) ? [] : willing.FindAll(member => member.Wishes.Insists(place));
        var windows = (owners.Count > 0 ? owners : willing)
            .Select(member => attendance.HoursAt(member, day.Date, spot))
            .ToList();
        if (willing.Count > 0)
        {
            windows.Add(
                willing
                    .Select(member => attendance.HoursAt(member, day.Date, spot))
                    .Aggregate((one, other) => one.Intersect(other))
            );
        }

        return (
            from slot in slots
            from window in windows.Distinct()
            let cut = slot with
            {
                Starts = slot.Starts.Intersect(window with { End = window.End - slot.Stay }),
            }
            where cut.Starts.Minutes >= 0
            select Weighed(place, day, cut)
        )
            .OfType<Slot>()
            .Distinct();
    }

    public bool Attends(Member member, Place place, HybridDay day, Slot slot) =>
        attendance.IsFull
        || (!attendance.Skips(member, place) && attendance.IsThere(member, day.Date, city.SpotOf(place), slot.Span));

    private Slot? Weighed(Place place, HybridDay day, Slot slot)
    {
        var present = trip
            .Members.Where(member => attendance.IsThere(member, day.Date, city.SpotOf(place), slot.Span))
            .ToList();
        var going = present.FindAll(member => !attendance.Skips(member, place));
        if (going.Count < present.Count && !MayGoIn(going, place))
        {
            return null;
        }

        var share =
            Math.Pow(going.Count / (double)present.Count, 2)
            * (1 - ForAllPresent + (ForAllPresent * present.Count / trip.Members.Count));
        return slot with
        {
            Value =
                Math.Min(slot.Value, slot.Value * share) - (going.Count < present.Count ? SittingOut * slot.Stay : 0),
        };
    }

    private bool MayGoIn(List<Member> going, Place place) =>
        !going.TrueForAll(trip.MayBeChild)
        && (
            going is not [var only]
            || trip.WillGo(only) == Apart.Alone
            || only.Wishes.Insists(place)
            || trip.Wishes.Insists(place)
        );
}
