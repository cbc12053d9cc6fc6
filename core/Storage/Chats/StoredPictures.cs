using BotPlanner.Conversation.Screens;
using BotPlanner.Conversation.Turns;

namespace BotPlanner.Storage.Chats;

/// <summary>
/// Keeps maps beside the outbox and out of the write-ahead log: they are most of what a plan writes, and can be drawn
/// again.
/// </summary>
internal sealed class StoredPictures(Database database)
{
    /// <summary>As a screen is stored: a picture that waits here keeps only its key.</summary>
    public static Screen WithoutBytes(Screen screen) =>
        screen with
        {
            Files = [.. screen.Files.Select(file => file.Key is null ? file : file with { Bytes = [] })],
        };

    /// <summary>Works in the caller's transaction.</summary>
    public async Task<List<Outgoing>> SetAsideAsync(long chat, IEnumerable<Outgoing> messages, CancellationToken cancel)
    {
        List<Outgoing> light = [];
        foreach (var message in messages)
        {
            List<Attachment> files =
            [
                .. message.Screen.Files.Select(file => file.IsPicture ? file with { Key = Guid.NewGuid() } : file),
            ];
            foreach (var picture in files.Where(file => file.IsPicture))
            {
                await database.ExecuteAsync(
                    $"INSERT INTO pictures (id, chat_id, bytes) VALUES ({picture.Key}, {chat}, {picture.Bytes})",
                    cancel
                );
            }

            light.Add(message with { Screen = WithoutBytes(message.Screen with { Files = files }) });
        }

        return light;
    }

    /// <returns>Null where a picture is lost.</returns>
    public async Task<Screen?> WithBytesAsync(Screen screen, CancellationToken cancel)
    {
        List<Attachment> files = [];
        foreach (var file in screen.Files)
        {
            var bytes = file.Key is { } key
                ? await database.FirstAsync(
                    $"SELECT bytes FROM pictures WHERE id = {key}",
                    row => row.Get<byte[]>("bytes"),
                    cancel
                )
                : file.Bytes;
            if (bytes is null)
            {
                return null;
            }

            files.Add(file with { Bytes = bytes });
        }

        return screen with
        {
            Files = files,
        };
    }

    public async Task RemoveAsync(IEnumerable<Attachment> files, CancellationToken cancel)
    {
        if (files.Select(file => file.Key).OfType<Guid>().ToArray() is [_, ..] keys)
        {
            await database.ExecuteAsync($"DELETE FROM pictures WHERE id = ANY({keys})", cancel);
        }
    }
}
