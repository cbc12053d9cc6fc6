using BotPlanner.Conversation.Model;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Time;

namespace BotPlanner.Unit.Conversation;

/// <summary>A group's chat at each stage of its trip, 16 and 17 March. Ana organises.</summary>
internal static class Friends
{
    public const string Join = "Join, or change my wishes";

    /// <summary>Only those with a taste have answered.</summary>
    public static Chat Gathered(params (string Name, string? Taste)[] members) =>
        members
            .Aggregate(
                new Chat()
                    .At("2027-03-08T10:00")
                    .As("Ana")
                    .Types("/plan 2027-03-16 2 at hotel lisboa")
                    .Taps("Ask the group"),
                (chat, member) => chat.As(member.Name).Taps(Join).Taps(member.Taste is null ? [] : [member.Taste])
            )
            .As("Ana");

    public static Chat Torn() =>
        Gathered(("Ana", "Museums"), ("Ben", "Museums"), ("Cy", "Resorts"), ("Dee", "Gardens"), ("Eli", "Gardens"));

    public static Chat Settled(this Chat chat) => chat.As("Ana").Taps("Plan now", "Vote A", "Close vote");

    public static Split Split(this Chat chat) =>
        chat.Planned.Plan.Days.Select(day => day.Split).First(split => split is not null);

    public static string OneOf(this Chat chat, Split split, bool sideTrip, int nth = 0) =>
        chat.Trip.Group.Members.Where(member => split.Side.Members.Contains(member.Id) == sideTrip).ElementAt(nth).Id;

    public static Chat At(this Chat chat, PlanDay day, int minute) =>
        chat.At($"{Trips.Iso(day.Date)}T{ClockTime.Format(minute)}");

    /// <summary>On time, where the group parts.</summary>
    public static Chat Parted(this Chat chat)
    {
        var split = chat.Split();
        return split
            .Day.Stops.Take(split.Parts)
            .Aggregate(chat, (on, stop) => on.At(split.Day, stop.End).As("Ana").Types("/done"))
            .At(split.Day, split.PartingMinute);
    }

    public static TripDay TodayOf(this Chat chat, string member) =>
        TripDay.Of(chat.Planned with { Plan = chat.Planned.Plan.SeenBy(member) }, chat.Context);
}
