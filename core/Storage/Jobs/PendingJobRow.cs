using System.ComponentModel.DataAnnotations.Schema;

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
}
