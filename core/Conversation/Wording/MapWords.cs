using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Travel;

namespace BotPlanner.Conversation.Wording;

/// <summary>The lettering on a day's map.</summary>
internal static class MapWords
{
    public static string Outdoors => T("outdoors");
    public static string Indoors => T("indoors");
    public static string Booked => T("booked");
    public static string Own => T("your own");
    public static string Meal => T("meal");

    public static string North => T("N");

    /// <summary>"2–5: see above", for the stops that a close-up shows.</summary>
    public static string CloseUp(IReadOnlyList<int> numbers) =>
        numbers switch
        {
            [] => T("see above"),
            [var first, _, .., var last] when last - first == numbers.Count - 1 => Words.Labelled(
                $"{first}–{last}",
                T("see above")
            ),
            _ => Words.Labelled(Words.Commas(numbers.Select(number => $"{number}")), T("see above")),
        };

    /// <summary>Where a group parts and meets, and what the other party sees meanwhile.</summary>
    public static IEnumerable<string> Parting(PlanDay day) =>
        day.Split is { } split
            ?
            [
                T($"{Words.Time(split.PartingMinute)} The group parts at {Words.Name(split.PartingPlace)}"),
                Words.Labelled(T("The other party"), Words.Commas(split.Side.Own.Select(Words.Name))),
                T($"{Words.Time(split.Meeting.Start)} Meet at the gold ring: {Words.Name(split.MeetingPlace)}"),
            ]
            : [];

    public static string Of(TravelMode mode) =>
        mode switch
        {
            TravelMode.Walk => T("on foot"),
            TravelMode.Bus => T("by bus or rail"),
            _ => T("by taxi"),
        };
}
