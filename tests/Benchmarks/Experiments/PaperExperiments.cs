using System.CommandLine;
using System.Text.RegularExpressions;
using BotPlanner.Fakes;
using BotPlanner.Planning;
using BotPlanner.Planning.Plans;
using BotPlanner.Planning.Requests;
using BotPlanner.Planning.Weather;

namespace BotPlanner.Benchmarks.Experiments;

/// <summary>
/// Reruns the paper's section 5 on both engines, and rewrites the table and plots of docs/experiments.md.
/// </summary>
internal static partial class PaperExperiments
{
    private static readonly Engine[] Engines = [Engine.Paper, Engine.Hybrid];

    public static Command Command()
    {
        Option<string> docs = new("--docs")
        {
            Description = "The folder to write to.",
            DefaultValueFactory = _ => Path.Combine(Repository.Root, "docs"),
        };
        Command command = new("experiments", "The paper's experiments, and those that it leaves out.") { docs };
        command.SetAction(parsed =>
        {
            var folder = parsed.GetRequiredValue(docs);
            var plots = new Plots(Directory.CreateDirectory(Path.Combine(folder, "plots")).FullName);
            var table = string.Join(
                '\n',
                [
                    Markdown.Header("Experiment", "The paper", "`paper`", "`hybrid`"),
                    .. Weather(),
                    .. Sliders(),
                    .. LeftOut(),
                    .. plots.Convergence(),
                    .. plots.FigureSix(),
                ]
            );
            plots.TradeOff();
            var page = Path.Combine(folder, "experiments.md");
            File.WriteAllText(
                page,
                File.Exists(page) ? Generated().Replace(File.ReadAllText(page), _ => $"\n{table}\n") : table
            );
            Console.WriteLine(table);
        });
        return command;
    }

    private static string Row(string name, string published, Func<Engine, string> figure) =>
        Markdown.Row([name, published, .. Engines.Select(figure)]);

    private static IEnumerable<string> Weather()
    {
        (string Name, Condition Condition, string Outdoor)[] skies =
        [
            ("weather-blind", Condition.Unknown, "2.80"),
            ("clear", Condition.Clear, "2.88"),
            ("light rain", Condition.LightRain, "2.38"),
            ("moderate rain", Condition.ModerateRain, "1.92"),
            ("heavy rain", Condition.ExtremeRain, "1.33"),
            ("alert", Condition.ExtremeWeather, "1.58"),
        ];
        var runs = Engines.ToDictionary(
            engine => engine,
            engine =>
                skies.Select(sky => Trials.Run(engine, Weights.Balanced, _ => Forecast.Always(sky.Condition))).ToList()
        );
        static double Famous(List<Trial> trials) => trials.Average(trial => trial.Plan.Famous(8));
        return skies
            .Select(
                (sky, index) =>
                    Row($"Outdoor stops of 6: {sky.Name}", sky.Outdoor, engine =>
                        $"{runs[engine][index].Average(trial => trial.Outdoor):0.00}"
                    )
            )
            .Append(
                Row("Stops with popularity 8 or more, across those", "2.75 to 2.88", engine =>
                    $"{runs[engine].Min(Famous):0.00} to {runs[engine].Max(Famous):0.00}"
                )
            );
    }

    private static IEnumerable<string> Sliders()
    {
        static string Compare(
            string name,
            string published,
            Weights raised,
            int stops,
            Func<Trial, double> measure,
            string format
        ) =>
            Row(name, published, engine =>
                string.Join(
                    " to ",
                    new[] { Weights.Balanced, raised }.Select(weights =>
                        Trials
                            .Run(engine, weights, Skies.Clear, stops)
                            .Average(measure)
                            .ToString(format, System.Globalization.CultureInfo.InvariantCulture)
                    )
                )
            );
        return
        [
            Compare(
                "Mean base score, 4:3:3 to 8:1:1",
                "0.798 to 0.902",
                Weights.From(8, 1, 1)!,
                6,
                trial => trial.MeanScore,
                "0.000"
            ),
            Compare(
                "Detour ratio ρ, 4:3:3 to 1:8:1",
                "1.264 to 1.127",
                Weights.From(1, 8, 1)!,
                6,
                trial => trial.Detour,
                "0.000"
            ),
            Compare("Kilometres, 4:3:3 to 1:8:1", "", Weights.From(1, 8, 1)!, 6, trial => trial.Kilometres, "0.0"),
            Compare(
                "Liked stops of 5, 4:3:3 to 1:1:8",
                "2.70 to 3.60",
                Weights.From(1, 1, 8)!,
                5,
                trial => trial.Liked,
                "0.00"
            ),
        ];
    }

    private static IEnumerable<string> LeftOut()
    {
        var faults = Engines.ToDictionary(
            engine => engine,
            engine =>
                Enumerable
                    .Range(1, 100)
                    .AsParallel()
                    .Select(seed =>
                    {
                        var random = new Random(seed);
                        var trip = Trips.Request(Trips.RandomFields(random));
                        var forecast = Skies.Random(trip, random);
                        return new PlanValidator(
                            Trips.Macao,
                            trip,
                            forecast,
                            Planner.Plan(engine, Trips.Macao, trip, forecast, seed)
                        ).Faults();
                    })
                    .ToList()
        );
        string Without(Engine engine, string fault) =>
            $"{faults[engine].Count(plan => !plan.Any(found => found.Contains(fault, StringComparison.Ordinal)))}";
        static Forecast RainFromNoon(TripRequest trip) =>
            Skies.Hourly(trip, (_, hour) => hour >= 12 ? Condition.ModerateRain : Condition.Clear);
        var wet = Engines.ToDictionary(
            engine => engine,
            engine => Trials.Run(engine, Weights.Balanced, RainFromNoon, stops: null)
        );
        return
        [
            Row("Of 100 random trips: no closed door", "", engine => Without(engine, "is not open")),
            Row("… no outdoor stop in a storm", "", engine => Without(engine, "forbidden")),
            Row("… no fault at all, meals and daylight included", "", engine => Without(engine, "")),
            Row("Rain from noon: outdoor minutes in it", "", engine =>
                $"{wet[engine].Average(trial => trial.Plan.OutdoorMinutes(12, 24)):0.0}"
            ),
            Row("… outdoor minutes in the dry morning", "", engine =>
                $"{wet[engine].Average(trial => trial.Plan.OutdoorMinutes(0, 12)):0.0}"
            ),
        ];
    }

    [GeneratedRegex("(?<=<!-- generated -->).*(?=<!-- end -->)", RegexOptions.Singleline)]
    private static partial Regex Generated();
}
