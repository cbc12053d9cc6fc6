using BotPlanner.Planning.Weather;
using NodaTime;

namespace BotPlanner.Conversation.Model;

/// <summary>What makes a warning news. Its wording and its end do not.</summary>
internal sealed record Headline(
    string Event,
    AlertLevel Level,
    bool InForce,
    string City = "macao",
    bool IsUnread = false
)
{
    /// <summary>It was lifted, which is still to be said. If it comes again, that is news.</summary>
    public bool HasEnded { get; init; }

    /// <summary>The message with the latest word on it may never have arrived.</summary>
    public bool IsUnsaid { get; init; }
}

/// <summary>What the watch has said to a chat, so that it says each thing once.</summary>
internal sealed record WarningsTold
{
    public IReadOnlyList<Headline> Headlines { get; init; } = [];

    /// <summary>The last date on which the chat was told that warnings could not be read.</summary>
    public LocalDate? BlindOn { get; init; }

    /// <summary>
    /// The date of the last pass that left headlines. Those of a trip that has long ended say nothing about now.
    /// </summary>
    public LocalDate? ReadOn { get; init; }

    /// <summary>
    /// What the last message called lifted, and the city whose warnings it called unreadable, should it never arrive.
    /// </summary>
    public IReadOnlyList<Headline> LastLifted { get; init; } = [];
    public string? LastBlindIn { get; init; }

    /// <summary>A message was dropped unsent. The outbox sets this, by name.</summary>
    public bool Undelivered { get; init; }

    public IEnumerable<Headline> Recent(LocalDate today) => ReadOn < today.PlusDays(-1) ? [] : Headlines;

    public WarningsTold Without(Func<Headline, bool> unwanted) =>
        this with
        {
            Headlines = [.. Headlines.Where(headline => !unwanted(headline))],
        };

    public WarningsTold Ending(Func<Headline, bool> lifted) =>
        this with
        {
            Headlines =
            [
                .. Headlines.Select(headline => lifted(headline) ? headline with { HasEnded = true } : headline),
            ],
        };

    /// <summary>As if no message had arrived, so that each city's next pass says all that is true of it.</summary>
    public WarningsTold Unsaid(LocalDate today) =>
        new()
        {
            Headlines = [.. Recent(today).Concat(LastLifted).Select(headline => headline with { IsUnsaid = true })],
            BlindOn = LastBlindIn is null ? BlindOn : null,
            ReadOn = today,
        };
}
