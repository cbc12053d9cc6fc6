using System.CommandLine;
using BotPlanner.Bot.Hosting;

namespace BotPlanner.Bot.Cli;

internal static class MigrateCommand
{
    public static Command Create()
    {
        var command = new Command(
            "migrate",
            "Bring the database up to date, and seed Macao when the bundled table is new."
        );
        command.SetAction(
            async (_, cancel) =>
            {
                await using var store = await Store.OpenAsync(Settings.FromEnvironment(), migrate: true, cancel);
                await Console.Out.WriteLineAsync("The database is up to date.");
            }
        );
        return command;
    }
}
