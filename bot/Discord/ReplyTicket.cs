using BotPlanner.Storage.Format;

namespace BotPlanner.Bot.Discord;

/// <summary>
/// The "thinking…" message that acknowledging a command leaves, which the first reply must fill or remove.
/// </summary>
internal enum Placeholder
{
    None,
    Public,
    Private,
}

/// <summary>
/// What is needed to answer an interaction. It travels with the outbox rows, so it survives a restart.
/// </summary>
internal sealed record ReplyTicket(ulong Application, string Token, Placeholder Placeholder)
{
    public string Webhook => $"webhooks/{Application}/{Uri.EscapeDataString(Token)}";

    /// <summary>The placeholder of a command, or the message of a component.</summary>
    public string Original => $"{Webhook}/messages/@original";

    public static ReplyTicket? Read(string? stored) => stored is null ? null : StoredJson.Read<ReplyTicket>(stored);

    public string Write() => StoredJson.Write(this);
}
