using BotPlanner.Planning.Geometry;

namespace BotPlanner.Planning.Streets;

/// <summary>Where a point meets a street.</summary>
/// <param name="Share">How far along the block, from 0 to 1.</param>
/// <param name="Door">Where the way to the street leaves a building; otherwise the point itself.</param>
/// <param name="Metres">From the point to the street.</param>
internal readonly record struct Kerb(int Block, float Share, GeoPoint Point, GeoPoint Door, float Metres);

/// <summary>A point and its ways onto the streets: one, or in a large building one for each door.</summary>
internal sealed record Doorstep(GeoPoint Point, Kerb[] Kerbs, Building? Building);
