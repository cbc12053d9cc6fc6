using BotPlanner.Planning.Cities;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Requests;
using BotPlanner.Planning.Time;
using BotPlanner.Planning.Weather;
using NodaTime;

namespace BotPlanner.Fakes;

/// <summary>Judges a group's plan by each member's own day, and by its side trips' meetings.</summary>
internal sealed class PartyValidator(City city, TripRequest trip, Forecast forecast, Plan plan)
{
    private readonly PlanValidator stops = new(city, trip, forecast, plan);

    public IEnumerable<string> Faults() =>
        [
            .. MeetingFaults(),
            .. from member in trip.Members
            from day in trip.Days.Zip(new Attendance(city, trip).OwnPlan(plan, member.Key).Days)
            from fault in OwnFaults(member, day.First, day.Second)
            select $"{member.Name}, {day.First.Date}: {fault}",
        ];

    /// <summary>These hold for a day that is under way too.</summary>
    public IEnumerable<string> MeetingFaults() =>
        [
            .. plan
                .Days.SelectMany(day => day.Visits.Concat(day.SideTrip?.Stops.OfType<Visit>() ?? []))
                .CountBy(visit => visit.SightId)
                .Where(count => count.Value > 1)
                .Select(count => $"{count.Key} is visited twice"),
            .. plan
                .Days.Where(day => day.SideTrip is not null)
                .SelectMany(day => SideFaults(day, day.SideTrip).Select(fault => $"{day.Date}: {fault}")),
        ];

    private IEnumerable<string> SideFaults(PlanDay day, SideTrip side)
    {
        var end = side.Stops[^1];
        var going = trip.Members.Where(member => side.Members.Contains(member.Key)).ToList();
        (bool Broken, string Fault)[] rules =
        [
            (side.IsTurned, "the day is turned"),
            (
                end is not DayEnd
                    || !day.Stops.Any(stop => stop.Place?.IsAt(end.Place) == true && stop.Start >= end.Start),
                "the meeting is missed"
            ),
            (
                side.Stops.Zip(side.Stops.Skip(1)).Any(pair => pair.First.End > pair.Second.Start),
                "the side trip is in two places at once"
            ),
            (trip.Style.StaysTogether, "the group was to stay together"),
            (going.Count == 0 || going.Count == trip.Members.Count, "a party is empty"),
            (
                going.Exists(member => member.Presence is { IsChild: true } or { Apart: Apart.Never }),
                "someone who must stay is sent off"
            ),
            (IsLonely(going) || IsLonely([.. trip.Members.Except(going)]), "someone is left alone"),
        ];
        return rules.Where(rule => rule.Broken).Select(rule => rule.Fault);
    }

    private static bool IsLonely(List<Member> party) =>
        party is [{ Presence.Apart: not Apart.Alone }] || party.TrueForAll(member => member.Presence.IsChild == true);

    private IEnumerable<string> OwnFaults(Member member, DayRequest asked, PlanDay day)
    {
        if (day.Stops.Count == 1)
        {
            return [];
        }

        int Minute(LocalDateTime? time, int otherwise) => time is { } at ? ClockTime.MinuteOf(at, day.Date) : otherwise;
        var start = Math.Max(asked.Hours.Start + day.ArrivalMinutes, Minute(member.Presence.Arrives, 0));
        return
        [
            .. stops.StopFaults(asked, day.Stops, day.From, start),
            .. day.Ending.End > Math.Min(asked.Hours.End, Minute(member.Presence.Leaves, int.MaxValue))
                ? ["is back too late"]
                : Array.Empty<string>(),
            .. day
                .Visits.Select(visit => city[visit.SightId])
                .Where(sight =>
                    member.Wishes.Skips.Intersect([sight.Id, sight.Category]).Any()
                    && !member.Wishes.MustVisit.Contains(sight.Id)
                )
                .Select(sight => $"goes to {sight.Id}, which they skip"),
        ];
    }
}
