using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Text;
using BotPlanner.Planning.Time;
using NodaTime;

namespace BotPlanner.Conversation.Model;

/// <summary>A stop as a calendar knows it.</summary>
/// <param name="Key">Its UID is made from this, so the spelling must never change.</param>
internal sealed record ExportedStop(string Key, string Name, LocalDate Date, TimeRange Hours)
{
    /// <summary>The member whose calendar it went into. Null is anybody's.</summary>
    public string? For { get; init; }

    public static IEnumerable<(string Key, LocalDate Date, Stop Stop)> Keyed(Plan plan) =>
        from day in plan.Days
        from stop in day.Stops
        where stop.Kind != StopKind.End
        group (day.Date, Stop: stop) by Identity(Period.DaysBetween(plan.Days[0].Date, day.Date), stop) into same
        from entry in same.Index()
        select (StableKey.Join(same.Key, entry.Index), entry.Item.Date, entry.Item.Stop);

    // A sight keeps its identity when it moves to another time or day, so a second export updates its event.
    private static string Identity(int day, Stop stop) =>
        stop is Visit visit ? visit.SightId : StableKey.Join(day, stop.Kind, $"{stop.Purpose}");
}
