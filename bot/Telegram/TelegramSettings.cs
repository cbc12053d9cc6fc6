using System.Text.RegularExpressions;
using BotPlanner.Bot.Configuration;
using BotPlanner.Planning;
using Telegram.Bot;
using Telegram.Bot.Exceptions;

namespace BotPlanner.Bot.Telegram;

/// <param name="Url">The public address that leads to our <c>/telegram</c>.</param>
internal sealed record Webhook(Uri Url, string Secret)
{
    public static Webhook? Read(SettingReader read) =>
        (read.Url("Telegram__WebhookUrl"), read.Text("Telegram__WebhookSecret")) switch
        {
            (null, _) => null,
            ({ } url, { Length: >= 16 and <= 256 } secret)
                when secret.All(letter => char.IsAsciiLetterOrDigit(letter) || letter is '_' or '-') => new(
                url,
                secret
            ),
            _ => throw new BadInputException(
                "Telegram__WebhookSecret: a webhook needs a secret of 16 to 256 letters, digits, _ or -."
            ),
        };
}

/// <param name="throttle">Keep to Telegram's rate limits. Off suits a self-hosted server with higher ones.</param>
internal sealed partial class TelegramSettings(string token, Uri? baseUrl, bool throttle)
{
    public const string Platform = "telegram";

    private readonly string token = TokenPattern().IsMatch(token)
        ? token
        : throw new BadInputException(
            "Telegram__Token: this is not a bot token. @BotFather gives one that looks like 123456789:AAH…"
        );

    public bool Throttle => throttle;

    public Webhook? Webhook { get; init; }

    // The library would otherwise sleep through a 429 itself, unseen by our ordering and shutdown.
    public ITelegramBotClient CreateClient() =>
        new TelegramBotClient(new TelegramBotClientOptions(token, baseUrl?.AbsoluteUri) { RetryCount = 0 });

    public async Task CheckAsync(bool offline, CancellationToken cancel)
    {
        if (offline && baseUrl is null)
        {
            throw new BadInputException(
                "Telegram__BaseUrl: Offline=true forbids contacting Telegram. Set this URL, or unset Offline or Telegram__Token."
            );
        }

        try
        {
            await CreateClient().GetMe(cancel).WaitAsync(TimeSpan.FromSeconds(10), cancel);
        }
        catch (ApiRequestException refusal) when (refusal.ErrorCode is 401 or 404)
        {
            throw new BadInputException("Telegram__Token: Telegram refuses this token. Copy it again from @BotFather.");
        }
        catch (Exception fault) when (fault is RequestException or TimeoutException)
        {
            // Telegram may be back in a moment; the poller keeps trying, and says so.
        }
    }

    [GeneratedRegex("^[0-9]{1,16}:[A-Za-z0-9_-]+$")]
    private static partial Regex TokenPattern();
}
