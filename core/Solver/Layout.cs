using System.Runtime.CompilerServices;

namespace BotPlanner.Solver;

/// <summary>An option as the search reads it.</summary>
/// <param name="Counts">Where its counts are, for <see cref="Tallies"/>. Options that count alike share them.</param>
internal readonly record struct Choice(int Earliest, int Latest, int Duration, int Value, int Counts);

internal readonly record struct Hop(int Time, int Cost);

/// <summary>A problem in flat arrays, since following references would take half of the search's time.</summary>
internal sealed class Layout
{
    private readonly int routes;
    private readonly int[] firstChoice;

    public Layout(Problem problem)
    {
        routes = problem.Shifts.Length;
        firstChoice = new int[(problem.Items.Length * routes) + 1];
        List<Option> options = [];
        for (var key = 1; key < firstChoice.Length; key++)
        {
            options.AddRange(problem.OptionsOf((key - 1) / routes, (key - 1) % routes));
            MostChoices = Math.Max(MostChoices, options.Count - firstChoice[key - 1]);
            firstChoice[key] = options.Count;
        }

        Options = [.. options];
        Tallies = new(problem.Tallies, Options);
        Choices =
        [
            .. Options.Zip(Tallies.CountsOf, (one, counts) =>
                new Choice(one.Earliest, one.Latest, one.Duration, one.Value, counts)
            ),
        ];
        MostStops = [.. Enumerable.Range(0, routes).Select(route => StopsThatFit(problem, route))];
        From = new Hop[problem.Travel.Length];
        To = new Hop[problem.Travel.Length];
        for (var cell = 0; cell < From.Length; cell++)
        {
            var (from, to) = Math.DivRem(cell, problem.Sites);
            To[(to * problem.Sites) + from] = From[cell] = new(problem.Travel[cell], problem.LegCost?[cell] ?? 0);
        }
    }

    /// <summary>By item, and then by route.</summary>
    public Option[] Options { get; }

    /// <summary>In the order of <see cref="Options"/>.</summary>
    public Choice[] Choices { get; }

    /// <summary>For one item on one route.</summary>
    public int MostChoices { get; }
    public TallyTable Tallies { get; }

    /// <summary>By route.</summary>
    public int[] MostStops { get; }

    /// <summary>A row for each site, with the hops that leave it.</summary>
    public Hop[] From { get; }

    /// <summary>A row for each site, with the hops that reach it.</summary>
    public Hop[] To { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (int First, int Count) ChoicesOf(int item, int route)
    {
        var key = (item * routes) + route;
        return (firstChoice[key], firstChoice[key + 1] - firstChoice[key]);
    }

    private static int StopsThatFit(Problem problem, int route)
    {
        var shortestFirst = Enumerable
            .Range(0, problem.Items.Length)
            .Select(item => problem.OptionsOf(item, route))
            .Where(options => options.Length > 0)
            .Select(options => (long)options.Min(option => option.Duration))
            .Order();
        long left = problem.Shifts[route].End - problem.Shifts[route].Start;
        return shortestFirst.TakeWhile(duration => (left -= duration) >= 0).Count();
    }
}
