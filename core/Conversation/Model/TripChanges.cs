using BotPlanner.Planning.Requests;

namespace BotPlanner.Conversation.Model;

/// <summary>Changes that leave a trip in its state, and so keep its type.</summary>
internal static class TripChanges
{
    public static TTrip With<TTrip>(this TTrip trip, Func<Progress, Progress> change)
        where TTrip : Trip => trip with { Progress = change(trip.Progress) };

    /// <summary>The request follows the members, so that a later no also holds for swaps.</summary>
    public static TTrip WithGroup<TTrip>(this TTrip trip, Group? group)
        where TTrip : Trip
    {
        var members = group?.Members.Select(member => new Member(member.Name, member.Wishes, member.Id)
        {
            Presence = member.Presence with { IsChild = member.Presence.IsChild ?? false },
        }) ?? [];
        var changed = trip with
        {
            Group = group,
            Request = trip.Request with
            {
                Members = [.. members],
                Ideas =
                [
                    .. (group?.Ideas.Select(idea => new Idea(idea.Place, idea.Backers.Count)) ?? []).UnionBy(
                        trip.Answers.Listed.Select(place => new Idea(place, 1)),
                        idea => (idea.Place.Id, idea.Place.Point)
                    ),
                ],
            },
        };
        return (TTrip)changed.WithoutFormerMembers();
    }
}
