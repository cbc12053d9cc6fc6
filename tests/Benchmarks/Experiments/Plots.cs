using BotPlanner.Fakes;
using BotPlanner.Planning.Hybrid;
using BotPlanner.Planning.Paper;
using BotPlanner.Planning.Places;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Requests;
using BotPlanner.Planning.Text;
using BotPlanner.Planning.Weather;
using ScottPlot;

namespace BotPlanner.Benchmarks.Experiments;

/// <summary>Draws the plots. Those with a figure worth stating return its table rows.</summary>
internal sealed class Plots(string folder)
{
    public IEnumerable<string> Convergence()
    {
        var trips = Trials.Requests(Weights.Balanced).Select(trip => trip with { Days = Trips.Days(3).Days }).ToList();
        var paper = trips.ConvertAll(trip =>
            PaperEngine.Evolve(Trips.Macao, trip, Skies.Clear(trip), seed: 1).BestByGeneration
        );
        var hybrid = trips.ConvertAll(trip =>
        {
            var model = new TripModel(Trips.Macao, trip, Skies.Clear(trip));
            var result = HybridEngine.Search(model, seed: 1);
            return (IReadOnlyList<double>)
                [.. result.Progress.Select(worth => model.ValueOf(result with { Worth = worth }))];
        });
        using var plot = new Plot();
        foreach (
            var (name, runs) in new[] { ("paper: generations", paper), ("hybrid: founders, then children", hybrid) }
        )
        {
            double[] steps = [.. Enumerable.Range(0, runs.Max(run => run.Count)).Select(step => (double)step)];
            plot
                .Add.ScatterLine(
                    steps,
                    [
                        .. steps.Select(step =>
                            runs.Average(run => 100 * run[Math.Min((int)step, run.Count - 1)] / run[^1])
                        ),
                    ]
                )
                .LegendText = name;
        }

        Save(
            plot,
            "convergence",
            "Three days, mean of 20 preference sets",
            "Generation or child",
            "Best so far, % of its own final value"
        );
        static string Settled(List<IReadOnlyList<double>> runs) =>
            $"{runs.Average(run => run.TakeWhile(best => best < run[^1] * 0.99).Count()):0} of {runs.Average(run => run.Count):0}";
        return
        [
            Markdown.Row(
                "Generations or children until within 1% of the end",
                "at most 100",
                Settled(paper),
                Settled(hybrid)
            ),
        ];
    }

    public IEnumerable<string> FigureSix()
    {
        var conditions = Enum.GetValues<Condition>()[1..];
        double[] positions = [.. conditions.Select((_, index) => (double)index)];
        double[] Scores(bool indoor, bool liked) =>
            [.. conditions.Select(condition => SightScores.Formula(0.7, indoor, liked, flexibility: 0.8, condition))];
        using var plot = new Plot();
        foreach (var (indoor, liked) in new[] { (false, true), (false, false), (true, true), (true, false) })
        {
            plot.Add.Scatter(positions, Scores(indoor, liked)).LegendText =
                $"{(liked ? "Liked" : "Neutral")} {(indoor ? "indoor" : "outdoor")}";
        }

        plot.Axes.Bottom.SetTicks(
            positions,
            [.. conditions.Select(condition => Slug.Of(condition).Replace('-', '\n'))]
        );
        Save(plot, "figure-6", "Base score 0.7, flexibility 0.8", "", "Score", Alignment.LowerLeft);
        string Crossing(string name, string published, bool outdoorLiked, bool indoorLiked)
        {
            var first = conditions[
                Scores(false, outdoorLiked)
                    .Zip(Scores(true, indoorLiked))
                    .TakeWhile(pair => pair.First >= pair.Second)
                    .Count()
            ];
            return Markdown.Row(name, published, Slug.Of(first).Replace('-', ' '), "the same scoring");
        }

        return
        [
            Crossing("Liked outdoor falls below liked indoor at", "light rain", outdoorLiked: true, indoorLiked: true),
            Crossing(
                "Liked outdoor falls below neutral indoor at",
                "just before light rain",
                outdoorLiked: true,
                indoorLiked: false
            ),
            Crossing(
                "Neutral outdoor falls below neutral indoor at",
                "drizzle to light rain",
                outdoorLiked: false,
                indoorLiked: false
            ),
        ];
    }

    public void TradeOff()
    {
        var settings = (
            from quality in Enumerable.Range(1, 8)
            from travel in Enumerable.Range(1, 9 - quality)
            select Weights.From(quality, travel, 10 - quality - travel)!
        ).ToList();
        using Plot fame = new(),
            objective = new();
        foreach (var engine in new[] { Engine.Paper, Engine.Hybrid })
        {
            var means = settings
                .Select(weights => Trials.Run(engine, weights, Skies.Clear, seeds: 1))
                .Select(trials =>
                    (
                        Kilometres: trials.Average(trial => trial.Kilometres),
                        Score: trials.Average(trial => trial.MeanScore),
                        Liked: trials.Average(trial => trial.Liked)
                    )
                )
                .ToList();
            Draw(fame, engine, settings, means.ConvertAll(mean => new Coordinates(mean.Kilometres, mean.Score)));
            Draw(objective, engine, settings, means.ConvertAll(mean => new Coordinates(mean.Liked, mean.Score)));
        }

        Save(fame, "fame-and-travel", "All 36 slider settings", "Kilometres in a day of six stops", "Mean base score");
        Save(
            objective,
            "fame-and-interests",
            "All 36 slider settings",
            "Liked stops of six",
            "Mean base score",
            Alignment.LowerLeft
        );
    }

    private static void Draw(Plot plot, Engine engine, List<Weights> settings, List<Coordinates> points)
    {
        plot.Add.ScatterPoints(points).LegendText = Slug.Of(engine);
        foreach (
            var (weights, point) in settings
                .Zip(points)
                .Where(pair => pair.First == Weights.Balanced || Enum.GetValues<Aim>().Any(aim => pair.First[aim] == 8))
        )
        {
            plot.Add.Text($" {weights}", point);
        }
    }

    private void Save(
        Plot plot,
        string name,
        string title,
        string across,
        string up,
        Alignment legend = Alignment.LowerRight
    )
    {
        plot.Title(title);
        plot.XLabel(across);
        plot.YLabel(up);
        plot.ShowLegend(legend);
        plot.SavePng(Path.Combine(folder, $"{name}.png"), 720, 420);
    }
}
