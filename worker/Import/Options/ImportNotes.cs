namespace BotPlanner.Worker.Import.Options;

/// <summary>What a reader assumed and skipped, for the summary.</summary>
internal sealed class ImportNotes
{
    public const string Lines = "lines and tracks, which are no places";
    public const string RouteEnds = "ends of directions";
    public const string Errands = "errands, such as cash machines and car parks";
    public const string Nameless = "pins without a name";
    public const string Elsewhere = "places in other towns";

    public List<string> Assumptions { get; } = [];
    public List<string> BadRows { get; } = [];
    public List<string> UnusedColumns { get; } = [];

    /// <summary>The files of an archive, or the sheets of a workbook, that gave no places.</summary>
    public List<string> UnreadLists { get; } = [];

    /// <summary>The numbers of the rows that were read without some of their cells.</summary>
    public HashSet<int> PartlyRead { get; } = [];

    /// <summary>The rows that were merged into earlier ones.</summary>
    public List<string> Repeats { get; } = [];

    /// <summary>What may make every plan wrong, and is therefore said even without a summary.</summary>
    public List<string> Doubts { get; } = [];

    /// <summary>The entries that are named and have no position.</summary>
    public List<string> Unlocated { get; } = [];

    /// <summary>How many places have their category from their name.</summary>
    public int GuessedKinds { get; set; }

    /// <summary>How many map objects were left out, by reason.</summary>
    public SortedDictionary<string, int> Skipped { get; } = new(StringComparer.Ordinal);

    public static string Count(int count, string one, string? several = null) =>
        $"{count} {(count == 1 ? one : several ?? $"{one}s")}";

    public void Skip(string reason, int count = 1)
    {
        if (count > 0)
        {
            Skipped[reason] = Skipped.GetValueOrDefault(reason) + count;
        }
    }

    public void Assume(int sights, string what) =>
        Assumptions.AddRange(sights > 0 ? [$"{Count(sights, "sight")}: {what}"] : []);

    public void Assume(IEnumerable<string> items, string heading) =>
        Assumptions.AddRange(string.Join(", ", items) is { Length: > 0 } list ? [$"{heading}: {list}"] : []);
}
