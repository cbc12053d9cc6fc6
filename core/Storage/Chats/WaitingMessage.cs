using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Turns;
using BotPlanner.Storage.Rows;

namespace BotPlanner.Storage.Chats;

/// <param name="LiveMessage">The message that now holds this card.</param>
/// <param name="Superseded">A later waiting edit redraws the same message.</param>
internal sealed record WaitingMessage(
    OutboxRow Row,
    string Address,
    Screen Screen,
    string? LiveMessage,
    bool Superseded
)
{
    /// <summary>That of the chat's most urgent message, which cannot go before this one has.</summary>
    public Urgency Urgency { get; init; } = Row.Urgency;

    /// <summary>More was waiting for its chat when it was read.</summary>
    public bool HasSuccessor { get; init; }

    public bool IsChatForgotten { get; init; }

    /// <summary>Ends its wait for a rate limit, when more urgent mail has come for the chat.</summary>
    public CancellationToken Overtaken { get; init; }

    /// <summary>How often in a row its platform has failed to take it, rate limits aside.</summary>
    public int Failures { get; init; }

    /// <summary>
    /// The message to edit, if any. A tap on an outdated card is answered at the foot of the chat, where the live one
    /// is expected.
    /// </summary>
    public string? Target
    {
        get
        {
            if (Row.Replaces is null)
            {
                return null;
            }

            if (Row.Replaces == Row.Card)
            {
                return LiveMessage;
            }

            if ((LiveMessage ?? Row.Replaces) == Row.Replaces)
            {
                return Row.Replaces;
            }

            return null;
        }
    }
}
