using System.Globalization;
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

/// <summary>What a sight is especially good for. Stored by name.</summary>
internal enum Merit
{
    Photographs,
    Sunset,
    Night,
    Children,
}

/// <summary>In years, both included.</summary>
internal readonly record struct Ages(int Youngest, int Oldest)
{
    public const int OldestChild = 17;

    /// <summary>Reads <c>3-12</c>.</summary>
    public static Ages? Parse(string text) =>
        text.Split('-', '–') is [var first, var last]
        && int.TryParse(first, CultureInfo.InvariantCulture, out var youngest)
        && int.TryParse(last, CultureInfo.InvariantCulture, out var oldest)
        && youngest <= oldest
            ? new(youngest, oldest)
            : null;

    public bool Include(int age) => Youngest <= age && age <= Oldest;

    public override string ToString() => FormattableString.Invariant($"{Youngest}-{Oldest}");
}

/// <summary>One row of a city's places table. Null is unknown.</summary>
internal sealed record Place
{
    /// <summary>Among <see cref="Names"/>, the one on the place's own signs, whatever its language.</summary>
    public const string LocalLanguage = "local";

    /// <summary>Among <see cref="Descriptions"/>, the one for readers who have none in their language.</summary>
    public const string AnyLanguage = "";

    /// <summary>An eatery that takes less is for a snack.</summary>
    private const int LeastMealMinutes = 45;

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

    /// <summary>An adult's ticket, in the city's currency.</summary>
    public decimal? Price { get; init; }
    public decimal? ChildPrice { get; init; }
    public string? PriceSource { get; init; }

    /// <summary>Slugs of cuisines and dishes, the most telling first.</summary>
    public IReadOnlyList<string> Cuisines { get; init; } = [];

    /// <summary>Those that it is known to suit.</summary>
    public IReadOnlyList<string> Diets { get; init; } = [];
    public string? DietSource { get; init; }

    /// <summary>From 1, cheap, to 4.</summary>
    public int? PriceLevel { get; init; }

    /// <summary>Empty leaves it to <see cref="Merits"/>.</summary>
    public IReadOnlyList<Merit> GoodFor { get; init; } = [];
    public Ages? ChildAges { get; init; }

    /// <summary>By lower-case language tag.</summary>
    public IReadOnlyDictionary<string, string> Descriptions { get; init; } = new Dictionary<string, string>();
    public string? DescriptionSource { get; init; }
    public string? Wikidata { get; init; }
    public string? Website { get; init; }

    public decimal? KnownPrice => Price ?? (Ticket == Places.Ticket.Free ? 0 : null);

    public bool ServesMeals => Kind == PlaceKind.Food && VisitMax >= LeastMealMinutes;

    public bool ServesSnacks => Kind == PlaceKind.Food && !ServesMeals;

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

    /// <summary>What lies inside it can be reached only while it is open.</summary>
    public bool HasGate => Category is "zoo" or "aquarium" or "theme-park" || (Ticket is Places.Ticket.Paid && !Indoor);

    public bool IsWellKnown => Popularity >= 7;

    /// <summary>Sights, and eateries that a traveller asks for by name.</summary>
    public bool CanBeVisited => Kind is PlaceKind.Sight or PlaceKind.Food;
}
