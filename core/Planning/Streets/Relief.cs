using BotPlanner.Planning.Geometry;

namespace BotPlanner.Planning.Streets;

/// <summary>The height of the ground, as an even grid whose outermost samples lie on the box's sides.</summary>
/// <param name="HalfMetres">Row by row from the south-west. At least two rows and two columns.</param>
internal sealed record Relief(Bounds Box, int Columns, short[] HalfMetres)
{
    public const short Unknown = short.MinValue;

    public int Rows => HalfMetres.Length / Columns;

    /// <summary>What is no height on land is unknown, as the marks for gaps in any grid are.</summary>
    public static short HalfMetresOf(double metres) =>
        metres is >= -500 and <= 9000 ? (short)Math.Round(2 * metres) : Unknown;

    /// <returns>Not a number outside the grid and in its gaps.</returns>
    public float MetresAt(GeoPoint point)
    {
        if (!Box.Contains(point))
        {
            return float.NaN;
        }

        var y = (point.Lat - Box.South) / (Box.North - Box.South) * (Rows - 1);
        var x = (point.Lon - Box.West) / (Box.East - Box.West) * (Columns - 1);
        var row = Math.Min((int)y, Rows - 2);
        var column = Math.Min((int)x, Columns - 2);
        var at = (row * Columns) + column;
        return (float)
            double.Lerp(
                double.Lerp(Sample(at), Sample(at + 1), x - column),
                double.Lerp(Sample(at + Columns), Sample(at + Columns + 1), x - column),
                y - row
            );
    }

    /// <summary>Below zero for a descent, and zero where either height is unknown.</summary>
    public float RiseBetween(GeoPoint start, GeoPoint end) =>
        MetresAt(end) - MetresAt(start) is var rise and not float.NaN ? rise : 0;

    private double Sample(int at) => HalfMetres[at] == Unknown ? double.NaN : HalfMetres[at] / 2.0;
}
