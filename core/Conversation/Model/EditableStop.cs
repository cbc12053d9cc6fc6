using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Text;

namespace BotPlanner.Conversation.Model;

/// <summary>A sight, meal or stop of the travellers' own that is still ahead.</summary>
internal sealed record EditableStop(PlanDay Day, Stop Stop)
{
    /// <summary>A sight's key follows it to any day.</summary>
    public string Key => StableKey.Hash(Stop is Visit visit ? visit.SightId : StableKey.Join(Day.Date, Stop.Id));

    public static IEnumerable<EditableStop> All(Context context, PlannedTrip trip) =>
        from day in trip.Plan.Days
        where context.IsAhead(trip, day.Date)
        from stop in day.Stops.Skip(trip.StopsDone(day.Date))
        where stop is Visit or Meal or OwnStop
        select new EditableStop(day, stop);

    public static EditableStop? Find(Context context, PlannedTrip trip, string? key) =>
        All(context, trip).FirstOrDefault(one => one.Key == key);
}
