using BotPlanner.Conversation.Languages;
using BotPlanner.Planning.Cities;
using BotPlanner.Planning.Places;

namespace BotPlanner.Conversation.Wording;

/// <summary>What a place is, and what it costs.</summary>
internal static class PlaceWords
{
    public static string? Description(Place place) => Reader.Current.Language.DescriptionOf(place);

    /// <summary>For a place that nobody has described.</summary>
    public static string Tags(Place place)
    {
        string?[] tags =
        [
            place.Kind == PlaceKind.Sight || place.Cuisines.Count == 0
                ? T($"Listed under {Words.Category(place.Category).ToLowerInvariant()}")
                : Words.Capital(Words.Commas(place.Cuisines.Select(MealWords.Cuisine))),
            place.Area.Length > 0 ? Words.Area(place.Area) : null,
            (place.Kind, place.Indoor) switch
            {
                (not PlaceKind.Sight, _) => null,
                (_, true) => MapWords.Indoors,
                _ => MapWords.Outdoors,
            },
        ];
        return string.Join(" · ", tags.OfType<string>());
    }

    public static string Ticket(Place sight, City city)
    {
        var currency = city.Currency;
        var price = sight switch
        {
            { KnownPrice: 0 } => T("🎟 Free entry"),
            { Price: { } adult, ChildPrice: { } child } => T(
                $"🎟 {WayWords.Amount(adult, currency)}, a child {WayWords.Amount(child, currency)}"
            ),
            { Price: { } adult } => $"🎟 {WayWords.Amount(adult, currency)}",
            _ when city.PricedWholeOf(sight) is { Price: { } paid } whole => T(
                $"🎟 Part of {Words.Name(city.SpotOf(whole))}, which costs {WayWords.Amount(paid, currency)}"
            ),
            { Ticket: not null } => T("🎟 Ticket needed, price unknown"),
            _ => T("🎟 Price unknown"),
        };
        return sight.Ticket == Planning.Places.Ticket.BookAhead ? $"{price} · {T("book ahead")}" : price;
    }
}
