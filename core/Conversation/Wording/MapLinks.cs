using BotPlanner.Planning.Places;
using BotPlanner.Planning.Plans;

namespace BotPlanner.Conversation.Wording;

internal static class MapLinks
{
    /// <summary>Has no origin, so the map app starts from where the phone is.</summary>
    public static string Directions(GeoPoint to, TravelMode mode) =>
        FormattableString.Invariant(
            $"https://www.google.com/maps/dir/?api=1&destination={to.Lat:0.######}%2C{to.Lon:0.######}&travelmode={(mode == TravelMode.Walk ? "walking" : "transit")}"
        );
}
