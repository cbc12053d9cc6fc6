using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using NodaTime;
using NodaTime.Text;

namespace BotPlanner.Planning.Text;

/// <summary>
/// Calendar UIDs, imported ids, cache keys and buttons hold these, so their spelling must never change.
/// </summary>
internal static class StableKey
{
    /// <summary>The parts with colons between, the same in every culture.</summary>
    public static string Join(params object[] parts) => string.Join(':', parts.Select(Spell));

    /// <summary>Ten hex digits that stand for a text of any length.</summary>
    public static string Hash(string text) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)).AsSpan(0, 5));

    private static string? Spell(object part) =>
        part is LocalDate date
            ? LocalDatePattern.Iso.Format(date)
            : Convert.ToString(part, CultureInfo.InvariantCulture);
}
