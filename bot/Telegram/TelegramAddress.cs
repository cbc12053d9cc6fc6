using System.Globalization;
using Telegram.Bot.Types;

namespace BotPlanner.Bot.Telegram;

/// <summary>A chat, or one topic of a forum.</summary>
internal readonly record struct TelegramAddress(long Chat, int? Topic)
{
    public bool IsGroup => Chat < 0;

    // A reply in General has a thread id too, which Telegram refuses when it is sent back.
    public static TelegramAddress Of(Message message) =>
        new(message.Chat.Id, message.IsTopicMessage ? message.MessageThreadId : null);

    public static TelegramAddress Parse(string address)
    {
        var parts = address.Split('/');
        return new(
            long.Parse(parts[0], CultureInfo.InvariantCulture),
            parts is [_, var topic] ? int.Parse(topic, CultureInfo.InvariantCulture) : null
        );
    }

    public override string ToString() =>
        Topic is null ? FormattableString.Invariant($"{Chat}") : FormattableString.Invariant($"{Chat}/{Topic}");
}
