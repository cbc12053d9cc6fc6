using BotPlanner.Planning.Cities;
using BotPlanner.Planning.Requests;
using BotPlanner.Planning.Time;
using BotPlanner.Worker;
using NodaTime;

namespace BotPlanner.Bot.Cli;

/// <summary>The fields of a request that only a group's members have.</summary>
internal static class MemberFields
{
    public static readonly string[] Names = ["skips", "arrives", "leaves", "apart", "child"];

    public static IReadOnlyList<string> Skips(JsonField member, City city, Wishes wishes) =>
        [
            .. (member["skips"]?.Items() ?? [])
                .Select(item =>
                    item.Text() switch
                    {
                        var skip when wishes.Interested.Contains(skip) => throw item.Fault(
                            $"\"{skip}\" is also in interested"
                        ),
                        var skip when wishes.Insists(skip) => throw item.Fault($"\"{skip}\" is also in mustVisit"),
                        var skip when city.Categories.Contains(skip) || city.Find(skip) is not null => skip,
                        var skip => throw item.Fault(
                            $"there is no category or place \"{skip}\". The categories are {string.Join(", ", city.Categories)}"
                        ),
                    }
                )
                .Distinct(),
        ];

    public static Presence PresenceOf(JsonField member, IReadOnlyList<DayRequest> days)
    {
        var presence = new Presence
        {
            Arrives = TimeOf(member["arrives"]),
            Leaves = TimeOf(member["leaves"]),
            Apart = member["apart"]?.Choice<Apart>(),
            IsChild = member["child"]?.Flag(),
        };
        return presence switch
        {
            _ when presence.Leaves <= presence.Arrives => throw member
                .Required("leaves")
                .Fault("this must come after arrives"),
            { Arrives: { } at } when days.All(day => ClockTime.MinuteOf(at, day.Date) >= day.Hours.End) => throw member
                .Required("arrives")
                .Fault("the trip is over by then"),
            { Leaves: { } at } when days.All(day => ClockTime.MinuteOf(at, day.Date) <= day.Hours.Start) => throw member
                .Required("leaves")
                .Fault("the trip has not begun by then"),
            _ => presence,
        };
    }

    private static LocalDateTime? TimeOf(JsonField? field) =>
        field?.Moment() is var (date, minute) ? date.AtMidnight().PlusMinutes(minute) : null;
}
