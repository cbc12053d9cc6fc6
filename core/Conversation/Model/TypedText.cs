using System.Text;

namespace BotPlanner.Conversation.Model;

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

    private static Rune Plain(Rune rune)
    {
        if (Rune.IsControl(rune) || Rune.IsWhiteSpace(rune))
        {
            return new(' ');
        }

        if (rune.Value is >= 0xFF01 and <= 0xFF5E)
        {
            return new(rune.Value - 0xFEE0);
        }

        return rune;
    }
}
