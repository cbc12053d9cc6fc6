using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using BotPlanner.Planning.Text;

namespace BotPlanner.Planning.Hours;

/// <summary>Respells written hours in one small vocabulary, with a numbered mark for each word that it does not know.</summary>
internal static partial class HoursLexicon
{
    public const char Unknown = '?';

    private const string Filler = "_";
    private const int LongestPhrase = 32;

    private static readonly Dictionary<string, string> Phrases = Index(
        WordList.Read(typeof(HoursLexicon).Assembly, "hours.words")
    );

    /// <summary>The short forms of French and Spanish, where "di" and "do" are Sundays.</summary>
    private static readonly Dictionary<string, string> RomanceDays = Index(
        WordList.Parse(["mo: l|lu", "tu: m|ma", "we: x|me", "th: j|je|ju", "fr: v|ve|vi", "sa: s", "su: d|di|do"])
    );

    public static (string Text, List<string> Unknown) Respell(string written)
    {
        var text = EastAsianHours.Respell(
            YearFirst()
                .Replace(Plain(written), date =>
                    $" {date.Groups[1]} {HoursWords.Months[int.Parse(date.Groups[2].Value, CultureInfo.InvariantCulture) - 1]} {date.Groups[3]} "
                )
        );
        var isRomance = RomanceRange().IsMatch(text);
        List<(string Written, string? Meant)> words = [];
        for (var at = 0; at < text.Length; )
        {
            var unit = Unit().Match(text, at).Value;
            var (length, meant) = Phrase(text, at) ?? (unit.Length, unit.Any(char.IsLetter) ? null : unit);
            var word = text.Substring(at, length);
            meant =
                char.IsAsciiDigit(word[0]) && meant is null ? word.Replace(" ", "", StringComparison.Ordinal) : meant;
            at += length;
            if (meant is null && words is [.., (var before, null)])
            {
                words[^1] = (char.IsAscii(word[0]) ? $"{before} {word}" : before + word, null);
            }
            else if (word != " ")
            {
                words.Add((word, isRomance ? RomanceDays.GetValueOrDefault(word) ?? meant : meant));
            }
        }

        List<string> unknown = [];
        List<string> respelt = [];
        foreach (var (index, (word, listed)) in words.Index())
        {
            var meant = word switch
            {
                // Beside other unknown words these mean something else, and are part of a longer entry.
                "not" or "nicht" => "except",
                "zu" or "dark" when HoursWords.Weekdays.Contains(respelt.LastOrDefault(one => one != ":")) => "off",
                "."
                    when IsSentenceOfClosure(
                        words.Skip(index + 1).Select(one => one.Written == "." ? "." : one.Meant)
                    ) => ";",
                _ => listed,
            };

            // In running text "do", "so" and "may" are no days or months.
            var isProse =
                Everyday().IsMatch(word)
                && words.Skip(index - 1).Take(index == 0 ? 2 : 3).ToList() is var around
                && around.Exists(one => one.Meant is null)
                && !around.Exists(one => one.Meant is "-" or "off");
            if (meant is null || isProse)
            {
                respelt.Add($"{Unknown}{(char)('\uE000' + unknown.Count)}");
                unknown.Add(word);
            }
            else if (meant != Filler)
            {
                respelt.Add(meant);
            }
        }

        return (MarchAsTuesday().Replace(string.Join(' ', respelt), "tu"), unknown);
    }

    /// <summary>A full stop in it ends a sentence.</summary>
    public static bool IsProse(string written) =>
        written.Contains(". ", StringComparison.Ordinal)
        && Respell(written).Text.Count(mark => mark == ';') > written.Count(mark => mark == ';');

    /// <summary>A full stop mostly shortens a word, as in "Mon. closed", but not before "Closed Mondays".</summary>
    private static bool IsSentenceOfClosure(IEnumerable<string?> following) =>
        Closure().IsMatch(string.Join(' ', following.Where(meant => meant is not (Filler or ":")).Take(12)));

    private static (int Length, string? Meant)? Phrase(string text, int at)
    {
        var phrases = Phrases.GetAlternateLookup<ReadOnlySpan<char>>();
        for (var end = Math.Min(text.Length, at + LongestPhrase); end > at; end--)
        {
            var splitsWord =
                end < text.Length
                && (
                    (char.IsAsciiLetter(text[end - 1]) && char.IsAsciiLetter(text[end]))
                    || (char.IsAsciiDigit(text[end - 1]) && char.IsAsciiDigit(text[end]))
                );
            if (!splitsWord && phrases.TryGetValue(text.AsSpan(at, end - at), out var meant))
            {
                return (end - at, meant);
            }
        }

        return null;
    }

    /// <summary>Lower case, one kind of dash, and Latin letters without their accents.</summary>
    private static string Plain(string text)
    {
        var sound = Unsound()
            .Replace(PortugueseDay().Replace(text, day => $" {HoursWords.Weekdays[day.Value[0] - '2']} "), " ");
        var bare = Accent().Replace(sound.Normalize(NormalizationForm.FormKD), "").Normalize().ToLowerInvariant();
        return Dash().Replace(bare, "-").Replace("ß", "ss", StringComparison.Ordinal).Replace('’', '\'');
    }

    private static Dictionary<string, string> Index(IEnumerable<(string Meaning, string Phrase)> list) =>
        list.Select(one => (Plain(one.Phrase), one.Meaning)).Distinct().ToDictionary();

    [GeneratedRegex(
        @"\G(?:[0-9]{1,2}(?:[./][0-9]{1,2}\.(?= ?-|(?<=-.{3,7}))|/[0-9]{1,2}(?![0-9:h])|(?:[:.h][0-9]{1,2}(?::00)?)?(?: ?(?:[ap]\.? ?m\b\.?|h\b))?)(?![0-9])|[0-9]+|[a-z]+|[\s\S])"
    )]
    private static partial Regex Unit();

    [GeneratedRegex(@"\b(?:l|lu|ma|me|x|j|je|ju|v|ve|vi)\.? ?(?:-|a |au )|- ?(?:d|v|j|ve|vi|je|ju)\b")]
    private static partial Regex RomanceRange();

    [GeneratedRegex("^(?:[a-z]|do|so|we|di|mi|me|ma|je|su|may|mar|ter|set|out|mer|qui|sun|ago|mais?)$")]
    private static partial Regex Everyday();

    [GeneratedRegex(@"\bmar(?= [-,] (?:mo|tu|we|th|fr|sa|su)\b)|(?<=\b(?:mo|tu|we|th|fr|sa|su) [-,] )mar\b")]
    private static partial Regex MarchAsTuesday();

    [GeneratedRegex(@"^off (?:- )?(?:mo|tu|we|th|fr|sa|su|ph)\b(?!(?:(?: \.)? - [a-z]{2}(?: \.)?)? [0-9]\S* - )")]
    private static partial Regex Closure();

    [GeneratedRegex(@"(?<![0-9])[2-6]\.?ª")]
    private static partial Regex PortugueseDay();

    [GeneratedRegex(@"<br\s*/?>|&nbsp;|[\p{Cs}\p{Cn}\p{Co}]|[^\S\n]+")]
    private static partial Regex Unsound();

    [GeneratedRegex(@"(?<=[A-Za-z])\p{Mn}+")]
    private static partial Regex Accent();

    [GeneratedRegex(@"[\p{Pd}−~]+|(?<=[0-9] ?)[ー一](?= ?[0-9])")]
    private static partial Regex Dash();

    [GeneratedRegex("(20[0-9]{2})[-/.](1[0-2]|0?[1-9])[-/.]([0-3]?[0-9])(?![0-9:])")]
    private static partial Regex YearFirst();
}
