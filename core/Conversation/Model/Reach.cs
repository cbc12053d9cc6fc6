using NodaTime;

namespace BotPlanner.Conversation.Model;

/// <summary>From where a member speaks to their group. Stored by name.</summary>
internal enum Origin
{
    Group,
    OwnChat,

    /// <summary>A thread of the group's channel.</summary>
    Thread,
}

/// <summary>Who asked for a job in a group, and how they can be answered in private.</summary>
/// <param name="Aside">The chat from which they spoke, or else their own chat with the bot, by storage's id.</param>
internal sealed record Asker(Person Who, string? Locale, bool CanWhisper, Origin Origin, long? Aside);

/// <summary>One of a person's trips in another chat.</summary>
/// <param name="Chat">Storage's id for it.</param>
internal sealed record TripElsewhere(long Chat, int Number, string CityId, LocalDate FirstDate, LocalDate LastDate);
