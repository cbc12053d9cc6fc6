using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Turns;

namespace BotPlanner.Storage.Chats;

/// <param name="Key">Unique to this update, and the same if the platform delivers it again.</param>
/// <param name="MessageId">The message whose button was tapped.</param>
internal sealed record ChatUpdate(string Platform, string Address, string Key, Input Input, string? MessageId = null)
{
    public Person? Sender { get; init; }
    public bool IsGroup { get; init; }

    /// <summary>For a thread, the address of its channel.</summary>
    public string? Parent { get; init; }

    /// <summary>The language of the sender's app, as the platform tags it.</summary>
    public string? Locale { get; init; }

    /// <summary>The sender is on no access list, and is heard only as a member answering a group's questions.</summary>
    public bool IsGuest { get; init; }

    /// <summary>The platform can show a reply to the sender alone, within the group.</summary>
    public bool CanWhisper { get; init; }

    /// <summary>A location that the sender shares in this chat reaches us, whatever it replies to.</summary>
    public bool HearsLocations { get; init; }

    /// <summary>The tapped message is such a reply.</summary>
    public bool MessageIsPrivate { get; init; }

    /// <summary>The platform shows "thinking…" until the first reply, so its job must not be dropped.</summary>
    public bool HasPlaceholder { get; init; }

    /// <summary>Handed back to the adapter with each reply.</summary>
    public string? ReplyTo { get; init; }
}
