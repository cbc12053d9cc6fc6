using BotPlanner.Planning.Places;
using NodaTime;

namespace BotPlanner.Planning.Requests;

/// <summary>How far a member will part from the rest. Stored by name.</summary>
internal enum Apart
{
    WithOthers,
    Alone,
    Never,
}

/// <summary>When a member is with the group, and whether they will leave it for a while. Null was not said.</summary>
internal sealed record Presence
{
    /// <summary>At the hotel, ready to go out.</summary>
    public LocalDateTime? Arrives { get; init; }

    /// <summary>From the hotel.</summary>
    public LocalDateTime? Leaves { get; init; }
    public Apart? Apart { get; init; }
    public bool? IsChild { get; init; }

    public bool IsWholeTrip => Arrives is null && Leaves is null;
}

internal sealed record Member(string Name, Wishes Wishes, string? Id = null)
{
    public Presence Presence { get; init; } = new();

    /// <summary>Stands for them in a side trip.</summary>
    public string Key => Id ?? Name;

    /// <summary>A hard no covers the parts of what it names, except one that the member asked for.</summary>
    public bool Vetoes(Place place, IOutings outings) =>
        Wishes.Refuses(place) || (!Wishes.Insists(place) && outings.WholesOf(place).Any(Wishes.Refuses));

    /// <summary>So does a skip.</summary>
    public bool Skips(Place place, IOutings outings) =>
        Wishes.Skips.Count > 0
        && !Wishes.Insists(place)
        && outings
            .WholesOf(place)
            .Prepend(place)
            .Any(one => Wishes.Skips.Contains(one.Id) || Wishes.Skips.Contains(one.Category));
}

/// <summary>A place from a group's list of ideas.</summary>
/// <param name="Backers">How many members are for it.</param>
internal sealed record Idea(Spot Place, int Backers)
{
    public const int MostInATrip = 20;
}
