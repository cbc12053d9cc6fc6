using BotPlanner.Planning.Text;
using NodaTime;

namespace BotPlanner.Worker.Import.Options;

/// <summary>Keeps the rows, or map objects, whose column or tag has this value.</summary>
internal sealed record RowFilter(string Column, string Value)
{
    public bool Matches(string? cell) => SearchText.ToSlug(cell ?? "") == SearchText.ToSlug(Value);
}

internal sealed record ImportOptions
{
    public DateTimeZone? Zone { get; init; }
    public IReadOnlyList<RowFilter> Where { get; init; } = [];
    public bool SkipBadRows { get; init; }

    /// <summary>Told what is being done now, as often as that changes.</summary>
    public Action<string> Progress { get; init; } = _ => { };
}
