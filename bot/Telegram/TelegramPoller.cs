using BotPlanner.Bot.Delivery;
using BotPlanner.Bot.Hosting;
using BotPlanner.Conversation;
using BotPlanner.Storage.Chats;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Telegram.Bot;
using Telegram.Bot.Exceptions;
using Telegram.Bot.Types;
using Telegram.Bot.Types.Enums;

namespace BotPlanner.Bot.Telegram;

/// <summary>
/// Our own polling loop, because the library's confirms updates that failed, does not back off,
/// and ends silently when a handler times out. Here an update is confirmed only once it is stored.
/// </summary>
internal sealed partial class TelegramPoller(
    ITelegramBotClient client,
    Inbox inbox,
    Outbox outbox,
    AccessList access,
    ILogger<TelegramPoller> log
) : BackgroundService
{
    private const int LongPollSeconds = 25;
    private static readonly TimeSpan PollPatience = TimeSpan.FromSeconds(LongPollSeconds + 10);

    /// <summary>The spinner is stopped first, but a slow answer does not hold up the action.</summary>
    private static readonly TimeSpan AnswerHeadStart = TimeSpan.FromMilliseconds(50);

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        var backoff = new Backoff();
        TelegramUpdates? updates = null;
        int? offset = null;
        while (!stoppingToken.IsCancellationRequested)
        {
            try
            {
                using var deadline = CancellationTokenSource.CreateLinkedTokenSource(stoppingToken);
                deadline.CancelAfter(PollPatience);
                updates ??= await IntroduceAsync(deadline.Token);
                var batch = await client.GetUpdates(
                    offset,
                    timeout: LongPollSeconds,
                    allowedUpdates: [UpdateType.Message, UpdateType.CallbackQuery],
                    cancellationToken: deadline.Token
                );
                await HandleAsync(batch, updates, stoppingToken);

                // Ids restart at random after an idle week, so an offset is dropped once it has confirmed its batch.
                offset = batch.Length > 0 ? batch.Max(update => update.Id) + 1 : null;
                backoff.Reset();
            }
            catch (Exception fault) when (!stoppingToken.IsCancellationRequested)
            {
                LogPollFailed(fault.Message);
                await backoff.WaitAsync(
                    fault is ApiRequestException { Parameters.RetryAfter: { } seconds } ? TimeSpan.FromSeconds(seconds) : null,
                    stoppingToken
                );
            }
        }
    }

    private async Task<TelegramUpdates> IntroduceAsync(CancellationToken cancel)
    {
        var me = await client.GetMe(cancel);
        await TryAsync(
            client.SetMyCommands(
                Commands.All.Select(command => new BotCommand(command.Name, command.Description)),
                cancellationToken: cancel
            )
        );
        LogReady(me.Username);
        return new(me, access);
    }

    private async Task HandleAsync(Update[] batch, TelegramUpdates updates, CancellationToken cancel)
    {
        Dictionary<string, string> moves = [];
        var answers = batch
            .Select(update => update.CallbackQuery)
            .OfType<CallbackQuery>()
            .Select(tap => TryAsync(client.AnswerCallbackQuery(tap.Id, cancellationToken: cancel)));
        await Task.WhenAll(answers).WaitAsync(AnswerHeadStart, cancel).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        foreach (var (from, to) in batch.Select(TelegramUpdates.Migration).Where(move => move is not null).Select(move => move!.Value))
        {
            await outbox.MoveAsync(TelegramSettings.Platform, from, to, cancel);
            moves[from] = to;
        }

        var chats = batch
            .Select(updates.Translate)
            .OfType<ChatUpdate>()
            .Select(update => moves.TryGetValue(update.Address, out var to) ? update with { Address = to, MessageId = null } : update)
            .GroupBy(update => update.Address);
        await Parallel.ForEachAsync(
            chats,
            new ParallelOptions { MaxDegreeOfParallelism = 8, CancellationToken = cancel },
            async (chat, token) =>
            {
                foreach (var update in chat)
                {
                    await inbox.TakeAsync(update, token);
                }
            }
        );
    }

    private async Task TryAsync(Task courtesy)
    {
        try
        {
            await courtesy;
        }
        catch (RequestException fault)
        {
            LogCourtesyFailed(fault.Message);
        }
    }

    [LoggerMessage(LogLevel.Information, "Ready on Telegram: open https://t.me/{Username} and send /plan")]
    private partial void LogReady(string? username);

    [LoggerMessage(LogLevel.Warning, "Reading from Telegram failed and will be tried again: {Cause}")]
    private partial void LogPollFailed(string cause);

    [LoggerMessage(LogLevel.Debug, "Telegram refused a call that nothing depends on: {Cause}")]
    private partial void LogCourtesyFailed(string cause);
}
