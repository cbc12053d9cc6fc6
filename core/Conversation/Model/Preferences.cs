namespace BotPlanner.Conversation.Model;

/// <summary>What the bot sends without being asked. Stored by name.</summary>
internal enum Unprompted
{
    Danger,
    Warnings,
    Rain,
    Briefing,
    Forecast,
    Maps,
    Leave,
}

internal enum MapApp
{
    Google,
    Apple,
    Amap,
    OpenStreetMap,
}

internal sealed record Preferences
{
    public IReadOnlyList<Unprompted> Muted { get; init; } = [];
    public MapApp MapApp { get; init; }

    /// <summary>A language's code. Null follows the platform.</summary>
    public string? Language { get; init; }

    public IReadOnlyList<Notation> Notations { get; init; } = [];

    public bool Wants(Unprompted kind) => !Muted.Contains(kind);

    public Preferences With(Unprompted kind, bool wanted) =>
        this with
        {
            Muted = [.. wanted ? Muted.Except([kind]) : Muted.Union([kind])],
        };
}
