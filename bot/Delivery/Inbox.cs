using BotPlanner.Conversation;
using BotPlanner.Storage;
using BotPlanner.Storage.Chats;
using Microsoft.Extensions.Logging;

namespace BotPlanner.Bot.Delivery;

/// <summary>Takes an update from any platform. One that we cannot handle gets an apology, and holds up no other.</summary>
internal sealed partial class Inbox(Conversations conversations, ILogger<Inbox> log)
{
    /// <summary>Throws only while the database is away, so that the caller leaves the update unconfirmed.</summary>
    public async Task TakeAsync(ChatUpdate update, CancellationToken cancel)
    {
        foreach (var attempt in new[] { update, update with { Input = new Input.Fumbled() } })
        {
            try
            {
                await Telemetry.MeasureAsync("update", update.Platform, () => conversations.ReceiveAsync(attempt, cancel));
                return;
            }
            catch (Exception fault) when (!cancel.IsCancellationRequested && !Database.IsOutage(fault))
            {
                LogFailure(fault, update.Key);
            }
        }
    }

    [LoggerMessage(LogLevel.Error, "Update {Update} could not be handled")]
    private partial void LogFailure(Exception fault, string update);
}
