using System.Text.RegularExpressions;

namespace BotPlanner.Planning.Hours;

internal enum TokenKind
{
    Time,
    Number,
    Word,
    Symbol,
    End,
}

internal readonly record struct Token(TokenKind Kind, string Text, int Position);

/// <summary>A cursor over the tokens of an <c>opening_hours</c> value.</summary>
internal sealed partial class HoursTokens(string text)
{
    private readonly List<Token> tokens = [.. Pattern().Matches(text).Select(ToToken), new(TokenKind.End, "", text.Length)];
    private int next;

    public Token Peek(int ahead = 0) => tokens[Math.Min(next + ahead, tokens.Count - 1)];

    public Token Take() => tokens[Math.Min(next++, tokens.Count - 1)];

    public bool TryTake(string expected)
    {
        var found = Peek().Text.Equals(expected, StringComparison.OrdinalIgnoreCase);
        next += found ? 1 : 0;
        return found;
    }

    public FormatException Expected(string what) =>
        new(
            Peek() is { Kind: not TokenKind.End } token
                ? $"expected {what} at character {token.Position + 1}, found \"{token.Text}\""
                : $"expected {what} at the end"
        );

    private static Token ToToken(Match match) =>
        new(Enum.GetValues<TokenKind>().First(kind => match.Groups[kind.ToString()].Success), match.Value.Replace('–', '-'), match.Index);

    [GeneratedRegex(@"(?<Time>[0-9]{1,2}:[0-9]{2})|(?<Word>24/7|\p{L}+)|(?<Number>[0-9]{1,4})|(?<Symbol>\S)")]
    private static partial Regex Pattern();
}
