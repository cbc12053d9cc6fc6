using BotPlanner.Conversation.Turns;
using BotPlanner.Storage.Chats;

namespace BotPlanner.Bot.Delivery;

/// <summary>
/// One chat's place in the queue. More urgent mail ends its wait, so that it can queue again further ahead.
/// </summary>
internal sealed class Lane(Urgency first)
{
    private readonly Lock gate = new();
    private Urgency urgency = first;
    private Action? overtake;
    private Action? alarm;
    private bool hasNewMail;

    public Task Running { get; set; } = Task.CompletedTask;

    public bool HasNewMail
    {
        get
        {
            lock (gate)
            {
                return hasNewMail;
            }
        }
    }

    /// <returns>A token for more urgent or revised mail, and one for danger alone, which also ends an upload.</returns>
    public (Urgency Urgency, CancellationToken Overtaken, CancellationToken Danger) Look()
    {
        lock (gate)
        {
            var overtaken = new CancellationTokenSource();
            var danger = new CancellationTokenSource();
            hasNewMail = false;
            overtake = () => _ = overtaken.CancelAsync();
            alarm = () => _ = danger.CancelAsync();
            return (urgency, overtaken.Token, danger.Token);
        }
    }

    public void WaitsAs(Urgency found)
    {
        lock (gate)
        {
            urgency = hasNewMail && urgency > found ? urgency : found;
        }
    }

    public void Announce(MailNotice mail)
    {
        lock (gate)
        {
            hasNewMail = true;
            if (mail.Urgency > urgency || mail.IsRevision)
            {
                overtake?.Invoke();
            }

            if (mail.Urgency > urgency)
            {
                urgency = mail.Urgency;
                (urgency == Urgency.Danger ? alarm : null)?.Invoke();
            }
        }
    }
}
