namespace BotPlanner.Fakes;

internal static class Repository
{
    public static readonly string Root = new[] { AppContext.BaseDirectory, Environment.CurrentDirectory }
        .SelectMany(Ancestors)
        .FirstOrDefault(folder => File.Exists(Path.Combine(folder, "BotPlanner.sln")))
        ?? Environment.CurrentDirectory;

    /// <summary>Other people's samples, specs and checkers. They lie beside the repository, or are absent.</summary>
    public static readonly string Shared = Path.GetFullPath(Path.Combine(Root, "..", "shared"));

    public static string MacaoPlaces => Path.Combine(Root, "migrations/seed/macao/places.csv");

    public static string MacaoHolidays => Path.Combine(Root, "migrations/seed/macao/holidays.csv");

    /// <summary>One of the small made-up files that stand for what travellers have.</summary>
    public static string Case(string name) => Path.Combine(Root, "tests/Fakes/Cases", name);

    private static IEnumerable<string> Ancestors(string folder)
    {
        for (var current = new DirectoryInfo(folder); current is not null; current = current.Parent)
        {
            yield return current.FullName;
        }
    }
}
