using BotPlanner.Bot.Delivery;
using BotPlanner.Conversation.Intents;
using BotPlanner.Conversation.Screens;

namespace BotPlanner.Bot.Terminal;

/// <summary>Screens as terminal text.</summary>
internal static class PlainText
{
    private const int CalendarCell = 5;

    /// <param name="styled">Use escape codes for emphasis and links; otherwise links are spelled out.</param>
    public static string Of(IEnumerable<Line> lines, bool styled = false) =>
        string.Join('\n', lines.Select(line => string.Concat(line.Spans.Select(span => Draw(span, styled)))))
            .TrimEnd('\n');

    public static string Buttons(Screen screen) =>
        string.Join(
            '\n',
            ButtonGrid
                .Rows(screen)
                .Select(row =>
                    row.Length == 7
                        ? string.Concat(row.Select(day => day.Label.PadLeft(CalendarCell)))
                        : "  "
                            + string.Join(
                                ' ',
                                row.Select(button =>
                                    button.Id == ButtonId.Inert ? button.Label : $"[{Printable(button.Label)}]"
                                )
                            )
                )
        );

    private static string Draw(Span span, bool styled) =>
        (span, styled) switch
        {
            ({ Mentions: not null }, _) => $"@{Printable(span.Text)}",
            ({ Url: { } url }, true) => $"\e]8;;{url}\e\\\e[4m{Printable(span.Text)}\e[0m\e]8;;\e\\",
            ({ Url: { } url }, false) => $"{Printable(span.Text)} <{url}>",
            ({ Emphasis: Emphasis.Bold }, true) => $"\e[1m{Printable(span.Text)}\e[0m",
            ({ Emphasis: Emphasis.Italic }, true) => $"\e[2m{Printable(span.Text)}\e[0m",
            _ => Printable(span.Text),
        };

    // A name from a table or an alert must not be able to drive the terminal.
    private static string Printable(string text) =>
        string.Concat(text.Select(character => char.IsControl(character) ? ' ' : character));
}
