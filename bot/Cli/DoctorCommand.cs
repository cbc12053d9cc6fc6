using System.CommandLine;
using BotPlanner.Bot.Hosting;
using BotPlanner.Planning;
using BotPlanner.Storage;
using BotPlanner.Storage.Postgres;

namespace BotPlanner.Bot.Cli;

internal static class DoctorCommand
{
    public static Command Create()
    {
        Option<int?> workers = new("--workers")
        {
            Description =
                "How many workers the database must have connections for. Default: 3, or 1 for the private database.",
            HelpName = "N",
        };
        Command command = new(
            "doctor",
            "Look for the usual mistakes in a set-up, and say how to mend each. It migrates nothing."
        )
        {
            workers,
        };
        command.SetAction(
            async (parsed, cancel) =>
            {
                var settings = Settings.FromEnvironment();
                var count = parsed.GetValue(workers) ?? (settings.ConnectionString is null ? 1 : 3);
                await using var database = new DatabaseCheckup(
                    settings,
                    count is >= 1 and <= 1000
                        ? count
                        : throw new BadInputException("--workers: give a number from 1 to 1000.")
                );
                var problems = 0;
                foreach (var (subject, examine) in new Checkup(settings, database).Checks)
                {
                    var (isFine, words) = await RunAsync(examine, cancel);
                    problems += isFine ? 0 : 1;
                    await Console.Out.WriteLineAsync(
                        RedactingWriter.Redact(
                            $"{(isFine ? "ok     " : "PROBLEM")} {subject}: {words}",
                            settings.Secrets
                        )
                    );
                }

                return problems == 0 ? 0 : 1;
            }
        );
        return command;
    }

    private static async Task<(bool IsFine, string Words)> RunAsync(
        Func<CancellationToken, Task<string>> examine,
        CancellationToken cancel
    )
    {
        try
        {
            return (true, await examine(cancel));
        }
        catch (Exception fault) when (fault is SetupException or BadInputException || Retries.IsFromDatabase(fault))
        {
            return (false, fault.Message);
        }
    }
}
