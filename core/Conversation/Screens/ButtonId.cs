using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using NodaTime;
using NodaTime.Text;

namespace BotPlanner.Conversation.Screens;

/// <summary>
/// Button ids are short ASCII parts joined by colons. They come back from outside, so each part is checked.
/// </summary>
internal static class ButtonId
{
    /// <summary>For a calendar's headings and blanks.</summary>
    public const string Inert = "-";

    public static string Of(params object[] parts) =>
        string.Join(
            ':',
            parts.Select(part =>
                part is LocalDate date
                    ? LocalDatePattern.Iso.Format(date)
                    : Convert.ToString(part, CultureInfo.InvariantCulture)
            )
        );

    public static string[] Parts(string id) => id.Split(':');

    /// <summary>Stands for a place or category, whose own id may be longer than a platform allows.</summary>
    public static string Key(string id) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(id)).AsSpan(0, 5));

    public static int? Number(string part) =>
        int.TryParse(part, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : null;

    public static LocalDate? Date(string part) =>
        LocalDatePattern.Iso.Parse(part) is { Success: true } parsed ? parsed.Value : null;
}
