using System.Buffers.Binary;
using System.Globalization;
using System.Text.RegularExpressions;
using BotPlanner.Planning.Streets;

namespace BotPlanner.Worker.Import.Heights;

/// <summary>A tile of SRTM heights: a square degree of big-endian metres from the north-west, placed only by its name.</summary>
internal static partial class HgtFile
{
    public static bool Matches(string name) => name.EndsWith(".hgt", StringComparison.OrdinalIgnoreCase);

    public static Relief Read(InputFile file)
    {
        var corner = CornerPattern().Match(Path.GetFileName(file.Name).ToUpperInvariant());
        if (!corner.Success)
        {
            throw file.Fault("an HGT file's name must say where it lies, as N43E007.hgt does.");
        }

        var side = (int)Math.Sqrt(file.Bytes.Length / 2);
        if (side < 2 || 2 * side * side != file.Bytes.Length)
        {
            throw file.Fault("the HGT file is cut short: its heights do not make a square.");
        }

        int Degrees(int group) =>
            int.Parse(corner.Groups[group + 1].Value, CultureInfo.InvariantCulture)
            * (corner.Groups[group].Value is "S" or "W" ? -1 : 1);
        var heights = new short[side * side];
        for (var at = 0; at < heights.Length; at++)
        {
            heights[((side - 1 - (at / side)) * side) + (at % side)] = Relief.HalfMetresOf(
                BinaryPrimitives.ReadInt16BigEndian(file.Bytes.AsSpan(2 * at))
            );
        }

        return new(new(Degrees(1), Degrees(3), Degrees(1) + 1, Degrees(3) + 1), side, heights);
    }

    [GeneratedRegex("([NS])([0-9]{2})([EW])([0-9]{3})")]
    private static partial Regex CornerPattern();
}
