using BotPlanner.Planning.Places;
using BotPlanner.Planning.Time;

namespace BotPlanner.Worker.Import.Osm;

/// <summary>How long a visit takes, by kind, fame and size. The factors are model-labelled estimates.</summary>
internal static class MapStays
{
    private const int Hectare = 10_000;

    public static (int Shortest, int Longest) Of(MapPlace place, int tier)
    {
        var isWorship = CategoryProfile.IsWorship(place.Role.Category);
        var isGreat =
            isWorship
            && (
                Classifier.IsCathedral(place.Feature)
                || (tier >= 9 && (place.SquareMetres > 2000 || place.Feature.Has("fee", "yes")))
            );
        var typical = CategoryProfile.Of(isGreat ? "cathedral" : place.Role.Category);
        var isPaid = place.Feature.Has("fee", "yes");
        var factor = place.Role.Category switch
        {
            _ when place.Role.Kind == PlaceKind.Food => 1,
            _ when isGreat && tier >= 9 => place.SquareMetres switch
            {
                > 6000 => 2,
                _ when Classifier.IsCathedral(place.Feature) => 1.5,
                _ => 1,
            },
            "museum" or "palace" or "castle" when tier >= 9 && place.SquareMetres > Hectare => 2,
            "museum" when place.Feature.Has("amenity", "place_of_worship") => 0.65,
            "garden" or "landmark" when isPaid && tier >= 7 => 1.5,
            "park" or "garden" when tier >= 8 && place.SquareMetres > 30 * Hectare => 1.8,
            "zoo" or "theme-park" or "beach" or "park" when place.SquareMetres < 3 * Hectare => 0.5,
            "garden" when place.SquareMetres < Hectare => 0.5,

            _ when tier >= 10 => 1.2,
            _ when tier <= 6 => 0.65,
            _ => 1,
        };
        return (
            ClockTime.RoundUp((int)(typical.VisitMin * factor), 5),
            ClockTime.RoundUp((int)(typical.VisitMax * factor), 5)
        );
    }
}
