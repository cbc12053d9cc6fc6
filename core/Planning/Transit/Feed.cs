using BotPlanner.Planning.Geometry;

namespace BotPlanner.Planning.Transit;

/// <summary>Stored by number: add at the end.</summary>
internal enum Vehicle
{
    Bus,
    Tram,
    Metro,
    Rail,
    Ferry,
    CableCar,
    Funicular,
    Other,
}

/// <summary>A name as it stands on the signs, and its translations by lower-case language tag.</summary>
internal sealed record Label(string Local, IReadOnlyDictionary<string, string>? Translations = null)
{
    public string In(string language) => Translations?.GetValueOrDefault(language) ?? Local;

    public bool Equals(Label? other) => Local == other?.Local;

    public override int GetHashCode() => Local.GetHashCode(StringComparison.Ordinal);
}

/// <summary>Where vehicles call.</summary>
/// <param name="Id">The feed's own.</param>
internal sealed record Halt(string Id, Label Name, GeoPoint Point)
{
    /// <summary>The number on its sign.</summary>
    public string? Code { get; init; }
    public string? FareZone { get; init; }
    public bool BarsWheels { get; init; }
}

/// <param name="Id">The feed's own.</param>
internal sealed record Line(string Id, Label Name, Vehicle Vehicle);

[Flags]
internal enum Call : byte
{
    Passes = 0,
    PicksUp = 1,
    SetsDown = 2,
}

/// <summary>The halts that some trips of a line call at, in order.</summary>
internal sealed record Pattern(int Line, int[] Halts, Call[] Calls)
{
    /// <summary>What the vehicle's sign says at each call.</summary>
    public required Label[] Towards { get; init; }

    /// <summary>The way that it takes: the feed's shape, or else straight from halt to halt.</summary>
    public required GeoPoint[] Path { get; init; }

    /// <summary>For each call, its point on the path.</summary>
    public required int[] PathAt { get; init; }

    /// <summary>The feed leaves the times of some calls blank.</summary>
    public bool IsInterpolated { get; init; }

    public ReadOnlySpan<GeoPoint> PathBetween(int on, int off) => Path.AsSpan(PathAt[on]..(PathAt[off] + 1));
}

/// <summary>
/// A trip; or with a <paramref name="Headway"/>, trips that set out about so many seconds apart until <paramref name="Until"/>.
/// </summary>
/// <param name="Timing">Which of the feed's timings it keeps.</param>
/// <param name="Starts">In seconds from the midnight that begins its service day; it may be past 24:00.</param>
internal readonly record struct Run(int Pattern, int Timing, int Service, int Starts, int Until = 0, int Headway = 0)
{
    public bool BarsWheels { get; init; }
}

/// <summary>Stored by number, which is that of GTFS.</summary>
internal enum ChangeKind
{
    Recommended,

    /// <summary>The second vehicle waits for the first.</summary>
    Timed,
    TakesAtLeast,
    Impossible,
}

/// <summary>What the operator says of changing between two halts, or at one.</summary>
internal readonly record struct ChangeRule(int From, int To, ChangeKind Kind, int Seconds);

/// <summary>One operator's timetable. Its parts refer to each other by their place in its lists.</summary>
/// <param name="Timings">Each call's arrival and departure, in seconds after the trip's first departure.</param>
internal sealed record Feed(
    string Name,
    IReadOnlyList<Halt> Halts,
    IReadOnlyList<Line> Lines,
    IReadOnlyList<Pattern> Patterns,
    IReadOnlyList<int[]> Timings,
    IReadOnlyList<Run> Runs,
    ServiceCalendar Calendar
)
{
    public IReadOnlyList<ChangeRule> ChangeRules { get; init; } = [];
    public IReadOnlyList<Fare> Fares { get; init; } = [];

    /// <summary>Who made it, for the credit.</summary>
    public string? Publisher { get; init; }
}
