namespace BotPlanner.Storage;

/// <summary>Far above what real use brings. 0 turns a limit off.</summary>
/// <param name="UpdatesPerMinute">Of one person.</param>
/// <param name="WaitingJobs">With so many waiting, new plans are refused. Help for trips under way never is.</param>
internal sealed record Limits(int UpdatesPerMinute = 240, int WaitingJobs = 5000)
{
    public const int WaitingJobsPerChat = 30;
}
