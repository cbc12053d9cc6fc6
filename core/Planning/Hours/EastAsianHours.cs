using System.Globalization;
using System.Text.RegularExpressions;

namespace BotPlanner.Planning.Hours;

/// <summary>Respells the dates, weekdays and times of Chinese and Japanese, which no list of words can hold.</summary>
internal static partial class EastAsianHours
{
    private const string Numerals = "一二三四五六七八九十";
    private const string JapaneseDays = "月火水木金土日";

    public static bool IsIn(string text) => Han().IsMatch(text);

    public static string Respell(string text)
    {
        if (!IsIn(text))
        {
            return text;
        }

        text = Lunar().Replace(text, " lunar ");
        text = Holiday().Replace(text, " ph ");
        text = ChineseWeekdays().Replace(text, run => Days(run.Groups[1].Value.Replace('天', '日'), "一二三四五六日"));
        text = JapaneseWeekday().Replace(text, day => Days(day.Value[..1], JapaneseDays));
        text = MonthSpan().Replace(text, "$1月-$2月");
        text = Date().Replace(text, DateOf);
        text = JapaneseWeekdays().Replace(text, run => Days(run.Value, JapaneseDays));
        text = Time().Replace(text, TimeOf);
        text = ClosedAllDay().Replace(text, "");
        return OpensAndCloses().Replace(text, "$1-$2");
    }

    private static string Days(string run, string week) =>
        string.Concat(
            run.Select(letter =>
                week.IndexOf(letter, StringComparison.Ordinal) is var day and >= 0
                    ? $" {HoursWords.Weekdays[day]} "
                    : $"{letter}".Replace("祝", " ph ", StringComparison.Ordinal)
            )
        );

    private static string DateOf(Match date) =>
        Number(date.Groups["month"].Value) is var month and >= 1 and <= 12
            ? $" {date.Groups["year"]} {HoursWords.Months[month - 1]} {(date.Groups["middle"].Success ? "15" : date.Groups["day"])} "
                + (date.Groups["last"].Success ? $"- {HoursWords.Months[month - 1]} {date.Groups["last"]} " : "")
            : date.Value;

    private static string TimeOf(Match time)
    {
        var hour = Number(time.Groups["hour"].Value);
        var minutes = time.Groups["minutes"].Value switch
        {
            "" => "00",
            "半" => "30",
            var digits => digits.PadLeft(2, '0'),
        };
        var half = (time.Groups["am"].Success, time.Groups["pm"].Success) switch
        {
            _ when hour >= 12 => "",
            (true, _) => "am",
            (_, true) => "pm",
            _ => "",
        };
        return $" {hour}:{minutes}{half} ";
    }

    private static int Number(string text) =>
        int.TryParse(text, CultureInfo.InvariantCulture, out var number)
            ? number
            : text.Sum(numeral => Numerals.IndexOf(numeral, StringComparison.Ordinal) + 1);

    [GeneratedRegex(@"[\p{IsCJKUnifiedIdeographs}\p{IsHiragana}]")]
    private static partial Regex Han();

    [GeneratedRegex($"(?:农历|農曆|阴历|旧暦|正月|腊月|臘月)[0-9{Numerals}正腊臘初廿月日号至到、-]*")]
    private static partial Regex Lunar();

    [GeneratedRegex("祝祭?日|祝休日|振替休日")]
    private static partial Regex Holiday();

    [GeneratedRegex(
        "(?:星期|周|週|礼拜|禮拜)([一二三四五六日天](?!曜)(?:[至到、,和及/-]?[一二三四五六日](?![般直月点點时時小间]))*)"
    )]
    private static partial Regex ChineseWeekdays();

    [GeneratedRegex($"[{JapaneseDays}]曜日?")]
    private static partial Regex JapaneseWeekday();

    [GeneratedRegex(
        $@"(?<![\p{{IsCJKUnifiedIdeographs}}-[休週]]|[0-9])[{JapaneseDays}祝]+(?![\p{{IsCJKUnifiedIdeographs}}-[休定]]|の[出入])"
    )]
    private static partial Regex JapaneseWeekdays();

    [GeneratedRegex("(?<![0-9:月])([0-9]{1,2}) ?[至到-] ?([0-9]{1,2})月(?![0-9])")]
    private static partial Regex MonthSpan();

    [GeneratedRegex(
        $"(?:(?<year>20[0-9]{{2}})年)?(?<month>[0-9]{{1,2}}|十[一二]?|[{Numerals}]) ?月份?(?: ?(?<day>[0-9]{{1,2}})(?: ?[日号號]|(?=[至到-][0-9]+[日号號月]))(?:[至到-](?<last>[0-9]{{1,2}})[日号號])?|(?<middle>中旬))?"
    )]
    private static partial Regex Date();

    [GeneratedRegex(
        """
            (?:(?<am>上午|早上|早晨|凌晨|午前|早)|(?<pm>下午|晚上|傍晚|午後|晚))\ ?:?(?<hour>[0-9]{1,2}):(?<minutes>[0-9]{2})
            | (?:(?<am>上午|早上|早晨|凌晨|午前|早)|(?<pm>下午|晚上|傍晚|午後|晚))?\ ?
              (?<hour>[0-9]{1,2}|十[一二]?|[一二三四五六七八九])[点點時时](?![間间])(?:(?<minutes>[0-9]{1,2}|半)分?)?
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Time();

    [GeneratedRegex("(?:全天|全日|終日)(?=[闭閉休关關不暂暫])")]
    private static partial Regex ClosedAllDay();

    [GeneratedRegex("([0-9]+:[0-9apm]+) ?[开開][馆館园園门門放][, ]*([0-9]+:[0-9apm]+) ?[闭閉关關][馆館园園门門闭閉]")]
    private static partial Regex OpensAndCloses();
}
