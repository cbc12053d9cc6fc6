using BotPlanner.Planning.Geometry;

namespace BotPlanner.Planning.Travel;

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

    /// <summary>A bridge or a tunnel, which cannot be entered from what lies beside it.</summary>
    public bool OffGround { get; init; }
}

/// <param name="Rings">The outline, and then any holes.</param>
internal sealed record Patch(PatchKind Kind, GeoPoint[][] Rings);

/// <summary>A city's streets, water and parks.</summary>
internal sealed record StreetMap(IReadOnlyList<Street> Streets, IReadOnlyList<Patch> Patches)
{
    private StreetGraph? withSteps,
        stepFree;

    public StreetGraph Graph(bool avoidSteps) =>
        avoidSteps
            ? stepFree ??= new(Streets.Where(street => street is { OnFoot: true, OnWheels: true }))
            : withSteps ??= new(Streets.Where(street => street.OnFoot));
}
