using BotPlanner.Conversation.Turns;
using BotPlanner.Storage;
using BotPlanner.Storage.Chats;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace BotPlanner.Bot.Delivery;

/// <summary>
/// Delivers one platform's outbox: in order within a chat, chats side by side, and the most urgent first.
/// </summary>
internal sealed partial class Dispatcher(
    IChannel channel,
    Outbox outbox,
    MailNotices notices,
    Courier courier,
    TimeProvider time,
    ILogger<Dispatcher> log
) : BackgroundService
{
    private static readonly TimeSpan SweepEvery = TimeSpan.FromSeconds(10);

    /// <summary>At shutdown a message in flight may finish, or it would be sent again after the restart.</summary>
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(3);

    private readonly Lock gate = new();
    private readonly Dictionary<long, Lane> lanes = [];

    /// <summary>Thousands of chats may have mail at once, and must leave connections for taps.</summary>
    private readonly PrioritySemaphore reading = new(places: 4);

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var abort = new CancellationTokenSource();
        var backoff = new Backoff();
        while (!stoppingToken.IsCancellationRequested)
        {
            var since = time.GetTimestamp();
            try
            {
                await notices.WatchAsync(
                    channel.Platform,
                    mail => Wake(mail, stoppingToken, abort.Token),
                    SweepEvery,
                    stoppingToken
                );
            }
            catch (Exception fault)
            {
                if (time.GetElapsedTime(since) > SweepEvery)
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

    private void Wake(MailNotice mail, CancellationToken stop, CancellationToken abort)
    {
        var chat = mail.Chat;
        lock (gate)
        {
            if (lanes.TryGetValue(chat, out var lane))
            {
                lane.Announce(mail);
                return;
            }

            lanes[chat] = lane = new(mail.Urgency);
            lane.Running = Task.Run(() => DrainAsync(chat, lane, stop, abort), CancellationToken.None);
        }
    }

    private async Task DrainAsync(long chat, Lane lane, CancellationToken stop, CancellationToken abort)
    {
        var backoff = new Backoff();
        var lastRow = 0L;
        var failures = 0;
        while (!stop.IsCancellationRequested)
        {
            var (urgency, overtaken, danger) = lane.Look();
            using var giveWay = CancellationTokenSource.CreateLinkedTokenSource(overtaken, stop);
            try
            {
                if (await NextAsync(chat, urgency, giveWay.Token) is { } message)
                {
                    lane.WaitsAs(message.Urgency);
                    failures = message.Row.Id == lastRow ? failures : 0;
                    lastRow = message.Row.Id;

                    // A slow upload must not keep a warning of danger waiting behind it.
                    using var cancel = CancellationTokenSource.CreateLinkedTokenSource(
                        abort,
                        message.Screen.Files.Count > 0 ? danger : default
                    );
                    var attempt = message with { Overtaken = giveWay.Token, Failures = failures };
                    var isGone = await Telemetry.MeasureAsync("delivery", channel.Platform, () =>
                        courier.DeliverAsync(attempt, cancel.Token, abort)
                    );
                    if (isGone && !message.HasSuccessor && TryClose(chat, lane))
                    {
                        return;
                    }

                    backoff.Reset();
                    failures = 0;
                }
                else if (TryClose(chat, lane))
                {
                    return;
                }
            }
            catch (OperationCanceledException) when (giveWay.IsCancellationRequested || danger.IsCancellationRequested)
            {
                // The lane looks again.
            }
            catch (DeliveryException limited) when (limited.RetryAfter is not null)
            {
                // The limit may be another route's than the one that a warning of danger takes.
                using var untilDanger = CancellationTokenSource.CreateLinkedTokenSource(danger, stop);
                await PauseAsync(limited, backoff, untilDanger.Token);
            }
            catch (Exception fault)
            {
                failures += fault is DeliveryException ? 1 : 0;
                await PauseAsync(fault, backoff, giveWay.Token);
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

    private async Task PauseAsync(Exception fault, Backoff backoff, CancellationToken stop)
    {
        if (!stop.IsCancellationRequested)
        {
            LogDelayed(channel.Platform, fault.Message);
            var named = Retries.IsOutage(fault) ? Retries.PauseInOutage : (fault as DeliveryException)?.RetryAfter;
            await backoff.WaitAsync(named, stop).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    [LoggerMessage(LogLevel.Warning, "Delivery to {Platform} will be tried again: {Cause}")]
    private partial void LogDelayed(string platform, string cause);
}
