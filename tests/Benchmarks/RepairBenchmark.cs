using System.CommandLine;
using BotPlanner.Fakes;

namespace BotPlanner.Benchmarks;

/// <summary>What is ahead after some edits, delays and showers, against a fresh plan for the same hours.</summary>
internal static class RepairBenchmark
{
    public static Command Command()
    {
        Option<int> first = new("--first-seed") { DefaultValueFactory = _ => 1 };
        Option<int> count = new("--count") { DefaultValueFactory = _ => 500 };
        Option<bool> each = new("--each") { Description = "Also print each sequence." };
        var command = new Command("repairs", "Repaired plans against fresh ones.") { first, count, each };
        command.SetAction(parsed =>
        {
            var trips = Enumerable
                .Range(parsed.GetValue(first), parsed.GetValue(count))
                .AsParallel()
                .AsOrdered()
                .Select(seed => new EventfulTrip(seed))
                .Select(trip => (Trip: trip, Against: FreshPlan.Against(trip)))
                .ToList();
            foreach (var (trip, against) in trips.Where(_ => parsed.GetValue(each)))
            {
                Console.WriteLine(
                    $"{trip.Seed} {against.Travel:0.00} {against.Value:0.00} {string.Join(' ', trip.Events)}"
                );
            }

            List<double> travel = [.. trips.Select(one => one.Against.Travel)];
            List<double> value = [.. trips.Select(one => one.Against.Value)];
            Console.WriteLine(Markdown.Header("Against a fresh plan", "Median", "Mean", "Worst 5%"));
            Console.WriteLine(Row("Travel", travel, 95));
            Console.WriteLine(Row("Value", value, 5));
            Console.WriteLine(
                $"\n{trips.Sum(one => one.Trip.Events.Count)} changes. Meals under 45 minutes: {trips.Sum(one => one.Trip.ShortMeals)}. Other days changed unasked: {trips.Sum(one => one.Trip.DaysChangedUnasked)}."
            );
        });
        return command;
    }

    private static string Row(string name, List<double> ratios, int worst) =>
        Markdown.Row(
            name,
            $"{ratios.Percentile(50):0.0%}",
            $"{ratios.Average():0.0%}",
            $"{ratios.Percentile(worst):0.0%}"
        );
}
