using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Replanning;
using BotPlanner.Planning.Requests;
using BotPlanner.Planning.Weather;
using NodaTime;

namespace BotPlanner.Conversation.Model;

/// <summary>A trip as a change would leave it.</summary>
internal sealed record RevisedTrip(Plan Plan, TripRequest Request, Answers Answers)
{
    /// <summary>The place that stands in for the one that the change is about.</summary>
    public string? StandIn { get; init; }

    /// <summary>Of the sight that was added or moved, if it is a long one.</summary>
    public Detour? Detour { get; init; }
}

/// <summary>A change that was shown, under the key that its buttons carry.</summary>
internal sealed record Offered(string Key, Change Change)
{
    /// <summary>In a group, the id of the member for whom it was worked out.</summary>
    public string? By { get; init; }

    /// <summary>In a group, what was shown, since another member's offer may take the place of its result.</summary>
    public string? Outline { get; init; }

    /// <summary>The ids of the members whose days it changes.</summary>
    public IReadOnlyList<string> Touches { get; init; } = [];

    /// <summary>Set once it is put to the group.</summary>
    public Motion? Motion { get; init; }
}

/// <summary>A change that waits for the organiser or a majority.</summary>
/// <param name="Summary">As the group was told it.</param>
internal sealed record Motion(IReadOnlyList<string> Summary, IReadOnlyList<string> For, IReadOnlyList<string> Against);

/// <summary>
/// The latest offer's result. It holds for one version of the plan, one count of ticks, one set of warnings, and a
/// while.
/// </summary>
internal sealed record Proposal(
    string Key,
    RevisedTrip Result,
    int PlanVersion,
    int Ticks,
    Instant ValidUntil,
    WeatherNow Weather,
    string Warnings = ""
);

/// <summary>
/// What undoing a change goes back to. Answers and request are kept only where the change altered them.
/// </summary>
internal sealed record Edition(int PlanVersion, int Ticks, Answers? Answers, TripRequest? Request, Instant? At = null)
{
    /// <summary>A job made the change, so it was asked for before any undo that is still waiting.</summary>
    public bool WasQueued { get; init; }

    /// <summary>In a group, the id of the member whose change it was.</summary>
    public string? By { get; init; }
}
