using BotPlanner.Planning.Cities;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Text;

namespace BotPlanner.Worker.Import.Tables;

/// <summary>The kind of place that a category or a name tells, in seven languages.</summary>
internal static class KindWords
{
    private const int LongestPhrase = 3;
    private const string NoKind = "-";

    private static readonly Dictionary<string, Meaning> Known = WordList
        .Read(typeof(KindWords).Assembly, "kinds.words")
        .DistinctBy(one => SearchText.ToSlug(one.Phrase))
        .ToDictionary(
            one => SearchText.ToSlug(one.Phrase),
            one => new Meaning(one.Meaning.TrimEnd('*'), one.Meaning.EndsWith('*'))
        );

    /// <summary>German joins these to a name, as in Frauenkirche.</summary>
    private static readonly string[] Endings =
    [
        "museum",
        "galerie",
        "kirche",
        "kapelle",
        "kloster",
        "schloss",
        "palast",
        "theater",
        "markt",
        "park",
        "garten",
        "platz",
        "brucke",
        "denkmal",
        "brunnen",
        "turm",
        "strasse",
        "straße",
        "bahnhof",
    ];

    private static readonly string[] Ideographs =
    [
        .. Known.Keys.Where(word => word[0] >= '\u3040').OrderByDescending(word => word.Length),
    ];

    /// <summary>They name a kind only as a whole category: "Go Kart Track" is no station.</summary>
    private static readonly HashSet<string> Headings =
    [
        "go",
        "see",
        "do",
        "buy",
        "eat",
        "eats",
        "sleep",
        "stay",
        "drink",
        "drinks",
        "food",
        "transport",
        "transit",
        "essen",
        "comer",
        "ver",
        "交通",
        "美食",
        "宿",
    ];

    private static readonly HashSet<string> Prepositions =
    [
        "of",
        "at",
        "in",
        "on",
        "by",
        "de",
        "da",
        "do",
        "das",
        "dos",
        "del",
        "du",
        "des",
        "am",
        "im",
        "an",
        "zum",
    ];

    /// <summary>A category as our own word, unless it is English or unknown; null if it says nothing of the place.</summary>
    public static string? Category(string stated) =>
        (Whole(stated) ?? Head(SearchText.Words(stated))) switch
        {
            { Category: CategoryProfile.DefaultCategory } when Whole(stated) is not null => null,
            { IsEnglish: false, Category: not (NoKind or CategoryProfile.DefaultCategory) } foreign => foreign.Category,
            _ => stated.Length > 0 ? stated : null,
        };

    /// <summary>The category that a request means where it uses its table's own word, which the import has replaced.</summary>
    public static string? Meant(City city, string word) =>
        Category(word) switch
        {
            _ when city.Interests.Contains(word) || city.Info.Id == CityInfo.BundledId => null,
            null when word.Length > 0 => CategoryProfile.DefaultCategory,
            var ours => city.Categories.FirstOrDefault(category => category == ours),
        };

    /// <summary>The known category that the words name, if any.</summary>
    public static string? In(string text) => Telling(Head(SearchText.Words(text)));

    /// <summary>The known category that the whole text is a word for, if any.</summary>
    public static string? Exactly(string text) => Telling(Whole(SearchText.ToSlug(text)));

    /// <summary>The category that a heading ends in, as "Places to eat" does. "Places to go" are no stations.</summary>
    public static string? Ending(string heading) =>
        SearchText.Words(heading) is [.., not "go" and var last] ? Exactly(last) : null;

    /// <summary>The words of a name that say which one of its kind it is.</summary>
    public static IEnumerable<string> Proper(string name) =>
        SearchText.Words(name).Where(word => !Known.ContainsKey(word) && !Prepositions.Contains(word));

    public static PlaceKind KindOf(string? category) =>
        category switch
        {
            "hotel" => PlaceKind.Hotel,
            "restaurant" or "cafe" or "bakery" or "bar" => PlaceKind.Food,
            "station" or "airport" or "ferry" => PlaceKind.Transport,
            _ => PlaceKind.Sight,
        };

    /// <summary>For a kind column, which may also say "sleep" or 酒店.</summary>
    public static string? WholeCategory(string slug) => Whole(slug)?.Category;

    private static string? Telling(Meaning? meaning) =>
        meaning?.Category is NoKind or CategoryProfile.DefaultCategory ? null : meaning?.Category;

    private static Meaning? Whole(string slug) =>
        Known.GetValueOrDefault(slug) ?? Known.GetValueOrDefault(slug.TrimEnd('s'));

    /// <summary>The kind leads a name in Portuguese, Spanish and French, and ends it in the other languages.</summary>
    private static Meaning? Head(string[] words)
    {
        List<(int At, Meaning Meaning)> found = [];
        for (var at = 0; at < words.Length; )
        {
            var length = Enumerable
                .Range(1, Math.Min(LongestPhrase, words.Length - at))
                .LastOrDefault(count => Known.ContainsKey(string.Join('-', words, at, count)), 1);
            if (Of(string.Join('-', words, at, length)) is { } meaning)
            {
                found.Add((at, meaning));
            }

            at += length;
        }

        var preposition = Array.FindIndex(words, Prepositions.Contains);
        return found switch
        {
            [] => null,
            [(0, { IsEnglish: false } or { Category: "hotel" or "restaurant" or "cafe" }) first, ..]
                when char.IsAscii(words[0][0]) && found[^1].Meaning.Category != "museum" => first.Meaning,
            _ => found.LastOrDefault(one => one.At < preposition, found[^1]).Meaning,
        };
    }

    private static Meaning? Of(string word)
    {
        if (Headings.Contains(word))
        {
            return null;
        }

        var ending =
            word[^1] >= '\u3040'
                ? Array.Find(Ideographs, known =>
                    word.EndsWith(known, StringComparison.Ordinal) && !Headings.Contains(known)
                ) ?? Array.Find(Ideographs, known => known.Length > 2 && word.Contains(known, StringComparison.Ordinal))
                : Array.Find(Endings, known =>
                    word.Length > known.Length + 2 && word.EndsWith(known, StringComparison.Ordinal)
                );
        return Known.GetValueOrDefault(word)
            ?? (ending is null ? Known.GetValueOrDefault(word.TrimEnd('s')) : Known[ending] with { IsEnglish = false });
    }

    private sealed record Meaning(string Category, bool IsEnglish);
}
