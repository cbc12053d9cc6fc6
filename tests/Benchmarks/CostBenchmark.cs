using System.CommandLine;
using System.Diagnostics;
using BotPlanner.Fakes;

namespace BotPlanner.Benchmarks;

/// <summary>What a start, a second of idling, a tap and a plan cost in CPU, statements and write-ahead log.</summary>
internal static class CostBenchmark
{
    private const int Taps = 200;
    private const int Plans = 20;
    private const int IdleSeconds = 30;

    public static Command Command()
    {
        var programs = Installation.ProgramsOption();
        Command command = new("costs", "CPU, statements and WAL for a start, idling, a tap and a plan.") { programs };
        command.SetAction(
            async (parsed, _) =>
            {
                foreach (var program in parsed.GetRequiredValue(programs))
                {
                    Console.WriteLine(program);
                    await using var installation = await Installation.MigrateAsync(program);
                    await InOneProcessAsync(installation);
                    await PlansAsync(installation);
                }
            }
        );
        return command;
    }

    private static async Task InOneProcessAsync(Installation installation)
    {
        List<double> starts = [];
        for (var start = 0; start < 5; start++)
        {
            await using var fresh = await installation.ServeAsync("all");
            await Task.Delay(TimeSpan.FromSeconds(1));
            starts.Add(Seconds(fresh.Process));
        }

        Console.WriteLine($"  To start: {starts.Percentile(50):0.0} s of CPU");
        await using var serve = await installation.ServeAsync("all");
        await Task.Delay(TimeSpan.FromSeconds(3));
        var before = await installation.StatementsAsync();
        await Task.Delay(TimeSpan.FromSeconds(IdleSeconds));
        var idle = (await installation.StatementsAsync() - before) / IdleSeconds;
        Console.WriteLine($"  Idle: {idle:0.0} statements a second");

        var phone = installation.NewPhone();
        await Installation.TimeAsync(phone, () => phone.Type("/settings"), "Settings");
        before = await installation.StatementsAsync();
        var watch = Stopwatch.StartNew();
        for (var tap = 1; tap <= Taps; tap++)
        {
            phone.Tap("Rain ahead");
            await Wait.UntilAsync(() =>
                installation.Telegram.Calls.Count(call => call.Method == "editMessageText") == tap
            );
        }

        var made = await installation.StatementsAsync() - before - (idle * watch.Elapsed.TotalSeconds);
        Console.WriteLine($"  A tap: {made / Taps:0.0} statements");
    }

    private static async Task PlansAsync(Installation installation)
    {
        await using var bot = await installation.ServeAsync("bot");
        await using var worker = await installation.ServeAsync("worker");
        async Task<double[]> TotalsAfterPlansAsync()
        {
            for (var plan = 0; plan < Plans; plan++)
            {
                var maps = installation.Telegram.Files.Count + 3;
                await Installation.PlanAsync(installation.NewPhone(), days: 3);
                await Wait.UntilAsync(() => installation.Telegram.Files.Count >= maps);
            }

            return
            [
                Seconds(worker.Process),
                Seconds(bot.Process),
                Process
                    .GetProcesses()
                    .Where(one => one.ProcessName.StartsWith("postgres", StringComparison.Ordinal))
                    .Sum(Seconds),
                await installation.WalBytesAsync(),
            ];
        }

        // The first rounds pay for compiling.
        await TotalsAfterPlansAsync();
        var warm = await TotalsAfterPlansAsync();
        var each = (await TotalsAfterPlansAsync()).Zip(warm, (after, before) => (after - before) / Plans).ToArray();
        Console.WriteLine(
            $"  Three days with maps: CPU {each[0]:0.000} s in the worker, {each[1]:0.000} s in the bot, {each[2]:0.000} s in PostgreSQL; {each[3] / 1e6:0.00} MB of WAL"
        );
    }

    private static double Seconds(Process process)
    {
        process.Refresh();
        return process.TotalProcessorTime.TotalSeconds;
    }
}
