using BotPlanner.Conversation;

namespace BotPlanner.Bot.Delivery;

/// <summary>One chat's place in the queue. More urgent mail ends its wait, so that it can queue again further ahead.</summary>
internal sealed class Lane(Urgency first)
{
    private readonly Lock gate = new();
    private Urgency urgency = first;
    private Action? overtake;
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

    public (Urgency Urgency, CancellationToken Overtaken) Look()
    {
        lock (gate)
        {
            var source = new CancellationTokenSource();
            (hasNewMail, overtake) = (false, () => _ = source.CancelAsync());
            return (urgency, source.Token);
        }
    }

    public void WaitsAs(Urgency found)
    {
        lock (gate)
        {
            urgency = hasNewMail && urgency > found ? urgency : found;
        }
    }

    public void Announce(Urgency mail)
    {
        lock (gate)
        {
            hasNewMail = true;
            if (mail > urgency)
            {
                urgency = mail;
                overtake?.Invoke();
            }
        }
    }
}
