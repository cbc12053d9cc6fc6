using BotPlanner.Conversation.Model;
using BotPlanner.Planning.Geometry;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Travel;

namespace BotPlanner.Conversation.Wording;

internal static class MapLinks
{
    /// <param name="from">Without it, the map app starts from where the phone is.</param>
    public static string Directions(MapApp app, Spot to, TravelMode mode, Spot? from = null)
    {
        static string Pair(double first, double second) =>
            FormattableString.Invariant($"{first:0.######}%2C{second:0.######}");
        static string LatLon(Spot? spot) => spot is null ? "" : Pair(spot.Point.Lat, spot.Point.Lon);
        static string Amap(Spot spot) =>
            Gcj02.From(spot.Point) is var shifted
                ? $"{Pair(shifted.Lon, shifted.Lat)}%2C{Uri.EscapeDataString(TypedText.Shorten(spot.LocalName ?? Words.Name(spot), 12).Replace(',', ' '))}"
                : "";
        var by = mode switch
        {
            TravelMode.Walk => (Apple: "w", Amap: "walk", Osrm: "foot", Google: "walking"),
            TravelMode.Bus => (Apple: "r", Amap: "bus", Osrm: "car", Google: "transit"),
            _ => (Apple: "d", Amap: "car", Osrm: "car", Google: "driving"),
        };
        return app switch
        {
            MapApp.Apple =>
                $"https://maps.apple.com/?{(from is null ? "" : $"saddr={LatLon(from)}&")}daddr={LatLon(to)}&dirflg={by.Apple}",
            MapApp.Amap =>
                $"https://uri.amap.com/navigation?{(from is null ? "" : $"from={Amap(from)}&")}to={Amap(to)}&mode={by.Amap}&callnative=1",
            MapApp.OpenStreetMap =>
                $"https://www.openstreetmap.org/directions?engine=fossgis_osrm_{by.Osrm}&route={LatLon(from)}%3B{LatLon(to)}",
            _ =>
                $"https://www.google.com/maps/dir/?api=1{(from is null ? "" : $"&origin={LatLon(from)}")}&destination={LatLon(to)}&travelmode={by.Google}",
        };
    }
}
