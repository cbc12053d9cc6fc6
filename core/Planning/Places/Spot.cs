using BotPlanner.Planning.Geometry;

namespace BotPlanner.Planning.Places;

/// <summary>
/// A place as a request or plan holds it: a copy of its name and point, so that a later change to the
/// city cannot break a trip. Without an <paramref name="Id"/> it is a pin that the traveller dropped.
/// </summary>
internal sealed record Spot(string? Id, string? Name, GeoPoint Point, string? LocalName = null)
{
    public static Spot Pin(GeoPoint point, string? name) => new(null, name, point);

    public bool IsAt(Spot other) => Id == other.Id && Point == other.Point;
}
