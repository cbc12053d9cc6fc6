using BotPlanner.Conversation.Model;
using BotPlanner.Planning.Geometry;

namespace BotPlanner.Worker.Import.Osm;

/// <summary>
/// Names the part of town that a point lies in: a mapped quarter, or else the best-known sight around.
/// </summary>
internal sealed class Quarters
{
    private const int QuarterMetres = 700;
    private const int SightMetres = 450;
    private const double CellDegrees = 0.02;

    private readonly Dictionary<(int, int), List<(string Name, GeoPoint Point, int Reach)>> centres = [];

    public Quarters(IEnumerable<Feature> features, IEnumerable<MapPlace> famousFirst)
    {
        foreach (
            var quarter in features.Where(feature =>
                feature.Has("place", "suburb", "quarter", "neighbourhood", "village")
                && feature["name"]?.Trim().Length > 0
                && feature.Parts.Count > 0
            )
        )
        {
            Add(TypedText.Clean(quarter["name"] ?? ""), quarter.Point, QuarterMetres);
        }

        foreach (var sight in famousFirst.Where(sight => At(sight.Point).Length == 0))
        {
            Add(sight.Names.First(), sight.Point, SightMetres);
        }
    }

    public string At(GeoPoint point) =>
        Enumerable
            .Range(0, 9)
            .SelectMany(cell =>
                centres.GetValueOrDefault((Cell(point).Row + (cell / 3) - 1, Cell(point).Column + (cell % 3) - 1), [])
            )
            .Where(centre => centre.Point.MetresTo(point) <= centre.Reach)
            .OrderBy(centre => centre.Point.MetresTo(point))
            .Select(centre => centre.Name)
            .FirstOrDefault("");

    private static (int Row, int Column) Cell(GeoPoint point) =>
        ((int)Math.Floor(point.Lat / CellDegrees), (int)Math.Floor(point.Lon / CellDegrees));

    private void Add(string name, GeoPoint point, int reach) =>
        (centres[Cell(point)] = centres.GetValueOrDefault(Cell(point), [])).Add((name, point, reach));
}
