using BotPlanner.Conversation.Model;
using BotPlanner.Storage.Chats;
using Telegram.Bot;
using Telegram.Bot.Exceptions;

namespace BotPlanner.Bot.Telegram;

internal sealed class TelegramFiles(ITelegramBotClient client) : IFileSource
{
    public string Platform => TelegramSettings.Platform;

    public async Task<Stream?> OpenAsync(string source, CancellationToken cancel)
    {
        try
        {
            // A stream that cannot grow ends a download that is larger than it said.
            var buffer = new byte[SentList.MostBytes + 1];
            using var content = new MemoryStream(buffer);
            await client.GetInfoAndDownloadFile(source, content, cancel);
            return new MemoryStream(buffer, 0, (int)content.Position);
        }
        catch (Exception fault) when (fault is RequestException or NotSupportedException or ArgumentException)
        {
            return null;
        }
    }
}
