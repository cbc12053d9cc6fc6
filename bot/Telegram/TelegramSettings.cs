using System.Text.RegularExpressions;
using BotPlanner.Planning;
using Telegram.Bot;

namespace BotPlanner.Bot.Telegram;

/// <param name="throttle">Keep to Telegram's rate limits. Off suits a self-hosted server with higher ones.</param>
internal sealed partial class TelegramSettings(string token, Uri? baseUrl, bool throttle)
{
    public const string Platform = "telegram";

    private readonly string token = TokenPattern().IsMatch(token)
        ? token
        : throw new BadInputException("Telegram__Token: this is not a bot token. @BotFather gives one that looks like 123456789:AAH…");

    public Uri? BaseUrl => baseUrl;
    public bool Throttle => throttle;

    // The library would otherwise sleep through a 429 itself, unseen by our ordering and shutdown.
    public ITelegramBotClient CreateClient() => new TelegramBotClient(new TelegramBotClientOptions(token, baseUrl?.AbsoluteUri) { RetryCount = 0 });

    [GeneratedRegex("^[0-9]{1,16}:[A-Za-z0-9_-]+$")]
    private static partial Regex TokenPattern();
}
