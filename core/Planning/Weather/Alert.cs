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
    public bool InForceAt(Instant now) => Start <= now && now < End;
}
