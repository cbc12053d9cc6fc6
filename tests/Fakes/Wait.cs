using System.Runtime.CompilerServices;

namespace BotPlanner.Fakes;

internal static class Wait
{
    /// <summary>Only a guard against hanging; no test measures speed.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(90);

    public static Task UntilAsync(
        Func<bool> condition,
        [CallerArgumentExpression(nameof(condition))] string what = ""
    ) => UntilAsync(() => Task.FromResult(condition()), what);

    public static async Task UntilAsync(
        Func<Task<bool>> condition,
        [CallerArgumentExpression(nameof(condition))] string what = ""
    )
    {
        for (var deadline = DateTime.UtcNow + Patience; !await condition(); await Task.Delay(5))
        {
            if (DateTime.UtcNow > deadline)
            {
                throw new TimeoutException($"Never happened: {what}");
            }
        }
    }
}
