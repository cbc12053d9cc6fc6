using System.Text.Json;
using BotPlanner.Bot.Delivery;
using BotPlanner.Bot.Hosting;
using BotPlanner.Conversation;
using BotPlanner.Conversation.Languages;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Settings;
using BotPlanner.Storage.Chats;
using BotPlanner.Worker;
using Microsoft.Extensions.Logging;
using Telegram.Bot;
using Telegram.Bot.Exceptions;
using Telegram.Bot.Types;
using Telegram.Bot.Types.Enums;

namespace BotPlanner.Bot.Telegram;

/// <summary>Stores Telegram's updates, whether they were polled for or posted to us.</summary>
internal sealed partial class TelegramIntake(
    ITelegramBotClient client,
    Inbox inbox,
    ChatMoves chatMoves,
    AccessList access,
    RateLimit rate,
    ILogger<TelegramIntake> log
)
{
    public static readonly UpdateType[] Wanted = [UpdateType.Message, UpdateType.CallbackQuery];

    /// <summary>The spinner is stopped first, but a slow answer does not hold up the action.</summary>
    private static readonly TimeSpan AnswerHeadStart = TimeSpan.FromMilliseconds(50);

    private User? me;

    public async Task IntroduceAsync(CancellationToken cancel)
    {
        me ??= await client.GetMe(cancel);
        await SetMenuAsync(Language.English, scope: null, code: null, cancel);
        await Task.WhenAll(
            from language in Language.All
            from code in language.TelegramCodes
            select SetMenuAsync(language, scope: null, code, cancel)
        );
        LogReady(me.Username);
    }

    /// <summary>Each is read by itself, so that one that we cannot read holds up no other.</summary>
    public async Task TakeAsync(JsonElement[] raw, CancellationToken cancel)
    {
        var updates = new TelegramUpdates(me ??= await client.GetMe(cancel), access);
        var batch = raw.SelectMany(json => Read(json, updates)).ToList();
        var answers = batch
            .Select(one => one.Tap)
            .OfType<string>()
            .Select(tap => TryAsync(client.AnswerCallbackQuery(tap, cancellationToken: cancel)));
        await Task.WhenAll(answers).WaitAsync(AnswerHeadStart, cancel).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        Dictionary<string, string> moves = [];
        foreach (var (old, to) in batch.Where(one => one.Move is not null).Select(one => one.Move!.Value))
        {
            await chatMoves.FollowAsync(TelegramSettings.Platform, old, to, cancel);
            moves[old] = to;
        }

        var chats = batch
            .Select(one => Limited(one.Update))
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
                    _ = MatchMenuAsync(update, CancellationToken.None);
                }
            }
        );
    }

    // Telegram files menus under two letters, which cannot tell the Chinese scripts apart, and knows nothing of /settings.
    private Task MatchMenuAsync(ChatUpdate update, CancellationToken cancel) =>
        update.Input switch
        {
            Input.Tapped(var id) when ButtonId.Parts(id) is [SettingsMenu.ButtonVerb, SettingsMenu.LanguageVerb, var code] => Language.Of(
                code
            ),
            Input.Typed("/start", _) when Language.Of(update.Locale) is { TelegramCodes: [] } spoken && spoken != Language.English =>
                spoken,
            _ => null,
        }
            is { } language
        && !update.IsGroup
            ? SetMenuAsync(language, new BotCommandScopeChat { ChatId = update.Address }, code: null, cancel)
            : Task.CompletedTask;

    private Task SetMenuAsync(Language language, BotCommandScope? scope, string? code, CancellationToken cancel) =>
        TryAsync(
            client.SetMyCommands(
                new Reader(language).Reads(() => Commands.All).Select(command => new BotCommand(command.Name, command.Description)),
                scope,
                code,
                cancel
            )
        );

    private ChatUpdate? Limited(ChatUpdate? update) =>
        update?.Sender is not { } sender || rate.Allows(sender.Id) ? update
        : rate.ShouldTell(sender.Id) ? update with { Input = new Input.TooFast() }
        : null;

    private (ChatUpdate? Update, string? Tap, (string, string)? Move)[] Read(JsonElement json, TelegramUpdates updates)
    {
        try
        {
            var update = json.Deserialize<Update>(JsonBotAPI.Options)!;
            return [(updates.Translate(update), update.CallbackQuery?.Id, TelegramUpdates.Migration(update))];
        }
        catch (Exception fault)
        {
            // The fault's message may quote what the traveller sent.
            LogUnreadable(json.Get("update_id").Number(), fault.GetType().Name);
            return [];
        }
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

    [LoggerMessage(LogLevel.Warning, "Telegram's update {Update} cannot be read ({Fault}), and is skipped")]
    private partial void LogUnreadable(double? update, string fault);

    [LoggerMessage(LogLevel.Debug, "Telegram refused a call that nothing depends on: {Cause}")]
    private partial void LogCourtesyFailed(string cause);
}
