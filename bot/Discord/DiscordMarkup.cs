using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using BotPlanner.Conversation.Screens;
using static BotPlanner.Conversation.Languages.Translation;

namespace BotPlanner.Bot.Discord;

/// <summary>The only place that writes Discord's Markdown, so the only one that must escape.</summary>
internal static partial class DiscordMarkup
{
    private const int LongestPlainMessage = 300;
    private const int LongestTitle = 256;
    private const int Colour = 0x2A9D8F;

    /// <summary>
    /// A line or two is a plain message, and anything more an embed. All fields are set, so that an edit replaces
    /// whatever was there.
    /// </summary>
    public static JsonObject Message(Screen screen)
    {
        // The bot cannot read a channel, so a question that says "type" must say where.
        if (screen.Controls.Any(control => control is Control.TextEntry))
        {
            screen = screen with
            {
                Lines =
                [
                    .. screen.Lines,
                    Line.Blank,
                    Line.Italic(T("To type an answer, tap ⌨️. I cannot read the chat.")),
                ],
            };
        }
        // A mention notifies nobody from inside an embed.
        var calling = screen.Lines.Where(line => line.Spans.Any(span => span.Mentions is not null)).ToList();
        var called = calling
            .SelectMany(line => line.Spans)
            .Select(span => span.Mentions)
            .OfType<string>()
            .Distinct()
            .ToList();
        screen = screen with { Lines = [.. screen.Lines.Where(line => !calling.Contains(line))] };
        var isPlain =
            screen.Lines.Count <= 2
            && screen.Lines.Sum(line => line.Size) <= LongestPlainMessage
            && screen.Lines.All(line => line.Spans.All(span => span.Url is null));
        var title =
            !isPlain && screen.Lines is [{ Spans: [{ Emphasis: Emphasis.Bold }], Size: <= LongestTitle } first, _, ..]
                ? Escape(first.Text)
                : null;
        var text = string.Join(
                '\n',
                screen.Lines.Skip(title is null ? 0 : 1).Select(line => string.Concat(line.Spans.Select(Markdown)))
            )
            .Trim('\n');
        return new()
        {
            ["content"] = string.Join(
                '\n',
                calling.Select(line => string.Concat(line.Spans.Select(Markdown))).Concat(isPlain ? [text] : [])
            ),
            ["embeds"] = isPlain
                ? new JsonArray()
                :
                [
                    new JsonObject
                    {
                        ["title"] = title,
                        ["description"] = text,
                        ["color"] = Colour,
                    },
                ],
            ["components"] = DiscordComponents.Rows(screen),
            ["allowed_mentions"] =
                called.Count == 0
                    ? new JsonObject { ["parse"] = new JsonArray() }
                    : new JsonObject
                    {
                        ["parse"] = new JsonArray(),
                        ["users"] = new JsonArray([.. called.Select(user => (JsonNode)user)]),
                    },
        };
    }

    private static string Markdown(Span span) =>
        span switch
        {
            { Mentions: { } user } => $"<@{user}>",
            { Text: "" } => "",
            { Url: { } url } => $"[{Escape(span.Text)}]({url})",
            { Emphasis: Emphasis.Bold } => $"**{Escape(span.Text)}**",
            { Emphasis: Emphasis.Italic } => $"{(span.Text.StartsWith(' ') ? " " : "")}_{Escape(span.Text.Trim())}_",
            { Emphasis: Emphasis.Copyable } => $"`{span.Text.Replace('`', '\'')}`",
            _ => Escape(span.Text),
        };

    // A zero-width space breaks what a backslash cannot: mentions and bare links.
    private static string Escape(string text) => Joined().Replace(Special().Replace(text, @"\$0"), "$0\u200B");

    [GeneratedRegex(@"[\\*_~`|\[\]<>#]|(?<=^\s*)[-+]|(?<=^\s*[0-9]+)\.(?= )", RegexOptions.Multiline)]
    private static partial Regex Special();

    [GeneratedRegex("@|:(?=//)|(?<=discord)\\.", RegexOptions.IgnoreCase)]
    private static partial Regex Joined();
}
