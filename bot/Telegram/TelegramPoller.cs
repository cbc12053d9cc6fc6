using System.Text.Json;
using BotPlanner.Bot.Delivery;
using BotPlanner.Storage;
using BotPlanner.Worker;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Telegram.Bot;
using Telegram.Bot.Exceptions;
using Telegram.Bot.Requests;

namespace BotPlanner.Bot.Telegram;

/// <summary>
/// Our own polling loop, because the library's confirms updates that failed, does not back off,
/// and ends silently when a handler times out. Here an update is confirmed only once it is stored.
/// With a webhook, it only registers that.
/// </summary>
internal sealed partial class TelegramPoller(
    ITelegramBotClient client,
    TelegramSettings settings,
    TelegramIntake intake,
    ListenerHealth health,
    ILogger<TelegramPoller> log
) : BackgroundService
{
    private const int LongPollSeconds = 25;

    private static readonly TimeSpan PollPatience = TimeSpan.FromSeconds(LongPollSeconds + 10);

    public override void Dispose()
    {
        health.StopListening(TelegramSettings.Platform);
        base.Dispose();
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        // Every chat waits for this one call, so the end of an outage must be noticed soon.
        var backoff = new Backoff(Retries.PauseInOutage);
        var introduced = false;
        int? offset = null;
        string? lastCause = null;
        health.Heard(TelegramSettings.Platform);
        while (!stoppingToken.IsCancellationRequested)
        {
            try
            {
                using var deadline = CancellationTokenSource.CreateLinkedTokenSource(stoppingToken);
                deadline.CancelAfter(PollPatience);
                await (introduced ? Task.CompletedTask : intake.IntroduceAsync(deadline.Token));
                introduced = true;
                if (settings.Webhook is { } webhook)
                {
                    await client.SetWebhook(
                        webhook.Url.AbsoluteUri,
                        allowedUpdates: TelegramIntake.Wanted,
                        secretToken: webhook.Secret,
                        cancellationToken: deadline.Token
                    );
                    health.StopListening(TelegramSettings.Platform);
                    return;
                }

                var batch = await client.SendRequest(
                    new RawUpdates(
                        new()
                        {
                            Offset = offset,
                            Timeout = LongPollSeconds,
                            AllowedUpdates = TelegramIntake.Wanted,
                        }
                    ),
                    deadline.Token
                );
                health.Heard(TelegramSettings.Platform);
                await intake.TakeAsync(batch, stoppingToken);

                // Ids restart at random after an idle week, so an offset is dropped once it has confirmed its batch.
                offset = (int?)batch.Max(update => update.Get("update_id").Number()) + 1;
                backoff.Reset();
                lastCause = null;
            }
            catch (Exception fault) when (!stoppingToken.IsCancellationRequested)
            {
                var cause = fault is ApiRequestException { ErrorCode: 409 }
                    ? $"{fault.Message}. A webhook is set, or a bot with another database uses this token: see \"botplanner doctor\""
                    : fault.Message;
                if (cause != lastCause)
                {
                    LogPollFailed(lastCause = cause);
                }

                await backoff.WaitAsync(
                    fault is ApiRequestException { Parameters.RetryAfter: { } seconds }
                        ? TimeSpan.FromSeconds(seconds)
                        : null,
                    stoppingToken
                );
            }
        }
    }

    [LoggerMessage(LogLevel.Warning, "Telegram's updates could not be read or stored, and stay unconfirmed: {Cause}")]
    private partial void LogPollFailed(string cause);

    /// <summary>The library's own request fails as a whole over one update that it cannot read.</summary>
    private sealed class RawUpdates(GetUpdatesRequest request) : RequestBase<JsonElement[]>(request.MethodName)
    {
        public override HttpContent? ToHttpContent() => request.ToHttpContent();
    }
}
