using BotPlanner.Planning.Weather;
using NodaTime;

namespace BotPlanner.Conversation.Watch;

/// <summary>What makes a warning news. Its wording and its end do not.</summary>
internal sealed record Headline(string Event, AlertLevel Level, bool InForce, string City = "macao", bool IsUnread = false);

/// <summary>What the watch has said to a chat, so that it says each thing once.</summary>
internal sealed record WarningsTold
{
    public IReadOnlyList<Headline> Headlines { get; init; } = [];

    /// <summary>The last date on which the chat was told that warnings could not be read.</summary>
    public LocalDate? BlindOn { get; init; }

    /// <summary>The date of the last pass that left headlines. Those of a trip that has long ended say nothing about now.</summary>
    public LocalDate? ReadOn { get; init; }

    /// <summary>What the last message called lifted, to be said again should it never arrive.</summary>
    public IReadOnlyList<Headline> LastLifted { get; init; } = [];

    public bool LastSaidBlind { get; init; }

    /// <summary>The last message was dropped unsent. The outbox sets this too, by name.</summary>
    public bool Undelivered { get; init; }

    public IEnumerable<Headline> In(string city, LocalDate today) =>
        Headlines.Where(headline => headline.City == city && !(ReadOn < today.PlusDays(-1)));

    public WarningsTold Without(Func<Headline, bool> unwanted) =>
        this with
        {
            Headlines = [.. Headlines.Where(headline => !unwanted(headline))],
        };
}
