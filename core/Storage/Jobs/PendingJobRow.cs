using System.ComponentModel.DataAnnotations.Schema;
using NodaTime;

namespace BotPlanner.Storage.Jobs;

/// <summary>Work that a chat waits for. Hangfire carries only this row's id.</summary>
internal sealed class PendingJobRow
{
    public long Id { get; init; }
    public long ChatId { get; init; }

    [Column(TypeName = "jsonb")]
    public required string Job { get; init; }

    /// <summary>That of the update that asked for it.</summary>
    public string? ReplyTo { get; init; }

    /// <summary>That update has had no answer yet.</summary>
    public bool IsFirstReply { get; init; }

    /// <summary>How often a worker has begun it.</summary>
    public int Starts { get; init; }

    /// <summary>When it was last queued or begun.</summary>
    public Instant TouchedAt { get; init; }
}
