using System.Globalization;
using System.Text;

namespace BotPlanner.Planning.Text;

internal static class SearchText
{
    /// <summary>Lower-case words without accents or punctuation: "St. Paul's, São" gives st, pauls, sao.</summary>
    public static string[] Words(string text)
    {
        var plain = new StringBuilder();
        var wellFormed = string.Concat(
            text.EnumerateRunes().Where(rune => Rune.GetUnicodeCategory(rune) != UnicodeCategory.OtherNotAssigned)
        );
        foreach (var rune in wellFormed.Normalize(NormalizationForm.FormKD).EnumerateRunes())
        {
            if (Rune.IsLetterOrDigit(rune))
            {
                plain.Append(Rune.ToLowerInvariant(rune).ToString());
            }
            else if (Rune.GetUnicodeCategory(rune) != UnicodeCategory.NonSpacingMark && rune.Value is not ('\'' or '’'))
            {
                plain.Append(' ');
            }
        }

        return plain.ToString().Normalize().Split(' ', StringSplitOptions.RemoveEmptyEntries);
    }

    public static string ToSlug(string text) => string.Join('-', Words(text));
}
