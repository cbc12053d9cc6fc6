namespace BotPlanner.Conversation.Intents;

/// <summary>One that makes sense only for a group's trip.</summary>
internal abstract record GroupIntent(string? Verb, Role Role) : TripIntent(Verb, Role);

internal sealed record ShowGroup() : GroupIntent("see", Role.Anyone), ILook;

internal sealed record PlanForGroup(int Revision) : GroupIntent("plan", Role.Organiser);

/// <summary>Plans again, whatever votes or edits that discards.</summary>
internal sealed record PlanGroupAfresh(int Revision) : GroupIntent("afresh", Role.Organiser);

internal sealed record LeaveGroup() : GroupIntent("leave", Role.Member);

/// <summary>Without a member, it asks to whom.</summary>
internal sealed record HandOver(string? MemberKey = null) : GroupIntent("hand", Role.Organiser);

/// <param name="Revision">That of the trip, so that the buttons of an earlier vote are dead.</param>
internal abstract record BallotIntent(string? Verb, Role Role, int Revision) : GroupIntent(Verb, Role);

internal sealed record Vote(int Revision, int Option) : BallotIntent("vote", Role.Member, Revision);

internal sealed record SeeOption(int Revision, int Option) : BallotIntent("see", Role.Anyone, Revision), ILook;

internal sealed record CloseVote(int Revision, int? CastingVote = null)
    : BallotIntent("close", Role.Organiser, Revision);

internal sealed record ShowOrganising() : GroupIntent("organise", Role.Organiser), ILook;

/// <summary>Without the minutes from now, it asks for them.</summary>
internal sealed record SetCutoff(int? Minutes = null) : GroupIntent("cutoff", Role.Organiser);

internal sealed record AllowSideTrips(bool IsAllowed) : GroupIntent("splits", Role.Organiser);

/// <summary>Without a member, it asks whom.</summary>
internal sealed record RemoveMember(string? MemberKey = null) : GroupIntent("expel", Role.Organiser);

internal sealed record CloseList(bool IsClosed) : GroupIntent("list", Role.Organiser);

internal sealed record RenewLink() : GroupIntent("renew", Role.Organiser);

internal sealed record StandIn() : GroupIntent("stand-in", Role.Member);

/// <summary>For an organiser who keeps the role, or takes it back.</summary>
internal sealed record KeepOrganising() : GroupIntent("here", Role.Member);

internal sealed record ShowIdeas() : GroupIntent("ideas", Role.Anyone), ILook;

/// <summary>A sight that is not on the list yet is added to it.</summary>
internal sealed record BackIdea(string Key, bool IsFor) : GroupIntent("idea", Role.Member);
