using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Wording;
using BotPlanner.Planning.Cities;
using BotPlanner.Planning.Places;

namespace BotPlanner.Conversation.Cards;

/// <summary>A booking or departure that is slipping out of reach, and the fastest way there.</summary>
internal static class DeadlineLines
{
    /// <summary>For the first one that even going straight there would miss. Empty while all can be met.</summary>
    /// <param name="isSettingOut">They have just said where they are. Otherwise they may be there already.</param>
    public static IReadOnlyList<Line> InJeopardy(City city, TripDay today, bool isSettingOut)
    {
        var missed =
            from deadline in Deadline.Of(today)
            where
                isSettingOut
                    ? deadline.IsDeparture || today.Minute < deadline.Stop.End
                    : deadline.FirstIndex == today.NextIndex && today.Minute <= deadline.At
            where !today.Here.IsAt(deadline.Place) && deadline.Arrival(city, today.Here) > deadline.Due
            select deadline;
        return missed.FirstOrDefault() is { } first ? Of(city, first, today.Here) : [];
    }

    public static IReadOnlyList<Line> Of(City city, Deadline deadline, Spot from)
    {
        var fastest = deadline.Fastest(city, from);
        var what = Name(deadline);
        var verdict = fastest.Arrives switch
        {
            var arrives when arrives <= deadline.Due => T(
                $"⚠️ Go now, by the fastest way, or you will be late for {what}."
            ),
            var arrives when arrives < deadline.At => T(
                $"⚠️ Go now: you may miss {what}. You should be there by {Words.Time(deadline.Due)}."
            ),
            _ => T($"⚠️ You can no longer be in time for {what}."),
        };
        return
        [
            Line.Bold(verdict),
            Words.Sentences(
                WayWords.Of(fastest),
                deadline.Bags is null ? null : T("That includes fetching your bags.")
            ),
        ];
    }

    public static string Name(Deadline deadline) =>
        deadline.IsDeparture
            ? T($"your {Words.Time(deadline.At)} departure from {Words.Name(deadline.Place)}")
            : T($"your {Words.Time(deadline.At)} booking at {Words.Name(deadline.Place)}");
}
