using System.Globalization;
using BotPlanner.Planning.Text;
using NodaTime;
using NodaTime.Text;

namespace BotPlanner.Conversation.Intents;

/// <summary>
/// Button ids are short ASCII parts joined by colons. They come back from outside, so each part is checked.
/// </summary>
internal static class ButtonId
{
    /// <summary>For a calendar's headings and blanks.</summary>
    public const string Inert = "-";

    public static string Of(params object[] parts) => StableKey.Join(parts);

    public static string[] Parts(string id) => id.Split(':');

    /// <summary>Stands for a place or category, whose own id may be longer than a platform allows.</summary>
    public static string Key(string id) => StableKey.Hash(id);

    public static int? Number(string part) =>
        int.TryParse(part, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : null;

    public static LocalDate? Date(string part) =>
        LocalDatePattern.Iso.Parse(part) is { Success: true } parsed ? parsed.Value : null;
}
