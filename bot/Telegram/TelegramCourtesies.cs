using BotPlanner.Conversation.Intents;
using BotPlanner.Conversation.Languages;
using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Turns;
using BotPlanner.Storage.Chats;
using Microsoft.Extensions.Logging;
using Telegram.Bot;
using Telegram.Bot.Types;

namespace BotPlanner.Bot.Telegram;

/// <summary>
/// The calls that nothing depends on, and that never throw: command menus, and stopping a tap's spinner.
/// </summary>
internal sealed partial class TelegramCourtesies(
    ITelegramBotClient client,
    Toasts toasts,
    ILogger<TelegramCourtesies> log
)
{
    /// <summary>A longer one would vanish before it is read, so it waits for an OK.</summary>
    private const int LongestPassingToast = 60;

    /// <summary>In a group the answer is the one private reply there is, so it waits for the step, and this does not.</summary>
    public Task StopSpinnerAsync(User bot, Update update, CancellationToken cancel)
    {
        if (update.CallbackQuery is { Message.Chat.Id: < 0 } inGroup)
        {
            var toast = toasts.WaitAsync(TelegramUpdates.KeyOf(bot, update));
            _ = TryAsync(async () => await AnswerAsync(bot, inGroup.Id, await toast));
            return Task.CompletedTask;
        }

        return update.CallbackQuery is { } tap
            ? TryAsync(() => client.AnswerCallbackQuery(tap.Id, cancellationToken: cancel))
            : Task.CompletedTask;
    }

    public async Task SetMenusAsync(CancellationToken cancel)
    {
        await SetMenuAsync(Language.English, scope: null, code: null, cancel);
        await Task.WhenAll(
            from language in Language.All
            from code in language.TelegramCodes
            select SetMenuAsync(language, scope: null, code, cancel)
        );
    }

    /// <summary>
    /// Telegram files menus under two letters, which cannot tell the Chinese scripts apart, and knows nothing of
    /// /settings.
    /// </summary>
    public Task MatchMenuAsync(ChatUpdate update) =>
        TryAsync(async () =>
        {
            if (!update.IsGroup && LanguageChosenBy(update) is { } language)
            {
                var chat = new BotCommandScopeChat { ChatId = TelegramAddress.Parse(update.Address).Chat };
                await SetMenuAsync(language, chat, code: null, CancellationToken.None);
            }
        });

    private static Language? LanguageChosenBy(ChatUpdate update) =>
        update.Input switch
        {
            Input.Tapped(var id) when IntentIds.Read(id) is ChooseLanguage(var code) => Language.Of(code),
            Input.Typed("/start", _)
                when Language.Of(update.Locale) is { TelegramCodes: [] } spoken && spoken != Language.English => spoken,
            _ => null,
        };

    private Task AnswerAsync(User bot, string tap, Screen? toast)
    {
        var text = toast is { Lines.Count: > 0 } ? string.Join('\n', toast.Lines.Select(line => line.Text)) : null;
        var link =
            toast?.Controls is [{ AllButtons: [var button] }] && bot.Username is { } name
                ? TelegramMarkup.Link(name, button)
                : null;
        return client.AnswerCallbackQuery(tap, text, showAlert: text?.Length > LongestPassingToast, link);
    }

    private Task SetMenuAsync(Language language, BotCommandScope? scope, string? code, CancellationToken cancel) =>
        TryAsync(() =>
            client.SetMyCommands(
                new Reader(language)
                    .Reads(() => Commands.All)
                    .Select(command => new BotCommand(command.Name, command.Description)),
                scope,
                code,
                cancel
            )
        );

    private async Task TryAsync(Func<Task> courtesy)
    {
        try
        {
            await courtesy();
        }
        catch (Exception fault)
        {
            LogFailed(fault.Message);
        }
    }

    [LoggerMessage(LogLevel.Debug, "Telegram refused a call that nothing depends on: {Cause}")]
    private partial void LogFailed(string cause);
}
