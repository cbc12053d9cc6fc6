namespace BotPlanner.Bot.Configuration;

/// <summary>
/// Who may use the bot: a listed user anywhere, or anyone in a listed chat. With both lists empty, everyone.
/// </summary>
internal sealed record AccessList(IReadOnlySet<string> Users, IReadOnlySet<string> Chats)
{
    public bool Admits(string user, string chat) =>
        Users.Count + Chats.Count == 0 || Users.Contains(user) || Chats.Contains(chat);
}
