using BotPlanner.Bot.Delivery;
using BotPlanner.Conversation.Screens;
using Telegram.Bot.Types.ReplyMarkups;
using static BotPlanner.Conversation.Languages.Translation;

namespace BotPlanner.Bot.Telegram;

/// <summary>The only place that writes Telegram's HTML, so the only one that must escape.</summary>
internal static class TelegramMarkup
{
    /// <param name="inGroup">In privacy mode a bot hears only replies, so the screen must say so.</param>
    public static string Html(Screen screen, bool inGroup = false) =>
        string.Join('\n', screen.Lines.Select(line => string.Concat(line.Spans.Select(Html)))).TrimEnd('\n')
        + (
            inGroup && screen.Controls.Any(control => control is Control.TextEntry)
                ? $"\n\n<i>{Escape(T("To type an answer, reply to this message."))}</i>"
                : ""
        );

    /// <param name="linkToBot">
    /// In a group, the bot's name: a private button there becomes a deep link to its own chat.
    /// </param>
    public static InlineKeyboardMarkup? Keyboard(Screen screen, string? linkToBot = null) =>
        ButtonGrid.Rows(screen) is [_, ..] rows
            ? new(
                rows.Select(row =>
                    row.Select(button =>
                        button.OpensPrivately && linkToBot is not null
                            ? InlineKeyboardButton.WithUrl(button.Label, Link(linkToBot, button))
                            : InlineKeyboardButton.WithCallbackData(button.Label, button.Id)
                    )
                )
            )
            : null;

    /// <summary>Opens the bot's own chat, and taps the button there.</summary>
    public static string Link(string bot, Button button) => $"https://t.me/{bot}?start={button.Id.Replace(':', '_')}";

    private static string Html(Span span) =>
        span switch
        {
            { Mentions: { } user } => $"<a href=\"tg://user?id={Escape(user)}\">{Escape(span.Text)}</a>",
            { Url: { } url } =>
                $"<a href=\"{Escape(url).Replace("\"", "&quot;", StringComparison.Ordinal)}\">{Escape(span.Text)}</a>",
            { Emphasis: Emphasis.Bold } => $"<b>{Escape(span.Text)}</b>",
            { Emphasis: Emphasis.Italic } => $"<i>{Escape(span.Text)}</i>",
            { Emphasis: Emphasis.Copyable } => $"<code>{Escape(span.Text)}</code>",
            _ => Escape(span.Text),
        };

    private static string Escape(string text) =>
        text.Replace("&", "&amp;", StringComparison.Ordinal)
            .Replace("<", "&lt;", StringComparison.Ordinal)
            .Replace(">", "&gt;", StringComparison.Ordinal);
}
