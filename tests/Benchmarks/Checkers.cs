using BotPlanner.Fakes;

namespace BotPlanner.Benchmarks;

/// <summary>The independent checkers in ../shared/tools, which share no code with the product.</summary>
internal static class Checkers
{
    public static Task<Finished> RunAsync(string tool, params string[] arguments) =>
        Path.Combine(Repository.Shared, "tools", tool) is var script && File.Exists(script)
            ? Child.RunAsync("python3", [script, .. arguments])
            : throw new FileNotFoundException($"This benchmark needs {script}.");
}
