using System.Runtime.InteropServices;

namespace BotPlanner.Worker;

/// <summary>
/// Runs long computing on a thread of its own that gives way, so that taps stay quick while the queue is full.
/// </summary>
internal static class LowPriority
{
    /// <summary>Mild, since other programs on a busy machine get the same right of way.</summary>
    private const int Niceness = 4;

    public static Task<T> RunAsync<T>(Func<T> work) =>
        Task.Factory.StartNew(
            () =>
            {
                // Linux ignores .NET's thread priorities, and applies niceness to the calling thread alone.
                Thread.CurrentThread.Priority = ThreadPriority.BelowNormal;
                _ = OperatingSystem.IsLinux() ? Nice(Niceness) : 0;
                return work();
            },
            CancellationToken.None,
            TaskCreationOptions.LongRunning | TaskCreationOptions.RunContinuationsAsynchronously,
            TaskScheduler.Default
        );

    [DllImport("libc", EntryPoint = "nice")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.SafeDirectories)]
    private static extern int Nice(int increment);
}
