namespace BotPlanner.Conversation.Screens;

internal enum Emphasis
{
    None,
    Bold,
    Italic,
    Copyable,
}

/// <summary>Plain text, never markup: each platform escapes it as it draws it.</summary>
internal sealed record Span(string Text, Emphasis Emphasis = Emphasis.None, string? Url = null)
{
    /// <summary>The platform's id of the person whom it names, and who is to be notified.</summary>
    public string? Mentions { get; init; }
}

internal sealed record Line(IReadOnlyList<Span> Spans)
{
    public static readonly Line Blank = new([]);

    public string Text => string.Concat(Spans.Select(span => span.Text));

    /// <summary>At least its length on any platform, once escaped and marked up.</summary>
    public int Size =>
        Spans.Sum(span =>
            span.Text.Length
            + span.Text.Count(character =>
                char.IsAscii(character) && !char.IsLetterOrDigit(character) && character != ' '
            )
            + (span.Url?.Length ?? 0)
            + (span.Mentions is null ? 0 : 48)
            + 4
        );

    public static implicit operator Line(string text) => text.Length == 0 ? Blank : new([new(text)]);

    public static Line operator +(Line left, Line right) => new([.. left.Spans, .. right.Spans]);

    public static Line Bold(string text) => new([new(text, Emphasis.Bold)]);

    public static Line Italic(string text) => new([new(text, Emphasis.Italic)]);

    public static Line Copyable(string text) => new([new(text, Emphasis.Copyable)]);

    public static Line Mention(string name, string id) => new([new(name) { Mentions = id }]);

    public static Line Link(string text, string url) => new([new(text, Url: url)]);
}
