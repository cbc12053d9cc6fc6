using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Turns;
using BotPlanner.Storage.Format;
using BotPlanner.Storage.Rows;

namespace BotPlanner.Storage.Chats;

/// <summary>One input for one locked chat, and where its replies go.</summary>
/// <param name="Update">Null for a job's result.</param>
internal sealed record Turn(ChatRow Chat, Input Input, ChatUpdate? Update, string? ReplyTo)
{
    public bool WasAnswered { get; init; }
    public bool CanToast { get; init; }

    /// <summary>In a group, who is speaking, or asked for this job.</summary>
    public Asker? Asker { get; init; }

    /// <summary>The chat in which they were to be answered has been erased since.</summary>
    public bool HasLostAside { get; init; }

    public IReadOnlyList<TripElsewhere> Elsewhere { get; init; } = [];

    public Origin Origin => Asker?.Origin ?? Origin.Group;

    public bool IsSent(Outgoing message) =>
        message.Route != Route.Toast && !(HasLostAside && message.Route == Route.Aside);

    /// <summary>Whether it goes to the chat that the input came from, whose platform may be waiting for it.</summary>
    public bool IsAnswer(Outgoing message) =>
        IsSent(message) && !message.Screen.IsCorrection && (message.Route == Route.Aside) == (Origin != Origin.Group);

    /// <param name="trips">Those whose members it may name.</param>
    public OutboxRow Address(Outgoing message, bool isFirst, IEnumerable<Trip> trips)
    {
        var isPrivate = message.Route == Route.Whisper || (message.Route == Route.Aside && Origin == Origin.Thread);
        return new()
        {
            ChatId = (message.Route == Route.Aside ? Asker?.Aside : null) ?? Chat.Id,
            Screen = StoredJson.Write(message.Screen),
            Card = message.Card?.Key,

            // Neither may a private screen be drawn over a public message, nor the other way round.
            Replaces = message.Placing switch
            {
                Placing.OverTapped when IsAnswer(message) && isPrivate == (Update?.MessageIsPrivate == true) =>
                    Update?.MessageId,
                Placing.OverCard => message.Card?.Key,
                _ => null,
            },
            IsPrivate = isPrivate,
            ReplyTo = IsAnswer(message) ? ReplyTo : null,
            Urgency = message.Urgency,
            ExpiresAt = message.Expires,
            People =
                Input is not Input.Erased && Mentions.Of(message, Asker?.Who, trips) is { } mentions
                    ? StoredJson.Write(mentions)
                    : null,
            IsFirstReply = isFirst && !WasAnswered,
        };
    }
}
