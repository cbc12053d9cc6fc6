using BotPlanner.Storage;
using BotPlanner.Storage.Chats;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using NodaTime;

namespace BotPlanner.Bot.Delivery;

/// <summary>
/// Takes updates from any platform. It stores them first, and then handles them side by side, in order within a chat.
/// </summary>
/// <param name="platforms">Those whose leftover updates this process picks up.</param>
internal sealed partial class Inbox(string[] platforms, StoredUpdates stored, StorageHealth health, ILogger<Inbox> log)
    : BackgroundService
{
    private const int StepsAtOnce = 6;

    private static readonly TimeSpan SweepEvery = TimeSpan.FromSeconds(5);

    /// <summary>At shutdown a step may finish. What has not begun stays stored.</summary>
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(3);

    private readonly SemaphoreSlim steps = new(StepsAtOnce);
    private readonly CancellationTokenSource stop = new();
    private readonly CancellationTokenSource abort = new();
    private readonly Dictionary<ChatAddress, Draining> chats = [];

    /// <summary>Whatever it throws, nothing may be confirmed to the platform.</summary>
    public async Task TakeAsync(IReadOnlyList<ChatUpdate> updates, CancellationToken cancel)
    {
        if (updates.Count == 0)
        {
            return;
        }

        await health.WatchAsync("updates", () => stored.AddAsync(updates, cancel));
        updates.Select(update => new ChatAddress(update.Platform, update.Address)).Distinct().ToList().ForEach(Wake);
    }

    public override async Task StopAsync(CancellationToken cancellationToken)
    {
        await base.StopAsync(cancellationToken);
        await stop.CancelAsync();
        abort.CancelAfter(Grace);
        Task[] running;
        lock (chats)
        {
            running = [.. chats.Values.Select(chat => chat.Running)];
        }

        await Task.WhenAll(running);
    }

    public override void Dispose()
    {
        steps.Dispose();
        stop.Dispose();
        abort.Dispose();
        base.Dispose();
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var timer = new PeriodicTimer(SweepEvery);
        var age = Duration.Zero;
        do
        {
            try
            {
                (await stored.WaitingAsync(platforms, age, stoppingToken)).ForEach(Wake);
                age = Duration.FromTimeSpan(SweepEvery);
            }
            catch (Exception fault) when (!stoppingToken.IsCancellationRequested)
            {
                LogDelayed(fault.Message);
            }
        } while (await timer.WaitForNextTickAsync(stoppingToken));
    }

    private void Wake(ChatAddress chat)
    {
        lock (chats)
        {
            if (chats.TryGetValue(chat, out var draining))
            {
                draining.HasNews = true;
                return;
            }

            chats[chat] = draining = new();
            draining.Running = Task.Run(() => DrainAsync(chat, draining), CancellationToken.None);
        }
    }

    private async Task DrainAsync(ChatAddress chat, Draining draining)
    {
        for (var failures = 0; !stop.IsCancellationRequested; )
        {
            try
            {
                if (!await HandleNextAsync(chat) && TryClose(chat, draining))
                {
                    return;
                }

                failures = 0;
            }
            catch (Exception fault)
            {
                if (!stop.IsCancellationRequested)
                {
                    LogDelayed(fault.Message);
                    var pause = Retries.IsOutage(fault) ? Retries.PauseInOutage : Retries.PauseAfter(++failures);
                    await Task.Delay(pause, stop.Token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
                }
            }
        }
    }

    private async Task<bool> HandleNextAsync(ChatAddress chat)
    {
        await steps.WaitAsync(stop.Token);
        try
        {
            return await health.WatchAsync("steps", () => stored.HandleNextAsync(chat, abort.Token));
        }
        finally
        {
            steps.Release();
        }
    }

    // An update that was stored during the last step must not be left for the sweep.
    private bool TryClose(ChatAddress chat, Draining draining)
    {
        lock (chats)
        {
            var hasNews = draining.HasNews;
            draining.HasNews = false;
            return !hasNews && chats.Remove(chat);
        }
    }

    [LoggerMessage(LogLevel.Warning, "Stored updates will be tried again: {Cause}")]
    private partial void LogDelayed(string cause);

    private sealed class Draining
    {
        public Task Running { get; set; } = Task.CompletedTask;
        public bool HasNews { get; set; }
    }
}
