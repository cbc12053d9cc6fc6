using System.Text.RegularExpressions;

namespace BotPlanner.Conversation.Intents;

/// <summary>Recognises the few sentences that people type in place of a command.</summary>
internal static partial class TypedWish
{
    public static Intent? Read(string text) =>
        text switch
        {
            _ when Tiredness().IsMatch(text) => new ForToday(new Tired()),
            _ when Late().IsMatch(text) => Commands.Late(Delay().Match(text).Value),
            _ when Done().IsMatch(text) => new ForToday(new TickOff()),
            _ when Rain().IsMatch(text) => new ShowToday(),
            _ => Commands.Named(text.Trim('.', '!', ' '))?.Read(""),
        };

    [GeneratedRegex(
        @"^(finished|feito|(já )?acab(ei|ámos|amos)|(看|逛|玩)完了?|完成了?)[.!。]?$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Done();

    [GeneratedRegex(@"\b(raining|chover|chove)\b|下雨|落雨", RegexOptions.IgnoreCase)]
    private static partial Regex Rain();

    [GeneratedRegex(@"\b(tired|exhausted|cansad[oa]s?)\b|累|攰", RegexOptions.IgnoreCase)]
    private static partial Regex Tiredness();

    [GeneratedRegex(@"\b(late|delayed|atrasad[oa]s?|atraso)\b|[遲迟][到了]|晚了|延誤|延误", RegexOptions.IgnoreCase)]
    private static partial Regex Late();

    [GeneratedRegex(
        @"[0-9]+(?:[.,][0-9]+)?(?: ?(?:h(?:ours?|oras?|rs?)?|小時|小时)(?: ?[0-9]+)?)?",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Delay();
}
