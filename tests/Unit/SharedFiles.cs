namespace BotPlanner.Unit;

internal static class SharedFiles
{
    /// <summary>Skips the test, visibly, where the file is absent.</summary>
    public static string Path(string name)
    {
        var path = System.IO.Path.Combine(Repository.Shared, name);
        Assert.SkipUnless(System.IO.Path.Exists(path), $"../shared/{name} is absent.");
        return path;
    }

    public static async Task<Finished> RunToolAsync(string tool, params string[] arguments)
    {
        var script = Path($"tools/{tool}");
        Assert.SkipUnless(
            (await Child.RunAsync("sh", "-c", "command -v python3")).Code == 0,
            "python3 is not installed."
        );
        return await Child.RunAsync("python3", [script, .. arguments]);
    }
}
