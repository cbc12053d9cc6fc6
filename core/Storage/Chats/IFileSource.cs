namespace BotPlanner.Storage.Chats;

/// <summary>Fetches the files that people send on one platform.</summary>
internal interface IFileSource
{
    string Platform { get; }

    /// <param name="source">As the platform's adapter wrote it.</param>
    /// <returns>Null where the platform refuses it.</returns>
    Task<Stream?> OpenAsync(string source, CancellationToken cancel);
}
