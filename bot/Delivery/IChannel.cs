using BotPlanner.Storage.Chats;

namespace BotPlanner.Bot.Delivery;

/// <summary>How one platform shows screens. Its failures are <see cref="DeliveryException"/>s.</summary>
internal interface IChannel
{
    string Platform { get; }

    /// <returns>The platform's id for the new message.</returns>
    Task<string> SendAsync(WaitingMessage message, CancellationToken cancel);

    Task EditAsync(WaitingMessage message, string messageId, CancellationToken cancel);

    Task RemoveButtonsAsync(string address, string messageId, CancellationToken cancel);

    Task PinAsync(string address, string messageId, bool isPinned, CancellationToken cancel);
}

/// <param name="retryAfter">Set where the platform says how long to wait.</param>
internal sealed class DeliveryException(string cause, bool permanent, TimeSpan? retryAfter = null) : Exception(cause)
{
    /// <summary>
    /// The same request would fail again: the bot is blocked, the message is gone, or we built it wrongly.
    /// </summary>
    public bool Permanent => permanent;

    public TimeSpan? RetryAfter => retryAfter;

    /// <summary>The chat now has this address.</summary>
    public string? MovedTo { get; init; }

    public bool IsForbidden { get; init; }

    /// <summary>Its files are, in bytes or in pixels.</summary>
    public bool IsTooLarge { get; init; }
}
