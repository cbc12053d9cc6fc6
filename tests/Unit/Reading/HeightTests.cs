using System.Buffers.Binary;
using System.Text;
using BitMiracle.LibTiff.Classic;
using BotPlanner.Fakes.Journeys;
using BotPlanner.Planning;
using BotPlanner.Planning.Geometry;
using BotPlanner.Planning.Travel;
using BotPlanner.Worker;
using BotPlanner.Worker.Import.Heights;

namespace BotPlanner.Unit.Reading;

public class HeightTests
{
    /// <summary>Three rows from the north, each from the west.</summary>
    private static readonly short[] Grid = [300, 300, 400, 100, 100, 100, 0, -32768, 0];

    [Theory]
    [InlineData(42, -9, 300)]
    [InlineData(42, -8, 400)]
    [InlineData(41.75, -8.75, 200)]
    [InlineData(41.25, -8.5, float.NaN)]
    [InlineData(43, -8, float.NaN)]
    public void A_grid_lies_where_it_says_with_north_at_the_top_and_its_gaps_unknown(
        double lat,
        double lon,
        float metres
    )
    {
        Assert.Equal(metres, HgtFile.Read(new("N41W009.hgt", Hgt())).MetresAt(new(lat, lon)));
        Assert.Equal(
            metres,
            GeoTiffFile.Read(new("grid.tif", GeoTiff(west: -9.25, north: 42.25))).MetresAt(new(lat, lon))
        );
    }

    [Fact]
    public void A_file_that_cannot_serve_is_refused_with_its_cause()
    {
        static string Refusal(string name, byte[] bytes) =>
            Assert
                .ThrowsAny<BadInputException>(() =>
                    new Terrain().Add(new(name, bytes), Bounds.Around(new(41.5, -8.5), 1000))
                )
                .Message;

        Assert.Contains("must say where it lies", Refusal("porto.hgt", Hgt()));
        Assert.Contains("cut short", Refusal("N41W009.hgt", Hgt()[..^2]));
        Assert.Contains("another place", Refusal("N43E007.hgt", Hgt()));
        Assert.Contains("no height that lies in", Refusal("tops.csv", "lat,lon,elevation\n1,2,3"u8.ToArray()));
        Assert.Contains("not in degrees", Refusal("grid.tif", GeoTiff(west: 530_000, north: 4_550_000)));
        Assert.Contains("damaged", Refusal("grid.tif", GeoTiff(west: -9.25, north: 42.25)[..40]));
        Assert.Contains(
            "a height in metres",
            Refusal("tops.csv", Encoding.UTF8.GetBytes("lat,lon,elevation\n41.5,-8.5,99999"))
        );
    }

    [Theory]
    [InlineData("monaco/N43E007.hgt.zip", 43.7314, 7.4214, 30, 70)]
    [InlineData("porto/porto-srtm1.tif", 41.1457, -8.6146, 70, 100)]
    public void A_published_grid_gives_a_hill_its_height(string name, double lat, double lon, float least, float most)
    {
        var (terrain, box) = (new Terrain(), Bounds.Around(new(lat, lon), 500));

        terrain.Add(InputFile.Read(SharedFiles.Path($"travel/{name}")), box);

        Assert.InRange(terrain.Over(box).MetresAt(new(lat, lon)), least, most);
    }

    [Theory]
    [InlineData("""<tag k="incline" v="20%"/>""", 22)]
    [InlineData("""<tag k="incline" v="-20%"/>""", 0)]
    [InlineData("""<tag k="incline" v="up"/><tag k="step_count" v="150"/>""", 24)]
    public void A_map_s_own_slopes_make_a_walk_climb_and_take_longer(string tags, int climb)
    {
        const string Steps = """<tag k="highway" v="steps"/>""";
        static Leg Up(string xml) =>
            Riverton.CityOf(Riverton.Read(xml), Riverton.City.Info).Leaving("node-21", "node-22", "2027-03-16T10:00");

        var sloped = Up(Riverton.Xml.Replace(Steps, Steps + tags, StringComparison.Ordinal));

        Assert.Equal(
            (climb, climb > 0, climb > 0),
            (sloped.Climb, sloped.IsUphill, sloped.Minutes > Up(Riverton.Xml).Minutes)
        );
    }

    private static byte[] Hgt()
    {
        var bytes = new byte[2 * Grid.Length];
        for (var at = 0; at < Grid.Length; at++)
        {
            BinaryPrimitives.WriteInt16BigEndian(bytes.AsSpan(2 * at), Grid[at]);
        }

        return bytes;
    }

    /// <summary>By the TIFF 6.0 and GeoTIFF specifications: one strip, and the corner of its first half-degree pixel.</summary>
    private static byte[] GeoTiff(double west, double north)
    {
        const int Short = 3,
            Long = 4,
            Double = 12,
            Data = 8,
            Scale = Data + 18,
            Tie = Scale + 24,
            Directory = Tie + 48;
        (TiffTag Tag, short Type, int Count, int Value)[] fields =
        [
            (TiffTag.IMAGEWIDTH, Short, 1, 3),
            (TiffTag.IMAGELENGTH, Short, 1, 3),
            (TiffTag.BITSPERSAMPLE, Short, 1, 16),
            (TiffTag.PHOTOMETRIC, Short, 1, 1),
            (TiffTag.STRIPOFFSETS, Long, 1, Data),
            (TiffTag.STRIPBYTECOUNTS, Long, 1, 18),
            (TiffTag.SAMPLEFORMAT, Short, 1, 2),
            ((TiffTag)33550, Double, 3, Scale),
            ((TiffTag)33922, Double, 6, Tie),
        ];
        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes);
        writer.Write("II*\0"u8);
        writer.Write(Directory);
        Array.ForEach(Grid, writer.Write);
        Array.ForEach([0.5, 0.5, 0, 0, 0, 0, west, north, 0], writer.Write);
        writer.Write((short)fields.Length);
        foreach (var (tag, type, count, value) in fields)
        {
            writer.Write((ushort)tag);
            writer.Write(type);
            writer.Write(count);
            writer.Write(value);
        }

        writer.Write(0);
        return bytes.ToArray();
    }
}
