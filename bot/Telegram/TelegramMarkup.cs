using BotPlanner.Bot.Delivery;
using BotPlanner.Conversation.Screens;
using Telegram.Bot.Types.ReplyMarkups;

namespace BotPlanner.Bot.Telegram;

/// <summary>The only place that writes Telegram's HTML, so the only one that must escape.</summary>
internal static class TelegramMarkup
{
    public static string Html(Screen screen) => string.Join('\n', screen.Lines.Select(line => string.Concat(line.Spans.Select(Html)))).TrimEnd('\n');

    public static InlineKeyboardMarkup? Keyboard(Screen screen) => ButtonGrid.Rows(screen) is [_, ..] rows
        ? new(rows.Select(row => row.Select(button => InlineKeyboardButton.WithCallbackData(button.Label, button.Id))))
        : null;

    private static string Html(Span span) => span switch
    {
        { Url: { } url } => $"<a href=\"{Escape(url).Replace("\"", "&quot;", StringComparison.Ordinal)}\">{Escape(span.Text)}</a>",
        { Emphasis: Emphasis.Bold } => $"<b>{Escape(span.Text)}</b>",
        { Emphasis: Emphasis.Italic } => $"<i>{Escape(span.Text)}</i>",
        { Emphasis: Emphasis.Copyable } => $"<code>{Escape(span.Text)}</code>",
        _ => Escape(span.Text),
    };

    private static string Escape(string text) =>
        text.Replace("&", "&amp;", StringComparison.Ordinal).Replace("<", "&lt;", StringComparison.Ordinal).Replace(">", "&gt;", StringComparison.Ordinal);
}
