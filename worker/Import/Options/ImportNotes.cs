namespace BotPlanner.Worker.Import.Options;

/// <summary>What a reader assumed and skipped, for the summary.</summary>
internal sealed class ImportNotes
{
    public List<string> Assumptions { get; } = [];
    public List<string> BadRows { get; } = [];
    public List<string> UnusedColumns { get; } = [];

    /// <summary>How many map objects were left out, by reason.</summary>
    public SortedDictionary<string, int> Skipped { get; } = new(StringComparer.Ordinal);

    public void Skip(string reason, int count = 1)
    {
        if (count > 0)
        {
            Skipped[reason] = Skipped.GetValueOrDefault(reason) + count;
        }
    }

    public void Assume(int sights, string what) => Assumptions.AddRange(sights > 0 ? [$"{sights} sights: {what}"] : []);

    public void Assume(IEnumerable<string> items, string heading) =>
        Assumptions.AddRange(string.Join(", ", items) is { Length: > 0 } list ? [$"{heading}: {list}"] : []);
}
