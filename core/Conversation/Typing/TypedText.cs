using System.Globalization;
using System.Text;

namespace BotPlanner.Conversation.Typing;

internal static class TypedText
{
    private const int LongestEcho = 60;

    /// <summary>
    /// One trimmed line, without control characters or broken surrogates, and with full-width forms made plain.
    /// </summary>
    public static string Clean(string text) =>
        string.Join(
            ' ',
            string.Concat(text.EnumerateRunes().Select(Plain)).Split(' ', StringSplitOptions.RemoveEmptyEntries)
        );

    public static string Shorten(string text, int length = LongestEcho) =>
        text.EnumerateRunes().Count() <= length ? text : string.Concat(text.EnumerateRunes().Take(length - 1)) + "…";

    /// <summary>A count of days: "3", "3 days", "3d", "three days" or "a week".</summary>
    public static int? Days(string text)
    {
        string[] numerals = ["one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten"];
        var rest = TypedForeign.Length(text).ToLowerInvariant();
        var unit = Array.Find(["days", "day", "d", "weeks", "week"], suffix =>
            rest.EndsWith(suffix, StringComparison.Ordinal)
        ) ?? "";
        rest = rest[..^unit.Length].Trim();
        var count =
            rest is "a" && unit.Length > 0 ? 1
            : Array.IndexOf(numerals, rest) is var index and >= 0 ? index + 1
            : long.TryParse(rest, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var number)
                ? (int?)Math.Clamp(number, -1, 100_000)
            : null;
        return unit.StartsWith('w') ? count * 7 : count;
    }

    private static Rune Plain(Rune rune) =>
        Rune.IsControl(rune) || Rune.IsWhiteSpace(rune) ? new(' ')
        : rune.Value is >= 0xFF01 and <= 0xFF5E ? new(rune.Value - 0xFEE0)
        : rune;
}
