using BotPlanner.Conversation.Model;
using BotPlanner.Conversation.Turns;

namespace BotPlanner.Storage.Chats;

/// <summary>Gives an update the bytes of its file, before its chat is locked. Only the bot's side can reach the platforms.</summary>
internal sealed class SentFiles(IEnumerable<IFileSource> sources)
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(15);

    public async Task<ChatUpdate> FetchAsync(ChatUpdate update, CancellationToken cancel)
    {
        if (update is not { Input: Input.SentFile { Size: <= SentList.MostBytes } file, IsGuest: false })
        {
            return update;
        }

        using var deadline = CancellationTokenSource.CreateLinkedTokenSource(cancel);
        deadline.CancelAfter(Patience);
        byte[]? bytes = null;
        try
        {
            await using var content = await sources
                .First(source => source.Platform == update.Platform)
                .OpenAsync(file.Source, deadline.Token);

            // The stated size is only a claim.
            var buffer = new byte[content is null ? 0 : SentList.MostBytes + 1];
            bytes = content is null
                ? null
                : buffer[
                    ..await content.ReadAtLeastAsync(buffer, buffer.Length, throwOnEndOfStream: false, deadline.Token)
                ];
        }
        catch (Exception fault)
            when (fault
                    is HttpRequestException
                        or IOException
                        or UnauthorizedAccessException
                        or OperationCanceledException
                && !cancel.IsCancellationRequested
            )
        {
            // The traveller is asked to send it again.
        }

        return bytes?.Length > SentList.MostBytes
            ? update
            : update with
            {
                Input = new Input.FetchedFile(file.Name, bytes),
            };
    }
}
