using BotPlanner.Conversation.Model;
using BotPlanner.Planning.Cities;
using BotPlanner.Planning.Text;

namespace BotPlanner.Conversation.Languages;

internal static class ChatLanguage
{
    extension(ChatState state)
    {
        public Language Language => Language.Of(state.Preferences.Language ?? state.Spoken);
    }

    /// <summary>The city on offer that has this name in any language.</summary>
    public static City? CityNamed(this Context context, string typed) =>
        SearchText.ToSlug(typed) is { Length: > 0 } slug
            ? context.Offered.FirstOrDefault(city => NamesOf(city).Any(name => slug == SearchText.ToSlug(name)))
            : null;

    /// <summary>A private city has its file's name, so "Rome" means "Rome with Mum" if no other has that word.</summary>
    public static City? OwnCityLike(this Context context, string typed) =>
        context.Offered.Where(city => city.Info.IsPrivate && Mentions(city.Info.Name, typed)).ToList() is [var only]
            ? only
            : null;

    /// <summary>The city on offer that a sentence names anywhere.</summary>
    public static City? CityIn(this Context context, string text) =>
        context.Offered.FirstOrDefault(city => NamesOf(city).Any(name => Mentions(text, name)));

    private static bool Mentions(string text, string name) =>
        SearchText.ToSlug(name) is { Length: > 1 } slug
        && $"-{SearchText.ToSlug(text)}-".Contains(
            slug.All(char.IsAscii) ? $"-{slug}-" : slug,
            StringComparison.Ordinal
        );

    private static IEnumerable<string> NamesOf(City city) =>
        Language
            .All.Select(language => language.Texts.GetValueOrDefault(city.Info.Name, city.Info.Name))
            .Append(city.Info.Id);
}
