namespace BotPlanner.Worker.Maps;

/// <param name="TileUrl">A template with {z}, {x} and {y}; null draws without tiles.</param>
/// <param name="Credit">What the tiles' provider asks to be shown on them.</param>
internal sealed record MapSettings(string? TileUrl, string Credit, string CacheDirectory)
{
    public const string OpenStreetMapTiles = "https://tile.openstreetmap.org/{z}/{x}/{y}.png";

    /// <summary>The operator chose these tiles, so they are used even for a city that has streets of its own.</summary>
    public bool IsChosen { get; init; }
}
