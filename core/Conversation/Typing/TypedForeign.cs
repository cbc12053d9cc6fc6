using System.Globalization;
using System.Text.RegularExpressions;
using BotPlanner.Conversation.Model;

namespace BotPlanner.Conversation.Typing;

/// <summary>
/// Rewrites Chinese and Portuguese dates, times and lengths as the English that the other readers know. Any reader may
/// type any of them.
/// </summary>
internal static class TypedForeign
{
    private const string Numerals = "〇一二三四五六七八九";
    private const string Week = "(?:星期|禮拜|礼拜|週|周)";

    private static readonly string[] Weekdays =
    [
        "monday",
        "tuesday",
        "wednesday",
        "thursday",
        "friday",
        "saturday",
        "sunday",
    ];
    private static readonly string[] PortugueseWeekdays =
    [
        "seg(?:unda)?",
        "ter(?:[çc]a)?",
        "qua(?:rta)?",
        "qui(?:nta)?",
        "sex(?:ta)?",
        "s[áa]b(?:ado)?",
        "dom(?:ingo)?",
    ];
    private static readonly string[] PortugueseMonths =
    [
        "janeiro",
        "fev(?:ereiro)?",
        "mar[çc]o",
        "abr(?:il)?",
        "maio?",
        "junho",
        "julho",
        "ago(?:sto)?",
        "set(?:embro)?",
        "out(?:ubro)?",
        "novembro",
        "dez(?:embro)?",
    ];
    private static readonly string[] PortugueseNumbers =
    [
        "uma?",
        "d(?:ois|uas)",
        "tr[êe]s",
        "quatro",
        "cinco",
        "seis",
        "sete",
        "oito",
        "nove",
        "dez",
    ];

    private static readonly Rule Numeral = new(
        "(?=[十〇零一二兩两三四五六七八九])(?:([一二兩两三四五六七八九])?(十))?([〇零一二兩两三四五六七八九])?",
        match =>
            Number(
                ((match.Groups[2].Success ? Math.Max(1, Digit(match.Groups[1].Value)) : 0) * 10)
                    + Digit(match.Groups[3].Value)
            )
    );

    private static readonly Rule[] DateRules =
    [
        new("(?:今|明)日|(?:今|明)天|聽日|听日", match => match.Value[0] == '今' ? " today " : " tomorrow "),
        new("[後后][天日]|depois de amanh[ãa]", " day after tomorrow "),
        new($"(下[個个]?)?(?:[這这本][個个]?)?{Week}([一二三四五六日天])", match =>
            $" {(match.Groups[1].Success ? "next week " : "")}{Weekdays[Math.Min(6, "一二三四五六日天".IndexOf(match.Groups[2].Value, StringComparison.Ordinal))]} "
        ),
        Numeral,
        new(@"(\d{1,2}) ?月 ?(\d{1,2}) ?[日號号]? ?[-–~至到] ?(\d{1,2}) ?[日號号]", "$1月$2日至$1月$3日"),
        new(
            @"(?:(\d{4}) ?年 ?)?(1[0-2]|0?[1-9]) ?月 ?(\d{1,2}) ?[日號号]?(?:[ (]*(?:mon|tues|wednes|thurs|fri|satur|sun)day ?\)?)?",
            match =>
                $" {match.Groups[3]} {Month(int.Parse(match.Groups[2].Value, CultureInfo.InvariantCulture))} {match.Groups[1]} "
        ),
        new(@"[至到]|(?<=\d.*) (?:a|até) ", " to "),
        new(@"\bhoje\b", "today"),
        new(@"\bamanh[ãa]\b", "tomorrow"),
        new(@"\bpr[óo]xim[oa]\b", "next"),
        new(@"[從从º]|\b(?:de|dia|n[oa])\b|[- ]feira\b", " "),
        .. PortugueseWeekdays.Select((name, index) => new Rule($@"\b{name}\b", Weekdays[index])),
        .. PortugueseMonths.Select((name, index) => new Rule($@"\b{name}\b", Month(index + 1))),
    ];

    private static readonly Rule[] TimeRules =
    [
        new(@"\bmeio-dia\b", "12:00"),
        new(@"\b(?:meia-noite|12 da noite)\b", "24:00"),
        .. PortugueseNumbers.Select((name, index) => new Rule($@"\b{name}\b", Number(index + 1))),
        new(" e meia", ":30"),
        Numeral,
        new(@"(\d) ?[點点時时][鐘钟]?(?:(半)|(\d{1,2})分?)?", match => match.Groups[1].Value
            + (
                (match.Groups[2], match.Groups[3]) switch
                {
                    ({ Success: true }, _) => ":30",
                    (_, { Success: true } minutes) => $":{minutes.Value.PadLeft(2, '0')}",
                    _ => "",
                }
            )),
        new(@"(?:晚上|夜晚) ?12(?!\d)", "24"),
        new(@"中午 ?(1[12](?::\d\d)?)", "$1"),
        new(@"(?:下午|晚上|傍晚|夜晚|中午) ?((?:1[0-2]|\d)(?::\d\d)?)(?!\d)", "$1pm"),
        new(@"(?:上午|早上|朝早|凌晨) ?(\d{1,2}(?::\d\d)?)", "$1am"),
        new(@"[從从]|下午|晚上|^(?:d?[aà]s|d[ae]) | horas?\b", ""),
        new("[至到]| (?:até(?: [aà]s)?|[aà]s|a) ", "-"),
        new(" da manh[ãa]", "am"),
        new(" da (?:tarde|noite)", "pm"),
    ];

    private static readonly Rule[] LengthRules =
    [
        Numeral,
        .. PortugueseNumbers.Select((name, index) => new Rule($@"\b{name}\b", Number(index + 1))),
        new(@"[個个]?半[個个]?(?:小時|小时|鐘|钟)", ".5h"),
        new(@"^\.5h|^meia hora", "30"),
        new("[個个][鐘钟][頭头]?", "h"),
        new("[個个]", ""),
        new($@"{Week}|\bsemanas?\b", " weeks"),
        new(@"[天日]$|\bdias?\b", " days"),
    ];

    private static readonly Rule[] MealRules =
    [
        new("^[吃食]?(?:[午中][飯饭餐]|晏)$", "lunch"),
        new("^(?:[吃食]?晚[飯饭餐]|supper)$", "dinner"),
    ];

    public static string Meal(string text) => Apply(MealRules, text);

    public static string Date(string text) => Apply(DateRules, text);

    public static string Time(string text) => Apply(TimeRules, text);

    public static string Length(string text) => Apply(LengthRules, text);

    private static string Apply(Rule[] rules, string text) =>
        TypedText.Clean(
            rules.Aggregate(TypedText.Clean(text), (rest, rule) => rule.Pattern.Replace(rest, rule.Rewrite))
        );

    private static string Month(int number) => CultureInfo.InvariantCulture.DateTimeFormat.GetMonthName(number);

    private static string Number(int number) => number.ToString(CultureInfo.InvariantCulture);

    private static int Digit(string numeral) =>
        numeral is "兩" or "两" ? 2 : Math.Max(0, Numerals.IndexOf(numeral, StringComparison.Ordinal));

    private sealed class Rule(string pattern, MatchEvaluator rewrite)
    {
        public Rule(string pattern, string replacement)
            : this(pattern, match => match.Result(replacement)) { }

        public Regex Pattern { get; } = new(pattern, RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);
        public MatchEvaluator Rewrite => rewrite;
    }
}
