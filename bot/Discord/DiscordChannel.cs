using System.Globalization;
using System.Text.Json.Nodes;
using BotPlanner.Bot.Delivery;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Turns;
using BotPlanner.Storage.Chats;
using static BotPlanner.Conversation.Languages.Translation;

namespace BotPlanner.Bot.Discord;

/// <summary>
/// Answers through the interaction while its token lasts, and otherwise as the bot in the channel.
/// A private reply has only the token, and is never posted in the channel.
/// </summary>
internal sealed class DiscordChannel(DiscordRest rest, TimeProvider time) : IChannel
{
    private const int Ephemeral = 64;

    private static readonly TimeSpan Window = TimeSpan.FromSeconds(1) / 9;
    private readonly PrioritySemaphore overall = new(places: 5);
    private readonly Pacer channels = new(burst: 5, TimeSpan.FromSeconds(1.1), time);

    public string Platform => DiscordSettings.Platform;

    public async Task<string> SendAsync(WaitingMessage message, CancellationToken cancel)
    {
        var row = message.Row;
        var ticket = ReplyTicket.Read(message.Row.ReplyTo);
        var body = DiscordMarkup.Message(message.Screen);
        if (row.IsFirstReply && ticket is { Placeholder: not Placeholder.None })
        {
            // Who can see the placeholder was settled before the reply was known.
            var suitsPlaceholder = row.IsPrivate == (ticket.Placeholder == Placeholder.Private);
            if (
                suitsPlaceholder
                && await TryAsync(rest.CallAsync(HttpMethod.Patch, ticket.Original, body, cancel, message.Screen.Files))
                    is { } filled
            )
            {
                return filled;
            }

            var isFilled = await FillAsync(
                ticket,
                row.IsPrivate ? T("🔒 Answered in private.") : "✓",
                keep: row.IsPrivate,
                cancel
            );
            if (!isFilled && row.IsPrivate && ticket.Placeholder == Placeholder.Public)
            {
                throw new DeliveryException(
                    "The public placeholder could not be filled, so this would be shown to everyone.",
                    permanent: true
                );
            }

            body = DiscordMarkup.Message(message.Screen);
        }

        if (row.IsPrivate)
        {
            body["flags"] = Ephemeral;
            return await rest.CallAsync(
                HttpMethod.Post,
                $"{Required(ticket).Webhook}?wait=true",
                body,
                cancel,
                message.Screen.Files
            );
        }

        // With these, a retry after a lost answer gets the first message back and posts no second.
        body["nonce"] = row.Id.ToString(CultureInfo.InvariantCulture);
        body["enforce_nonce"] = true;
        try
        {
            await PaceAsync(message.Address, isPost: true, message.Urgency, message.Overtaken);
            return await rest.CallAsync(
                HttpMethod.Post,
                $"channels/{message.Address}/messages",
                body,
                cancel,
                message.Screen.Files
            );
        }
        catch (DeliveryException refusal) when (refusal is { Permanent: true, IsTooLarge: false } && ticket is not null)
        {
            body = DiscordMarkup.Message(
                !refusal.IsForbidden
                    ? message.Screen
                    : message.Screen.Below(
                        Line.Italic(
                            T(
                                "I may not post here by myself. An admin can give me View Channel, Send Messages, Embed Links and Attach Files."
                            )
                        )
                    )
            );
            return await rest.CallAsync(
                HttpMethod.Post,
                $"{ticket.Webhook}?wait=true",
                body,
                cancel,
                message.Screen.Files
            );
        }
    }

    public async Task EditAsync(WaitingMessage message, string messageId, CancellationToken cancel)
    {
        var ticket = ReplyTicket.Read(message.Row.ReplyTo);
        var body = DiscordMarkup.Message(message.Screen);
        if (message.Row.IsPrivate)
        {
            await rest.CallAsync(HttpMethod.Patch, Required(ticket).Original, body, cancel);
        }
        else if (
            ticket is null
            || message.Row.Replaces != messageId
            || await TryAsync(rest.CallAsync(HttpMethod.Patch, ticket.Original, body, cancel)) is null
        )
        {
            await PatchAsync(message.Address, messageId, body, cancel);
            if (message.Row.IsFirstReply && ticket is { Placeholder: not Placeholder.None })
            {
                await FillAsync(ticket, "✓", keep: false, cancel);
            }
        }
    }

    public Task RemoveButtonsAsync(string address, string messageId, CancellationToken cancel) =>
        PatchAsync(address, messageId, new() { ["components"] = new JsonArray() }, cancel);

    public Task PinAsync(string address, string messageId, bool isPinned, CancellationToken cancel) =>
        rest.CallAsync(
            isPinned ? HttpMethod.Put : HttpMethod.Delete,
            $"channels/{address}/messages/pins/{messageId}",
            null,
            cancel
        );

    private static ReplyTicket Required(ReplyTicket? ticket) =>
        ticket
        ?? throw new DeliveryException(
            "No interaction asked for this, so there is no private way to answer.",
            permanent: true
        );

    private static async Task<string?> TryAsync(Task<string> call)
    {
        try
        {
            return await call;
        }
        catch (DeliveryException refusal) when (refusal is { Permanent: true, IsTooLarge: false })
        {
            return null;
        }
    }

    // Until a placeholder is filled, the next follow-up becomes its content, whatever that follow-up's own flags say.
    private async Task<bool> FillAsync(ReplyTicket ticket, string harmless, bool keep, CancellationToken cancel)
    {
        var isFilled =
            await TryAsync(
                rest.CallAsync(HttpMethod.Patch, ticket.Original, DiscordMarkup.Message(Screen.Of(harmless)), cancel)
            )
            is not null;
        if (isFilled && !keep)
        {
            await TryAsync(rest.CallAsync(HttpMethod.Delete, ticket.Original, null, cancel));
        }

        return isFilled;
    }

    private async Task PatchAsync(string channel, string messageId, JsonObject body, CancellationToken cancel)
    {
        await PaceAsync(channel, isPost: false, Urgency.Reply, cancel);
        await rest.CallAsync(HttpMethod.Patch, $"channels/{channel}/messages/{messageId}", body, cancel);
    }

    private async Task PaceAsync(string channel, bool isPost, Urgency urgency, CancellationToken cancel)
    {
        // Posts and edits are limited apart.
        await channels.WaitAsync((long)ulong.Parse(channel, CultureInfo.InvariantCulture) * (isPost ? 1 : -1), cancel);
        await overall.PassAsync(urgency, Window, open: null, cancel);
    }
}
