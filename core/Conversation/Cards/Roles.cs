using BotPlanner.Conversation.Intents;
using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Turns;

namespace BotPlanner.Conversation.Cards;

/// <summary>Who may do what to a group's trip.</summary>
internal static class Roles
{
    /// <returns>Null where the sender may go ahead.</returns>
    public static Reply? Refusal(Context context, Trip trip, Role needed) =>
        trip.Group is { } group
        && needed == Role.Organiser
        && group.Organiser != context.Sender?.Id
        && group.Member(context.Sender?.Id) is not null
            ? context
                .Unchanged()
                .Tell(
                    Screen
                        .Of(
                            T(
                                $"Only the organiser, {group.OrganiserName}, can do that. If they are not answering, you can stand in."
                            )
                        )
                        .WithButtons(
                            group.StoodInFor == context.Sender?.Id
                                ? Buttons.TakeBack(trip)
                                : trip.Button(T("🙋 Stand in"), new StandIn())
                        )
                )
                .Privately()
            : Refusal(context, trip.Group, needed);

    public static Reply? Refusal(Context context, Group? travelling, Role needed) =>
        (travelling, needed) switch
        {
            ({ } group, Role.Organiser) when group.Organiser != context.Sender?.Id => context
                .Unchanged()
                .Tell(T($"Only the organiser, {group.OrganiserName}, can do that.")),
            ({ } group, Role.Member) when group.Member(context.Sender?.Id) is null => context
                .Unchanged()
                .Tell(
                    Screen
                        .Of(T("Only members of this trip can do that. Join it first."))
                        .WithButtons(Buttons.Join(group))
                ),
            _ => null,
        };
}
