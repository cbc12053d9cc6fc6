using BotPlanner.Conversation.Intents;
using BotPlanner.Conversation.Turns;
using BotPlanner.Storage.Chats;

namespace BotPlanner.Bot.Terminal;

/// <summary>In a terminal, a file is sent by its path: after /places, or dragged into the window.</summary>
internal sealed class TerminalFiles(string platform) : IFileSource
{
    public string Platform => platform;

    /// <returns>Null where the line names no file.</returns>
    public static Input? In(string line)
    {
        var isAsked = Commands.Read(line) is SendPlaces;
        var path = (isAsked ? line[(SendPlaces.Command.Length + 1)..] : line).Trim().Trim('"', '\'');
        if (
            !(isAsked || Path.IsPathRooted(path))
            || !Path.HasExtension(path)
            || path.Contains("://", StringComparison.Ordinal)
        )
        {
            return null;
        }

        if (File.Exists(path))
        {
            return new Input.SentFile(Path.GetFileName(path), Path.GetFullPath(path), new FileInfo(path).Length);
        }

        return
            isAsked
            && Path.GetExtension(path)
                is ".kml"
                    or ".kmz"
                    or ".gpx"
                    or ".json"
                    or ".geojson"
                    or ".csv"
                    or ".xlsx"
                    or ".txt"
            ? new Input.SentFile(path, path, Size: 0)
            : null;
    }

    public Task<Stream?> OpenAsync(string source, CancellationToken cancel) =>
        Task.FromResult<Stream?>(File.Exists(source) ? File.OpenRead(source) : null);
}
