using System.ComponentModel.DataAnnotations;
using System.ComponentModel.DataAnnotations.Schema;
using NodaTime;

namespace BotPlanner.Storage.Rows;

/// <summary>Work that a chat waits for. Hangfire carries only this row's id.</summary>
internal sealed class PendingJobRow
{
    public long Id { get; init; }
    public long ChatId { get; init; }

    [Column(TypeName = "jsonb")]
    public required string Job { get; init; }

    /// <summary>That of the update that asked for it.</summary>
    public string? ReplyTo { get; init; }

    /// <summary>That update's placeholder has had no answer yet.</summary>
    public bool IsFirstReply { get; init; }

    /// <summary>The Hangfire queue that carries it.</summary>
    public required string Queue { get; set; }

    /// <summary>How often a worker has begun it.</summary>
    public int Starts { get; init; }

    /// <summary>How many of those starts ended in an error. The others ended with their worker.</summary>
    public int Failures { get; init; }

    /// <summary>When its worker's lease, or its pause after a failure, ends. Null while Hangfire has it.</summary>
    public Instant? DueAt { get; init; }

    /// <summary>When it was asked for.</summary>
    public Instant QueuedAt { get; init; }

    /// <summary>When it was last queued or begun.</summary>
    public Instant TouchedAt { get; init; }
}

/// <summary>When something last happened in any process.</summary>
internal sealed class HeartbeatRow
{
    [Key]
    public required string Name { get; init; }
    public Instant At { get; init; }
}

/// <summary>A traveller's file, which lasts as long as the job that reads it.</summary>
internal sealed class UploadRow
{
    public long JobId { get; init; }
    public required PendingJobRow Job { get; init; }
    public required byte[] Bytes { get; init; }
}
