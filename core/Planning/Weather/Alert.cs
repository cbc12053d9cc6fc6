using NodaTime;

namespace BotPlanner.Planning.Weather;

internal enum AlertLevel
{
    /// <summary>Does not touch sightseeing: frost, fire danger, marine.</summary>
    Notice,

    /// <summary>No outdoor stop: storm, rain, wind, or a kind that we cannot tell.</summary>
    Indoors,

    /// <summary>Dangerous to be out at all.</summary>
    StayInside,
}

/// <summary>An official warning, in its issuer's words.</summary>
internal sealed record Alert(string Issuer, string Event, Instant Start, Instant End, AlertLevel Level)
{
    /// <summary>The <see cref="Feed"/> of what a weather provider relays, beside a city's own warnings.</summary>
    public const string Relay = "provider";

    /// <summary>
    /// That of what a provider announces only in its forecast, which a reading of the present cannot lift.
    /// </summary>
    public const string Outlook = "provider-outlook";

    /// <summary>How long a warning that states no end is taken to last, after each reading.</summary>
    public static readonly Duration WithoutEnd = Duration.FromHours(3);

    public string? Text { get; init; }
    public string? Url { get; init; }

    /// <summary>The provider's own, where it has one.</summary>
    public string? Id { get; init; }

    /// <summary>Its issuer gave no end, so <see cref="End"/> is our guess.</summary>
    public bool IsOpenEnded { get; init; }

    /// <summary>It was already in force when it was read, and <see cref="Start"/> is only that time.</summary>
    public bool IsStartUnknown { get; init; }

    /// <summary>Which of a city's several feeds it came from. Null for its only one.</summary>
    public string? Feed { get; init; }

    /// <summary>All that is known is that there is one.</summary>
    public bool IsUnread { get; init; }

    public bool InForceAt(Instant now) => Start <= now && now < End;
}
