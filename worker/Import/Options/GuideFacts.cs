using System.Globalization;
using System.Text.RegularExpressions;
using BotPlanner.Conversation.Model;
using BotPlanner.Planning.Text;

namespace BotPlanner.Worker.Import.Options;

/// <summary>Prices, cuisines and links as tables and maps spell them. Null is unreadable.</summary>
internal static partial class GuideFacts
{
    private const int LongestDescription = 400;
    private const int LongestUrl = 300;
    private const int LongestSlug = 40;

    /// <summary>One amount, perhaps with its currency. A range or a list is no price.</summary>
    public static decimal? Price(string text)
    {
        if (
            SearchText.ToSlug(text)
            is "free"
                or "gratis"
                or "gratuito"
                or "gratuit"
                or "kostenlos"
                or "frei"
                or "免費"
                or "免费"
                or "無料"
        )
        {
            return 0;
        }

        var parts = Amount().Match(text.Trim()).Groups;
        return parts[0].Success
            ? decimal.Parse(
                $"{string.Concat(parts["whole"].Value.Where(char.IsAsciiDigit))}{(parts["cents"].Success ? "." : "")}{parts["cents"].Value}",
                CultureInfo.InvariantCulture
            )
            : null;
    }

    public static string[] Slugs(string? text) =>
        [
            .. (text ?? "")
                .Split('|', ';', ',', '/')
                .Select(SearchText.ToSlug)
                .Where(slug => slug.Length is > 0 and <= LongestSlug)
                .Distinct(),
        ];

    public static string[] Cuisines(string? text) => [.. Slugs(text).Select(Planning.Places.Cuisines.Read).Distinct()];

    // Chinese keeps its full-width punctuation here, since it is read and never matched.
    public static string Description(string text) =>
        TypedText.Shorten(Gaps().Replace(text, " ").Trim(), LongestDescription);

    public static string? Wikidata(string? text) =>
        Item().Match(text ?? "") is { Success: true } item ? item.Groups[1].Value.ToUpperInvariant() : null;

    /// <summary>It becomes a link in a chat, so nothing but the web will do.</summary>
    public static string? Website(string? text) =>
        text?.Split(';')[0].Trim() is { } address
        && !address.Any(char.IsWhiteSpace)
        && Uri.TryCreate(
            address.Contains(':', StringComparison.Ordinal) ? address : $"https://{address}",
            UriKind.Absolute,
            out var url
        )
        && url is { Scheme: "http" or "https", UserInfo: "", AbsoluteUri.Length: <= LongestUrl }
        && url.Host.Contains('.', StringComparison.Ordinal)
            ? url.AbsoluteUri
            : null;

    [GeneratedRegex(
        @"^(?:[A-Z]{0,3}\p{Sc}|[A-Z]{3}|Rp)?\s?(?<whole>[1-9][0-9]{0,2}(?:[,.'\s][0-9]{3}){1,2}|[0-9]{1,9})(?:[.,](?<cents>[0-9]{1,2}))?\s?(?:\p{Sc}|[A-Z]{3}|元|円)?$"
    )]
    private static partial Regex Amount();

    [GeneratedRegex("(?:^|/)([Qq][1-9][0-9]{0,11})(?:$|;)")]
    private static partial Regex Item();

    [GeneratedRegex(@"[\s\p{Cc}]+")]
    private static partial Regex Gaps();
}
