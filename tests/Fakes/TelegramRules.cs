using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace BotPlanner.Fakes;

internal sealed class TelegramRefusal(int code, string description, int? retryAfter = null) : Exception(description)
{
    public int Code => code;
    public int? RetryAfter => retryAfter;
    public long? MigrateTo { get; init; }
}

internal sealed record ShownButton(string Label, string Data, string? Url = null);

/// <summary>What Telegram checks before it accepts a message.</summary>
internal static partial class TelegramRules
{
    private static readonly string[] Tags = ["b", "i", "u", "s", "a", "code", "pre", "blockquote"];
    private static readonly Dictionary<string, string> Entities = new()
    {
        ["&lt;"] = "<",
        ["&gt;"] = ">",
        ["&amp;"] = "&",
        ["&quot;"] = "\"",
    };

    /// <returns>The text as a reader sees it.</returns>
    public static string Text(string html)
    {
        var (text, open) = (new StringBuilder(), new Stack<string>());
        foreach (Match token in HtmlToken().Matches(html))
        {
            var tag = token.Groups["tag"].Value;
            if (
                token.Groups["close"].Success
                    ? !open.TryPop(out var last) || last != tag
                    : token.Value[0] is '<' or '>' or '&' && !Tags.Contains(tag) && !Entities.ContainsKey(token.Value)
            )
            {
                throw BadRequest($"can't parse entities: unexpected \"{token.Value}\" at offset {token.Index}");
            }

            if (tag.Length == 0)
            {
                text.Append(Entities.GetValueOrDefault(token.Value, token.Value));
            }
            else if (!token.Groups["close"].Success)
            {
                open.Push(tag);
            }
        }

        return open.Count > 0
                ? throw BadRequest(
                    $"can't parse entities: can't find end tag corresponding to start tag \"{open.Peek()}\""
                )
            : text.ToString().Trim() is var plain && plain.Length == 0 ? throw BadRequest("message text is empty")
            : plain.Length > 4096 ? throw BadRequest("message is too long")
            : plain;
    }

    public static IReadOnlyList<ShownButton> Buttons(JsonNode? markup)
    {
        var rows = markup?["inline_keyboard"]?.AsArray().Select(row => row!.AsArray()).ToList() ?? [];
        var buttons = rows.SelectMany(row => row)
            .Select(button => new ShownButton(
                (string?)button!["text"] ?? "",
                (string?)button["callback_data"] ?? "",
                (string?)button["url"]
            ))
            .ToList();
        return buttons.Count > 100
            || rows.Any(row => row.Count > 8)
            || Encoding.UTF8.GetByteCount(string.Concat(buttons.Select(button => button.Label + button.Data))) > 10_000
                ? throw BadRequest("reply markup is too long")
            : buttons.Any(button =>
                button.Url is null
                    ? Encoding.UTF8.GetByteCount(button.Data) is 0 or > 64
                    : !DeepLink().IsMatch(button.Url)
            )
                ? throw BadRequest("BUTTON_DATA_INVALID")
            : buttons.Any(button => button.Label.Length == 0)
                ? throw BadRequest("can't parse inline keyboard button: text is empty")
            : buttons;
    }

    public static TelegramRefusal BadRequest(string cause) => new(400, $"Bad Request: {cause}");

    [GeneratedRegex("""<(?<close>/)?(?<tag>[a-z]+)(?: href="[^"<>]*")?>|&[a-z]+;|[^<>&]+|.""")]
    private static partial Regex HtmlToken();

    [GeneratedRegex(@"^https://t\.me/example_bot\?start=[A-Za-z0-9_-]{1,64}$")]
    public static partial Regex DeepLink();
}
