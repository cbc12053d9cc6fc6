using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Turns;

namespace BotPlanner.Conversation;

/// <summary>Lets a step in a group see only its sender's draft, so that several people can be asked at once.</summary>
internal static class GroupTurn
{
    private const int LongestName = 32;

    public static Person AsShown(Person person) =>
        person with
        {
            Name = TypedText.Shorten(TypedText.Clean(person.Name), LongestName) is { Length: > 0 } name
                ? name
                : T("Someone"),
        };

    public static Reply Take(Context context, Person sender, Func<Context, Reply> step)
    {
        sender = AsShown(sender);
        var reply = step(
            context with
            {
                Sender = sender,
                State = context.State with { Draft = context.State.Drafts.GetValueOrDefault(sender.Id) },
            }
        );
        var others = reply.State.Drafts.Where(entry => entry.Key != sender.Id);
        return reply with
        {
            State = reply.State with
            {
                Draft = null,
                Drafts = (
                    reply.State.Draft is { } draft ? others.Append(new(sender.Id, draft)) : others
                ).ToDictionary(),
            },
            Messages =
            [
                .. reply.Messages.Select(message =>
                    message.Card == Card.Question ? message with { Card = Card.QuestionFor(sender.Id) } : message
                ),
            ],
        };
    }
}
