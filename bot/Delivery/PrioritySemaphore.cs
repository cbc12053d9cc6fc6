using BotPlanner.Conversation.Turns;

namespace BotPlanner.Bot.Delivery;

/// <summary>A semaphore that lets the most urgent waiter through first, and among equals the earliest.</summary>
internal sealed class PrioritySemaphore(int places)
{
    private readonly PriorityQueue<TaskCompletionSource, (int, long)> waiting = new();
    private int free = places;
    private long arrivals;

    public async Task EnterAsync(Urgency urgency, CancellationToken cancel)
    {
        var turn = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        lock (waiting)
        {
            if (free > 0)
            {
                free--;
                return;
            }

            waiting.Enqueue(turn, (-(int)urgency, arrivals++));
        }

        await using var givingUp = cancel.Register(() => turn.TrySetCanceled(cancel));
        await turn.Task;
    }

    public void Leave()
    {
        lock (waiting)
        {
            while (waiting.TryDequeue(out var turn, out _))
            {
                if (turn.TrySetResult())
                {
                    return;
                }
            }

            free++;
        }
    }

    /// <summary>
    /// As a rate limit: the place is free again after the window, so no window holds more calls than there are places.
    /// </summary>
    /// <param name="open">
    /// Awaited within the place, so that nobody passes while it holds, and all go on in their order afterwards.
    /// </param>
    public async Task PassAsync(
        Urgency urgency,
        TimeSpan window,
        Func<CancellationToken, Task>? open,
        CancellationToken cancel
    )
    {
        await EnterAsync(urgency, cancel);
        try
        {
            await (open?.Invoke(cancel) ?? Task.CompletedTask);
        }
        catch (OperationCanceledException)
        {
            Leave();
            throw;
        }
        _ = Task.Delay(window, CancellationToken.None).ContinueWith(_ => Leave(), TaskScheduler.Default);
    }
}
