using System.Globalization;
using BotPlanner.Solver;

namespace BotPlanner.Benchmarks.Toptw;

internal sealed record Vertex(decimal X, decimal Y, int Service, int Score, int Open, int Close);

/// <summary>A Solomon or Cordeau file, in whole ticks. Vertex 0 is the depot.</summary>
internal sealed record Instance(IReadOnlyList<Vertex> Vertices, int TicksPerUnit)
{
    /// <exception cref="FormatException">Names the line.</exception>
    public static Instance Read(string path)
    {
        var lines = File.ReadLines(path)
            .Select(
                (text, index) =>
                    (Number: index + 1, Cells: text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries))
            )
            .Where(line => line.Cells.Length > 0)
            .ToList();
        var rows = lines
            .Select(
                (line, index) =>
                    line.Cells.Length
                    < (
                        index switch
                        {
                            0 => 4,
                            1 => 1,
                            _ => 7,
                        }
                    )
                        ? throw new FormatException($"line {line.Number} has too few numbers")
                        : line
                            .Cells.Select(cell =>
                                decimal.TryParse(cell, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
                                    ? number
                                    : throw new FormatException($"line {line.Number}: \"{cell}\" is not a number")
                            )
                            .ToArray()
            )
            .ToList();
        if (rows.Count < 3 || rows.Count != rows[0][2] + 3)
        {
            throw new FormatException("the count of vertices differs from line 1");
        }

        if (rows.Skip(2).Any(row => row.Any(number => Math.Abs(number) > 1_000_000)))
        {
            throw new FormatException("a number is above a million");
        }

        // By convention distances are rounded down: Cordeau's to two decimals, Solomon's to one.
        var ticks = Path.GetFileName(path).StartsWith("pr", StringComparison.Ordinal) ? 100 : 10;
        return new(
            [
                .. rows.Skip(2)
                    .Select(row => new Vertex(
                        row[1],
                        row[2],
                        (int)(row[3] * ticks),
                        (int)row[4],
                        (int)(row[^2] * ticks),
                        (int)(row[^1] * ticks)
                    )),
            ],
            ticks
        );
    }

    public static Instance MadeUp()
    {
        var random = new Random(1);
        var places = Enumerable
            .Range(0, 80)
            .Select(_ => random.Next(2000))
            .Select(open => new Vertex(random.Next(60), random.Next(60), 80, random.Next(1, 30), open, open + 600));
        return new([new(30, 30, 0, 0, 0, 2600), .. places], 10);
    }

    public int Travel(int from, int to)
    {
        var (east, north) = (
            (Vertices[from].X - Vertices[to].X) * TicksPerUnit,
            (Vertices[from].Y - Vertices[to].Y) * TicksPerUnit
        );
        var square = (long)((east * east) + (north * north));
        return (int)Math.Sqrt(square);
    }

    /// <summary>Vertex v becomes item v - 1, and the depot the last site.</summary>
    public Problem ToProblem(int tours)
    {
        var sites = Vertices.Count;
        var options =
            from item in Enumerable.Range(0, sites - 1)
            let vertex = Vertices[item + 1]
            from tour in Enumerable.Range(0, tours)
            select new Option(item, tour, vertex.Open, vertex.Close, vertex.Service, vertex.Score);
        return new(
            new Item[sites - 1],
            [.. Enumerable.Repeat(new Shift(sites - 1, sites - 1, Vertices[0].Open, Vertices[0].Close), tours)],
            options,
            [
                .. Enumerable
                    .Range(0, sites * sites)
                    .Select(cell => Travel(((cell / sites) + 1) % sites, (cell + 1) % sites)),
            ]
        );
    }
}
