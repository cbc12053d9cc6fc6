using System.CommandLine;
using BotPlanner.Bot.Hosting;
using BotPlanner.Planning;
using BotPlanner.Storage.Postgres;

namespace BotPlanner.Bot.Cli;

internal static class DoctorCommand
{
    public static Command Create()
    {
        Command command = new("doctor", "Look for the usual mistakes in a set-up, and say how to mend each. It migrates nothing.");
        command.SetAction(
            async (_, cancel) =>
            {
                var settings = Settings.FromEnvironment();
                var problems = 0;
                foreach (var (subject, examine) in new Checkup(settings).Checks)
                {
                    var (isFine, words) = await RunAsync(examine, cancel);
                    problems += isFine ? 0 : 1;
                    await Console.Out.WriteLineAsync(
                        RedactingWriter.Redact($"{(isFine ? "ok     " : "PROBLEM")} {subject}: {words}", settings.Secrets)
                    );
                }

                return problems == 0 ? 0 : 1;
            }
        );
        return command;
    }

    private static async Task<(bool IsFine, string Words)> RunAsync(Func<CancellationToken, Task<string>> examine, CancellationToken cancel)
    {
        try
        {
            return (true, await examine(cancel));
        }
        catch (Exception fault) when (fault is SetupException or BadInputException)
        {
            return (false, fault.Message);
        }
    }
}
