using BotPlanner.Planning.Geometry;
using BotPlanner.Planning.Text;
using BotPlanner.Worker.Import.Tables;

namespace BotPlanner.Worker.Import.Heights;

internal readonly record struct SpotHeight(GeoPoint Point, double Metres);

/// <summary>A guess at the ground from a few known heights: each is the top of a cone, on a plain as low as the lowest.</summary>
internal sealed class SpotHeights(IReadOnlyList<SpotHeight> spots)
{
    public const string Column = "elevation";

    /// <summary>Our estimate of a hillside.</summary>
    private const double Slope = 0.25;

    /// <summary>How steeply the ground may rise from a known low point towards a higher neighbour.</summary>
    private const double Steepest = 0.6;

    private readonly double plain = spots.Min(spot => spot.Metres);

    public static List<SpotHeight> Read(InputFile file) =>
        [
            .. Table
                .Read(file, new(["lat", "lon", Column], [], WordList.Parse(["lat: latitude", "lon: longitude|lng"])))
                .Rows.Select(row => new SpotHeight(
                    new(row.Degrees("lat", 90), row.Degrees("lon", 180)),
                    row.Decimal(Column) is >= -500 and <= 9000 and var metres
                        ? metres
                        : throw row.Wrong(Column, "a height in metres")
                )),
        ];

    public double MetresAt(GeoPoint point)
    {
        var plane = new Plane(point);
        var least = plain;
        var most = double.MaxValue;
        foreach (var spot in spots)
        {
            var away = plane.Metres(point, spot.Point);
            least = Math.Max(least, spot.Metres - (Slope * away));
            most = Math.Min(most, spot.Metres + (Steepest * away));
        }

        return Math.Min(least, most);
    }
}
