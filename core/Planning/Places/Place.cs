using BotPlanner.Planning.Geometry;
using BotPlanner.Planning.Time;

namespace BotPlanner.Planning.Places;

internal enum PlaceKind
{
    Sight,
    Hotel,
    Transport,
    Food,
}

internal enum Wheelchair
{
    Yes,
    Limited,
    No,
}

internal enum Ticket
{
    Free,
    Paid,
    BookAhead,
}

/// <summary>One row of a city's places table. Null is unknown.</summary>
internal sealed record Place
{
    /// <summary>Among <see cref="Names"/>, the one on the place's own signs, whatever its language.</summary>
    public const string LocalLanguage = "local";

    public required string Id { get; init; }
    public required string Name { get; init; }
    public required GeoPoint Point { get; init; }
    public PlaceKind Kind { get; init; }

    /// <summary>By lower-case language tag, such as <c>zh-hant</c>.</summary>
    public IReadOnlyDictionary<string, string> Names { get; init; } = new Dictionary<string, string>();
    public IReadOnlyList<string> Aliases { get; init; } = [];
    public required string Category { get; init; }
    public string Area { get; init; } = "";
    public bool Indoor { get; init; }
    public string? OpeningHours { get; init; }
    public string? HoursSource { get; init; }

    /// <summary>Entry stops this long before closing.</summary>
    public int LastEntryMinutes { get; init; }
    public required int VisitMin { get; init; }
    public required int VisitMax { get; init; }

    /// <summary>A tier from 1 to 10.</summary>
    public required int Popularity { get; init; }
    public int? Reviews { get; init; }

    /// <summary>The sight that this one makes one outing with.</summary>
    public string? PartOf { get; init; }
    public TimeRange? BestTime { get; init; }
    public Wheelchair? Wheelchair { get; init; }
    public Ticket? Ticket { get; init; }
    public int? MinAge { get; init; }
    public string? Source { get; init; }

    public bool IsFromOpenStreetMap =>
        Source is { } source
        && (
            source.Contains("OpenStreetMap", StringComparison.OrdinalIgnoreCase)
            || source.Contains("OSM", StringComparison.Ordinal)
        );

    public CategoryProfile Typical => CategoryProfile.Of(Category);

    /// <summary>A ferry terminal, airport or border gate.</summary>
    public bool IsGateway => Kind == PlaceKind.Transport && Typical.Formalities.Arrival > 0;

    public bool IsResort => Category == "resort";

    public bool IsWellKnown => Popularity >= 7;

    /// <summary>Sights, and eateries that a traveller asks for by name.</summary>
    public bool CanBeVisited => Kind is PlaceKind.Sight or PlaceKind.Food;
}
