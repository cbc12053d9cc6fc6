using System.Globalization;
using BotPlanner.Bot.Delivery;
using BotPlanner.Storage.Chats;
using Telegram.Bot;
using Telegram.Bot.Exceptions;
using Telegram.Bot.Types;
using Telegram.Bot.Types.Enums;
using Telegram.Bot.Types.ReplyMarkups;

namespace BotPlanner.Bot.Telegram;

internal sealed class TelegramChannel(ITelegramBotClient client, TelegramSettings settings) : IChannel
{
    /// <summary>Telegram tolerates short bursts, and this one lets a three-day plan arrive at once.</summary>
    private const int Burst = 4;
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(20);

    private readonly Pacer overall = new(burst: 3, TimeSpan.FromSeconds(1) / 27);
    private readonly Pacer privateChats = new(Burst, TimeSpan.FromSeconds(1));
    private readonly Pacer groups = new(Burst, TimeSpan.FromSeconds(4));
    private string? botName;

    public string Platform => TelegramSettings.Platform;

    public async Task<string> SendAsync(WaitingMessage message, CancellationToken cancel)
    {
        var (to, id) = (TelegramAddress.Parse(message.Address), 0);
        await CallAsync(
            to,
            isEdit: false,
            async token =>
                id = (
                    await client.SendMessage(
                        to.Chat,
                        TelegramMarkup.Html(message.Screen, to.IsGroup),
                        ParseMode.Html,
                        replyMarkup: await KeyboardAsync(message, to, token),
                        linkPreviewOptions: LinkPreviewOptions.Disabled,
                        messageThreadId: to.Topic,
                        cancellationToken: token
                    )
                ).Id,
            cancel
        );
        return id.ToString(CultureInfo.InvariantCulture);
    }

    public Task EditAsync(WaitingMessage message, string messageId, CancellationToken cancel)
    {
        var to = TelegramAddress.Parse(message.Address);
        return CallAsync(
            to,
            isEdit: true,
            async token =>
                await client.EditMessageText(
                    to.Chat,
                    Number(messageId),
                    TelegramMarkup.Html(message.Screen, to.IsGroup),
                    ParseMode.Html,
                    replyMarkup: await KeyboardAsync(message, to, token),
                    linkPreviewOptions: LinkPreviewOptions.Disabled,
                    cancellationToken: token
                ),
            cancel
        );
    }

    public Task RemoveButtonsAsync(string address, string messageId, CancellationToken cancel)
    {
        var to = TelegramAddress.Parse(address);
        return CallAsync(
            to,
            isEdit: true,
            token => client.EditMessageReplyMarkup(to.Chat, Number(messageId), cancellationToken: token),
            cancel
        );
    }

    private static int Number(string messageId) => int.Parse(messageId, CultureInfo.InvariantCulture);

    private async Task<InlineKeyboardMarkup?> KeyboardAsync(WaitingMessage message, TelegramAddress to, CancellationToken cancel) =>
        TelegramMarkup.Keyboard(message.Screen, to.IsGroup ? botName ??= (await client.GetMe(cancel)).Username : null);

    private async Task CallAsync(TelegramAddress to, bool isEdit, Func<CancellationToken, Task> call, CancellationToken cancel)
    {
        if (settings.Throttle)
        {
            // In a private chat an edit answers a tap, and a thumb is its own rate limit.
            await (
                to.IsGroup ? groups.WaitAsync(to.Chat, cancel)
                : isEdit ? Task.CompletedTask
                : privateChats.WaitAsync(to.Chat, cancel)
            );
            await overall.WaitAsync(0, cancel);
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
        catch (ApiRequestException refusal) when (refusal.Parameters?.MigrateToChatId is { } supergroup)
        {
            throw new DeliveryException(refusal.Message, permanent: false, TimeSpan.Zero)
            {
                MovedTo = (to with { Chat = supergroup }).ToString(),
            };
        }
        catch (ApiRequestException refusal)
        {
            var wait = refusal.Parameters?.RetryAfter is { } seconds ? TimeSpan.FromSeconds(seconds) : (TimeSpan?)null;
            throw new DeliveryException(
                refusal.Message,
                permanent: refusal.ErrorCode is 400 or 403 || (isEdit && refusal.ErrorCode == 404),
                wait
            );
        }
        catch (Exception fault) when (fault is RequestException or OperationCanceledException && !cancel.IsCancellationRequested)
        {
            throw new DeliveryException(fault.Message, permanent: false);
        }
    }
}
