namespace BotPlanner.Solver;

/// <summary>How much of the budget is spent after so many steps, from 0; the search ends at 1.</summary>
internal delegate double Budget(long steps);

internal static class Budgets
{
    /// <summary>Steps, not seconds, so that a busier machine does not give another result.</summary>
    public static Budget Steps(long most) => steps => steps / (double)most;
}
