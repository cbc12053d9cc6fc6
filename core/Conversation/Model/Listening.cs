using NodaTime;

namespace BotPlanner.Conversation.Model;

/// <summary>Whether an open question still takes what is typed or shared. Its own buttons always work.</summary>
internal static class Listening
{
    /// <summary>For a change to a planned trip, and for a member's wishes.</summary>
    public static readonly Duration Briefly = Duration.FromMinutes(30);

    private static readonly Duration WhilePlanning = Duration.FromHours(3);

    /// <summary>Nothing else has happened since it was asked, so it has the first claim on any input.</summary>
    public static bool IsWaiting(Context context, Draft draft) =>
        draft is { AskedAt: not null, IsInterrupted: false } && IsRecent(context, draft);

    /// <summary>
    /// It takes a text that means nothing else. Questions from before their time was kept count as recent, unless they
    /// amend a trip.
    /// </summary>
    public static bool IsRecent(Context context, Draft draft) =>
        draft.AskedAt is { } asked
            ? context.Now - asked <= (draft.Amends is null ? WhilePlanning : Briefly)
            : draft.Amends is null;

    /// <summary>A change that was begun and left is as good as closed.</summary>
    public static Context WithoutForgottenAmendment(Context context) =>
        context.State.Draft is { Amends: not null } draft && !IsRecent(context, draft)
            ? context with
            {
                State = context.State with { Draft = draft.Paused },
            }
            : context;

    /// <summary>For a command or a button that is about something else.</summary>
    public static Context Interrupted(Context context) =>
        WithoutForgottenAmendment(context) is var rest && rest.State.Draft is { } draft
            ? rest with
            {
                State = rest.State with { Draft = draft with { IsInterrupted = true } },
            }
            : rest;
}
