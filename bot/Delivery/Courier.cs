using BotPlanner.Conversation.Cards;
using BotPlanner.Conversation.Languages;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Turns;
using BotPlanner.Storage;
using BotPlanner.Storage.Chats;
using Microsoft.Extensions.Logging;
using NodaTime;
using Polly;

namespace BotPlanner.Bot.Delivery;

/// <summary>
/// Takes one waiting message to its platform, and settles what becomes of its row. It throws where the message is to
/// wait.
/// </summary>
internal sealed partial class Courier(
    IChannel channel,
    Outbox outbox,
    StoredPictures pictures,
    ChatMoves moves,
    StorageHealth health,
    IClock clock,
    TimeProvider time,
    ILogger<Courier> log
)
{
    /// <summary>
    /// A proxy may cut a large upload off rather than refuse it, so files are tried for only some three minutes.
    /// </summary>
    private const int MostFailedUploads = 14;

    private ResiliencePipeline? recording;

    /// <param name="cancel">Ends the call to the platform.</param>
    /// <param name="abort">Ends the recording of what was sent, too.</param>
    /// <returns>False where the message, or another in its place, still waits.</returns>
    public async Task<bool> DeliverAsync(WaitingMessage message, CancellationToken cancel, CancellationToken abort)
    {
        var now = clock.GetCurrentInstant();
        var reader = new Reader(Language.Of(message.Screen.Language));
        if (message.Row.ExpiresAt <= now)
        {
            // Someone who asked gets another answer rather than none.
            await (
                message.Row.Urgency == Urgency.Reply
                    ? outbox.ReplaceAsync(
                        message,
                        [reader.Reads(Welcome.HeldUp) with { Language = message.Screen.Language }],
                        abort
                    )
                    : outbox.ExpireAsync(message, now, abort)
            );
            return false;
        }

        if (await pictures.WithBytesAsync(message.Screen, abort) is not { } whole)
        {
            await outbox.ReplaceAsync(
                message,
                reader.Reads(() => RefusedFiles.Instead(message.Screen, isTooLarge: false)),
                abort
            );
            return false;
        }

        // A notice may run out during its wait for a rate limit. A warning is renewed or withdrawn by the watch
        // instead.
        using var wait = CancellationTokenSource.CreateLinkedTokenSource(message.Overtaken);
        if (message.Row is { Urgency: Urgency.Notice, ExpiresAt: { } expires })
        {
            wait.CancelAfter(Duration.Min(expires - now, Duration.FromDays(1)).ToTimeSpan());
        }

        try
        {
            return await reader.Reads(() =>
                TryShowAsync(message with { Screen = whole, Overtaken = wait.Token }, cancel, abort)
            );
        }
        catch (OperationCanceledException) when (wait.IsCancellationRequested)
        {
            // Nothing was sent, and its chat's next message is chosen afresh.
            return false;
        }
    }

    private async Task<bool> TryShowAsync(WaitingMessage message, CancellationToken cancel, CancellationToken abort)
    {
        string? shownAs = null;
        try
        {
            shownAs = message.Superseded ? null : await ShowAsync(message, cancel);
        }
        catch (DeliveryException moved) when (moved.MovedTo is { } address)
        {
            await moves.FollowAsync(channel.Platform, message.Address, address, abort);
            throw;
        }
        catch (DeliveryException refusal)
            when (message.Screen.Files.Count > 0 && (refusal.Permanent || message.Failures >= MostFailedUploads))
        {
            LogRefusedFiles(channel.Platform, message.Row.ChatId, refusal.Message);
            await outbox.ReplaceAsync(message, RefusedFiles.Instead(message.Screen, refusal.IsTooLarge), abort);
            return false;
        }
        catch (DeliveryException refusal) when (refusal.Permanent)
        {
            LogDropped(channel.Platform, message.Row.ChatId, refusal.Message);
        }
        catch (Exception fault) when (fault is not (DeliveryException or OperationCanceledException))
        {
            // We cannot draw it, and never will.
            LogDropped(channel.Platform, message.Row.ChatId, fault.ToString());
        }

        // Whatever keeps this from being stored, starting over would send the message twice.
        recording ??= Retries.UntilStored(time, cause => LogUnrecorded(channel.Platform, cause));
        await recording.ExecuteAsync(
            async token => await health.WatchAsync("deliveries", () => outbox.RemoveAsync(message, shownAs, token)),
            abort
        );
        if (shownAs is not null && message.LiveMessage is { } older && older != shownAs)
        {
            await TidyAsync(() => channel.RemoveButtonsAsync(message.Address, older, abort));
        }

        // A later edit may have overtaken this one, and the card is to be pinned all the same.
        var pinning = message.Screen.Pinning;
        if (
            (shownAs ?? message.LiveMessage) is { } card
            && (
                pinning is Pinning.Pin or Pinning.Unpin
                || (pinning == Pinning.KeepPinned && card != message.LiveMessage)
            )
        )
        {
            await TidyAsync(() => channel.PinAsync(message.Address, card, pinning != Pinning.Unpin, abort));
        }

        return true;
    }

    private async Task<string?> ShowAsync(WaitingMessage message, CancellationToken cancel)
    {
        if (message.Target is { } target)
        {
            try
            {
                await channel.EditAsync(message, target, cancel);
                return target;
            }
            catch (DeliveryException refusal) when (refusal.Permanent)
            {
                // The message to edit is gone, so a new one takes its place.
            }
        }

        return message.Screen.IsCorrection ? null : await channel.SendAsync(message, cancel);
    }

    private static async Task TidyAsync(Func<Task> call)
    {
        try
        {
            await call();
        }
        catch (DeliveryException)
        {
            // Only tidiness: a tap on old buttons is recognised as stale, and the bot may have no right to pin.
        }
    }

    [LoggerMessage(LogLevel.Warning, "A delivery to {Platform} could not be recorded yet: {Cause}")]
    private partial void LogUnrecorded(string platform, string cause);

    [LoggerMessage(LogLevel.Warning, "{Platform} did not take the files of a message to chat {Chat}: {Cause}")]
    private partial void LogRefusedFiles(string platform, long chat, string cause);

    [LoggerMessage(LogLevel.Warning, "{Platform} refused a message to chat {Chat} for good: {Cause}")]
    private partial void LogDropped(string platform, long chat, string cause);
}
