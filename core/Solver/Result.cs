namespace BotPlanner.Solver;

internal readonly record struct Taken(Option Option, int Start);

/// <param name="Progress">The best worth after each founder and child.</param>
internal sealed record Result(
    IReadOnlyList<IReadOnlyList<Taken>> Routes,
    long Worth,
    long Steps,
    IReadOnlyList<long> Progress
)
{
    public static Result Of(Solution best, long steps, IReadOnlyList<long> progress) =>
        new(
            [
                .. best.Routes.Select(route =>
                    Enumerable
                        .Range(1, route.Count)
                        .Select(stop => new Taken(
                            route.OptionAt(stop),
                            route.Nodes[stop].Departure - route.Nodes[stop].Duration
                        ))
                        .ToList()
                ),
            ],
            best.Worth,
            steps,
            progress
        );
}
