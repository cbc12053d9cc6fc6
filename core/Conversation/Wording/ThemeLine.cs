using BotPlanner.Planning.Plans;

namespace BotPlanner.Conversation.Wording;

/// <summary>Why a day looks as it does: where it goes, and the two strongest reasons.</summary>
internal static class ThemeLine
{
    private const int MostReasons = 2;

    public static string Of(PlanDay day)
    {
        if (day.Theme is not { } theme)
        {
            return "";
        }

        string?[] reasons =
        [
            Weather(theme.Weather),
            theme is { OnlyToday: { } sight, ClosedOn: { } closed }
                ? $"{Words.Name(sight)} is today because it is closed on {closed.DayOfWeek}."
                : null,
            day.Stops.FirstOrDefault(stop => stop.Kind == StopKind.Booking) is { } booking
                ? $"Built around your booking at {Words.Time(booking.Start)}."
                : null,
            theme.Evening is { } evening ? $"{Words.Name(evening)} is saved for the evening." : null,
            theme.Interests.Count > 0
                ? $"With {Words.List(theme.Interests.Select(category => Words.Category(category).ToLowerInvariant()))}, as you asked."
                : null,
        ];
        var areas = theme.Areas.Select(Area).ToList() switch
        {
            [] => day.Visits.Any() ? "Sights that lie on one route." : null,
            [var only] => $"All in {only}, to keep travel short.",
            [.. var first, var last] => $"{string.Join(", ", first)}, then {last}.",
        };
        return string.Join(' ', reasons.OfType<string>().Take(MostReasons).Prepend(areas).OfType<string>());
    }

    private static string? Weather(WeatherMove move) =>
        move switch
        {
            WeatherMove.StayInside => "Stay inside while the warning holds.",
            WeatherMove.IndoorsForStorm => "Indoors during the severe weather.",
            WeatherMove.IndoorsForRain => "Mostly indoors, out of the rain.",
            WeatherMove.OutdoorsWhileDry => "Outdoors while it is dry, indoors in the rain.",
            WeatherMove.OutdoorsWhileCool => "Indoors in the heat, outdoors when it is cooler.",
            _ => null,
        };

    private static string Area(string slug) => slug.Any(char.IsUpper) ? slug : string.Join(' ', slug.Split('-').Select(Words.Capital));
}
