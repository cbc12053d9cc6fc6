using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using SmartFormat;
using SmartFormat.Extensions;

namespace BotPlanner.Conversation.Languages;

/// <summary>
/// Texts in the current <see cref="Reader"/>'s language. The English text is the key, with its values numbered from
/// {0}.
/// </summary>
internal static class Translation
{
    [ThreadStatic]
    private static SmartFormatter? formatter;

    public static string T(string text) => Term(text);

    /// <summary>A value with the format <c>plural:stop|stops</c> chooses a form by the language's rules.</summary>
    public static string T(Phrase text)
    {
        var language = Reader.Current.Language;
        formatter ??= new SmartFormatter()
            .AddExtensions(new DefaultSource())
            .AddExtensions(new PluralLocalizationFormatter(), new DefaultFormatter());
        return formatter.Format(
            language == Language.English ? CultureInfo.GetCultureInfo(language.Code) : language.Culture,
            Term(text.Key),
            text.Values
        );
    }

    /// <summary>A word from data, such as a category. One that a language lacks stays as it is.</summary>
    public static string Term(string english) => Reader.Current.Language.Texts.GetValueOrDefault(english, english);
}

/// <summary>
/// An interpolated string, taken apart. Its values are never read as a format, so users' text stays text.
/// </summary>
[InterpolatedStringHandler]
internal readonly struct Phrase(int literalLength, int formattedCount)
{
    private readonly StringBuilder key = new(literalLength + (3 * formattedCount));
    private readonly List<object?> values = new(formattedCount);

    public string Key => key.ToString();
    public IList<object?> Values => values;

    public void AppendLiteral(string text) => key.Append(text);

    public void AppendFormatted(object? value, string? format = null)
    {
        key.Append('{').Append(values.Count).Append(format is null ? "" : $":{format}").Append('}');
        values.Add(value ?? "");
    }
}
