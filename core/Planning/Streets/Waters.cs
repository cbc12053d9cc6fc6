using BotPlanner.Planning.Geometry;

namespace BotPlanner.Planning.Streets;

/// <summary>Keeps a walk that is guessed from the straight line from crossing a river or the sea.</summary>
internal sealed class Waters(StreetMap map)
{
    private const int Samples = 12;

    /// <summary>Anything narrower may be a pond, or have a footbridge that the map lacks.</summary>
    private const int LeastMetres = 120;

    private readonly (Bounds Box, Patch Patch)[] waters =
    [
        .. map
            .Patches.Where(patch => patch.Kind == PatchKind.Water)
            .Select(patch => (Bounds.Of(patch.Rings[0]), patch)),
    ];

    public bool LieBetween(GeoPoint from, GeoPoint to)
    {
        var step = from.MetresTo(to) / Samples;
        return step * Samples > 3 * LeastMetres
            && step * Enumerable.Range(0, Samples).Count(sample => IsWet(from.Towards(to, (sample + 0.5) / Samples)))
                >= LeastMetres;
    }

    private bool IsWet(GeoPoint point) =>
        Array.Exists(waters, water =>
            water.Box.Contains(point) && water.Patch.Rings.Count(ring => Ring.Encloses(ring, point)) % 2 == 1
        );
}
