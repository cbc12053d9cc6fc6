using System.Globalization;
using System.Text.RegularExpressions;

namespace BotPlanner.Planning.Hours;

internal enum TokenKind
{
    Comment,
    Always,
    Number,
    Word,
    Symbol,
    End,
}

/// <param name="Text">In the parser's spelling; <paramref name="Written"/> is the value's own.</param>
internal readonly record struct Token(TokenKind Kind, string Text, string Written, int Position)
{
    /// <summary>Plain digits, which may be a day, a year, a week or an hour.</summary>
    public int? Integer =>
        Kind == TokenKind.Number && Text.All(char.IsAsciiDigit) ? int.Parse(Text, CultureInfo.InvariantCulture) : null;
}

/// <summary>A cursor over the tokens of an opening-hours value, however it was spaced, cased and punctuated.</summary>
internal sealed partial class HoursTokens(string text)
{
    private readonly List<Token> tokens =
    [
        .. Pattern().Matches(text).Select(ToToken).OfType<Token>(),
        new(TokenKind.End, "", "", text.Length),
    ];
    private int next;

    /// <summary>Days or times are spelt as people write them, so the syntax's finer rules were not meant.</summary>
    public bool IsWritten =>
        tokens.Exists(token =>
            token.Text is "daily" or "weekdays" or "weekends"
            || (
                WeekdayParser.Of(token) is not null
                && !token.Written.Equals(token.Text, StringComparison.OrdinalIgnoreCase)
            )
            || (token.Kind == TokenKind.Number && token.Text.Contains('m', StringComparison.Ordinal))
        );

    public Token Peek(int ahead = 0) => tokens[Math.Min(next + ahead, tokens.Count - 1)];

    public Token Take() => tokens[Math.Min(next++, tokens.Count - 1)];

    /// <summary>Brackets are no tokens, since people also put them around anything.</summary>
    public bool ClosesBracket(int ahead) =>
        text.AsSpan(Peek(ahead).Position + Peek(ahead).Written.Length).TrimStart() is [')', ..];

    public bool TryTake(string expected)
    {
        var found = Peek().Text == expected;
        next += found ? 1 : 0;
        return found;
    }

    public int TakeInteger(int least, int most)
    {
        var number =
            Peek().Integer is { } found && found >= least && found <= most
                ? found
                : throw Expected($"a number from {least} to {most}");
        Take();
        return number;
    }

    /// <summary>A comma continues a list only before another item of its kind; otherwise it starts a rule.</summary>
    /// <param name="starts">Whether an item begins so many tokens ahead.</param>
    public List<T> ListOf<T>(Func<int, bool> starts, Func<T> item)
    {
        List<T> items = [];
        while (items.Count == 0 ? starts(0) : starts(1) && TryTake(","))
        {
            items.Add(item());
        }

        return items;
    }

    public FormatException Expected(string what) =>
        new(
            Peek() is { Kind: not TokenKind.End } token
                ? $"expected {what} at character {token.Position + 1}, found \"{token.Written}\""
                : $"expected {what} at the end"
        );

    private static Token? ToToken(Match match)
    {
        var kind = Enum.GetValues<TokenKind>().First(kind => match.Groups[kind.ToString()].Success);
        var spelling = kind switch
        {
            TokenKind.Comment => "\"",
            TokenKind.Always => "24/7",
            TokenKind.Word => Chinese(match.Value)
                ?? HoursWords.Of(
                    match.Value.Replace("every day", "daily", StringComparison.OrdinalIgnoreCase).Split('-')[0]
                ),
            TokenKind.Number => string.Concat(
                    match.Value.ToLowerInvariant().Where(character => !char.IsWhiteSpace(character))
                )
                .Replace('：', ':'),
            _ => match.Value switch
            {
                "–" or "—" or "−" or "‐" or "‑" or "~" or "～" or "〜" or "－" => "-",
                "&" or "/" or "，" or "、" => ",",
                "\n" or "|" or "；" => ";",
                "：" => ":",
                "." or "(" or ")" or "（" or "）" => null,
                var symbol => symbol,
            },
        };
        return spelling is null ? null : new(kind, spelling, match.Value, match.Index);
    }

    private static string? Chinese(string word) =>
        word switch
        {
            "至" or "到" => "-",
            "每天" or "每日" => "daily",
            ['休' or '閉' or '闭', ..] => "off",
            ['星' or '週' or '周', .., var day] => HoursWords.Weekdays[
                Math.Min(6, "一二三四五六日天".IndexOf(day, StringComparison.Ordinal))
            ],
            _ => null,
        };

    [GeneratedRegex(
        """
            (?<Comment>"[^"]*"|“[^”]*”)
            | (?<Always>24\s?/\s?7|24\s?x\s?7|(?<![-–~]\s?)24\s?(?:hours?|hrs?|h|horas|小時|小时)(?![\p{L}0-9])|always|all\ day|全日|全天)
            | (?<Number>(?:0(?=[12][0-9]:))?[0-9]{1,2}(?:(?:[:：.h][0-9]{2})(?::00)?(?![0-9]))?(?:\s?(?:[ap]\.?\s?m\b\.?|h\b))?(?![0-9])|[0-9]{1,4})
            | (?<Word>(?:星期|週|周)[一二三四五六日天]|至|到|每[天日]|休[息館馆]|[閉闭][館馆]|every\ day|[\p{Lu}\p{Ll}]+(?:-feira)?)
            | (?<Symbol>\|\||\n|\S)
            """,
        RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace | RegexOptions.CultureInvariant
    )]
    private static partial Regex Pattern();
}
