using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Turns;
using BotPlanner.Storage.Chats;

namespace BotPlanner.Bot.Terminal;

/// <summary>Who is typing or being answered, and in which of a terminal's chats.</summary>
/// <param name="Person">In a group or their own chat. Null is everyone there.</param>
internal sealed record Voice(string Address, string? Person)
{
    private const string Group = "group";
    private const char OwnChat = '@';
    private const int LongestName = 20;

    public static readonly Voice Alone = new("local", Person: null);
    public static readonly Voice FirstOfGroup = new(Group, "You");

    public static Voice Of(WaitingMessage message) =>
        new(message.Address, message.Row.IsPrivate ? message.Row.ReplyTo : null);

    /// <summary>In a group, "Ana: " gives the line and those after it to Ana, and "@Ana: " to her own chat with the bot.</summary>
    public (Voice Speaker, string Said) Hear(string line) =>
        this != Alone
        && line.Split(": ", 2) is [var prefix, var said]
        && prefix.TrimStart(OwnChat) is { Length: > 0 and <= LongestName } name
        && name.All(char.IsLetter)
            ? (new(prefix[0] == OwnChat ? OwnChat + name : Group, name), said.Trim())
            : (this, line);

    public bool IsSeenBy(Voice speaker) => Address == speaker.Address && (Person ?? speaker.Person) == speaker.Person;

    /// <summary>Says who sees a message, where that is not everyone.</summary>
    public string? Heading(bool isEdit) =>
        (Address, Person) switch
        {
            ([OwnChat, ..], _) => $"── {Address}",
            (_, { } person) => $"── 🔒 {person}",
            (Group, _) when isEdit => "── ✎",
            _ => null,
        };

    public ChatUpdate Says(string platform, Input input, string? messageId, bool messageIsPrivate) =>
        new(platform, Address, $"terminal {Guid.NewGuid():N}", input, messageId)
        {
            Locale = System.Globalization.CultureInfo.CurrentUICulture.Name,
            Sender = Person is null ? null : new Person(Person, Person),
            IsGroup = Address == Group,
            CanWhisper = Address == Group,
            MessageIsPrivate = messageIsPrivate,
            ReplyTo = Person,
        };
}
