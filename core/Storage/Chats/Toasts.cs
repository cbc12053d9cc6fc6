using System.Collections.Concurrent;
using BotPlanner.Conversation.Screens;

namespace BotPlanner.Storage.Chats;

/// <summary>
/// Hands a step's short reply to the adapter that is holding its tap's answer back. Nothing is stored: a step that comes too
/// late for that, or runs in another process, replies with a message instead.
/// </summary>
internal sealed class Toasts(TimeProvider time)
{
    private static readonly TimeSpan ForStepToBegin = TimeSpan.FromSeconds(2);
    private static readonly TimeSpan ForStepToEnd = TimeSpan.FromSeconds(5);

    private readonly ConcurrentDictionary<string, TaskCompletionSource<Screen?>> held = [];

    /// <param name="update">Its key. It is held by the time that this returns its task.</param>
    public async Task<Screen?> WaitAsync(string update)
    {
        TaskCompletionSource<Screen?> toast = new(TaskCreationOptions.RunContinuationsAsynchronously);
        held[update] = toast;
        await Task.WhenAny(toast.Task, Task.Delay(ForStepToBegin, time));
        if (!held.TryRemove(new(update, toast)))
        {
            await Task.WhenAny(toast.Task, Task.Delay(ForStepToEnd, time));
        }

        return toast.Task.IsCompleted ? await toast.Task : null;
    }

    /// <returns>Null unless the tap is still held.</returns>
    public TaskCompletionSource<Screen?>? Claim(string update) => held.TryRemove(update, out var toast) ? toast : null;
}
