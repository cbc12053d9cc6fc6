using BotPlanner.Conversation.Screens;

namespace BotPlanner.Conversation.Wording;

internal static class Credits
{
    public const string OpenStreetMapText = "© OpenStreetMap contributors";

    /// <summary>Its licence asks for this wherever its data is shown.</summary>
    public static IEnumerable<Line> OpenStreetMap(bool isShown) =>
        isShown ? [Line.Link(OpenStreetMapText, "https://www.openstreetmap.org/copyright")] : [];
}
