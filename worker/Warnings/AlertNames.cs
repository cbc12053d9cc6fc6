using System.Text.RegularExpressions;
using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Wording;

namespace BotPlanner.Worker.Warnings;

/// <summary>Names an alert whose issuer gave it no name of its own.</summary>
internal static partial class AlertNames
{
    public const string Unknown = "Weather alert";
    public const string UnknownIssuer = "official warning";

    /// <summary>
    /// The gravest warning that its text names is taken for its own, apart from later ones that only may follow or are
    /// over.
    /// </summary>
    public static string Choose(string? given, string? text, string[] tags)
    {
        var name = given?.Trim() ?? "";
        if (name.Length > 0 && !tags.Contains(name, StringComparer.OrdinalIgnoreCase))
        {
            return name;
        }

        var named = Sentence()
            .Split(text ?? "")
            .SelectMany(sentence =>
                Named()
                    .Matches(sentence)
                    .Select(match => (Name: TypedText.Clean(match.Value), IsHedged: Hedge().IsMatch(sentence)))
            )
            .Where((one, index) => index == 0 || !one.IsHedged)
            .Select(one => Words.Capital(one.Name.ToLowerInvariant()))
            .MaxBy(one => AlertLevels.Of(one, []));
        return named ?? (name.Length > 0 ? name : tags.FirstOrDefault(Unknown));
    }

    [GeneratedRegex(
        """
            (tornado|hurricane|extreme\s+wind|severe\s+thunderstorm|flash\s+flood|tropical\s+storm)\s+(warning|watch|emergency)
            | (amber|yellow|red|black)\s+rainstorm(\s+warning)?
            | (typhoon\s+)?signal,?\s*(no\.?|number)?\s*(10|[1389])(?![0-9])
            | no\.?\s*(10|[1389])\s[a-z ]{0,40}?signal
            | (?<![0-9])(10|[1389一三八九十])\s*[號号][\p{L}]{0,8}?(風球|风球|信[號号])
            | [黃黄紅红黑]色暴雨 | [龍龙][捲卷][風风]警[告報报]
            | aviso\s+de\s+tornado | sinal\s+n\.?[º°o]?\.?\s*(10|[1389])(?![0-9])
            """,
        RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Named();

    [GeneratedRegex(@"(?<!\bno?)[.!;](?=\s)|[。；！]", RegexOptions.IgnoreCase)]
    private static partial Regex Sentence();

    [GeneratedRegex(
        @"\b(if|may|might|could|whether|means|consider\w*|possib\w*|cancel\w*|expired|will\s+be\s+issued|poder\w*|caso)\b|可能|考[慮虑]|取消|[將将][於于]|如果",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Hedge();
}
