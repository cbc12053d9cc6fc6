using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;
using BitMiracle.LibTiff.Classic;
using BotPlanner.Planning;
using BotPlanner.Planning.Geometry;
using BotPlanner.Planning.Streets;

namespace BotPlanner.Worker.Import.Heights;

/// <summary>A GeoTIFF of heights in metres, on a grid of latitudes and longitudes.</summary>
internal static class GeoTiffFile
{
    private const int MostPixels = 100_000_000;
    private const int MostBlockBytes = 256 << 20;
    private const TiffTag PixelScale = (TiffTag)33550;
    private const TiffTag TiePoint = (TiffTag)33922;
    private const TiffTag GeoKeys = (TiffTag)34735;
    private const TiffTag NoData = (TiffTag)42113;
    private const int ModelKey = 1024;
    private const int Projected = 1;
    private const int RasterKey = 1025;
    private const int PixelIsPoint = 2;

    static GeoTiffFile() => Tiff.SetErrorHandler(new Silence());

    private delegate double Sampler(ReadOnlySpan<byte> bytes);

    public static bool Matches(byte[] bytes) =>
        bytes is [(byte)'I', (byte)'I', 42 or 43, 0, ..] or [(byte)'M', (byte)'M', 0, 42 or 43, ..];

    public static Relief Read(InputFile file)
    {
        try
        {
            using var tiff = Tiff.ClientOpen(file.Name, "r", new MemoryStream(file.Bytes), new())
                ?? throw new InvalidDataException();
            var columns = Number(tiff, TiffTag.IMAGEWIDTH);
            var rows = Number(tiff, TiffTag.IMAGELENGTH);
            return columns < 2 || rows < 2 || (long)columns * rows > MostPixels
                ? throw file.Fault(
                    $"a grid needs from 2 by 2 to {MostPixels} heights. Cut the city out of a larger one, as with gdal_translate -projwin."
                )
                : new(BoxOf(file, tiff, columns, rows), columns, Heights(file, tiff, columns, rows));
        }
        catch (Exception fault) when (fault is not (BadInputException or OutOfMemoryException))
        {
            // The library reports a damaged file by whichever exception it runs into.
            throw file.Fault(
                "the GeoTIFF file is damaged or cut short, or packed in another way than Deflate, LZW or PackBits."
            );
        }
    }

    private static int Number(Tiff tiff, TiffTag tag) => tiff.GetFieldDefaulted(tag)?[0].ToInt() ?? 0;

    private static T[] Values<T>(Tiff tiff, TiffTag tag)
        where T : struct => MemoryMarshal.Cast<byte, T>(tiff.GetField(tag)?[^1].GetBytes()).ToArray();

    private static Bounds BoxOf(InputFile file, Tiff tiff, int columns, int rows)
    {
        if (
            Values<double>(tiff, PixelScale) is not [> 0 and var across, > 0 and var down, ..]
            || Values<double>(tiff, TiePoint) is not [var x, var y, _, var lon, var lat, ..]
        )
        {
            throw file.Fault("this TIFF file does not say where it lies. A GeoTIFF with north at the top is needed.");
        }

        var keys = Values<ushort>(tiff, GeoKeys)
            .Chunk(4)
            .Skip(1)
            .Where(key => key.Length == 4)
            .ToLookup(key => (int)key[0], key => (int)key[3]);
        var toMiddle = keys[RasterKey].Contains(PixelIsPoint) ? 0 : 0.5;
        var corner = new GeoPoint(lat - ((toMiddle - y) * down), lon + ((toMiddle - x) * across));
        return keys[ModelKey].Contains(Projected) || !corner.IsOnEarth
            ? throw file.Fault("the grid is not in degrees. Convert it: gdalwarp -t_srs EPSG:4326 FILE heights.tif")
            : new(corner.Lat - ((rows - 1) * down), corner.Lon, corner.Lat, corner.Lon + ((columns - 1) * across));
    }

    private static short[] Heights(InputFile file, Tiff tiff, int columns, int rows)
    {
        var size = Number(tiff, TiffTag.BITSPERSAMPLE) / 8;
        var sample = (
            Number(tiff, TiffTag.SAMPLESPERPIXEL) == 1
                ? SamplerOf((SampleFormat)Number(tiff, TiffTag.SAMPLEFORMAT), size)
                : null
        ) ?? throw file.Fault("this is a picture, not a grid of heights: one band of 16 bits or more is needed.");
        var gap = double.TryParse(
            Encoding.ASCII.GetString(Values<byte>(tiff, NoData)).Trim('\0'),
            CultureInfo.InvariantCulture,
            out var mark
        )
            ? mark
            : double.NaN;

        // A strip is a tile as wide as the grid.
        var isTiled = tiff.IsTiled();
        var width = isTiled ? Number(tiff, TiffTag.TILEWIDTH) : columns;
        var height = isTiled
            ? Number(tiff, TiffTag.TILELENGTH)
            : (int)Math.Min((uint)Number(tiff, TiffTag.ROWSPERSTRIP), rows);
        var block = new byte[
            (long)width * height * size is > 0 and <= MostBlockBytes and var bytes
                ? bytes
                : throw new InvalidDataException()
        ];
        var heights = new short[columns * rows];
        for (int top = 0, number = 0; top < rows; top += height)
        {
            for (var left = 0; left < columns; left += width, number++)
            {
                var read = isTiled
                    ? tiff.ReadEncodedTile(number, block, 0, block.Length)
                    : tiff.ReadEncodedStrip(number, block, 0, block.Length);
                for (var row = top; row < Math.Min(rows, top + height); row++)
                {
                    for (var column = left; column < Math.Min(columns, left + width); column++)
                    {
                        var metres = sample(block.AsSpan((size * (((row - top) * width) + column - left))..read));
                        heights[((rows - 1 - row) * columns) + column] =
                            metres == gap ? Relief.Unknown : Relief.HalfMetresOf(metres);
                    }
                }
            }
        }

        return heights;
    }

    private static Sampler? SamplerOf(SampleFormat format, int size) =>
        (format, size) switch
        {
            (SampleFormat.IEEEFP, 4) => bytes => BitConverter.ToSingle(bytes),
            (SampleFormat.IEEEFP, 8) => BitConverter.ToDouble,
            (SampleFormat.INT or SampleFormat.UINT, 2) => bytes =>
                format == SampleFormat.INT ? BitConverter.ToInt16(bytes) : BitConverter.ToUInt16(bytes),
            (SampleFormat.INT or SampleFormat.UINT, 4) => bytes => BitConverter.ToInt32(bytes),
            _ => null,
        };

    /// <summary>The library would write its complaints to the console, and about every GeoTIFF tag.</summary>
    private sealed class Silence : TiffErrorHandler
    {
        public override void ErrorHandler(Tiff tif, string method, string format, params object[] args) { }

        public override void WarningHandler(Tiff tif, string method, string format, params object[] args) { }
    }
}
