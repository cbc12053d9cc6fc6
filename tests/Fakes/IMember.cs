namespace BotPlanner.Fakes;

/// <summary>Someone in a group, on either platform.</summary>
internal interface IMember
{
    /// <summary>The texts that everyone in the group sees.</summary>
    IReadOnlyList<string> Public { get; }

    /// <summary>The texts that only this person sees.</summary>
    IReadOnlyList<string> Private { get; }

    IReadOnlyList<string> Pinned { get; }

    /// <summary>The group's latest message has notified them.</summary>
    bool IsMentioned { get; }

    /// <summary>The same person in their own chat with the bot.</summary>
    IMember Direct { get; }

    void Command(string name, string? date = null, int? days = null);

    void CommandWith(string name, string argument);

    /// <summary>In a group, with /places.</summary>
    void Attach(string fileName, byte[] bytes);

    /// <summary>Presses the newest button, link or menu option in sight whose label ends so.</summary>
    void Press(string label, int times = 1);

    /// <summary>Types an answer to the newest question put to this person.</summary>
    Task AnswerAsync(string text, bool inPrivate);
}
