using System.Text.RegularExpressions;
using BotPlanner.Conversation.Typing;
using BotPlanner.Conversation.Wording;

namespace BotPlanner.Worker.Warnings;

/// <summary>Names an alert whose issuer gave it no name of its own.</summary>
internal static partial class AlertNames
{
    public const string Unknown = "Weather alert";
    public const string UnknownIssuer = "official warning";

    /// <summary>The first warning that its text names is taken for its own, since later ones are often only what may follow.</summary>
    public static string Choose(string? given, string? text, string[] tags)
    {
        var name = given?.Trim() ?? "";
        if (name.Length > 0 && !tags.Contains(name, StringComparer.OrdinalIgnoreCase))
        {
            return name;
        }

        var named = Named().Match(text ?? "");
        if (named.Success)
        {
            return Words.Capital(TypedText.Clean(named.Value).ToLowerInvariant());
        }

        return name.Length > 0 ? name : tags.FirstOrDefault(Unknown);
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
}
