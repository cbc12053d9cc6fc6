using BotPlanner.Planning.Cities;
using BotPlanner.Planning.Streets;
using BotPlanner.Planning.Text;
using BotPlanner.Planning.Transit;
using NodaTime;

namespace BotPlanner.Worker.Import;

/// <summary>What an operator is told of a city's streets, hills and timetables.</summary>
internal static class TravelSummary
{
    private const int NearMetres = 1500;

    public static IEnumerable<string> Found(City city)
    {
        var ways = city.Infrastructure;
        if (ways.Map is { Streets.Count: > 0 and var streets })
        {
            var off = city.Sights.Count(sight => ways.WayfinderFor(Gait.Walker).DoorstepOf(sight.Point) is null);
            yield return $"{streets} streets and paths{(off > 0 ? $"; {off} sights are off them, and their walks are estimated" : "")}";
        }
        else
        {
            yield return "No streets, so walking times are estimated from straight lines";
        }

        if (
            ways.Map?.Relief is { } relief
            && city.Sights.Select(sight => relief.MetresAt(sight.Point)).Where(float.IsFinite).ToList()
                is [_, ..] heights
        )
        {
            yield return $"Heights for {heights.Count} sights, from {heights.Min():0} to {heights.Max():0} m";
        }

        if (!ways.HasTimetable)
        {
            yield return "No timetable, so rides are estimated; --transit gives one";
        }

        foreach (var feed in FeedsOf(city).Where(feed => feed.Runs.Count > 0))
        {
            yield return $"{feed.Name}{(feed.Publisher is { } name ? $" ({name})" : "")}: {Lines(feed)}, {feed.Halts.Count} stops, "
                + $"{(feed.Fares.Count == 0 ? "no fares" : "fares")}, from {StableKey.Join(feed.Calendar.First)} to {StableKey.Join(feed.Calendar.Last)}";
        }
    }

    /// <summary>What keeps a timetable from being taken at its word.</summary>
    public static IEnumerable<string> Doubts(City city, LocalDate today) =>
        from feed in FeedsOf(city)
        let doubt = feed switch
        {
            { Runs.Count: 0 } => "it has no trip that can be used",
            _ when !feed.Halts.Any(halt => city.Places.Any(place => place.Point.MetresTo(halt.Point) <= NearMetres)) =>
                "none of its stops is near a place of the city",
            _ when feed.Calendar.Last < today =>
                $"its calendar expired on {StableKey.Join(feed.Calendar.Last)}. Later dates use its last matching weekday, and their times are marked as approximate",
            _ => null,
        }
        where doubt is not null
        select $"{feed.Name}: {doubt}";

    private static string Lines(Feed feed) =>
        feed.Patterns.DistinctBy(pattern => pattern.Line).Count() is > 1 and var count ? $"{count} lines" : "1 line";

    private static IReadOnlyList<Feed> FeedsOf(City city) => city.Infrastructure.Network?.Feeds ?? [];
}
