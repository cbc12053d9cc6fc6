using System.Globalization;
using BotPlanner.Bot.Configuration;
using BotPlanner.Conversation.Intents;
using BotPlanner.Conversation.Turns;
using BotPlanner.Storage.Chats;
using Telegram.Bot.Types;
using Telegram.Bot.Types.Enums;

namespace BotPlanner.Bot.Telegram;

/// <summary>Turns Telegram's updates into neutral input.</summary>
internal sealed class TelegramUpdates(User me, AccessList access)
{
    /// <returns>Null for whatever is not meant for this bot.</returns>
    public ChatUpdate? Translate(Update update) =>
        update switch
        {
            { CallbackQuery: { Data: { } data } tap } => From(
                update,
                tap.From,
                tap.Message is null ? new(tap.From.Id, null) : TelegramAddress.Of(tap.Message),
                new Input.Tapped(data),
                // A date of 0 marks a message that can no longer be edited.
                tap.Message
                    is { } tapped
                && tapped.Date > DateTime.UnixEpoch
                    ? tapped.Id.ToString(CultureInfo.InvariantCulture)
                    : null
            ),
            { Message: { LeftChatMember: { IsBot: false } former } notice } => From(
                update,
                former,
                TelegramAddress.Of(notice),
                new Input.LeftChat(),
                null
            ),
            { Message: { From: { } sender } message } when Read(message) is { } input => From(
                update,
                sender,
                TelegramAddress.Of(message),
                input,
                null
            ),
            _ => null,
        };

    public static string KeyOf(User bot, Update update) =>
        FormattableString.Invariant($"telegram {bot.Id} {update.Id}");

    /// <summary>A group that has become a supergroup says so in both chats.</summary>
    public static (string From, string To)? Migration(Update update) =>
        update.Message switch
        {
            { MigrateToChatId: { } to } old => (
                new TelegramAddress(old.Chat.Id, null).ToString(),
                new TelegramAddress(to, null).ToString()
            ),
            { MigrateFromChatId: { } from } upgraded => (
                new TelegramAddress(from, null).ToString(),
                new TelegramAddress(upgraded.Chat.Id, null).ToString()
            ),
            _ => null,
        };

    private ChatUpdate? From(Update update, User sender, TelegramAddress address, Input input, string? messageId)
    {
        var user = sender.Id.ToString(CultureInfo.InvariantCulture);
        var admitted = access.Admits(user, address.Chat.ToString(CultureInfo.InvariantCulture));

        // The members of a listed group answer its questions in their own chats, which no list names.
        return admitted || (!address.IsGroup && access.Chats.Count > 0)
            ? new(TelegramSettings.Platform, address.ToString(), KeyOf(me, update), input, messageId)
            {
                Sender = new(user, sender.FirstName),
                IsGroup = address.IsGroup,
                Locale = sender.LanguageCode,
                IsGuest = !admitted,
                HearsLocations = !address.IsGroup,
            }
            : null;
    }

    private Input? Read(Message message) =>
        message switch
        {
            { Chat.Type: ChatType.Private, Text: { } link }
                when link.Split(' ') is ["/start", var payload]
                    && new Input.Tapped(payload.Replace('_', ':')) is var tap
                    && tap.AsIntent() is AnswerAsMember or InGroup => tap,
            { SenderChat: not null } => message.Text is ['/', ..] posted && WithoutBotName(posted) is not null
                ? new Input.Anonymous()
                : null,
            // In a group, a file is for us only with /places as its caption, or as a reply.
            { Document: { } file, Animation: null }
                when message.Chat.Type == ChatType.Private
                    || message.ReplyToMessage?.From?.Id == me.Id
                    || Commands.Read(WithoutBotName(message.Caption ?? "") ?? "") is SendPlaces => new Input.SentFile(
                file.FileName ?? "",
                file.FileId,
                file.FileSize ?? 0
            ),
            { Text: ['/', ..] command } => WithoutBotName(command) is { } ours ? new Input.Typed(ours) : null,
            { Text: { } said } when Mention(message) is { } mention => new Input.Typed(
                $"/{new SaySentence().Name} {said.Remove(mention.Offset, mention.Length)}".TrimEnd()
            ),
            { Chat.Type: not ChatType.Private } when message.ReplyToMessage?.From?.Id != me.Id => null,
            { Text: { } text } => new Input.Typed(text),
            { Location: { } at } => new Input.Located(new(at.Latitude, at.Longitude), message.Venue?.Title),
            { Venue: { Location: { } at } venue } => new Input.Located(new(at.Latitude, at.Longitude), venue.Title),
            { IsServiceMessage: true } => null,
            _ => new Input.Unreadable(),
        };

    private MessageEntity? Mention(Message message) =>
        message
            .Entities?.Zip(message.EntityValues ?? [])
            .FirstOrDefault(entity =>
                entity.First.Type == MessageEntityType.Mention
                && entity.Second.Equals($"@{me.Username}", StringComparison.OrdinalIgnoreCase)
            )
            .First;

    private string? WithoutBotName(string command)
    {
        var first = command.Split((char[]?)null, 2)[0];
        return first.Split('@') switch
        {
            [_] => command,
            [var name, var bot] when bot.Equals(me.Username, StringComparison.OrdinalIgnoreCase) => name
                + command[first.Length..],
            _ => null,
        };
    }
}
