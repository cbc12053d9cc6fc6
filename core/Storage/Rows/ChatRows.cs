using System.ComponentModel.DataAnnotations;
using System.ComponentModel.DataAnnotations.Schema;
using BotPlanner.Conversation.Turns;
using Microsoft.EntityFrameworkCore;
using NodaTime;

namespace BotPlanner.Storage.Rows;

[Index(nameof(Platform), nameof(Address), IsUnique = true)]
[Index(nameof(Owner))]
internal sealed class ChatRow
{
    public long Id { get; init; }
    public required string Platform { get; init; }

    /// <summary>Where the platform delivers to. Only its adapter reads this.</summary>
    public required string Address { get; init; }

    [Column(TypeName = "jsonb")]
    public required string State { get; set; }
    public Instant ActiveAt { get; init; }

    /// <summary>The platform's id of the person whose private chat this is.</summary>
    public string? Owner { get; set; }

    /// <summary>The row stays only until its last message is sent.</summary>
    public bool IsForgotten { get; set; }

    /// <summary>Part of its state could not be read just now.</summary>
    [NotMapped]
    public bool WasSalvaged { get; set; }
}

/// <summary>Platforms may deliver an update twice.</summary>
internal sealed class SeenUpdateRow
{
    [Key]
    public required string Key { get; init; }
    public Instant SeenAt { get; init; }
}

/// <summary>A screen that waits to be sent. The row goes once the platform has it.</summary>
internal sealed class OutboxRow
{
    public long Id { get; init; }
    public long ChatId { get; init; }

    [Column(TypeName = "jsonb")]
    public required string Screen { get; set; }

    /// <summary>The platform's id of the message to redraw; or the card's key, for its live message.</summary>
    public string? Replaces { get; init; }
    public string? Card { get; set; }

    /// <summary>To be shown only to whoever caused it.</summary>
    public bool IsPrivate { get; init; }

    /// <summary>What the platform needs to answer the update that caused it. Only its adapter reads this.</summary>
    public string? ReplyTo { get; init; }
    public bool IsFirstReply { get; init; }
    public Urgency Urgency { get; init; }

    public Instant WrittenAt { get; init; }

    /// <summary>By trip time, when it stops being news.</summary>
    public Instant? ExpiresAt { get; init; }

    /// <summary>In a group, whom it names.</summary>
    [Column(TypeName = "jsonb")]
    public string? People { get; set; }
}

/// <summary>A map that waits to be sent. The table is unlogged, so a crash of PostgreSQL empties it.</summary>
internal sealed class PictureRow
{
    public Guid Id { get; init; }
    public long ChatId { get; init; }
    public required byte[] Bytes { get; init; }
}

[PrimaryKey(nameof(ChatId), nameof(Card))]
internal sealed class LiveCardRow
{
    public long ChatId { get; init; }
    public required string Card { get; init; }
    public required string MessageId { get; set; }
}

/// <summary>An update that is confirmed to its platform and waits for its step, which removes the row.</summary>
[Index(nameof(Platform), nameof(Address), nameof(Id))]
internal sealed class InboxRow
{
    public long Id { get; init; }
    public required string Platform { get; init; }
    public required string Address { get; init; }
    public string? Sender { get; init; }

    /// <summary>JSON as text, since jsonb refuses some of what people can type.</summary>
    public required string Content { get; init; }
    public int Failures { get; init; }
    public Instant StoredAt { get; init; }
}

/// <summary>A chat's change of address.</summary>
[PrimaryKey(nameof(Platform), nameof(OldAddress))]
[Index(nameof(Platform), nameof(NewAddress))]
internal sealed class ChatMoveRow
{
    public required string Platform { get; init; }
    public required string OldAddress { get; init; }
    public required string NewAddress { get; init; }

    /// <summary>What was added to the numbers of the old chat's trips. Null until the chats are one.</summary>
    public int? TripOffset { get; set; }
}
