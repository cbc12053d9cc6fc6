using BotPlanner.Planning.Places;
using NodaTime;

namespace BotPlanner.Conversation.Model;

internal enum ListFault
{
    Unreadable,
    TooLarge,

    /// <summary>No entry has a position or the name of a known place.</summary>
    NothingFound,

    /// <summary>Outside the known cities, it has only hotels and eateries.</summary>
    NoSight,
    TooManyCities,
}

/// <summary>What a chat has asked for on one UTC day, of the things that are rationed.</summary>
internal sealed record Rations(LocalDate Day, int Lists = 0, int Searches = 0, int Downloads = 0)
{
    public const int MostLists = 20;
    public const int MostSearches = 20;
    public const int MostDownloads = 3;

    public static Rations Of(Context context) =>
        context.State.Rations is { } used && used.Day == context.Now.InUtc().Date
            ? used
            : new(context.Now.InUtc().Date);
}

/// <summary>What became of the places that a traveller sent, as a file or as names and links.</summary>
internal sealed record SentList
{
    public const int MostMegabytes = 5;
    public const int MostBytes = MostMegabytes << 20;
    public const int MostUnpackedMegabytes = 30;
    public const int MostRows = 10_000;
    public const int MostPlaces = 1000;
    public const int MostOwnCities = 5;

    /// <summary>How many go into one trip's wishes, of the city's places and of the traveller's own.</summary>
    public const int MostWished = 50;
    public const int MostPins = 20;

    /// <summary>Null where there is a fault.</summary>
    public string? CityId { get; init; }
    public ListFault? Fault { get; init; }

    /// <summary>The reader's own words for the fault, in English.</summary>
    public string? Cause { get; init; }

    /// <summary>The list has made or enlarged a private city.</summary>
    public bool IsOwnCity { get; init; }

    public int Read { get; init; }
    public IReadOnlyList<Spot> Matched { get; init; } = [];
    public IReadOnlyList<Spot> Own { get; init; } = [];
    public IReadOnlyList<Spot> Hotels { get; init; } = [];

    public int GuessedKinds { get; init; }
    public int AssumedHours { get; init; }

    /// <summary>The places whose hours or closing days were taken from a note.</summary>
    public IReadOnlyList<string> NotedHours { get; init; } = [];

    /// <summary>The file's name says that its coordinates are a Chinese map app's.</summary>
    public bool IsShifted { get; init; }

    /// <summary>Set where the time zone is a guess: the others that it might be.</summary>
    public IReadOnlyList<string>? OtherZones { get; init; }

    /// <summary>It lies in mainland China, where map apps give shifted coordinates.</summary>
    public bool MayBeShifted { get; init; }

    /// <summary>The entries without a position that match no place, or several.</summary>
    public IReadOnlyList<string> NotFound { get; init; } = [];
    public IReadOnlyList<string> BadRows { get; init; } = [];

    /// <summary>The places of which some cells cannot be read.</summary>
    public IReadOnlyList<string> PartlyRead { get; init; } = [];
    public int Repeats { get; init; }
    public int Lines { get; init; }

    /// <summary>Pins that are nothing to visit: cash machines, car parks, the ends of directions.</summary>
    public int Errands { get; init; }
    public int Stations { get; init; }
    public int Nameless { get; init; }
    public IReadOnlyList<string> Elsewhere { get; init; } = [];
    public IReadOnlyList<string> UnusedColumns { get; init; } = [];

    /// <summary>The sheets or packed files that gave no places.</summary>
    public IReadOnlyList<string> UnreadLists { get; init; } = [];
    public int OverLimit { get; init; }
}
