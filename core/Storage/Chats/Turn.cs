using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Turns;
using BotPlanner.Storage.Format;
using BotPlanner.Storage.Rows;

namespace BotPlanner.Storage.Chats;

/// <summary>One input for one locked chat, and where its replies go.</summary>
/// <param name="Update">Null for a job's result.</param>
/// <param name="PrivateChat">The sender's own chat, where a member answers a group's questions from there.</param>
internal sealed record Turn(ChatRow Chat, Input Input, ChatUpdate? Update, string? ReplyTo, ChatRow? PrivateChat = null)
{
    public bool WasAnswered { get; init; }

    public Person? Sender => PrivateChat is not null || Update is { IsGroup: true } ? Update?.Sender : null;

    public bool CanWhisper => PrivateChat is not null || Update is { CanWhisper: true };

    public string? Locale =>
        (PrivateChat is null ? null : StoredState.Read(PrivateChat).Preferences.Language) ?? Update?.Locale;

    /// <param name="trips">Those whose members it may name.</param>
    public OutboxRow Address(Outgoing message, bool isFirst, IEnumerable<Trip> trips)
    {
        var whispered = message.ToSender && Sender is not null && CanWhisper;
        var tappedInPrivate = PrivateChat is not null || Update is { MessageIsPrivate: true };
        return new()
        {
            ChatId = (whispered ? PrivateChat ?? Chat : Chat).Id,
            Screen = StoredJson.Write(message.Screen),
            Card = message.Card?.Key,

            // Neither may a private screen be drawn over a public message, nor the other way round.
            Replaces = message.Placing switch
            {
                Placing.OverTapped when whispered == tappedInPrivate => Update?.MessageId,
                Placing.OverCard => message.Card?.Key,
                _ => null,
            },
            IsPrivate = whispered && PrivateChat is null,
            ReplyTo = ReplyTo,
            Urgency = message.Urgency,
            ExpiresAt = message.Expires,
            People =
                Input is not Input.Erased && Mentions.Of(message, Sender, trips) is { } mentions
                    ? StoredJson.Write(mentions)
                    : null,
            IsFirstReply = isFirst && !WasAnswered,
        };
    }
}
