using BotPlanner.Conversation.Languages;
using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Turns;
using NodaTime;

namespace BotPlanner.Conversation;

/// <summary>
/// Runs a step in its chat's language, and gives a group's member their private replies in their own.
/// </summary>
internal static class Localizer
{
    /// <summary>How long an answer about the present may wait unsent.</summary>
    private static readonly Duration Moment = Duration.FromMinutes(20);

    /// <param name="isPrivate">All that the step says is for its sender.</param>
    public static Reply Take(Context context, bool isPrivate, Func<Context, Reply> step)
    {
        // A private chat follows its owner's app. A group keeps the language of whoever spoke first.
        var heard = context.Locale is null ? null : Language.Of(context.Locale);
        context = context with
        {
            State = context.State with
            {
                Spoken = context.IsGroup ? context.State.Spoken ?? heard?.Code : heard?.Code ?? context.State.Spoken,
            },
        };
        Reply In(Language language) =>
            new Reader(language, context.Cities) { Notations = context.State.Preferences.Notations }.Reads(() =>
                step(context)
            );

        var own =
            context.IsGroup && (context.CanWhisper || context.CanToast || context.Aside is not null) ? heard : null;
        var reply = In((isPrivate ? own : null) ?? context.State.Language);
        var messages = Marked(reply, (isPrivate ? own : null) ?? reply.State.Language);
        if (!isPrivate && own is not null && own != context.State.Language && messages.Exists(IsUnseen))
        {
            // A step is pure, so a second run differs in its words alone.
            var first = messages.FindIndex(IsUnseen);
            messages.RemoveAll(IsUnseen);
            messages.InsertRange(first, Marked(In(own), own).Where(IsUnseen));
        }

        return reply with
        {
            Messages =
            [
                .. messages.Select(message =>
                    message.Screen is { LeadsOut: true } or { IsFleeting: true }
                        ? message with
                        {
                            Expires = message.Expires ?? context.Now + Moment,
                        }
                        : message
                ),
            ],
            InsteadOfGoingOut = reply.InsteadOfGoingOut is { } instead
                ? instead with
                {
                    Language = reply.State.Language.Code,
                }
                : null,
            Jobs =
            [
                .. reply.Jobs.Select(job =>
                    job with
                    {
                        Language = ((job.IsPrivate ? own : null) ?? reply.State.Language).Code,
                        Notations = reply.State.Preferences.Notations,
                    }
                ),
            ],
        };
    }

    private static bool IsUnseen(Outgoing message) => message.Route != Route.Chat;

    private static List<Outgoing> Marked(Reply reply, Language language) =>
        [
            .. reply.Messages.Select(message =>
                message with
                {
                    Screen = message.Screen with { Language = language.Code },
                }
            ),
        ];
}
