using Google.OrTools.ConstraintSolver;
using Google.Protobuf.WellKnownTypes;

namespace BotPlanner.Benchmarks.Toptw;

/// <summary>Guided local search from a local cheapest insertion, with a point worth five units of time.</summary>
internal static class OrToolsPeer
{
    public static Tours Solve(Instance instance, int tours, double seconds)
    {
        var vertices = instance.Vertices;
        long[][] Matrix(bool withService) =>
            [
                .. vertices.Select(
                    (vertex, from) =>
                        vertices
                            .Select((_, to) => (long)instance.Travel(from, to) + (withService ? vertex.Service : 0))
                            .ToArray()
                ),
            ];
        using var indexes = new RoutingIndexManager(vertices.Count, tours, 0);
        using var model = new RoutingModel(indexes);
        model.SetArcCostEvaluatorOfAllVehicles(model.RegisterTransitMatrix(Matrix(withService: false)));
        model.AddDimension(
            model.RegisterTransitMatrix(Matrix(withService: true)),
            vertices[0].Close,
            vertices[0].Close,
            false,
            "time"
        );
        var time = model.GetMutableDimension("time");
        foreach (var (number, vertex) in vertices.Index().Skip(1))
        {
            time.CumulVar(indexes.NodeToIndex(number)).SetRange(vertex.Open, vertex.Close);
            model.AddDisjunction([indexes.NodeToIndex(number)], 5L * instance.TicksPerUnit * vertex.Score);
        }

        var search = operations_research_constraint_solver.DefaultRoutingSearchParameters();
        search.FirstSolutionStrategy = FirstSolutionStrategy.Types.Value.LocalCheapestInsertion;
        search.LocalSearchMetaheuristic = LocalSearchMetaheuristic.Types.Value.GuidedLocalSearch;
        search.TimeLimit = Duration.FromTimeSpan(TimeSpan.FromSeconds(seconds));
        var solution = model.SolveWithParameters(search);

        IEnumerable<int> Route(int tour)
        {
            for (
                var at = solution.Value(model.NextVar(model.Start(tour)));
                !model.IsEnd(at);
                at = solution.Value(model.NextVar(at))
            )
            {
                yield return indexes.IndexToNode(at);
            }
        }

        int[][] routes = solution is null ? [] : [.. Enumerable.Range(0, tours).Select(tour => Route(tour).ToArray())];
        return new(routes.SelectMany(route => route).Sum(number => vertices[number].Score), routes);
    }
}
