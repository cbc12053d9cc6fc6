using System.Globalization;
using System.Net;
using System.Text.RegularExpressions;
using BotPlanner.Bot.Delivery;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Turns;
using BotPlanner.Storage.Chats;
using Telegram.Bot;
using Telegram.Bot.Exceptions;
using Telegram.Bot.Types;
using Telegram.Bot.Types.Enums;
using Telegram.Bot.Types.ReplyMarkups;

namespace BotPlanner.Bot.Telegram;

internal sealed partial class TelegramChannel(ITelegramBotClient client, TelegramSettings settings, TimeProvider time)
    : IChannel
{
    /// <summary>Telegram tolerates short bursts, and this one lets a three-day plan arrive at once.</summary>
    private const int Burst = 4;
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(20);

    private static readonly TimeSpan Window = TimeSpan.FromSeconds(1) / 9;
    private readonly PrioritySemaphore overall = new(places: 3);
    private readonly Pacer privateChats = new(Burst, TimeSpan.FromSeconds(1), time);
    private readonly Pacer groups = new(Burst, TimeSpan.FromSeconds(4), time);
    private readonly BotWideLimit botWide = new(time);
    private string? botName;

    public string Platform => TelegramSettings.Platform;

    public async Task<string> SendAsync(WaitingMessage message, CancellationToken cancel)
    {
        var to = TelegramAddress.Parse(message.Address);
        var id = 0;
        await PaceAsync(to, isEdit: false, message.Urgency, Math.Max(1, message.Screen.Files.Count), message.Overtaken);
        await CallAsync(to, isEdit: false, async token => id = (await PostAsync(message, to, token)).Id, cancel);
        return id.ToString(CultureInfo.InvariantCulture);
    }

    public async Task EditAsync(WaitingMessage message, string messageId, CancellationToken cancel)
    {
        var to = TelegramAddress.Parse(message.Address);
        await PaceAsync(to, isEdit: true, message.Urgency, 1, message.Overtaken);
        await CallAsync(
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

    public async Task RemoveButtonsAsync(string address, string messageId, CancellationToken cancel)
    {
        var to = TelegramAddress.Parse(address);
        await PaceAsync(to, isEdit: true, Urgency.Reply, 1, cancel);
        await CallAsync(
            to,
            isEdit: true,
            token => client.EditMessageReplyMarkup(to.Chat, Number(messageId), cancellationToken: token),
            cancel
        );
    }

    public Task PinAsync(string address, string messageId, bool isPinned, CancellationToken cancel)
    {
        var to = TelegramAddress.Parse(address);
        return CallAsync(
            to,
            isEdit: true,
            token =>
                isPinned
                    ? client.PinChatMessage(
                        to.Chat,
                        Number(messageId),
                        disableNotification: true,
                        cancellationToken: token
                    )
                    : client.UnpinChatMessage(to.Chat, Number(messageId), cancellationToken: token),
            cancel
        );
    }

    private static int Number(string messageId) => int.Parse(messageId, CultureInfo.InvariantCulture);

    private async Task<InlineKeyboardMarkup?> KeyboardAsync(
        WaitingMessage message,
        TelegramAddress to,
        CancellationToken cancel
    ) => TelegramMarkup.Keyboard(message.Screen, to.IsGroup ? botName ??= (await client.GetMe(cancel)).Username : null);

    private async Task<Message> PostAsync(WaitingMessage message, TelegramAddress to, CancellationToken cancel)
    {
        static InputFileStream Upload(Attachment file) =>
            global::Telegram.Bot.Types.InputFile.FromStream(new MemoryStream(file.Bytes), file.Name);
        var html = TelegramMarkup.Html(message.Screen, to.IsGroup);
        var quiet = message.Row.Urgency == Urgency.Picture;
        return message.Screen.Files switch
        {
            [] => await client.SendMessage(
                to.Chat,
                html,
                ParseMode.Html,
                replyMarkup: await KeyboardAsync(message, to, cancel),
                linkPreviewOptions: LinkPreviewOptions.Disabled,
                messageThreadId: to.Topic,
                cancellationToken: cancel
            ),
            [{ IsPicture: false } file] => await client.SendDocument(
                to.Chat,
                Upload(file),
                html,
                ParseMode.Html,
                messageThreadId: to.Topic,
                cancellationToken: cancel
            ),
            [var picture] => await client.SendPhoto(
                to.Chat,
                Upload(picture),
                html,
                ParseMode.Html,
                messageThreadId: to.Topic,
                disableNotification: quiet,
                cancellationToken: cancel
            ),
            var album => (
                await client.SendMediaGroup(
                    to.Chat,
                    album.Select(
                        (picture, index) =>
                            new InputMediaPhoto(Upload(picture))
                            {
                                Caption = index == 0 ? html : null,
                                ParseMode = ParseMode.Html,
                            }
                    ),
                    messageThreadId: to.Topic,
                    disableNotification: quiet,
                    cancellationToken: cancel
                )
            )[0],
        };
    }

    /// <param name="messages">Against the overall limit, each picture of an album counts as one.</param>
    private async Task PaceAsync(
        TelegramAddress to,
        bool isEdit,
        Urgency urgency,
        int messages,
        CancellationToken cancel
    )
    {
        if (!settings.Throttle)
        {
            await botWide.WaitAsync(cancel);
            return;
        }

        // In a private chat an edit answers a tap, and a thumb is its own rate limit.
        await (
            (to.IsGroup, isEdit) switch
            {
                (true, _) => groups.WaitAsync(to.Chat, cancel),
                (_, true) => Task.CompletedTask,
                _ => privateChats.WaitAsync(to.Chat, cancel),
            }
        );
        for (var paced = 0; paced < messages; paced++)
        {
            await overall.PassAsync(urgency, Window, botWide.WaitAsync, cancel);
        }
    }

    private async Task CallAsync(
        TelegramAddress to,
        bool isEdit,
        Func<CancellationToken, Task> call,
        CancellationToken cancel
    )
    {
        using var deadline = CancellationTokenSource.CreateLinkedTokenSource(cancel);
        deadline.CancelAfter(Patience);
        try
        {
            await call(deadline.Token);
            botWide.Passed(to.Chat);
        }
        catch (ApiRequestException refusal)
            when (refusal.Message.Contains("message is not modified", StringComparison.Ordinal))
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
            if (wait is { } asked)
            {
                botWide.Refused(to.Chat, asked);
            }

            var permanent = refusal.ErrorCode is 400 or 403 or 413 || (isEdit && refusal.ErrorCode == 404);
            throw new DeliveryException(refusal.Message, permanent, wait)
            {
                IsTooLarge = refusal.ErrorCode == 413 || TooLarge().IsMatch(refusal.Message),
            };
        }
        catch (RequestException page) when (page.HttpStatusCode == HttpStatusCode.RequestEntityTooLarge)
        {
            // The web server in front of the API answers this one, and not in JSON.
            throw new DeliveryException(page.Message, permanent: true) { IsTooLarge = true };
        }
        catch (Exception fault)
            when (fault is RequestException or OperationCanceledException && !cancel.IsCancellationRequested)
        {
            throw new DeliveryException(fault.Message, permanent: false);
        }
    }

    [GeneratedRegex("too (big|large)|PHOTO_INVALID_DIMENSIONS|PHOTO_SAVE_FILE_INVALID", RegexOptions.IgnoreCase)]
    private static partial Regex TooLarge();
}
