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

    public static Reply Take(Context context, Func<Context, Reply> step)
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

        var reply = In(context.State.Language);
        var messages = Marked(reply, reply.State.Language);
        if (
            heard is not null
            && heard != context.State.Language
            && context is { IsGroup: true, CanWhisper: true }
            && messages.Exists(message => message.ToSender)
        )
        {
            // A step is pure, so a second run differs in its words alone.
            var own = Marked(In(heard), heard).Where(message => message.ToSender);
            var first = messages.FindIndex(message => message.ToSender);
            messages.RemoveAll(message => message.ToSender);
            messages.InsertRange(first, own);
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
                        Language = reply.State.Language.Code,
                        Notations = reply.State.Preferences.Notations,
                    }
                ),
            ],
        };
    }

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
