using BotPlanner.Planning.Geometry;
using BotPlanner.Planning.Streets;

namespace BotPlanner.Worker.Import.Heights;

/// <summary>Makes a city's relief from grids of heights, or else from single ones.</summary>
internal sealed class Terrain
{
    public const int MostMegabytes = 256;
    private const double CellMetres = 30;
    private const int MostCellsAcross = 1000;
    private const int MostSpots = 500;

    private readonly List<Relief> grids = [];

    public List<SpotHeight> Spots { get; } = [];
    public bool HasGrid => grids.Count > 0;

    /// <summary>Takes HGT, GeoTIFF, a zip file of either, or a table.</summary>
    /// <param name="city">A grid that misses it is a mistake.</param>
    public void Add(InputFile file, Bounds city)
    {
        List<Relief> read = [];
        if (
            file.Bytes is [(byte)'P', (byte)'K', ..]
            && !file.Name.EndsWith(".xlsx", StringComparison.OrdinalIgnoreCase)
        )
        {
            read.AddRange(Unpacked(file).Select(GridOf).OfType<Relief>());
        }
        else if (GridOf(file) is { } grid)
        {
            read.Add(grid);
        }
        else
        {
            var spots =
                Path.GetExtension(file.Name).ToLowerInvariant() is ".tif" or ".tiff"
                || file.Bytes.AsSpan().Count((byte)0) * 4 > file.Bytes.Length * 3
                    ? throw file.Fault("this is not an HGT or GeoTIFF file.")
                    : SpotHeights.Read(file);
            Spots.AddRange(
                spots.Exists(spot => city.Contains(spot.Point))
                    ? spots
                    : throw file.Fault("it has no height that lies in the city.")
            );
            return;
        }

        grids.AddRange(
            read.FindAll(one => one.Box.Overlaps(city)) is [_, ..] near
                ? near
                : throw file.Fault(
                    read.Count == 0
                        ? "there is no HGT or GeoTIFF file in it."
                        : "these heights are of another place: none lies in the city."
                )
        );
    }

    /// <returns>Null where nothing says that one point lies higher than another.</returns>
    public Relief? Over(Bounds box)
    {
        if (HasGrid)
        {
            return Sampled(box, Smoothed);
        }

        var spots = Spots.Where(spot => box.Contains(spot.Point)).OrderByDescending(spot => spot.Metres).ToList();
        return spots.DistinctBy(spot => spot.Metres).Count() < 2
            ? null
            : Sampled(box, new SpotHeights([.. spots.Take(MostSpots), spots[^1]]).MetresAt);
    }

    private static Relief? GridOf(InputFile file) =>
        file switch
        {
            _ when HgtFile.Matches(file.Name) => HgtFile.Read(file),
            _ when GeoTiffFile.Matches(file.Bytes) => GeoTiffFile.Read(file),
            _ => null,
        };

    private static List<InputFile> Unpacked(InputFile file)
    {
        const string Damaged = "the zip file is damaged or cut short.";
        using var zip = Unzip.Open(file, MostMegabytes, Damaged);
        try
        {
            return
            [
                .. zip
                    .Entries.Where(entry => entry.Name is [not '.', ..])
                    .Select(entry =>
                    {
                        using var packed = entry.Open();
                        var bytes = new byte[entry.Length];
                        packed.ReadExactly(bytes);
                        return new InputFile($"{file.Name}/{entry.Name}", bytes);
                    }),
            ];
        }
        catch (Exception fault) when (fault is InvalidDataException or IOException)
        {
            throw file.Fault(Damaged);
        }
    }

    private static Relief Sampled(Bounds box, Func<GeoPoint, double> metresAt)
    {
        var corner = new GeoPoint(box.South, box.West);
        int Cells(GeoPoint far) => Math.Clamp((int)(corner.MetresTo(far) / CellMetres), 2, MostCellsAcross);
        var columns = Cells(new(box.South, box.East));
        var rows = Cells(new(box.North, box.West));
        var heights = new short[columns * rows];
        for (var at = 0; at < heights.Length; at++)
        {
            heights[at] = Relief.HalfMetresOf(
                metresAt(
                    new(
                        double.Lerp(box.South, box.North, at / columns / (rows - 1.0)),
                        double.Lerp(box.West, box.East, at % columns / (columns - 1.0))
                    )
                )
            );
        }

        return new(box, columns, heights);
    }

    // Radar sees roofs and trees. The mean of nine samples takes most of them out, and closes small gaps.
    private double Smoothed(GeoPoint point)
    {
        var around = Bounds.Around(point, CellMetres);
        var sum = 0.0;
        var count = 0;
        for (var at = 0; at < 9; at++)
        {
            var near = new GeoPoint(
                double.Lerp(around.South, around.North, at / 3 / 2.0),
                double.Lerp(around.West, around.East, at % 3 / 2.0)
            );
            foreach (var grid in grids)
            {
                if (grid.MetresAt(near) is var metres and not float.NaN)
                {
                    sum += metres;
                    count++;
                }
            }
        }

        return sum / count;
    }
}
