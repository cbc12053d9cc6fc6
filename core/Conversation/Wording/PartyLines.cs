using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Screens;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Requests;

namespace BotPlanner.Conversation.Wording;

/// <summary>What a group's day says of who parts, meets, joins, leaves or sits a stop out.</summary>
/// <param name="reader">The member whose own day it is. Null is the whole group's.</param>
internal sealed class PartyLines(Attendance group, Member? reader)
{
    private const int MostNamed = 6;

    public bool IsForAll => reader is null;

    public static PartyLines? ForAll(Attendance? group) => For(group, viewer: null);

    public static PartyLines? For(Attendance? group, string? viewer) =>
        group is { Members.Count: > 1 }
            ? new(group, group.Members.FirstOrDefault(member => member.Key == viewer))
            : null;

    public static string Names(IEnumerable<Member> members) =>
        members.Select(member => member.Name).ToList() is var names && names.Count > MostNamed
            ? Words.Some(names, MostNamed - 1)
            : Words.List(names);

    /// <summary>Each is notified, so none is left out.</summary>
    public static Line Calling(IEnumerable<Person> people) =>
        people
            .Select(person => Line.Mention(person.Name, person.Id))
            .DefaultIfEmpty(Line.Blank)
            .Aggregate((line, next) => line + T(", ") + next);

    public bool IsAway(PlanDay day) =>
        reader is not null && day.Stops.Count == 1 && !reader.Presence.IsWholeTrip && group.IsAway(reader, day.Date);

    public string SideTripOf(Split split) =>
        Names(group.Members.Where(member => split.Side.Members.Contains(member.Key)));

    /// <summary>Before the way to that stop.</summary>
    public IEnumerable<Line> Parting(PlanDay day, int index) =>
        day.Split is { } split && split.Parts == index
            ? [Line.Italic(T($"↔️ Side trip until {Words.Time(split.Meeting.Start)}: {SideTripOf(split)}"))]
            : [];

    /// <summary>Before that stop.</summary>
    public static IEnumerable<Line> Meeting(PlanDay day, int index) =>
        day.Split is { } split && split.Meets == index ? [Line.Italic(T("🤝 Everyone meets again here"))] : [];

    /// <summary>Under that stop.</summary>
    public IEnumerable<Line> Absences(PlanDay day, int index)
    {
        if (group.IsFull)
        {
            return [];
        }

        var others = group
            .Members.Where(member => member != reader && group.PartOf(member, day, index) != Part.OnSideTrip)
            .ToList();
        bool IsAwayAt(Member member, int stop) => !group.IsThere(member, day, stop);
        var there = others.FindAll(member => !IsAwayAt(member, index));
        return
        [
            .. Note(there.Where(member => index > 0 && IsAwayAt(member, index - 1)), names =>
                T($"👋 Joining here: {names}")
            ),
            .. Note(others.Where(member => group.PartOf(member, day, index) == Part.SitsOut), names =>
                T($"Sitting this one out: {names}")
            ),
            .. Note(there.Where(member => index + 2 < day.Stops.Count && IsAwayAt(member, index + 1)), names =>
                T($"👋 Leaving after this: {names}")
            ),
        ];
    }

    /// <summary>Above the day.</summary>
    public IEnumerable<Line> Missing(PlanDay day) =>
        group.IsFull || IsAway(day)
            ? []
            : group
                .Members.Where(member =>
                    member != reader
                    && Enumerable
                        .Range(0, Math.Max(1, day.Stops.Count - 1))
                        .All(index => !group.IsThere(member, day, index))
                )
                .ToList() switch
            {
                [] => [],
                var absent => [Line.Italic(T($"Not with you on this day: {Names(absent)}"))],
            };

    /// <summary>For the card of the next stop.</summary>
    public IEnumerable<Line> OnTheWayTo(PlanDay day, int index) =>
        [
            .. day.Split switch
            {
                { } split when split.IsApart(index) =>
                [
                    T($"🤝 Meet the others at {Words.Name(split.MeetingPlace)}, {Words.Time(split.Meeting.Start)}"),
                ],
                { } split when split.Parts == index + 1 => [T($"↔️ After this, a side trip: {SideTripOf(split)}")],
                _ => Array.Empty<Line>(),
            },
            .. Absences(day, index),
        ];

    private static IEnumerable<Line> Note(IEnumerable<Member> members, Func<string, string> say) =>
        members.ToList() is [_, ..] some ? [(Line)"   " + Line.Italic(say(Names(some)))] : [];
}
