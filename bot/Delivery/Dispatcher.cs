using BotPlanner.Conversation;
using BotPlanner.Conversation.Languages;
using BotPlanner.Storage;
using BotPlanner.Storage.Chats;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace BotPlanner.Bot.Delivery;

/// <summary>Delivers one platform's outbox: in order within a chat, chats side by side, and the most urgent first.</summary>
internal sealed partial class Dispatcher(IChannel channel, Outbox outbox, ChatMoves moves, ILogger<Dispatcher> log) : BackgroundService
{
    private static readonly TimeSpan SweepEvery = TimeSpan.FromSeconds(10);

    /// <summary>At shutdown a message in flight may finish, or it would be sent again after the restart.</summary>
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(3);

    private readonly Lock gate = new();
    private readonly Dictionary<long, Lane> lanes = [];

    /// <summary>Thousands of chats may have mail at once, and must leave connections for taps.</summary>
    private readonly Turnstile reading = new(places: 6);

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var abort = new CancellationTokenSource();
        var backoff = new Backoff();
        while (!stoppingToken.IsCancellationRequested)
        {
            var since = DateTime.UtcNow;
            try
            {
                await outbox.WatchAsync(
                    channel.Platform,
                    (chat, urgency) => Wake(chat, urgency, stoppingToken, abort.Token),
                    SweepEvery,
                    stoppingToken
                );
            }
            catch (Exception fault)
            {
                if (DateTime.UtcNow - since > SweepEvery)
                {
                    backoff.Reset();
                }

                await PauseAsync(fault, backoff, stoppingToken);
            }
        }

        abort.CancelAfter(Grace);
        Task[] running;
        lock (gate)
        {
            running = [.. lanes.Values.Select(lane => lane.Running)];
        }

        await Task.WhenAll(running);
    }

    private void Wake(long chat, Urgency urgency, CancellationToken stop, CancellationToken abort)
    {
        lock (gate)
        {
            if (lanes.TryGetValue(chat, out var lane))
            {
                lane.Announce(urgency);
                return;
            }

            lanes[chat] = lane = new(urgency);
            lane.Running = Task.Run(() => DrainAsync(chat, lane, stop, abort), CancellationToken.None);
        }
    }

    private async Task DrainAsync(long chat, Lane lane, CancellationToken stop, CancellationToken abort)
    {
        var backoff = new Backoff();
        while (!stop.IsCancellationRequested)
        {
            var (urgency, overtaken) = lane.Look();
            using var giveWay = CancellationTokenSource.CreateLinkedTokenSource(overtaken, stop);
            try
            {
                if (await NextAsync(chat, urgency, giveWay.Token) is { } message)
                {
                    lane.WaitsAs(message.Urgency);
                    await Telemetry.MeasureAsync(
                        "delivery",
                        channel.Platform,
                        () => DeliverAsync(message with { Overtaken = giveWay.Token }, abort)
                    );
                    backoff.Reset();
                }
                else if (TryClose(chat, lane))
                {
                    return;
                }
            }
            catch (OperationCanceledException) when (giveWay.IsCancellationRequested)
            {
                // Nothing was sent yet, and the lane looks again.
            }
            catch (Exception fault)
            {
                await PauseAsync(fault, backoff, stop);
            }
        }
    }

    private async Task<WaitingMessage?> NextAsync(long chat, Urgency urgency, CancellationToken giveWay)
    {
        await reading.EnterAsync(urgency, giveWay);
        try
        {
            return await outbox.NextAsync(chat, CancellationToken.None);
        }
        finally
        {
            reading.Leave();
        }
    }

    // Mail announced while the lane was looking must not be left for the next sweep.
    private bool TryClose(long chat, Lane lane)
    {
        lock (gate)
        {
            return !lane.HasNewMail && lanes.Remove(chat);
        }
    }

    private async Task DeliverAsync(WaitingMessage message, CancellationToken cancel)
    {
        var shownAs = message.Superseded
            ? null
            : await new Reader(Language.Of(message.Screen.Language)).Reads(() => ShowAsync(message, cancel));
        await RecordAsync(message, shownAs, cancel);
        if (shownAs is not null && message.LiveMessage is { } older && older != shownAs)
        {
            try
            {
                await channel.RemoveButtonsAsync(message.Address, older, cancel);
            }
            catch (DeliveryException)
            {
                // Only tidiness: a tap on the old buttons is recognised as stale.
            }
        }
    }

    // Starting over after the database was away would send the message twice.
    private async Task RecordAsync(WaitingMessage message, string? shownAs, CancellationToken cancel)
    {
        for (var backoff = new Backoff(); ; await backoff.WaitAsync(null, cancel))
        {
            try
            {
                await outbox.RemoveAsync(message, shownAs, cancel);
                return;
            }
            catch (Exception fault) when (Database.IsOutage(fault))
            {
                LogDelayed(channel.Platform, fault.Message);
            }
        }
    }

    private async Task<string?> ShowAsync(WaitingMessage message, CancellationToken cancel)
    {
        try
        {
            return message.Target is { } target && await TryEditAsync(message, target, cancel)
                ? target
                : await channel.SendAsync(message, cancel);
        }
        catch (DeliveryException moved) when (moved.MovedTo is { } address)
        {
            await moves.FollowAsync(channel.Platform, message.Address, address, cancel);
            throw;
        }
        catch (DeliveryException refusal) when (refusal.Permanent || (message.Row.Urgency == Urgency.Picture && refusal.RetryAfter is null))
        {
            LogDropped(channel.Platform, message.Row.ChatId, refusal.Message);
            return null;
        }
        catch (Exception fault) when (fault is ArgumentException or FormatException or NullReferenceException)
        {
            // We cannot draw it, and never will.
            LogDropped(channel.Platform, message.Row.ChatId, fault.ToString());
            return null;
        }
    }

    private async Task<bool> TryEditAsync(WaitingMessage message, string messageId, CancellationToken cancel)
    {
        try
        {
            await channel.EditAsync(message, messageId, cancel);
            return true;
        }
        catch (DeliveryException refusal) when (refusal.Permanent)
        {
            return false;
        }
    }

    private async Task PauseAsync(Exception fault, Backoff backoff, CancellationToken stop)
    {
        if (!stop.IsCancellationRequested)
        {
            LogDelayed(channel.Platform, fault.Message);
            await backoff.WaitAsync((fault as DeliveryException)?.RetryAfter, stop).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    [LoggerMessage(LogLevel.Warning, "Delivery to {Platform} will be tried again: {Cause}")]
    private partial void LogDelayed(string platform, string cause);

    [LoggerMessage(LogLevel.Warning, "{Platform} refused a message to chat {Chat} for good: {Cause}")]
    private partial void LogDropped(string platform, long chat, string cause);
}
