using NodaTime;

namespace BotPlanner.Conversation.Model;

internal sealed record Person(string Id, string Name);

/// <summary>What a chat remembers between messages, besides its trips.</summary>
internal sealed record ChatState
{
    public Draft? Draft { get; init; }

    /// <summary>In a group, each person's own. During a step the sender's is <see cref="Draft"/>.</summary>
    public IReadOnlyDictionary<string, Draft> Drafts { get; init; } = new Dictionary<string, Draft>();

    /// <summary>In a private chat, the invitation of the group whose questions are being answered there.</summary>
    public string? Answering { get; init; }
    public Instant? AnsweringAt { get; init; }

    /// <summary>In a private chat or a thread, the group whose buttons were last tapped there, by storage's id.</summary>
    public long? Visiting { get; init; }

    /// <summary>Grows with each question asked. A question's buttons carry it, which gives away stale ones.</summary>
    public int Stamp { get; init; }
    public WarningsTold Told { get; init; } = new();

    /// <summary>
    /// Only <see cref="Safety"/> reads these. Null in a chat that has had no reading since they were introduced.
    /// </summary>
    public IReadOnlyList<KnownAlert>? Warnings { get; init; }

    public Preferences Preferences { get; init; } = new();
    public int TripsMade { get; init; }

    /// <summary>The code of the language that the platform reported.</summary>
    public string? Spoken { get; init; }

    public int? CurrentTrip { get; init; }

    /// <summary>The city that was last asked about.</summary>
    public string? CityId { get; init; }

    public Rations? Rations { get; init; }

    /// <summary>Only then does storage look for them.</summary>
    public bool HasOwnCities { get; init; }

    /// <summary>The latest last.</summary>
    public IReadOnlyList<Heard> Heard { get; init; } = [];
    public Subject? Subject { get; init; }
}
