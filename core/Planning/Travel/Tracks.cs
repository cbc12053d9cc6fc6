using BotPlanner.Planning.Geometry;
using BotPlanner.Planning.Streets;
using BotPlanner.Planning.Transit;

namespace BotPlanner.Planning.Travel;

/// <summary>The line that one segment makes on a map.</summary>
internal sealed record Track(TravelMode Mode, IReadOnlyList<GeoPoint> Points);

/// <summary>Finds where a journey runs. An estimated ride follows the roads, and what no street joins is drawn straight.</summary>
internal sealed class Tracks(Infrastructure city, Gait gait)
{
    private const int LongestSeconds = 5 * 3600;

    /// <summary>A mapped way this much longer than the leg's own is not the one that was meant.</summary>
    private const double LongestDetour = 1.5;

    public List<Track> Of(GeoPoint from, GeoPoint to, Journey journey)
    {
        if (journey.Main.Mode == TravelMode.Taxi)
        {
            return [new(TravelMode.Taxi, Along(Gait.Car, from, to, double.MaxValue))];
        }

        List<Track> tracks = [];
        foreach (var (index, segment) in journey.Segments.Index())
        {
            var start = tracks.Count == 0 ? from : tracks[^1].Points[^1];
            var end = journey.Segments.ElementAtOrDefault(index + 1).Ride?.From.Point ?? to;
            tracks.Add(
                new(
                    segment.Mode,
                    segment switch
                    {
                        { Ride: { } ride } => [ride.From.Point, .. Ridden(ride), ride.To.Point],
                        { Mode: TravelMode.Walk } => Along(
                            gait,
                            start,
                            end,
                            (segment.StreetMetres * LongestDetour) + 50
                        ),
                        _ => Along(Gait.Car, start, end, double.MaxValue),
                    }
                )
            );
        }

        return tracks;
    }

    private List<GeoPoint> Along(Gait by, GeoPoint from, GeoPoint to, double mostMetres)
    {
        var streets = city.WayfinderFor(by);
        if (
            streets.DoorstepOf(from) is not { } start
            || streets.DoorstepOf(to) is not { } end
            || !streets.Joins(start, end)
        )
        {
            return [from, to];
        }

        using var spread = streets.From(start, LongestSeconds, end);
        return (spread.To(end)?.Metres <= mostMetres ? spread.PathTo(end) : null) ?? [from, to];
    }

    private GeoPoint[] Ridden(Ride ride) =>
        (
            from feed in city.Network?.Feeds ?? []
            from pattern in feed.Patterns
            where feed.Lines[pattern.Line].Id == ride.Line.Id
            from board in CallsAt(feed, pattern, ride.From)
            from alight in CallsAt(feed, pattern, ride.To)
            where board < alight
            orderby Math.Abs(alight - board - ride.Stops)
            select pattern.PathBetween(board, alight).ToArray()
        ).FirstOrDefault([]);

    private static IEnumerable<int> CallsAt(Feed feed, Pattern pattern, Halt halt) =>
        Enumerable.Range(0, pattern.Halts.Length).Where(call => feed.Halts[pattern.Halts[call]].Id == halt.Id);
}
