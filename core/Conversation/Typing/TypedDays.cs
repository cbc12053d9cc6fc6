using System.Globalization;

namespace BotPlanner.Conversation.Typing;

internal static class TypedDays
{
    /// <summary>A count of days: "3", "3 days", "3d", "three days" or "a week".</summary>
    public static int? Read(string text)
    {
        string[] numerals = ["one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten"];
        var rest = TypedForeign.Length(text).ToLowerInvariant();
        var unit = Array.Find(["days", "day", "d", "weeks", "week"], suffix =>
            rest.EndsWith(suffix, StringComparison.Ordinal)
        ) ?? "";
        rest = rest[..^unit.Length].Trim();
        var count = rest switch
        {
            "a" when unit.Length > 0 => 1,
            _ when Array.IndexOf(numerals, rest) is var index and >= 0 => index + 1,
            _ when long.TryParse(rest, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var number) =>
                (int?)Math.Clamp(number, -1, 100_000),
            _ => null,
        };
        return unit.StartsWith('w') ? count * 7 : count;
    }
}
