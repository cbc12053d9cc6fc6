namespace BotPlanner.Fakes;

/// <summary>Someone in a group, on either platform.</summary>
internal interface IMember
{
    /// <summary>The texts that everyone in the group sees.</summary>
    IReadOnlyList<string> Public { get; }

    /// <summary>The texts that only this person sees.</summary>
    IReadOnlyList<string> Private { get; }

    void Command(string name, string? date = null, int? days = null);

    /// <summary>Presses the newest button, link or menu option in sight whose label ends so.</summary>
    void Press(string label);

    /// <summary>Types an answer to the newest question put to this person.</summary>
    Task AnswerAsync(string text, bool inPrivate);
}
