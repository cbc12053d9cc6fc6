using System.Globalization;
using System.Threading.RateLimiting;
using BotPlanner.Bot.Delivery;
using BotPlanner.Conversation.Screens;
using BotPlanner.Storage.Chats;
using Telegram.Bot;
using Telegram.Bot.Exceptions;
using Telegram.Bot.Types;
using Telegram.Bot.Types.Enums;

namespace BotPlanner.Bot.Telegram;

internal sealed class TelegramChannel(ITelegramBotClient client, TelegramSettings settings) : IChannel, IDisposable
{
    /// <summary>Telegram tolerates short bursts, and this one lets a three-day plan arrive at once.</summary>
    private const int Burst = 4;
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(20);

    private readonly TokenBucketRateLimiter overall = new(Bucket(size: 3, TimeSpan.FromMilliseconds(110), refill: 3));
    private readonly PartitionedRateLimiter<TelegramAddress> perChat = PartitionedRateLimiter.Create<TelegramAddress, long>(
        to => RateLimitPartition.GetTokenBucketLimiter(to.Chat, _ => Bucket(Burst, TimeSpan.FromSeconds(to.IsGroup ? 4 : 1))));

    public string Platform => TelegramSettings.Platform;

    public async Task<string> SendAsync(WaitingMessage message, CancellationToken cancel)
    {
        var (to, id) = (TelegramAddress.Parse(message.Address), 0);
        await CallAsync(to, isEdit: false, async token => id = (await client.SendMessage(
            to.Chat, TelegramMarkup.Html(message.Screen), ParseMode.Html, replyMarkup: TelegramMarkup.Keyboard(message.Screen), linkPreviewOptions: LinkPreviewOptions.Disabled, messageThreadId: to.Topic, cancellationToken: token)).Id, cancel);
        return id.ToString(CultureInfo.InvariantCulture);
    }

    public Task EditAsync(string address, string messageId, Screen screen, CancellationToken cancel)
    {
        var to = TelegramAddress.Parse(address);
        return CallAsync(to, isEdit: true, token => client.EditMessageText(
            to.Chat, Number(messageId), TelegramMarkup.Html(screen), ParseMode.Html, replyMarkup: TelegramMarkup.Keyboard(screen), linkPreviewOptions: LinkPreviewOptions.Disabled, cancellationToken: token), cancel);
    }

    public Task RemoveButtonsAsync(string address, string messageId, CancellationToken cancel)
    {
        var to = TelegramAddress.Parse(address);
        return CallAsync(to, isEdit: true, token => client.EditMessageReplyMarkup(to.Chat, Number(messageId), cancellationToken: token), cancel);
    }

    public void Dispose()
    {
        overall.Dispose();
        perChat.Dispose();
    }

    private static int Number(string messageId) => int.Parse(messageId, CultureInfo.InvariantCulture);

    private static TokenBucketRateLimiterOptions Bucket(int size, TimeSpan period, int refill = 1) =>
        new() { TokenLimit = size, TokensPerPeriod = refill, ReplenishmentPeriod = period, QueueLimit = int.MaxValue };

    private async Task CallAsync(TelegramAddress to, bool isEdit, Func<CancellationToken, Task> call, CancellationToken cancel)
    {
        if (settings.Throttle)
        {
            // In a private chat an edit answers a tap, and a thumb is its own rate limit.
            using var chatTurn = isEdit && !to.IsGroup ? null : await perChat.AcquireAsync(to, cancellationToken: cancel);
            using var turn = await overall.AcquireAsync(cancellationToken: cancel);
        }

        using var deadline = CancellationTokenSource.CreateLinkedTokenSource(cancel);
        deadline.CancelAfter(Patience);
        try
        {
            await call(deadline.Token);
        }
        catch (ApiRequestException refusal) when (refusal.Message.Contains("message is not modified", StringComparison.Ordinal))
        {
            // It already shows what we want.
        }
        catch (ApiRequestException refusal)
        {
            var wait = refusal.Parameters?.RetryAfter is { } seconds ? TimeSpan.FromSeconds(seconds) : (TimeSpan?)null;
            throw new DeliveryException(refusal.Message, permanent: refusal.ErrorCode is 400 or 403 || (isEdit && refusal.ErrorCode == 404), wait);
        }
        catch (Exception fault) when (fault is RequestException or OperationCanceledException && !cancel.IsCancellationRequested)
        {
            throw new DeliveryException(fault.Message, permanent: false);
        }
    }
}
