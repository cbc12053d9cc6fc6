using BotPlanner.Planning.Text;

namespace BotPlanner.Worker.Warnings;

/// <summary>The names and codes that stand for one city, where a warning gives its area without a shape.</summary>
/// <param name="regions">
/// Each a name, a code, or a code with its scheme: <c>Drenthe</c>, <c>NL018</c>, <c>EMMA_ID=NL018</c>.
/// </param>
internal sealed class CapRegions(IReadOnlyList<string> regions)
{
    public bool Include(string? description, IEnumerable<(string? Scheme, string? Code)> geocodes) =>
        regions.Any(region => Mentions(description ?? "", region))
        || geocodes
            .SelectMany(geocode => new[] { geocode.Code, $"{geocode.Scheme}={geocode.Code}" })
            .Intersect(regions, StringComparer.OrdinalIgnoreCase)
            .Any();

    // By whole words, so that Kent is not Kentucky, except in scripts that have no spaces.
    private static bool Mentions(string description, string region)
    {
        var name = SearchText.ToSlug(region);
        var wanted = name.Any(letter => letter >= '\u2E80') ? name : $"-{name}-";
        return name.Length > 0 && $"-{SearchText.ToSlug(description)}-".Contains(wanted, StringComparison.Ordinal);
    }
}
