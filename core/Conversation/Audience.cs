using BotPlanner.Conversation.Intents;
using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Turns;

namespace BotPlanner.Conversation;

/// <summary>Decides who sees each of a group's messages, by how its sender can be reached. docs/groups.md has the table.</summary>
internal static class Audience
{
    /// <summary>Telegram's limit.</summary>
    private const int LongestToast = 200;

    /// <summary>A job's result continues its asker's turn. From their own chat, a member sees only their own trips.</summary>
    public static Context Of(Context context, Input input)
    {
        if (input is Input.JobResult { Job.Asker: { } asker })
        {
            context = context with
            {
                Sender = asker.Who,
                Locale = asker.Locale,
                CanWhisper = asker.CanWhisper,
                Origin = asker.Origin,
                Aside = asker.Aside,
            };
        }

        var own = context.Trips.Where(trip => trip.Group?.Member(context.Sender?.Id) is not null).ToList();
        return context.Origin switch
        {
            Origin.OwnChat when Invitation.In(input) is null => context with { Trips = own },

            // The buttons that a stranger was sent there would lead nowhere.
            Origin.Group when own.Count == 0 => context with { Aside = null },
            _ => context,
        };
    }

    public static Reply Address(Context context, Input input, Reply reply)
    {
        if (context.Sender is not { } person)
        {
            return reply;
        }

        var sender = GroupTurn.AsShown(person);
        reply = input is Input.JobResult { Job.IsPrivate: true } ? reply.Privately() : reply;
        var isLook = reply.Jobs.Any(job => job.IsPrivate) || reply.Messages.Any(message => message.IsLook);
        var isInPublic =
            isLook && input is not Input.JobResult && context is { Origin: Origin.Group, CanWhisper: false };
        if (isInPublic && context.Aside is null && LinkTo(context, input) is { } link)
        {
            return context.Unchanged() with { Messages = [link] };
        }

        List<Outgoing> messages = [.. reply.Messages.SelectMany(message => Routed(context, sender, message))];
        if (isInPublic && context.Aside is not null && !messages.Exists(message => message.Route == Route.Toast))
        {
            messages.AddRange(
                Routed(context, sender, context.Unchanged().Tell(T("🔒 Answered in my chat with you.")).Messages[0])
            );
        }

        // Only the toast that comes last can be shown.
        var toast = messages.FindLast(message => message.Route == Route.Toast);
        Asker asker = new(sender, context.Locale, context.CanWhisper, context.Origin, context.Aside);
        return reply with
        {
            Messages =
            [
                .. messages.Select(message =>
                    message.Route == Route.Toast && !ReferenceEquals(message, toast) ? ByName(sender, message) : message
                ),
            ],
            Jobs =
            [
                .. reply.Jobs.Select(job =>
                    job is Job.PlanTrip or Job.DrawMaps { Asked: false } ? job : job with { Asker = asker }
                ),
            ],
        };
    }

    // A bot cannot write first, so a member who has never opened its chat is taken there, and the tap is repeated.
    private static Outgoing? LinkTo(Context context, Input input) =>
        context.CanToast
        && input is Input.Tapped(var id)
        && context.Trips.Any(trip => trip.Group?.Member(context.Sender?.Id) is not null)
        && InGroup.Wrap(context.Chat, id) is var wrapped
        && wrapped != id
            ? context
                .Unchanged()
                .Tell(Screen.Of().WithButtons(new Button("🔒", wrapped) { OpensPrivately = true }))
                .Messages[0] with
            {
                Route = Route.Toast,
            }
            : null;

    private static IEnumerable<Outgoing> Routed(Context context, Person sender, Outgoing message)
    {
        if (!message.ToSender)
        {
            // Whoever acts from elsewhere sees there what the group is told.
            return
                context.Origin == Origin.Group
                || message.Placing == Placing.OverCard
                || message.Screen.Lines.Any(line => line.Spans.Any(span => span.Mentions is not null))
                ? [message]
                : [message, Aside(context, message with { ToSender = true })];
        }

        return
        [
            message.Screen switch
            {
                _ when context.Origin != Origin.Group => Aside(context, message),
                _ when context.CanWhisper => message with { Route = Route.Whisper, Card = null },
                { Controls: [], Files: [] } brief
                    when context.CanToast && brief.Texts.Sum(text => text.Length + 1) <= LongestToast => message with
                {
                    Route = Route.Toast,
                },
                _ when message.IsLook && context.Aside is not null => Aside(context, message),
                _ => ByName(sender, message),
            },
        ];
    }

    private static Outgoing Aside(Context context, Outgoing message) =>
        message with
        {
            Route = Route.Aside,
            Screen = message.Screen.WithEachId(id => InGroup.Wrap(context.Chat, id)) with { Pinning = Pinning.AsItIs },
            Card =
                context.Origin == Origin.Thread || message.Card is null
                    ? null
                    : new($"in {context.Chat} {message.Card.Key}"),
        };

    // Each has their own cards, so that one member's menu takes no buttons off another's.
    private static Outgoing ByName(Person sender, Outgoing message) =>
        message with
        {
            Route = Route.Chat,
            Screen = message.Screen with
            {
                Lines = [Line.Bold($"{sender.Name}:"), .. message.Screen.Lines],
                Pinning = Pinning.AsItIs,
            },
            Placing = message.Card == Card.QuestionFor(sender.Id) ? message.Placing : Placing.New,
            Card = message.Card == Card.QuestionFor(sender.Id) ? message.Card : message.Card?.For(sender.Id),
        };
}
