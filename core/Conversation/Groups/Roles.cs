using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Trips;

namespace BotPlanner.Conversation.Groups;

internal enum Role
{
    Anyone,
    Member,
    Organiser,
}

/// <summary>Who may do what to a group's trip.</summary>
internal static class Roles
{
    /// <summary>Whatever is not listed is the organiser's, so that a new button is never open by oversight.</summary>
    public static Role NeededFor(string[] buttonId) =>
        buttonId switch
        {
            ["show" or "day" or "next" or "see" or "map" or "legs" or "calendar" or "more", ..] => Role.Anyone,
            ["done" or "undo" or "skip" or "vote" or "leave", ..] => Role.Member,
            ["late" or "tired" or "at" or "rearrange" or "apply" or "keep" or "another" or "revert", ..] => Role.Member,
            ["edit" or "stop" or "remove" or "replace" or "lock" or "put" or "redo" or "add", ..] => Role.Member,
            _ => Role.Organiser,
        };

    /// <returns>Null where the sender may go ahead.</returns>
    public static Reply? Refusal(Context context, Trip trip, Role needed) =>
        (trip.Group, needed) switch
        {
            ({ } group, Role.Organiser) when group.Organiser != context.Sender?.Id => context
                .Unchanged()
                .Tell(T($"Only the organiser, {group.OrganiserName}, can do that.")),
            ({ } group, Role.Member) when group.Member(context.Sender?.Id) is null => context
                .Unchanged()
                .Tell(
                    Screen
                        .Of(T("Only members of this trip can do that. Join it first."))
                        .WithButtons(Invitation.Button(group))
                ),
            _ => null,
        };
}
