using BotPlanner.Planning.Geometry;

namespace BotPlanner.Planning.Streets;

/// <summary>Stored by number: add at the end.</summary>
internal enum StreetKind
{
    Path,
    Street,
    Road,
    Steps,
    Motorway,
    River,
}

/// <summary>Stored by number: add at the end.</summary>
internal enum PatchKind
{
    Water,
    Green,
}

/// <summary>A line on the map. Two are joined where they share a point.</summary>
internal sealed record Street(StreetKind Kind, GeoPoint[] Line)
{
    public bool OnFoot { get; init; } = Kind is not (StreetKind.Motorway or StreetKind.River);
    public bool OnWheels { get; init; } = Kind != StreetKind.Steps;

    public bool ByCar { get; init; } = Kind is StreetKind.Street or StreetKind.Road or StreetKind.Motorway;

    /// <summary>Cars go only the way that the line runs.</summary>
    public bool OneWay { get; init; }

    /// <summary>Metres by which its end lies above its start, where the map says so.</summary>
    public float? Rise { get; init; }

    /// <summary>A bridge or a tunnel, which cannot be entered from what lies beside it.</summary>
    public bool OffGround { get; init; }
}

/// <param name="Rings">The outline, and then any holes.</param>
internal sealed record Patch(PatchKind Kind, GeoPoint[][] Rings);

/// <summary>A building so large that it matters which side one enters it by.</summary>
/// <param name="Doors">Its public entrances. Where the map has none, any side will do.</param>
internal sealed record Building(GeoPoint[] Outline, GeoPoint[] Doors)
{
    public bool Contains(GeoPoint point) => Ring.Encloses(Outline, point);
}

/// <summary>A city's streets, water, parks and hills.</summary>
internal sealed record StreetMap(IReadOnlyList<Street> Streets, IReadOnlyList<Patch> Patches)
{
    public IReadOnlyList<Building> Buildings { get; init; } = [];

    /// <summary>Null where no heights are known.</summary>
    public Relief? Relief { get; init; }
}
