using System.Text.RegularExpressions;
using BotPlanner.Planning.Transit;

namespace BotPlanner.Worker.Import.Gtfs;

/// <summary>A feed's names with their translations, and without the shouting.</summary>
internal sealed partial class GtfsNames
{
    private static readonly string[] Particles =
    [
        "de",
        "da",
        "do",
        "das",
        "dos",
        "e",
        "of",
        "the",
        "and",
        "du",
        "des",
        "del",
        "di",
        "der",
    ];

    /// <summary>By the field, and the record's id or else the text itself.</summary>
    private readonly Dictionary<(string Field, string Key), Dictionary<string, string>> translations = [];

    public GtfsNames(GtfsArchive archive) => archive.Read("translations.txt", [], row =>
        {
            if (
                row["field_name"] is { } field
                && row["language"] is { } tag
                && (row["record_id"] ?? row.Name("field_value")) is { } key
                && row.Name("translation") is { } text
            )
            {
                translations.TryAdd((field, key), []);
                translations[(field, key)].TryAdd(LanguageOf(tag), Calmed(text));
            }
        });

    /// <param name="id">That of the record.</param>
    public Label? Of(GtfsRow row, string field, string id) =>
        row.Name(field) is { } text
            ? new(
                field == "route_short_name" ? text : Calmed(text),
                translations.GetValueOrDefault((field, id)) ?? translations.GetValueOrDefault((field, text))
            )
            : null;

    private static string LanguageOf(string tag) =>
        tag.ToLowerInvariant().Split('-', '_') switch
        {
            ["zh", "hant" or "tw" or "hk" or "mo", ..] => "zh-hant",
            ["zh", ..] => "zh-hans",
            var parts => parts[0],
        };

    private static string Calmed(string name) =>
        name.Any(char.IsLower)
            ? name
            : WordPattern()
                .Replace(name, word => word.Value.ToLowerInvariant() switch
                    {
                        var lower
                            when Particles.Contains(lower)
                                && word.Index > 1
                                && (char.IsLetter(name[word.Index - 2]) || name[word.Index - 2] == '.')
                                && word.Index + word.Length < name.Length => lower,
                        _ when InitialsPattern().IsMatch(word.Value) && !IsShortened(name, word) => word.Value,
                        var lower => word.Value[0] + lower[1..],
                    });

    private static bool IsShortened(string name, Match word) =>
        name.ElementAtOrDefault(word.Index + word.Length) == '.'
        && word.Value.All(char.IsLetter)
        && word.Value.Except("IVX").Any();

    [GeneratedRegex(@"[\p{Lu}\d]+(?:'S\b)?")]
    private static partial Regex WordPattern();

    // Codes, Roman numerals, and what has no vowel to be spoken by.
    [GeneratedRegex(@"\d|^[IVX]+$|^[A-Z][B-DF-HJ-NP-TV-XZ]{2,3}$")]
    private static partial Regex InitialsPattern();
}
