using System.CommandLine;
using BotPlanner.Fakes;
using static BotPlanner.Benchmarks.Installation;

namespace BotPlanner.Benchmarks;

/// <summary>How long a bystander waits beside one chat that keeps the workers busy with 30-day trips.</summary>
internal static class FairnessBenchmark
{
    public static Command Command()
    {
        var programs = ProgramsOption();
        Command command = new("fairness", "A bystander's waits beside a chat that floods the workers.") { programs };
        command.SetAction(
            async (parsed, _) =>
            {
                foreach (var program in parsed.GetRequiredValue(programs))
                {
                    Console.WriteLine(program);
                    await using var installation = await MigrateAsync(program);
                    await using var serve = await installation.ServeAsync("all");
                    var heavy = installation.NewPhone();
                    await PlanAsync(heavy, days: 30);
                    await BesideAsync(installation, "Alone", Task.CompletedTask);
                    await BesideAsync(installation, "Beside 15 changes of dates", ChangeDatesAsync(heavy));
                    await BesideAsync(installation, "Beside 12 plans", AskForPlansAsync(installation.NewPhone()));
                }
            }
        );
        return command;
    }

    private static async Task ChangeDatesAsync(Phone heavy)
    {
        await TimeAsync(heavy, () => heavy.Type("/edit"), "Edit your trip");
        var menu = heavy.Last;

        foreach (var day in Enumerable.Range(10, 15))
        {
            heavy.Tap("Date", menu);
            heavy.Type($"2027-05-{day}");
        }

        await Wait.UntilAsync(() => heavy.Public.Any(text => text.Contains("Mon 24 May", StringComparison.Ordinal)));
    }

    private static async Task AskForPlansAsync(Phone heavy)
    {
        for (var plan = 0; plan < 12; plan++)
        {
            await TimeAsync(heavy, () => heavy.Type("/plan tomorrow 30"), "Tap Plan now");
            await TimeAsync(
                heavy,
                () => heavy.Tap("Plan now", heavy.Messages.Last(message => message.Text.Contains("Tap Plan now"))),
                "Planning with this"
            );
        }

        await Wait.UntilAsync(() =>
            heavy.Public.Count(text => text.Contains("Day 30 of 30", StringComparison.Ordinal)) == 12
        );
    }

    // One bystander after another asks for help and for three days, for as long as the flood lasts.
    private static async Task BesideAsync(Installation installation, string name, Task flood)
    {
        List<double> replies = [];
        List<double> plans = [];
        while (!flood.IsCompleted || plans.Count < 3)
        {
            await Task.Delay(300);
            var bystander = installation.NewPhone();
            replies.Add(await TimeAsync(bystander, () => bystander.Type("/help"), "/cancel"));
            plans.Add(await PlanAsync(bystander, days: 3));
        }

        await flood;
        Console.WriteLine(
            $"  {name}: the slowest of {plans.Count} replies {replies.Max():0.00} s, and plans {plans.Max():0.00} s"
        );
    }
}
