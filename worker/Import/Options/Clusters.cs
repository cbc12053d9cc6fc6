using BotPlanner.Planning;
using BotPlanner.Planning.Geometry;

namespace BotPlanner.Worker.Import.Options;

/// <summary>The towns of a file: groups of points with open country between them.</summary>
internal static class Clusters
{
    /// <summary>Points in cells that touch, some 15 to 30 km apart, are of one town.</summary>
    private const double CellDegrees = 0.14;

    private const int MostListed = 10;

    /// <summary>The largest first.</summary>
    public static List<List<T>> Of<T>(IEnumerable<T> items, Func<T, GeoPoint> pointOf)
    {
        const int Columns = (int)(360 / CellDegrees);
        var cells = items.ToLookup(item =>
            (
                Row: (int)((pointOf(item).Lat + 90) / CellDegrees),
                Column: (int)((pointOf(item).Lon + 180) / CellDegrees) % Columns
            )
        );
        HashSet<(int, int)> seen = [];
        List<List<T>> towns = [];
        foreach (var start in cells.Select(cell => cell.Key).Where(seen.Add))
        {
            towns.Add([]);
            for (Queue<(int Row, int Column)> queue = new([start]); queue.TryDequeue(out var cell); )
            {
                towns[^1].AddRange(cells[cell]);
                Enumerable
                    .Range(0, 9)
                    .Select(step => (cell.Row + (step / 3) - 1, (cell.Column + (step % 3) - 1 + Columns) % Columns))
                    .Where(next => cells.Contains(next) && seen.Add(next))
                    .ToList()
                    .ForEach(queue.Enqueue);
            }
        }

        return [.. towns.OrderByDescending(town => town.Count)];
    }

    /// <summary>Those of the town at the point, in their own order. Empty if no town is there.</summary>
    public static List<T> Around<T>(GeoPoint near, List<T> items, Func<T, GeoPoint> pointOf)
    {
        var close = items.FindAll(item => pointOf(item).MetresTo(near) <= Extent.MostKilometres * 1000);
        var town = Of(close, pointOf)
            .MinBy(one => one.Min(item => pointOf(item).MetresTo(near)))
            ?.Select(pointOf)
            .ToHashSet()
            ?? [];
        return close.FindAll(item => town.Contains(pointOf(item)));
    }

    /// <summary>A line for each town, with the flag that chooses it.</summary>
    public static string Listed(IEnumerable<(string Name, GeoPoint Point)> places)
    {
        var towns = Of(places, place => place.Point);
        var lines = towns
            .Take(MostListed)
            .Select(town => (town.Count, town[0].Name, new Extent(town.Select(place => place.Point)).Middle))
            .Select(town =>
                FormattableString.Invariant(
                    $"\n  --near {town.Middle.Lat:0.###},{town.Middle.Lon:0.###}: {town.Count} {(town.Count == 1 ? "place," : "places, such as")} {Conversation.Model.TypedText.Shorten(town.Name)}"
                )
            );
        return string.Concat(lines) + (towns.Count > MostListed ? $"\n  … and {towns.Count - MostListed} more" : "");
    }

    public static BadInputException NoneNear(InputFile file, IEnumerable<(string Name, GeoPoint Point)> places) =>
        file.Fault(
            $"--near: no place lies within {Extent.MostKilometres} km of that point. The file has:{Listed(places)}"
        );
}
